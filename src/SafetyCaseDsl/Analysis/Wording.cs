using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Propagation.Gating;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis;

/// <summary>Terms and checks in plain words, the same in every output.</summary>
internal static class Wording
{
    /// <summary>What could go wrong, as a clause.</summary>
    public static string Cause(Term term, Evaluation evaluation)
    {
        var element = term.Element;
        var facts = element.Facts;
        var ask = term.Detail?.Ask;
        return term.Kind switch
        {
            TermKind.Own when element.Kind == ElementKind.Defeater => CauseOfDefeater(element),
            TermKind.Own or TermKind.AtBound => CauseOfEvidence(element, (term.Detail as EvidenceDetail)?.Testimony),
            TermKind.FallsShort =>
                $"shows only {facts.Model!.ShownFor(ask!.Value)!.Value.Write(digits: 3)}, where {ask} is asked",
            TermKind.Reasoning => "the step of reasoning may be invalid",
            TermKind.Undeveloped => "undeveloped",
            TermKind.Defeated => "marked as defeated",
            TermKind.Unsupported => "nothing supports it",
            TermKind.NoCarrier => $"nothing beneath it speaks of {ask}",
            TermKind.TooWeak => $"its support shows only {term.Detail!.Shown}, where {ask} is asked",
            TermKind.OverLimit => $"this kind of argument carries at best {term.Detail!.Shown}, where {ask} is asked",
            TermKind.Contradicted =>
                $"contradicted: {evaluation[element].Standings[0].Answer!.Contradiction!.Explain(ask!.Value)}",
            TermKind.DroppedPart =>
                $"what it combines leaves out {Phrase.Some([.. facts.Dropped.Select(claim => $"'{claim}'")], 5)}",
            TermKind.Refuted =>
                $"failures contradict what its parts make: {((RefutationDetail)term.Detail!).Explain()}",
            TermKind.FailedTest => $"a test of '{evaluation[element].FailedEvidence}' failed",
            _ => CauseOfProduct((ProductDetail)term.Detail!),
        };
    }

    /// <summary>The statement that a term comes from.</summary>
    public static Span Place(Term term) =>
        term.Kind switch
        {
            TermKind.Own
            or TermKind.AtBound
                when term.Element.Facts.Sources.FirstOrDefault(source => source.State != SourceState.Good)
                    is { } lapsed => lapsed.At,
            TermKind.Reasoning => term.Element.PlaceOf(Topic.Reasoning),
            TermKind.OverLimit => term.Element.PlaceOf(Topic.Limit),
            TermKind.DroppedPart or TermKind.Refuted => term.Element.PlaceOf(Topic.Combine),
            TermKind.Product => term.Element.PlaceOf(Topic.Independence),
            _ => term.Element.At,
        };

    public static string WhyNothing(Facts facts) =>
        facts.Sources.FirstOrDefault(source => source.State != SourceState.Good)?.Finding
        ?? $"its conditions are not argued ({string.Join(", ", facts.Conditions!.Missing)})";

    /// <summary>The bound that a requirement is about, with its unit; null if it has none.</summary>
    public static string? BoundOf(Check check) =>
        check.Requirement is null ? null : check.Node!.Facts.Bound?.ToString();

    /// <summary>What a check is about: "Top (rate &lt;= 1e-5 per hour)".</summary>
    public static string Subject(Check check) =>
        BoundOf(check) is { } bound ? $"{check.Node} ({bound})" : check.Node?.Name ?? "";

    /// <summary>What a check asks: "confidence >= 99%".</summary>
    public static string Asked(Check check) =>
        check.Kind switch
        {
            CheckKind.Confidence => $"confidence >= {Show.StatedConfidence(check.Requirement!.Level.Complement)}",
            CheckKind.Mean => $"mean <= {check.Node!.Facts.Bound!.Value.ShowMean(check.Requirement!.Level.Value, 6)}",
            CheckKind.Volume => $"volume >= {Show.Stated(check.Requirement!.Level.Value)}",
            CheckKind.Contradiction => "no contradiction",
            CheckKind.Tests => "tests that pass",
            CheckKind.Defeater => "a target",
            CheckKind.Unlinked => "a link from the argument",
            CheckKind.Unit => "a unit",
            CheckKind.Import => "a statement in each file",
            _ => "no warnings",
        };

    /// <summary>What it found: "98.85%".</summary>
    public static string Found(Check check, Evaluation evaluation) =>
        check.Kind switch
        {
            CheckKind.Confidence => Show.Confidence(
                evaluation[check.Node!].Standings[0].Doubt.Value,
                DigitsFor(check, evaluation)
            ),
            CheckKind.Mean => check.Node!.Facts.Bound!.Value.ShowMean(
                check.Actual!.Value,
                check.IsMet && Show.RoundUp(check.Actual.Value, 3) > check.Requirement!.Level.Value ? 8 : 3
            ),
            CheckKind.Volume => Show.Volume(check.Actual!.Value),
            CheckKind.Contradiction => evaluation[check.Node!]
                .Standings[0]
                .Answer!.Contradiction!.Explain(check.Node!.Facts.Bound!.Value),
            CheckKind.Tests => check.Node!.Facts.Sources.First(source => source.At == check.At).Finding,
            CheckKind.Defeater or CheckKind.Unlinked or CheckKind.Unit => $"it {check.Finding}",
            CheckKind.Import => $"{check.At.File.Name} {check.Finding}",
            _ => Show.Count(check.Actual!.Value, "warning"),
        };

