using CsCheck;
using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Analysis.Weakenings;

namespace SafetyCaseDsl.Tests.Analysis;

/// <summary>Holds the list of weakenings to its purpose. Gains are read from the results alone.</summary>
public sealed class WeakeningProperties
{
    private const int Cases = 120;
    private const int EditsOfACase = 60;
    private const double Noise = 1e-9;

    // Edits that mostly cost, and so are flagged only where they gain: an added assumption, for one, can turn a doubt
    // that independent legs paid twice into a shared one. The list must name all other edits.
    private static readonly string[] FlaggedByEffect =
    [
        "pfd <=",
        "added assumes",
        "added supported by",
        "removed legs independent",
    ];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Edit_ThatGainsWithoutEvidence_IsFlagged(bool withBounds)
    {
        var (gains, cases) = (0, withBounds ? RandomBoundedCase.Any : RandomCase.Any(independentLegs: true));
        Gen.Select(cases, Dice.Any)
            .ForAll(Cases, drawn =>
            {
                foreach (var (old, now) in Edits(drawn.Item1, drawn.Item2))
                {
                    // Each edit is tried both ways, so what can be added is also removed.
                    gains += Check(old, now) + Check(now, old);
                }
            });

        Assert.InRange(gains, Cases, int.MaxValue);
    }

    private static IEnumerable<(Version Old, Version Now)> Edits(RandomCase start, Dice dice)
    {
        var edit = new RandomEdit(dice, start);
        var old = new Version(edit.Text, Case.Of(edit.Text));
        for (var count = 0; count < EditsOfACase && old.Figures.Verdict != Verdict.Invalid; count++)
        {
            var undo = edit.Make();
            var now = new Version(edit.Text, Case.Of(edit.Text));
            if (now.Figures.Verdict == Verdict.Invalid)
            {
                undo();
                continue;
            }

            yield return (old, now);
            old = now;
        }
    }

    // Gives 1 if there was a gain to flag.
    private static int Check(Version old, Version now)
    {
        if (AddsEvidence(old.Figures, now.Figures) || !Gains(old.Figures, now.Figures))
        {
            return 0;
        }

        var comparison = new Comparison(old.Figures.Result, now.Figures.Result);
        var edits = string.Join(" | ", comparison.Differences);
        var isListed = comparison.Weakenings.Any(edit => edit.Flag != UnexplainedGains.Flag);
        var isCaught = comparison.Weakenings.Any() && FlaggedByEffect.Any(edits.Contains);
        Assert.True(isListed || isCaught, $"Not flagged: {edits}\n{old.Text}\nbecame\n{now.Text}");
        return 1;
    }

    private static bool AddsEvidence(Assessment old, Assessment now)
    {
        static double Amount(Assessment version) =>
            version
                .Result.Evaluation!.Argument.Elements.Where(element => element.Kind == Model.ElementKind.Evidence)
                .Sum(evidence => 1 + (evidence.Facts.Model?.Seen?.Exposure ?? 0));
        return Amount(now) > Amount(old);
    }

    private static bool Gains(Assessment old, Assessment now)
    {
        var claims = now.Result.Evaluation!.Argument.Elements.Where(element => element.Kind == Model.ElementKind.Claim);
        var opensTheGate = old.Verdict == Verdict.Fail && now.Verdict != Verdict.Fail && !HasLooseBadNews(old);
        var meetsMore = RequirementsUnmet(old).Except(RequirementsUnmet(now)).Any();
        return opensTheGate
            || meetsMore
            || claims.Any(claim => old.Find(claim.Name) is { } before && IsBetter(now.Get(claim.Name), before));
    }

    private static IEnumerable<string> RequirementsUnmet(Assessment version) =>
        version
            .Result.Unmet.Where(check => check.Requirement is not null)
            .Select(check => $"{check.Node} {check.What}");

    // To link it into the argument opens the gate, and is no weakening.
    private static bool HasLooseBadNews(Assessment version) =>
        version.Result.Unmet.Any(check => check.What is "defeater" or "unlinked");

    private static bool IsBetter(ElementFigures after, ElementFigures before) =>
        after.Doubt < before.Doubt * (1 - Noise)
        || after.Mean < before.Mean * (1 - Noise)
        || after.Volume > before.Volume + Noise;

    private sealed record Version(string Text, Assessment Figures);
}
