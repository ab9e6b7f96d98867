using System.Globalization;
using Antlr4.Runtime;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;
using static SafetyCaseDsl.Syntax.Generated.ScaseParser;

namespace SafetyCaseDsl.Syntax;

/// <summary>Turns ANTLR's tree of one statement into ours. No ANTLR type goes further.</summary>
internal sealed class StatementReader(SourceFile file, List<Diagnostic> found)
{
    /// <summary>The offsets of names that the lexer may take for keywords.</summary>
    public HashSet<int> KeywordsAsNames { get; } = [];

    public Statement Read(StatementContext context)
    {
        var at = SpanOf(context);
        var first = context.Start.Type;
        return context switch
        {
            // The commonest three take their parts by position: ANTLR's accessors search for them with LINQ.
            ElementContext { children: [_, NameContext name, TextContext text] } => new ElementSyntax(
                at,
                KindOf(first),
                Name(name),
                Text(text)
            ),
            LinkContext { children: [.., NamesContext names] } => new LinkSyntax(at, LinkOf(first), Names(names)),
            FigureContext { children: [_, QuantityContext quantity] } => new FigureSyntax(
                at,
                FigureOf(first),
                Quantity(quantity)
            ),
            AssessContext c => new AssessSyntax(at, Name(c.name())),
            Import_Context c => new ImportSyntax(at, Path(c.text())),
            Case_Context c => new CaseSyntax(at, Text(c.text())),
            DefaultConfidenceContext c => new DefaultConfidenceSyntax(at, Quantity(c.quantity())),
            RemarkContext c => first == NOTE ? new NoteSyntax(at, Text(c.text())) : new UrlSyntax(at, Text(c.text())),
            MarkContext => new MarkSyntax(at, first == DEFEATED ? Mark.Defeated : Mark.Undeveloped),
            ClaimedContext c => new ClaimedSyntax(at, Bound(c.bound())),
            AtWorstContext c => new AtWorstSyntax(at, Quantity(c.quantity())),
            SteadyContext => new SteadySyntax(at),
            RequireContext c => Require(at, c) with { Each = c.EACH().Length },
            AcceptedContext c => new AcceptedSyntax(at, Text(c.text())),
            CombineContext c => Combine(at, c),
            IndependenceContext c => new LinkSyntax(at, LinkKind.IndependentBecause, Names(c.names())),
            DiscountContext c => new DiscountSyntax(at, Number(c.number())),
            LimitContext c => new LimitSyntax(at, Bound(c.bound())),
            VolumeContext c => new VolumeSyntax(
                at,
                c.Stop.Type switch
                {
                    MEAN => VolumeRule.Mean,
                    MIN => VolumeRule.Min,
                    _ => VolumeRule.Product,
                }
            ),
            RankContext c => new RankSyntax(at, Name(c.name())),
            BeliefContext c => new BeliefSyntax(
                at,
                c.bound() is { } bound ? Bound(bound) : null,
                Optional(c.quantity())
            ),
            PriorContext c => Prior(at, c),
            ObservedContext c when c.FROM() is not null => new ObservedFromSyntax(
                at,
                Path(c.text()),
                LogFormOf(c.Stop.Type)
            ),
            ObservedContext c => new ObservedSyntax(at, Quantity(c.quantity()), Number(c.number())),
            ConsideredContext c => new ConsideredSyntax(at, Number(c.number())),
            GivenContext c => new GivenSyntax(at, Names(c.names(0)), Names(c.names(1))),
            ComplianceContext c => new ComplianceSyntax(
                at,
                Path(c.text()),
                c.bound() is { } bound ? Bound(bound) : null
            ),
            SlimContext c => new SlimSyntax(at, Optional(c.lower), Optional(c.upper), Reasons(c.names())),
            KnockoutContext c => new KnockoutSyntax(at, Number(c.number())),
            MarkovContext => new MarkovSyntax(at),
            InitialContext c => new StartSyntax(at, Name(c.name())),
            HazardsContext c => new HazardSyntax(at, Names(c.names())),
            TransitionContext c => new TransitionSyntax(
                at,
                Name(c.Start, isState: true),
                Name(c.name()),
                Quantity(c.quantity())
            ),
            MissionContext c => new MissionSyntax(at, Quantity(c.quantity())),
            ArtifactContext c => new ArtifactSyntax(at, Path(c.text())),
            ValidUntilContext c => new ValidUntilSyntax(at, Date(Lexer.SpanOf(file, c.Stop))),
            TestsContext c => new TestsSyntax(
                at,
                Path(c.text(0)),
                c.text(1) is { } matching ? Text(matching) : null,
                c.number() is { } least ? Number(least) : null
            ),
            _ => throw new InvalidOperationException(
                $"The grammar has a statement that is not read: {context.GetType().Name}."
            ),
        };
    }

