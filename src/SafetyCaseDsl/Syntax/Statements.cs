using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Syntax;

/// <summary>One file as statements. Every format is read into this tree.</summary>
/// <param name="File">Where it came from.</param>
/// <param name="Statements">Those at its top level.</param>
internal sealed record ModuleSyntax(SourceFile File, IReadOnlyList<Statement> Statements)
{
    /// <summary>The module's own name, in a format that has one.</summary>
    public string? Title { get; init; }

    public string Name => Title ?? File.Name;

    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>A name, or a text with its escapes resolved.</summary>
internal readonly record struct Word(string Text, Span At);

internal readonly record struct Quantity(Numeral Number, Unit Unit, Span At);

internal abstract record BoundSyntax(Span At);

internal sealed record ComparisonSyntax(Span At, Measure Measure, Sign Sign, Quantity Value) : BoundSyntax(At);

/// <summary>A SIL with the measure that its mode implies, if it has a mode.</summary>
internal sealed record SilSyntax(Span At, double Level, Measure? Measure) : BoundSyntax(At);

/// <param name="At">The statement without its body.</param>
internal abstract record Statement(Span At)
{
    /// <summary>Every statement, those in bodies too.</summary>
    public static IEnumerable<Statement> Flatten(IEnumerable<Statement> statements) =>
        statements.SelectMany(statement => statement is BlockStatement block ? Flatten(block.Body).Prepend(block) : [statement]);
}

internal abstract record BlockStatement(Span At) : Statement(At)
{
    public IReadOnlyList<Statement> Body { get; init; } = [];

    /// <summary>The offset after the closing brace, if there is one.</summary>
    public int? BodyEnd { get; init; }
}

/// <summary>A statement with a syntax error, kept so that its loss causes no further messages.</summary>
internal sealed record BrokenSyntax(Span At) : BlockStatement(At);

internal sealed record ElementSyntax(Span At, ElementKind Kind, Word Name, string Text) : BlockStatement(At);

internal sealed record AssessSyntax(Span At, Word Name) : BlockStatement(At);

internal sealed record CaseSyntax(Span At, string Title) : BlockStatement(At);

internal sealed record MarkovSyntax(Span At) : BlockStatement(At);

internal sealed record ImportSyntax(Span At, Word Path) : Statement(At);

internal sealed record DefaultConfidenceSyntax(Span At, Quantity Value) : Statement(At);

internal sealed record LinkSyntax(Span At, LinkKind Kind, IReadOnlyList<Word> Names) : Statement(At);

internal sealed record NoteSyntax(Span At, string Text) : Statement(At);

internal sealed record UrlSyntax(Span At, string Text) : Statement(At);

internal sealed record MarkSyntax(Span At, Mark Mark) : Statement(At);

internal sealed record ClaimedSyntax(Span At, BoundSyntax Bound) : Statement(At);

internal sealed record AtWorstSyntax(Span At, Quantity Value) : Statement(At);

internal sealed record SteadySyntax(Span At) : Statement(At);

internal sealed record RequireSyntax(Span At, Criterion Criterion, Sign Sign, Quantity Value) : Statement(At);

internal sealed record FigureSyntax(Span At, Figure Figure, Quantity Value) : Statement(At);

internal sealed record CombineSyntax(Span At, CombineRule Rule, string? Vote, Quantity? CommonCause, IReadOnlyList<Word> Because)
    : Statement(At);

internal sealed record DiscountSyntax(Span At, Quantity Decades) : Statement(At);

internal sealed record LimitSyntax(Span At, BoundSyntax Bound) : Statement(At);

internal sealed record VolumeSyntax(Span At, VolumeRule Rule) : Statement(At);

internal sealed record RankSyntax(Span At, Word Rank) : Statement(At);

/// <summary>A point of belief, a floor or, without a bound, perfection.</summary>
internal sealed record BeliefSyntax(Span At, BoundSyntax? Bound, Quantity? Confidence) : Statement(At);

internal sealed record PriorSyntax(Span At, PriorFamily Family, Measure Measure, IReadOnlyList<Quantity> Parameters, bool BySigma)
    : Statement(At);

internal sealed record ObservedSyntax(Span At, Quantity Exposure, Quantity Failures) : Statement(At);

internal sealed record ObservedFromSyntax(Span At, Word Path, LogForm? Form) : Statement(At);

internal sealed record ConsideredSyntax(Span At, Quantity Failures) : Statement(At);

internal sealed record GivenSyntax(Span At, IReadOnlyList<Word> Conditions, IReadOnlyList<Word> By) : Statement(At);

internal sealed record ComplianceSyntax(Span At, Word Path, BoundSyntax? For) : Statement(At);

internal sealed record SlimSyntax(Span At, Quantity? Lower, Quantity? Upper) : Statement(At);

internal sealed record KnockoutSyntax(Span At, Quantity Above) : Statement(At);

internal sealed record StartSyntax(Span At, Word State) : Statement(At);

internal sealed record HazardSyntax(Span At, IReadOnlyList<Word> States) : Statement(At);

internal sealed record TransitionSyntax(Span At, Word From, Word To, Quantity Rate) : Statement(At);

internal sealed record MissionSyntax(Span At, Quantity Length) : Statement(At);

internal sealed record ArtifactSyntax(Span At, Word Pattern) : Statement(At);

internal sealed record ValidUntilSyntax(Span At, DateOnly LastDay) : Statement(At);

internal sealed record TestsSyntax(Span At, Word Pattern, string? Matching, Quantity? AtLeast) : Statement(At);
