using SafetyCaseDsl.Checking;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Evidence.Beliefs;

/// <summary>Reads an assessor's points of belief.</summary>
internal sealed class BeliefKind : IEvidenceKind
{
    public bool TakesObservation => true;

    public bool IsStatedBy(Statement statement) => statement is BeliefSyntax;

    public Years YearsIn(Statement statement) => Values.YearsIn(((BeliefSyntax)statement).Bound);

    public EvidenceModel? Bind(WrittenEvidence written)
    {
        var (values, diagnostics) = (written.Values, written.Diagnostics);
        var errors = diagnostics.Errors;
        var points = new List<(BeliefPoint Point, Span At)>();
        (double Value, Span At)? floor = null;
        Measure? measure = null;
        foreach (var belief in written.Statements.OfType<BeliefSyntax>())
        {
            var bound = belief.Bound is null ? null : values.BoundOrFloor(belief.Bound);
            measure ??= bound?.Measure;
            if (bound is { } other && other.Measure != measure)
            {
                diagnostics.Add(Mixing.Of(belief.At, "The first belief", measure!.Value, "this one", other.Measure));
            }
            else if (Values.IsFloor(belief.Bound))
            {
                diagnostics.AddRange(FaultsOfFloor(belief, floor?.At));
                floor ??= (bound?.Value ?? 0, belief.At);
            }
            else if (belief.Confidence is not { } stated)
            {
                diagnostics.Add(
                    Problem.NeedsStatement(
                        belief.At,
                        "This belief",
                        "its confidence, as in 'belief pfd <= 1e-4 confidence 99%'"
                    )
                );
            }
            else if (
                values.Probability(stated, "a confidence") is { } confidence
                && (bound is not null || belief.Bound is null)
            )
            {
                points.Add((new BeliefPoint(bound?.Value ?? 0, confidence), belief.At));
            }
        }

        var ascending = points.OrderBy(entry => entry.Point.Bound).ToList();
        CheckConsistent(ascending, floor, diagnostics);
        written.CheckObservationFits(measure, "The belief");
        if (diagnostics.Errors > errors)
        {
            return null;
        }

        return new BeliefModel(measure, ascending.ConvertAll(entry => entry.Point), floor?.Value ?? 0, written.Seen)
        {
            WeakestAt = points.Count == 0 ? null : points.MaxBy(entry => entry.Point.Bound).At,
        };
    }

    private static IEnumerable<Diagnostic> FaultsOfFloor(BeliefSyntax belief, Span? earlier)
    {
        if (earlier is { } first)
        {
            yield return Problem.StatedTwice(belief.At, "A floor", first);
        }

        if (belief.Confidence is not null)
        {
            yield return Problem.Clash(
                belief.At,
                "confidence",
                belief.Bound!.At.Text,
                "A floor is certain: remove the confidence, or turn the sign round."
            );
        }
    }

    private static void CheckConsistent(
        List<(BeliefPoint Point, Span At)> ascending,
        (double Value, Span At)? floor,
        DiagnosticBag diagnostics
    )
    {
        foreach (var (stronger, weaker) in ascending.Zip(ascending.Skip(1)))
        {
            var (later, earlier) =
                stronger.At.Start > weaker.At.Start ? (stronger.At, weaker.At) : (weaker.At, stronger.At);
            var (first, second) = (stronger.Point.Confidence, weaker.Point.Confidence);
            if (second.Complement > first.Complement || second.Value < first.Value)
            {
                diagnostics.Add(
                    BeliefProblems.BeliefsClash(later, earlier, "one cannot be surer of a bound than of a weaker one")
                );
            }
            else if (stronger.Point.Bound == weaker.Point.Bound && first != second)
            {
                diagnostics.Add(BeliefProblems.BeliefsClash(later, earlier, "they give one bound two confidences"));
            }
        }

        var ruledOut = ascending.FindIndex(entry =>
            entry.Point.Bound < floor?.Value && entry.Point.Confidence.Value > 0
        );
        if (ruledOut >= 0)
        {
            diagnostics.Add(
                BeliefProblems.BeliefsClash(
                    floor!.Value.At,
                    ascending[ruledOut].At,
                    "the floor rules out what that one believes"
                )
            );
        }
    }
}
