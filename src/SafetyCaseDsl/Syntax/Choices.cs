namespace SafetyCaseDsl.Syntax;

// The choices within a statement that only the binder needs. The words of the domain are in Model/Vocabulary.cs.
internal enum Sign
{
    AtMost,
    AtLeast,
}

internal enum Figure
{
    Confidence,
    Likelihood,
    Reasoning,
    Severity,
    Weight,
}

internal enum Mark
{
    Undeveloped,
    Defeated,
}

internal enum PriorFamily
{
    Uniform,
    Beta,
    Lognormal,
    Gamma,
}
