namespace SafetyCaseDsl;

/// <summary>What the gate makes of a case. Only <see cref="Pass"/> permits a release.</summary>
public enum Verdict
{
    /// <summary>The case has errors, and so no figures.</summary>
    Invalid,

    /// <summary>The case requires nothing of any claim.</summary>
    Ungated,

    /// <summary>A requirement is not met.</summary>
    Fail,

    /// <summary>Every requirement is met.</summary>
    Pass,
}
