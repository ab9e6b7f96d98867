using System.Text.RegularExpressions;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.Measurements;

/// <summary>Counts the coverage in an LCOV tracefile, as the manual of geninfo defines it.</summary>
internal static partial class Lcov
{
    /// <exception cref="UnreadableException">It is no tracefile, or is damaged.</exception>
    public static CoverageCount Count(SourceFile file, CoverageKind kind)
    {
        // Two records with one name may be two runs of a file, or two files.
        var points =
            from one in Records(file)
            from point in PointsOf(one, kind)
            select ((one.Source, point.Key), point.WasRun);
        return CoverageCount.OfPointsThatMayRepeat(points);
    }

    private static IEnumerable<Record> Records(SourceFile file)
    {
        Record? open = null;
        foreach (var (index, line) in file.Text.Split('\n', StringSplitOptions.TrimEntries).Index())
        {
            switch (line.Split(':', 2))
            {
                case [""] or ["TN", _]:
                case [['#', ..], ..]:
                    break;
                case ["SF", var source] when open is null:
                    open = new Record(source, []);
                    break;
                case ["end_of_record"] when open is not null:
                    yield return open;
                    open = null;
                    break;
                case [not "SF" and var tag, var rest] when open is not null && tag.All(char.IsAsciiLetterUpper):
                    open.Entries.Add((tag, rest));
                    break;
                default:
                    throw new UnreadableException($"its line {index + 1} is not Cobertura, JaCoCo or sound LCOV.");
            }
        }

        if (open is not null)
        {
            throw new UnreadableException("it is cut short: its last record has no 'end_of_record'.");
        }
    }

    private static IEnumerable<Point> PointsOf(Record record, CoverageKind kind) =>
        kind switch
        {
            CoverageKind.Line => record.All("DA").Select(CountedSecond),
            CoverageKind.Branch => record.All("BRDA").Select(Branch),
            _ => NamedFunctions(record).Concat(IndexedFunctions(record)),
        };

    // DA:line,hits[,checksum] and FNA:index,hits,name
    private static Point CountedSecond(string entry)
    {
        var fields = entry.Split(',');
        return new Point(fields[0], CoverageCount.WasRun(fields.ElementAtOrDefault(1)));
    }

    // BRDA:line,block,branch,taken. The branch may hold commas, and '-' means that it was never reached.
    private static Point Branch(string entry)
    {
        var fields = entry.Split(',');
        var taken = fields.Length >= 4 ? fields[^1] : null;
        return new Point(string.Join(',', fields[..^1]), taken != "-" && CoverageCount.WasRun(taken));
    }

    // FN:line[,last line],name declares a function, and FNDA:hits,name counts it. One with no count was not run.
    private static IEnumerable<Point> NamedFunctions(Record record)
    {
        var counted = record
            .All("FNDA")
            .Select(entry => entry.Split(',', 2))
            .Select(fields => new Point(fields[^1], CoverageCount.WasRun(fields[0])))
            .ToList();
        var byName = counted.ToLookup(point => point.Key);
        var uncounted = record
            .All("FN")
            .GroupBy(entry => LineNumbers().Replace(entry, ""))
            .SelectMany(same => same.Skip(byName[same.Key].Count()).Select(_ => new Point(same.Key, WasRun: false)));
        return counted.Concat(uncounted);
    }

    // Since LCOV 2.2, FNL:index,line declares a function, and FNA counts each of its aliases.
    private static IEnumerable<Point> IndexedFunctions(Record record)
    {
        if (record.All("FNL").CountBy(entry => entry.Split(',')[0]).Any(index => index.Value > 1))
        {
            throw new UnreadableException("two functions of one record have the same index.");
        }

        var run = record.All("FNA").Select(CountedSecond).Where(alias => alias.WasRun).ToLookup(alias => alias.Key);
        return record
            .All("FNL")
            .Select(entry => entry.Split(',', 2))
            .Select(fields => new Point(fields[^1], run.Contains(fields[0])));
    }

    [GeneratedRegex("^(?:[0-9]+,){1,2}")]
    private static partial Regex LineNumbers();

    private sealed record Point(string Key, bool WasRun);

    private sealed record Record(string Source, List<(string Tag, string Text)> Entries)
    {
        public IEnumerable<string> All(string tag) =>
            Entries.Where(entry => entry.Tag == tag).Select(entry => entry.Text);
    }
}
