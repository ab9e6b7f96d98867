using System.IO.Compression;
using System.Security.Cryptography;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Reports.Pages;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Bundles;

/// <summary>
/// A zip of the report and all its files. It is laid out in a temporary folder and judged there first, so that none is
/// written whose verdict or figures differ from the report's.
/// </summary>
/// <param name="contents">The files.</param>
/// <param name="paths">The files of the case, as the caller named them.</param>
/// <param name="options">How the case was judged.</param>
internal sealed class Bundle(BundleContents contents, IReadOnlyList<string> paths, CaseOptions options)
{
    private const string Report = "report.html";
    private const string Sums = "SHA256SUMS";

    // The earliest that a zip can hold. A true time would make each bundle differ.
    private static readonly DateTimeOffset NoTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <exception cref="CallException">The copy would be judged otherwise, or a file cannot be copied.</exception>
    /// <exception cref="ReportException">A template is faulty.</exception>
    public void Write(Assessment assessment, Templates templates, Stream output)
    {
        var folder = Directory.CreateTempSubdirectory("safetycase-").FullName;
        try
        {
            var hashes = new SortedDictionary<string, string>(StringComparer.Ordinal);
            foreach (var (name, source) in contents.Files)
            {
                Copy(source, Path.Combine(folder, name), name);
                hashes[name] = HashOf(Path.Combine(folder, name));
            }

            RefuseIfJudgedOtherwise(assessment, SafetyCase.LoadAll(PathsIn(folder), OptionsIn(folder)).Assess());
            var index = new BundleIndex(hashes, contents.Links, GateCall.For(PathsIn(""), OptionsIn("")));
            using (var page = File.CreateText(Path.Combine(folder, Report)))
            {
                assessment.In(index).Render(ReportFormat.Html, templates, page);
            }

            hashes[Report] = HashOf(Path.Combine(folder, Report));
            File.WriteAllText(Path.Combine(folder, Sums), string.Concat(hashes.Select(SumLine)));
            Pack(folder, hashes.Keys.Append(Sums), output);
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static void Copy(string source, string target, string name)
    {
        Directory.CreateDirectory(Paths.FolderOf(target));
        using var copy = File.Create(target);
        try
        {
            using var original = FileStore.Disk.Open(source);
            original.CopyTo(copy);
        }
        catch (UnreadableException problem)
        {
            throw new CallException(Problem.CannotBundle($"'{name}' cannot be copied, since {problem.Message}"));
        }
    }

    private static string HashOf(string path)
    {
        using var file = File.OpenRead(path);
        return Convert.ToHexStringLower(SHA256.HashData(file));
    }

    // As sha256sum writes it: a leading backslash says that the name has escapes.
    private static string SumLine(KeyValuePair<string, string> file)
    {
        var name = file.Key.Replace(@"\", @"\\").Replace("\n", @"\n");
        var mark = name == file.Key ? "" : @"\";
        return $"{mark}{file.Value}  {name}\n";
    }

    private static void Pack(string folder, IEnumerable<string> names, Stream output)
    {
        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var name in names)
        {
            var entry = zip.CreateEntry(name);
            entry.LastWriteTime = NoTime;
            using var packed = entry.Open();
            using var file = File.OpenRead(Path.Combine(folder, name));
            file.CopyTo(packed);
        }
    }

    private static void RefuseIfJudgedOtherwise(Assessment original, Assessment copy)
    {
        if (original.Verdict != copy.Verdict || !FiguresOf(original).SequenceEqual(FiguresOf(copy)))
        {
            throw new CallException(
                Problem.CannotBundle(
                    "a copy of its files is judged otherwise than the case. "
                        + "Name each file by a relative path that stays within the root and leads through no link."
                )
            );
        }
    }

    private static IEnumerable<(string, double?, double?, double?)> FiguresOf(Assessment assessment) =>
        (assessment.Result.Evaluation?.Argument.Elements ?? [])
            .Select(element => assessment.Find(element.Name)!)
            .Select(figures => (figures.Name, figures.Doubt, figures.Mean, figures.Volume));

    private string PathIn(string folder, string path) => Path.Combine(folder, contents.NameOf(Paths.Real(path)));

    private string[] PathsIn(string folder) => [.. paths.Select(path => PathIn(folder, path))];

    private CaseOptions OptionsIn(string folder) =>
        options with
        {
            Root = Path.Combine(folder, BundleContents.Folder),
            Opinion = options.Opinion is { } opinion ? PathIn(folder, opinion) : null,
        };
}