    /// <summary>The check as one sentence.</summary>
    public static string Sentence(Check check, Evaluation evaluation) =>
        check.Kind switch
        {
            CheckKind.Contradiction => $"{check.Node} is contradicted: {Found(check, evaluation)}.",
            CheckKind.Tests => $"The tests of {check.Node} do not pass: {Found(check, evaluation)}.",
            CheckKind.Defeater => $"The defeater {check.Node} {check.Finding}.",
            CheckKind.Unlinked or CheckKind.Unit => $"{check.Node} {check.Finding}.",
            CheckKind.Import => $"{Found(check, evaluation)}.",
            CheckKind.Warnings => $"The case has {Found(check, evaluation)}, and --strict allows none.",
            _ when check.IsMet => $"{AskedAndFound(check, evaluation)}.",
            _ => $"{AskedAndFound(check, evaluation)}{Shortfall(check, evaluation)}.",
        };

    public static string Summary(CaseResult result) => Decision(result) + Skips(result);

    private static string AskedAndFound(Check check, Evaluation evaluation) =>
        $"{Subject(check)} requires {Asked(check)} and has {Found(check, evaluation)}";

    private static string CauseOfProduct(ProductDetail product)
    {
        var factors = product.Factors.Select(factor => Show.Doubt(factor.Private.Total.Value, 6));
        return $"its independent legs may all fail: {string.Join(" × ", factors)}";
    }

    private static string Skips(CaseResult result)
    {
        var sources = (result.Evaluation?.Argument.Elements ?? [])
            .Where(element => !element.Facts.Sources.IsEmpty)
            .SelectMany(element => element.Facts.Sources);
        var skipped = sources.SelectMany(source => source.Skipped).Distinct().Count();
        var verb = skipped == 1 ? "was" : "were";
        return skipped == 0 ? "" : $"; {Show.Count(skipped, "test")} {verb} skipped";
    }

    private static string Decision(CaseResult result) =>
        (result.Verdict, result.Unmet.Count(), result.Checks.Count) switch
        {
            (Verdict.Invalid, _, _) => $"The case has {Show.Count(ErrorsIn(result), "error")}",
            (Verdict.Ungated, _, _) => "The case requires nothing of any claim",
            (Verdict.Pass, _, 1) => "The requirement is met",
            (Verdict.Pass, _, 2) => "Both requirements are met",
            (Verdict.Pass, _, var all) => $"All {all} requirements are met",
            (_, _, 1) => "The requirement is not met",
            (_, 1, var all) => $"1 of {all} requirements is not met",
            (_, var unmet, var all) => $"{unmet} of {all} requirements are not met",
        };

    private static int ErrorsIn(CaseResult result) =>
        result.Diagnostics.Count(diagnostic => diagnostic.Severity == Severity.Error);

    // Rounded against the claim, a figure that just meets its requirement would seem to miss it.
    private static int DigitsFor(Check check, Evaluation evaluation) =>
        check.IsMet
        && Show.RoundUp(evaluation[check.Node!].Standings[0].Doubt.Value, 3)
            > check.Requirement!.Level.Complement * (1 + 1e-9)
            ? 8
            : 3;

    private static string Shortfall(Check check, Evaluation evaluation)
    {
        var level = check.Requirement!.Level;
        var actual = check.Actual!.Value;
        var doubt = evaluation[check.Node!].Standings[0].Doubt.Value;
        return check.Kind switch
        {
            CheckKind.Confidence =>
                $": a doubt of {Show.Doubt(doubt)} where {Show.Doubt(level.Complement, 6)} is allowed, "
                    + $"{Show.Doubt(doubt - level.Complement)} too much",
            CheckKind.Mean => double.IsInfinity(actual)
                ? ": a rate in any doubt has no finite mean without 'at worst'"
                : $", {Show.Up(actual / level.Value)} times as much",
            _ => $", {Show.Up(level.Value - actual)} too little",
        };
    }

    private static string CauseOfDefeater(Element defeater)
    {
        if (defeater.Facts.Stated is not null)
        {
            return "the defeater may be real";
        }

        return defeater.Linked(LinkKind.RebuttedBy).Any()
            ? "an open defeater: its rebuttal gives no confidence"
            : "an open defeater";
    }

    private static string CauseOfEvidence(Element element, Testimony? testimony)
    {
        var facts = element.Facts;
        if (facts.CountsForNothing)
        {
            return $"counts for nothing: {WhyNothing(facts)}";
        }

        if (facts.LacksConfidence)
        {
            return $"unassessed {element.Kind.Word()}: it states no confidence";
        }

        if (testimony?.ForDoubt is { } joining)
        {
            return $"with the failures of {joining.Names} joined, {joining.Model.Cause(testimony.Ask)}";
        }

        var cause = (testimony?.Model ?? facts.Model)?.Cause(testimony?.Ask)
            ?? $"the {element.Kind.Word()} may not hold";
        return facts.UsesDefault ? $"{cause} (default confidence)" : cause;
    }
}
