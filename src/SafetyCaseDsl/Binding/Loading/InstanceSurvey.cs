using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding.Loading;

/// <summary>
/// What an instance of a file would hold, found before any is made. A path that needs a value cannot be followed yet,
/// and what cannot be read is reported when the instance is made.
/// </summary>
internal sealed class InstanceSurvey(CaseFiles files, SharedFiles shared)
{
    private readonly Dictionary<CaseFile, List<CaseFile>> filesOf = [];
    private readonly Dictionary<CaseFile, double> sizes = [];

    /// <summary>The file, and those that each of its instances has its own copy of.</summary>
    public IReadOnlyList<CaseFile> FilesOf(CaseFile pattern)
    {
        if (!filesOf.TryGetValue(pattern, out var own))
        {
            filesOf[pattern] = own = [.. Reachable.From([pattern], CopiedImportsOf)];
        }

        return own;
    }

    /// <summary>The elements of one instance's own files. An empty instance counts as one.</summary>
    public double OwnSizeOf(CaseFile pattern) => Math.Max(1, FilesOf(pattern).Sum(file => (double)file.Shape.Elements));

    /// <summary>The same, with those of the instances in it.</summary>
    public double SizeOf(CaseFile pattern, int depth = 0)
    {
        // While a file is being measured it counts as nothing. If it holds itself, that is an error of its own.
        if (depth <= Limits.Nesting && sizes.TryAdd(pattern, 0))
        {
            var shapes = FilesOf(pattern).Select(file => file.Shape).ToList();
            var inner = BlockStatement.Flatten(shapes.SelectMany(shape => shape.Statements)).OfType<InstanceSyntax>();
            sizes[pattern] = OwnSizeOf(pattern) + inner.Sum(import => SizeOf(import, depth + 1));
        }

        return sizes.GetValueOrDefault(pattern);
    }

    private static T? Quietly<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (UnreadableException)
        {
            return null;
        }
    }

    private double SizeOf(InstanceSyntax import, int depth)
    {
        var rows = import.Table is { } path ? Quietly(() => files.OpenTable(path, import.Name.Text))?.RowCount : 1;
        return rows > 0 && Readable(import.Path) is { } pattern ? rows.Value * SizeOf(pattern, depth) : 0;
    }

    private IEnumerable<CaseFile> CopiedImportsOf(CaseFile file) =>
        file
            .Shape.Statements.OfType<ImportSyntax>()
            .Select(import => Quietly(() => files.Open(import.Path)))
            .OfType<CaseFile>()
            .Where(imported => !shared.Has(imported) && Quietly(() => imported.Shape) is not null);

    private CaseFile? Readable(Word path) =>
        Quietly(() => files.Open(path)) is { } file && Quietly(() => file.Shape) is not null ? file : null;
}