    /// <summary>
    /// What can be saved of a statement with a fault: an element keeps its name, so that links to it still resolve.
    /// </summary>
    public Statement Salvage(IReadOnlyList<IToken> tokens)
    {
        var at = Lexer.SpanOf(file, tokens[0]).To(Lexer.SpanOf(file, tokens[^1]));
        var keyword = tokens[0].Type == NAME ? Spelling.Nearest(tokens[0].Text, Lexer.Keywords) : tokens[0].Text;
        return
            tokens.Count > 1
            && (Lexer.IsWord(tokens[1].Type) || tokens[1].Type == QUOTED_NAME)
            && Model.Vocabulary.KindNamed(keyword ?? "") is { } kind
            ? new ElementSyntax(
                at,
                kind,
                new Word(Literals.ReadName(tokens[1].Text), Lexer.SpanOf(file, tokens[1])),
                ""
            )
            {
                Body = [new BrokenSyntax(at)],
            }
            : new BrokenSyntax(at);
    }

    private static ElementKind KindOf(int type) =>
        type switch
        {
            CLAIM or GOAL => ElementKind.Claim,
            STRATEGY => ElementKind.Strategy,
            LEG => ElementKind.Leg,
            EVIDENCE or SOLUTION => ElementKind.Evidence,
            ASSUMPTION => ElementKind.Assumption,
            CONTEXT => ElementKind.Context,
            JUSTIFICATION => ElementKind.Justification,
            _ => ElementKind.Defeater,
        };

    private static LinkKind LinkOf(int type) =>
        type switch
        {
            SUPPORTED => LinkKind.SupportedBy,
            ASSUMES => LinkKind.Assumes,
            IN => LinkKind.InContextOf,
            CHALLENGED => LinkKind.ChallengedBy,
            REBUTTED => LinkKind.RebuttedBy,
            _ => LinkKind.RaisedBy,
        };

    private static Criterion CriterionOf(ParserRuleContext words) =>
        words.Start.Type switch
        {
            CONFIDENCE => Criterion.Confidence,
            MEAN => Criterion.Mean,
            VOLUME => Criterion.Volume,
            DOUBT => Criterion.DoubtSum,
            UNDEVELOPED => Criterion.Undeveloped,
            DEFEATED => Criterion.Defeated,
            LAPSED => Criterion.Lapsed,
            OPEN => Criterion.Open,
            MISSED => Criterion.Missed,
            _ => Criterion.Unassessed,
        };

    private static LogForm? LogFormOf(int lastType) =>
        lastType switch
        {
            ROW => LogForm.PerRow,
            TOTALS => LogForm.RunningTotals,
            _ => null,
        };

    private static Figure FigureOf(int type) =>
        type switch
        {
            CONFIDENCE => Figure.Confidence,
            LIKELIHOOD => Figure.Likelihood,
            REASONING => Figure.Reasoning,
            SEVERITY => Figure.Severity,
            _ => Figure.Weight,
        };

    private static Measure MeasureOf(MeasureContext? context) =>
        context?.Start.Type switch
        {
            PFH => Measure.Pfh,
            RATE => Measure.Rate,
            MTBHE => Measure.Mtbhe,
            RISK => Measure.Risk,
            _ => Measure.Pfd,
        };

    private static Sign SignOf(SignContext context) => context.Start.Type == AT_MOST ? Sign.AtMost : Sign.AtLeast;

    // "0,99" is a decimal comma and "1,000,000" a grouping; "10,000" could be either.
    private static string[] SpellingsWithoutComma(string written)
    {
        var groups = written.Split(',');
        var (asGrouped, asDecimal) = (written.Replace(',', '_'), written.Replace('.', '_').Replace(',', '.'));
        if (groups.Length > 2 || groups[1].Contains('.'))
        {
            return [asGrouped];
        }

        return groups[1].Length != 3 || groups[0] == "0" || groups[0].Contains('.')
            ? [asDecimal]
            : [asGrouped, asDecimal];
    }

    private RequireSyntax Require(Span at, RequireContext c)
    {
        if (c.criterion() is { } criterion)
        {
            return new RequireFigureSyntax(at, CriterionOf(criterion), SignOf(c.sign()), Quantity(c.quantity()));
        }

        return c.COMPLETE() is null
            ? new RequireNoSyntax(at, [.. c.flaw().Select(CriterionOf).Distinct()])
            : new RequireCompleteSyntax(at);
    }

    private Word[] Reasons(NamesContext? because) => because is null ? [] : Names(because);

