using SafetyCaseDsl.Checking;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Sources;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Evidence;

/// <summary>What a kind of evidence makes its model from.</summary>
/// <param name="Element">The evidence.</param>
/// <param name="Statements">Those of its statements that are in order.</param>
/// <param name="Tools">To check them, and to read what they name.</param>
internal sealed record WrittenEvidence(Element Element, IReadOnlyList<Statement> Statements, BindingTools Tools)
{
    /// <summary>Its observation, typed in or read from a log.</summary>
    public Observation? Seen { get; init; }

    /// <summary>Takes the files that its model is read from.</summary>
    public List<EvidenceSource> Sources { get; } = [];

    public Values Values => Tools.Values;

    public DiagnosticBag Diagnostics => Tools.Diagnostics;

    public T? One<T>()
        where T : Statement => Statements.OfType<T>().FirstOrDefault();

    /// <summary>Whether its observation can update a judgement of this measure. If not, says so.</summary>
    public bool CheckObservationFits(Measure? measure, string judgement)
    {
        if (measure is not { } judged || Seen is not { } seen)
        {
            return true;
        }

        var shown = TestableModel.MeasureOf(seen);
        if (judged.MixesDistanceAndTime(shown))
        {
            Diagnostics.Add(
                Mixing.Of(Element.PlaceOf(Topic.Observation), judgement, judged, "this observation", shown)
            );
            return false;
        }

        var fits = Bound.Shows(shown, judged);
        if (!fits)
        {
            var observed = seen.OnDemand ? "pfd (demands)" : $"a rate ({seen.Unit.Many})";
            Diagnostics.Add(
                Problem.MixedMeasures(
                    Element.PlaceOf(Topic.Observation),
                    judgement,
                    judged.Word(),
                    "this observation",
                    observed
                )
            );
        }

        return fits;
    }
}

/// <summary>What all the evidence of a case is bound with.</summary>
internal sealed record BindingTools(Values Values, Placement Placement, NamedFiles Files, DiagnosticBag Diagnostics);
