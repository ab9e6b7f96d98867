using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Propagation.Gating;

/// <summary>Gathers the requirements, and finds what closes the gate however strong the other legs are.</summary>
internal static class Gate
{
    /// <summary>It passes if every check is met. A gate that cannot fail is no gate.</summary>
    public static Verdict VerdictOn(List<Check> checks)
    {
        if (!checks.Exists(check => check.Requirement is not null))
        {
            return Verdict.Ungated;
        }

        return checks.TrueForAll(check => check.IsMet) ? Verdict.Pass : Verdict.Fail;
    }

    /// <param name="evaluation">The figures.</param>
    /// <param name="onEveryTop">Requirements from the command line.</param>
    public static List<Check> Checks(Evaluation evaluation, IReadOnlyList<Requirement> onEveryTop)
    {
        var argument = evaluation.Argument;
        List<Check> checks =
        [
            .. argument.Tops.SelectMany(
                _ => onEveryTop,
                (top, requirement) => Requirements.Decide(evaluation, top, requirement)
            ),
        ];
        foreach (var element in argument.Elements)
        {
            if (element.Facts is { Requirements.IsEmpty: false } or { Ways.IsEmpty: false })
            {
                checks.AddRange(Requirements.Of(element, evaluation));
            }

            AddFailingSources(element, checks);
            AddContradiction(element, evaluation, checks);
        }

        checks.AddRange(Slips.In(argument));
        return checks;
    }

    /// <summary>The check that --strict adds; null if there is no warning.</summary>
    public static Check? NoWarnings(IEnumerable<Diagnostic> diagnostics, Argument argument)
    {
        var warnings = diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Warning).ToList();
        return warnings is [var first, ..]
            ? new Check(
                null,
                CheckKind.Warnings,
                IsMet: false,
                first.At ?? argument.Modules[0].File.Start,
                Actual: warnings.Count
            )
            : null;
    }

    private static void AddFailingSources(Element evidence, List<Check> checks)
    {
        foreach (var source in evidence.Facts.Sources)
        {
            if (source is { Kind.ClosesGate: true, State: not SourceState.Good })
            {
                var kind = source.Kind.IsMeasurement ? CheckKind.Measurement : CheckKind.Tests;
                checks.Add(new Check(evidence, kind, IsMet: false, source.At));
            }
        }
    }

    private static void AddContradiction(Element claim, Evaluation evaluation, List<Check> checks)
    {
        if (evaluation[claim].Standings[0].Answer?.Contradiction is not null)
        {
            checks.Add(new Check(claim, CheckKind.Contradiction, IsMet: false, claim.PlaceOf(Topic.Bound)));
        }
    }
}
