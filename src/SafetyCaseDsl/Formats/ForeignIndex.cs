using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Formats;

/// <summary>
/// The elements of all foreign modules by name, and the kinds of those that are declared in our own language.
/// </summary>
internal sealed class ForeignIndex(
    IEnumerable<ForeignElement> elements,
    IReadOnlyDictionary<string, ElementKind> nativeKinds
)
{
    private readonly Dictionary<string, ForeignElement> named = elements
        .DistinctBy(element => element.Name.Text)
        .ToDictionary(element => element.Name.Text);

    public IEnumerable<string> Names => named.Keys.Concat(nativeKinds.Keys);

    public void Add(ForeignElement element) => named.Add(element.Name.Text, element);

    public ForeignElement? Find(Word name) => named.GetValueOrDefault(name.Text);

    public ElementKind? KindOf(Word name) =>
        Find(name)?.Kind ?? (nativeKinds.TryGetValue(name.Text, out var kind) ? kind : null);

    public bool HasLink(Word from, Word to) =>
        Find(from) is { } element
        && element.Supports.Concat(element.Contexts).Concat(Targets(element)).Any(end => end.Text == to.Text);

    private static IEnumerable<Word> Targets(ForeignElement challenger) =>
        challenger.Challenges.SelectMany(challenge =>
            new[] { challenge.Target, challenge.OtherEnd ?? challenge.Target }
        );
}
