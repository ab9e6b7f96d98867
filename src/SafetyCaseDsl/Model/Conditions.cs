namespace SafetyCaseDsl.Model;

/// <summary>Ladkin and Littlewood's conditions on an observation, and the elements that argue each.</summary>
internal sealed class Conditions(ILookup<string, string> arguedBy)
{
    public static IReadOnlyList<(string Name, string Meaning)> All { get; } =
    [
        ("process", "Demands are independent trials, or failures a Poisson process"),
        ("profile", "Future inputs have the distribution of the past ones"),
        ("stateless", "The software is deterministic and keeps no state that matters"),
        ("constant", "The likelihood of failure does not change over time"),
        ("detection", "Every failure was seen and recorded"),
        ("masking", "So was every failure that another one masked"),
        ("reset", "Each demand starts from a known state"),
        ("confounders", "No unremarked outside factor shaped the record"),
    ];

    public static IEnumerable<string> Names => All.Select(condition => condition.Name);

    public bool AreAllGiven => arguedBy.Count == All.Count;

    public IEnumerable<string> Missing => Names.Where(name => !arguedBy.Contains(name));

    public IEnumerable<string> ArguedBy(string condition) => arguedBy[condition].Distinct();
}
