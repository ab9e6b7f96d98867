using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Propagation.Rules;

/// <summary>Two pieces of evidence that count the same test case, or read the same checklist, fail together.</summary>
internal static class SameSource
{
    public static IEnumerable<string> KeysOf(Element element) =>
        element.Facts.Sources.SelectMany(source => source.Counted);

    /// <summary>
    /// A clause for each piece of evidence that has a source in common with another one in an earlier leg.
    /// </summary>
    public static List<string> InLegsOf(Element step)
    {
        var (earlier, clauses) = (new Dictionary<string, Element>(), new List<string>());
        foreach (var leg in step.Legs)
        {
            var evidence = ArgumentGraph.Beneath([leg]).Where(element => !element.Facts.Sources.IsEmpty).ToList();
            foreach (var one in evidence)
            {
                if (
                    KeysOf(one)
                        .Select(earlier.GetValueOrDefault)
                        .FirstOrDefault(other => other is not null && other != one) is
                    { } twin
                )
                {
                    clauses.Add($"'{twin}' and '{one}' count the same test or read the same checklist");
                }
            }

            foreach (var (key, one) in evidence.SelectMany(KeysOf, (one, key) => (key, one)))
            {
                earlier.TryAdd(key, one);
            }
        }

        return clauses;
    }
}
