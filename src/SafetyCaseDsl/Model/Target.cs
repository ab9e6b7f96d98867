namespace SafetyCaseDsl.Model;

/// <summary>A standard's scale of levels.</summary>
internal enum TargetScale
{
    Sil,
    Asil,
    Pl,

    /// <summary>It has no figures, and so is never that of a bound.</summary>
    Dal,
}

/// <summary>A level of a standard, as which a bound was written.</summary>
/// <param name="Scale">Whose level it is.</param>
/// <param name="Level">As the standard spells it: "3", "D" or "d".</param>
/// <param name="Value">The pfd or pfh that it stands for.</param>
internal sealed record Target(TargetScale Scale, string Level, double Value)
{
    /// <summary>The PMHF targets of ISO 26262-5, and the worse ends of the bands of ISO 13849-1.</summary>
    public static IReadOnlyList<Target> Lettered { get; } =
    [
        new(TargetScale.Asil, "B", 1e-7),
        new(TargetScale.Asil, "C", 1e-7),
        new(TargetScale.Asil, "D", 1e-8),
        new(TargetScale.Pl, "a", 1e-4),
        new(TargetScale.Pl, "b", 1e-5),
        new(TargetScale.Pl, "c", 3e-6),
        new(TargetScale.Pl, "d", 1e-6),
        new(TargetScale.Pl, "e", 1e-7),
    ];

    /// <summary>What a reader must know, lest they take the figure for the whole of the level.</summary>
    public string? Remark =>
        Scale == TargetScale.Asil
            ? $"{this} stands here for the PMHF target of ISO 26262-5, which covers random hardware failures only."
            : null;

    public override string ToString() => $"{Scale.ToString().ToUpperInvariant()} {Level}";
}
