using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Propagation.Rules;

/// <summary>
/// Two pieces of evidence that count the same test case, or read the same checklist, fail together. So do copies of one
/// element.
/// </summary>
internal static class SameSource
{
    public static IEnumerable<string> KeysOf(Element element, Argument argument) =>
        argument.HasInstances ? SourcesOf(element).Append(OriginalOf(element)) : SourcesOf(element);

    /// <summary>
    /// The same, but for copies that never meet in the legs of one step. Each row of a table would else have to carry
    /// all other rows.
    /// </summary>
    public static IEnumerable<string> KeysOf(Element element, HashSet<string> originalsInSeveralLegs) =>
        originalsInSeveralLegs.Count > 0 && originalsInSeveralLegs.Contains(OriginalOf(element))
            ? SourcesOf(element).Append(OriginalOf(element))
            : SourcesOf(element);

    /// <summary>The keys of the elements that have different copies in different legs of the step.</summary>
    public static IEnumerable<string> OriginalsInSeveralLegsOf(Element step) =>
        step
            .Legs.SelectMany(leg => ArgumentGraph.Beneath([leg]), (leg, copy) => (Leg: leg, Copy: copy))
            .GroupBy(found => OriginalOf(found.Copy))
            .Where(copies => copies.DistinctBy(found => found.Leg).Count() > 1)
            .Where(copies => copies.DistinctBy(found => found.Copy).Count() > 1)
            .Select(copies => copies.Key);

    /// <summary>A clause for each element that has a source in common with another one in an earlier leg.</summary>
    public static List<string> InLegsOf(Element step, Argument argument)
    {
        var (earlier, clauses) = (new Dictionary<string, Element>(), new List<string>());
        foreach (var leg in step.Legs)
        {
            var keyed = ArgumentGraph
                .Beneath([leg])
                .SelectMany(one => KeysOf(one, argument), (one, key) => (Element: one, Key: key))
                .ToList();
            var twins = keyed
                .Select(entry => (One: entry.Element, Twin: earlier.GetValueOrDefault(entry.Key)))
                .Where(pair => pair.Twin is not null && pair.Twin != pair.One)
                .DistinctBy(pair => pair.One);
            clauses.AddRange(twins.Select(pair => Clause(pair.Twin!, pair.One)));
            keyed.ForEach(entry => earlier.TryAdd(entry.Key, entry.Element));
        }

        return clauses;
    }

    private static IEnumerable<string> SourcesOf(Element element) =>
        element.Facts.Sources.SelectMany(source => source.Counted);

    public static string OriginalOf(Element element) =>
        FormattableString.Invariant($"copy of {element.At.File.FullPath} at {element.At.OnDisk.Start}");

    private static string Clause(Element twin, Element one) =>
        OriginalOf(twin) == OriginalOf(one)
            ? $"'{twin}' and '{one}' are copies of one element"
            : $"'{twin}' and '{one}' count the same test or read the same checklist";
}
