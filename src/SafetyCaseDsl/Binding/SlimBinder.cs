using SafetyCaseDsl.Checking;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Binding;

/// <summary>Reads the 'slim' of a claim, strategy or leg.</summary>
internal sealed class SlimBinder(Values values, DiagnosticBag diagnostics)
{
    /// <summary>Above this, the claim is taken as more likely than not before any of its evidence is in.</summary>
    private const double HighestModestLower = 0.5;

    /// <summary>Checks what needs the whole step. <see cref="BoundFlow"/> checks that it is asked no bound.</summary>
    public static IEnumerable<Diagnostic> Clashes(Element step)
    {
        if (step.Facts.VolumeRule != VolumeRule.Mean)
        {
            const string Advice = "That says that every support is needed, and 'slim' that none is. Keep one of them.";
            var rule = $"volume {step.Facts.VolumeRule.ToString().ToLowerInvariant()}";
            yield return Problem.Clash(step.PlaceOf(Topic.Slim), "slim", rule, Advice);
        }

        if (step.Linked(LinkKind.IndependentBecause).Any())
        {
            const string Why = "a weighed step takes its legs as one item. Put 'slim' in each leg";
            yield return Problem.NoEffect(step.PlaceOf(Topic.Independence), "'legs independent'", Why);
        }
    }

    /// <summary>Null if it is in error.</summary>
    public SlimLine? Bind(SlimSyntax slim, ClaimedSyntax? claimed)
    {
        if (claimed is not null)
        {
            diagnostics.Add(Problem.WeighedBound(slim.At));
            return null;
        }

        if (slim is not { Lower: { } writtenLower, Upper: { } writtenUpper, Because.Count: > 0 })
        {
            const string Needed =
                "both ends, and an assumption or claim which says that the evidence is cumulative, "
                + "as in 'slim lower 10% upper 99% because Cumulative'";
            diagnostics.Add(Problem.NeedsStatement(slim.At, "'slim' on a step", Needed));
            return null;
        }

        if (
            (values.Probability(writtenLower, "SLIM"), values.Probability(writtenUpper, "SLIM"))
            is not
            ({ } lower, { } upper)
        )
        {
            return null;
        }

        var rises = lower.Value < upper.Value || lower.Complement > upper.Complement;
        if (lower.Value == 0 || !rises)
        {
            diagnostics.Add(
                Problem.OutOfRange(writtenLower.At, "the lower end of SLIM", "above 0, and under the upper end")
            );
            return null;
        }

        if (lower.Value > HighestModestLower)
        {
            diagnostics.Add(Problem.HighLowerEnd(writtenLower.At));
        }

        return new SlimLine(lower, upper);
    }
}