    private CombineSyntax Combine(Span at, CombineContext c) =>
        new(at, RuleOf(c), c.VOTE()?.GetText(), Optional(c.quantity()), Reasons(c.names()));

    private static CombineRule RuleOf(CombineContext c) =>
        c switch
        {
            _ when c.VOTE() is not null => CombineRule.Vote,
            _ when c.SERIES() is not null => CombineRule.Series,
            _ when c.RISK() is not null => CombineRule.Risk,
            _ => CombineRule.Demand,
        };

    private PriorSyntax Prior(Span at, PriorContext c) =>
        new(
            at,
            FamilyOf(c),
            MeasureOf(c.measure()),
            [.. c.number().Select(Number), .. c.quantity().Select(Quantity)],
            c.SIGMA() is not null
        );

    private static PriorFamily FamilyOf(PriorContext c) =>
        c switch
        {
            _ when c.UNIFORM() is not null => PriorFamily.Uniform,
            _ when c.BETA() is not null => PriorFamily.Beta,
            _ when c.GAMMA() is not null => PriorFamily.Gamma,
            _ => PriorFamily.Lognormal,
        };

    private BoundSyntax Bound(BoundContext c) =>
        c.measure() is { } measure
            ? new ComparisonSyntax(SpanOf(c), MeasureOf(measure), SignOf(c.sign()), Quantity(c.quantity()))
            : new SilSyntax(SpanOf(c), SilLevel(c), SilMeasure(c));

    private double SilLevel(BoundContext c) =>
        c.number() is { } level
            ? Number(level).Number.Value
            : Numeral.Parse(c.Start.Text.AsSpan("SIL".Length))?.Value ?? 0;

    private static Measure? SilMeasure(BoundContext c) =>
        c switch
        {
            _ when c.LOW() is not null => Measure.Pfd,
            _ when c.HIGH() is not null || c.CONTINUOUS() is not null => Measure.Pfh,
            _ => null,
        };

    private Quantity? Optional(QuantityContext? context) => context is null ? null : Quantity(context);

    private Quantity Quantity(QuantityContext c) =>
        new(
            Number((NumberContext)c.GetChild(0)).Number,
            c.Stop.Type switch
            {
                PERCENT => Unit.Percent,
                FIT => Unit.Fit,
                DEMAND => Unit.Demands,
                HOUR => c.PER() is null ? Unit.Hours : Unit.PerHour,
                YEAR => c.PER() is null ? Unit.Years : Unit.PerYear,
                _ => Unit.None,
            },
            SpanOf(c)
        );

    private Quantity Number(NumberContext context)
    {
        var at = SpanOf(context);
        var number = Numeral.Parse(file.Text.AsSpan(at.Start, at.Length));
        if (number is not { IsRepresentable: true })
        {
            found.Add(
                context.Start.Type == COMMA_NUMBER
                    ? Problem.CommaInNumber(at, SpellingsWithoutComma(at.Text))
                    : Problem.UnrepresentableNumber(at)
            );
        }

        return new Quantity(number ?? default, Unit.None, at);
    }

    private DateOnly Date(Span at)
    {
        var culture = CultureInfo.InvariantCulture;
        if (!DateOnly.TryParseExact(at.Text, "yyyy-MM-dd", culture, DateTimeStyles.None, out var date))
        {
            found.Add(Problem.ImpossibleDate(at));
        }

        return date;
    }

    private Word[] Names(NamesContext context)
    {
        // Names and commas alternate.
        var names = new Word[(context.ChildCount + 1) / 2];
        for (var index = 0; index < names.Length; index++)
        {
            names[index] = Name((NameContext)context.GetChild(2 * index));
        }

        return names;
    }

    private Word Name(NameContext context) => Name(context.Start);

    private Word Name(IToken token, bool isState = false)
    {
        var at = Lexer.SpanOf(file, token);
        var written = at.Text;
        if (token.Type is not (NAME or QUOTED_NAME) || isState)
        {
            KeywordsAsNames.Add(at.Start);
        }

        var mayHoldStray = token.Type == NAME && !System.Text.Ascii.IsValid(written);
        var stray = mayHoldStray ? written.FirstOrDefault(c => !Literals.IsNameCharacter(c)) : '\0';
        if (stray != '\0')
        {
            found.Add(Problem.CharacterInName(at, stray));
        }

        return new Word(Literals.ReadName(written), at);
    }

    private string Text(TextContext context) => Literals.ReadText(SpanOf(context).Text);

    private Word Path(TextContext context) => new(Literals.ReadPath(SpanOf(context).Text), SpanOf(context));

    private Span SpanOf(ParserRuleContext context) =>
        Lexer.SpanOf(file, context.Start).To(Lexer.SpanOf(file, context.Stop));
}
