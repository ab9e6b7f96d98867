using System.Globalization;
using SafetyCaseDsl.Checking;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding;

/// <summary>Reads the statements of claims, steps, assumptions and defeaters into facts.</summary>
internal sealed class FactsBinder(Values values, DiagnosticBag diagnostics)
{
    private const int MostDecades = 100;

    public Facts Bind(IReadOnlyList<Statement> statements, bool isWhole)
    {
        var facts = Facts.None;
        ClaimedSyntax? claimed = null;
        for (var index = 0; index < statements.Count; index++)
        {
            claimed ??= statements[index] as ClaimedSyntax;
        }

        if (claimed is not null)
        {
            facts = facts with { Bound = values.Bound(claimed.Bound), Years = Values.YearsIn(claimed.Bound) };
        }

        for (var index = 0; index < statements.Count; index++)
        {
            var statement = statements[index];
            if (statement is AtWorstSyntax or RequireSyntax { Criterion: Criterion.Mean } && claimed is null && isWhole)
            {
                diagnostics.Add(
                    Problem.NeedsStatement(
                        statement.At,
                        $"'{StatementForms.Of(statement).Opening}'",
                        "a bound on the claim, such as 'pfd <= 1e-3'"
                    )
                );
            }

            if (statement is SteadySyntax && isWhole && (claimed is null || facts.Bound is { OnDemand: false }))
            {
                diagnostics.Add(
                    Problem.NeedsStatement(statement.At, "'steady'", "a pfd on the claim, such as 'pfd <= 1e-3'")
                );
            }

            facts = Apply(facts, statement);
        }

        return facts;
    }

    private Facts Apply(Facts facts, Statement statement) =>
        statement switch
        {
            FigureSyntax(_, Figure.Confidence, var value) => facts with
            {
                Stated = values.Probability(value, "a confidence")?.Doubt,
            },
            FigureSyntax(_, Figure.Likelihood, var value) => facts with
            {
                Stated = values.Probability(value, "a likelihood") is { } chance ? new Doubt(chance.Value) : null,
            },
            FigureSyntax(_, Figure.Reasoning, var value) => facts with
            {
                Reasoning = values.Probability(value, "a confidence")?.Doubt,
            },
            FigureSyntax(_, Figure.Severity, var value) => facts with
            {
                Severity = values.NotNegative(value, "a severity"),
            },
            FigureSyntax(_, Figure.Weight, var value) => facts with
            {
                Weight = values.Positive(value, "a weight") ?? facts.Weight,
            },
            RankSyntax(_, var rank) => facts with { Weight = WeightOf(rank) },
            MarkSyntax { Mark: Mark.Undeveloped } => facts with { Undeveloped = true },
            MarkSyntax { Mark: Mark.Defeated } => facts with { Defeated = true },
            SteadySyntax => facts with { Steady = true },
            VolumeSyntax volume => facts with { VolumeRule = volume.Rule },
            LimitSyntax limit => facts with { Limit = values.Bound(limit.Bound) },
            DiscountSyntax(_, var decades) => facts with
            {
                Discount = values.Plain(
                    decades,
                    "a discount",
                    value => value is >= 0 and <= MostDecades,
                    $"from 0 to {MostDecades}"
                ) ?? 0,
            },
            CombineSyntax combine => facts with { Combination = Combination(combine) },
            AtWorstSyntax worst when facts.Bound is { } bound => facts with { AtWorst = AtWorst(worst.Value, bound) },
            RequireSyntax require when Requirement(require, facts.Bound) is { } requirement => facts with
            {
                Requirements = facts.Requirements.Add(requirement),
            },
            _ => facts,
        };

    private double WeightOf(Word written)
    {
        var rank = Volumes.RankNamed(written.Text);
        if (rank is null)
        {
            diagnostics.Add(Problem.UnknownWord(written.At, "a rank", ["V", "I", "L"], null));
        }

        return Volumes.WeightOf(rank ?? Rank.Important);
    }

    private double? AtWorst(Quantity written, Bound bound)
    {
        var worst = values.Beside(bound, bound.Measure, written);
        if (worst is { } value && Numbers.AtMost(value, bound.Value))
        {
            diagnostics.Add(Problem.OutOfRange(written.At, "'at worst'", $"worse than the bound, {bound}"));
        }

        return worst;
    }

    private Requirement? Requirement(RequireSyntax require, Bound? claimed)
    {
        // The mean that goes with an mtbhe is a rate. It may also be asked for as a least time, like the bound.
        var (isMean, written) = (require.Criterion == Criterion.Mean, require.Value);
        var asTime =
            isMean
            && claimed?.Measure == Measure.Mtbhe
            && (written.Unit is Unit.Hours or Unit.Years || written is { Unit: Unit.None, Number.Value: >= 1 });
        if ((require.Sign == Sign.AtMost) != (isMean && !asTime))
        {
            var manner = asTime ? " as a time" : "";
            var rightSign = require.Sign == Sign.AtMost ? ">=" : "<=";
            diagnostics.Add(
                Problem.WrongSign(require.At, $"'{StatementForms.Of(require).Opening}'{manner}", rightSign)
            );
            return null;
        }

        var level = isMean
            ? MeanLevel(written, claimed, asTime)
            : values.Probability(written, $"a {require.Criterion.ToString().ToLowerInvariant()}");
        if (level is { Value: var value } && value == (isMean ? claimed?.Ceiling : 0))
        {
            diagnostics.Add(Problem.NoEffect(require.At, "This requirement", "every case meets it. Ask for more"));
        }

        return level is { } required ? new Requirement(require.Criterion, required, require.At) : null;
    }

    private Probability? MeanLevel(Quantity written, Bound? claimed, bool asTime)
    {
        if (claimed is not { } bound)
        {
            return null;
        }

        var measure = bound.Measure == Measure.Mtbhe && !asTime ? Measure.Rate : bound.Measure;
        return values.Beside(bound, measure, written) is { } mean ? Probability.Of(mean) : null;
    }

    private Combination? Combination(CombineSyntax combine)
    {
        if (combine.Vote is not { } vote)
        {
            return new Combination(combine.Rule, 0, 0, Model.Combination.NoCredit);
        }

        var counts = vote.ToLowerInvariant()
            .Split("oo")
            .Select(count => int.TryParse(count, CultureInfo.InvariantCulture, out var number) ? number : 0)
            .ToArray();
        var commonCause = combine.CommonCause is { } share
            ? values.Probability(share, "a common cause")
            : Model.Combination.NoCredit;
        if (counts[0] < 1 || counts[0] > counts[1])
        {
            diagnostics.Add(
                Problem.OutOfRange(
                    new Span(
                        combine.At.File,
                        combine.At.Start + combine.At.Text.IndexOf(vote, StringComparison.Ordinal),
                        vote.Length
                    ),
                    "a vote",
                    "MooN with M from 1 to N"
                )
            );
            return null;
        }

        return commonCause is { } beta ? new Combination(CombineRule.Vote, counts[0], counts[1], beta) : null;
    }
}
