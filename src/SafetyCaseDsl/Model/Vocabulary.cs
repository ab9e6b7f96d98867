namespace SafetyCaseDsl.Model;

internal enum ElementKind
{
    Claim,
    Strategy,
    Leg,
    Evidence,
    Assumption,
    Context,
    Justification,
    Defeater,
}

internal enum LinkKind
{
    SupportedBy,
    Assumes,
    InContextOf,
    ChallengedBy,
    RebuttedBy,
    RaisedBy,
    IndependentBecause,
    DischargedBy,
}

internal enum Measure
{
    Pfd,
    Pfh,
    Rate,
    Mtbhe,
    Risk,
}

/// <summary>What the rows of a log hold.</summary>
internal enum LogForm
{
    PerRow,
    RunningTotals,
}

internal enum CombineRule
{
    Series,
    Vote,
    Demand,
    Risk,
}

/// <summary>How the domain's words are spelt.</summary>
internal static class Vocabulary
{
    private static readonly string[] Kinds =
    [
        "claim",
        "strategy",
        "leg",
        "evidence",
        "assumption",
        "context",
        "justification",
        "defeater",
    ];
    private static readonly string[] Measures = ["pfd", "pfh", "rate", "mtbhe", "risk"];

    private static readonly string[] Links =
    [
        "supported by",
        "assumes",
        "in context of",
        "challenged by",
        "rebutted by",
        "raised by",
        "legs independent because",
        "discharged by",
    ];

    public static string Word(this ElementKind kind) => Kinds[(int)kind];

    public static string Word(this LinkKind kind) => Links[(int)kind];

    public static string Word(this Measure measure) => Measures[(int)measure];

    public static string WithArticle(this ElementKind kind) =>
        kind switch
        {
            ElementKind.Evidence => "evidence",
            ElementKind.Assumption => "an assumption",
            _ => $"a {kind.Word()}",
        };

    /// <summary>Whether it is a step of the argument, which others support.</summary>
    public static bool IsStep(this ElementKind kind) =>
        kind is ElementKind.Claim or ElementKind.Strategy or ElementKind.Leg;

    /// <summary>Whether it only explains, and carries no number.</summary>
    public static bool IsExplanation(this ElementKind kind) => kind is ElementKind.Context or ElementKind.Justification;

    public static ElementKind? KindNamed(string word) =>
        word.ToLowerInvariant() switch
        {
            "goal" => ElementKind.Claim,
            "solution" => ElementKind.Evidence,
            var other => Array.IndexOf(Kinds, other) is >= 0 and var index ? (ElementKind)index : null,
        };
}
