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

    // Measures of their own, so that no rule can take a distance for a time.
    RatePerKm,
    RiskPerKm,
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
    private static readonly string[] Measures =
    [
        "pfd",
        "pfh",
        "rate",
        "mtbhe",
        "risk",
        "rate per distance",
        "risk per distance",
    ];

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

    /// <summary>As the language and the JSON output have it, where a unit tells distance from time.</summary>
    public static string Keyword(this Measure measure) => measure.Word().Split(' ')[0];

    public static bool IsOverDistance(this Measure measure) => measure is Measure.RatePerKm or Measure.RiskPerKm;

    /// <summary>Whether one is over distance, and the other over time.</summary>
    public static bool MixesDistanceAndTime(this Measure measure, Measure other) =>
        measure != Measure.Pfd && other != Measure.Pfd && measure.IsOverDistance() != other.IsOverDistance();

    /// <summary>Whether the bands of IEC 61508 apply to it.</summary>
    public static bool HasSils(this Measure measure) => measure is Measure.Pfd or Measure.Pfh or Measure.Rate;

    /// <summary>What its figures are held per; null for a probability.</summary>
    public static string? Per(this Measure measure) =>
        measure switch
        {
            Measure.Pfd => null,
            _ when measure.IsOverDistance() => "km",
            _ => "hour",
        };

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
