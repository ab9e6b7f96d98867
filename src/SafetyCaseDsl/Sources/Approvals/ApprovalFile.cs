using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.Approvals;

/// <summary>
/// The record of one approval. Each element, role and person has a file of its own, so that neither two branches nor
/// two runs that approve different things ever write the same file.
/// </summary>
internal static partial class ApprovalFile
{
    public const string Extension = ".approval";

    private const string Format = "safetycase-approval ";
    private const string Header = Format + "1";
    private const string QuotedPattern = """(?<quoted>"(?:[^"\\]|\\.)*")""";
    private const int LongestNamePart = 40;
    private const int DigitsInName = 12;

    /// <summary>The hash tells apart the names that a file system would not, or that it could not hold.</summary>
    public static string NameFor(Approval approval)
    {
        var key = Encoding.UTF8.GetBytes($"{approval.Role}\n{approval.Of}\n{approval.By}");
        var hash = Convert.ToHexStringLower(SHA256.HashData(key))[..DigitsInName];
        return $"{Portable(approval.Role)}-{Portable(approval.Of)}-{hash}{Extension}";
    }

    public static string Write(Approval approval)
    {
        string[] lines =
        [
            "# Written by 'safetycase approve'. It is a record, and no signature.",
            Header,
            $"of {Literals.WriteText(approval.Of)}",
            $"as {Literals.WriteText(approval.Role)}",
            $"by {Literals.WriteText(approval.By)}",
            $"date {approval.Date:O}",
            .. approval.Reason is { } reason ? [$"reason {Literals.WriteText(reason)}"] : Array.Empty<string>(),
            "",
            .. approval
                .Hashes.OrderBy(entry => entry.Key, StringComparer.Ordinal)
                .Select(entry => $"element {Literals.WriteText(entry.Key)} sha256:{entry.Value}"),
            "",
            LastLine(approval.Hashes.Count),
        ];
        return string.Join('\n', lines) + "\n";
    }

    /// <exception cref="UnreadableException">It is damaged, cut short, or of a later version.</exception>
    public static Approval Read(SourceFile file)
    {
        var lines = new Queue<Span>(
            Enumerable
                .Range(1, file.Text.AsSpan().Count('\n') + 1)
                .Select(file.Line)
                .Where(line => line.Text.Trim() is [not '#', ..])
        );
        if (Next().StartsWith(Format, StringComparison.Ordinal) && Next() != Header)
        {
            throw new UnreadableException("a later version of safetycase wrote it. Update the tool.", lines.Peek());
        }

        Take(Next() == Header);
        var (of, role, by) = (Field("of"), Field("as"), Field("by"));
        Take(DateOnly.TryParseExact(Next(), "'date' yyyy-MM-dd", CultureInfo.InvariantCulture, default, out var date));
        var reason = Next().StartsWith("reason ", StringComparison.Ordinal) ? Field("reason") : null;
        var hashes = new Dictionary<string, string>();
        while (ElementLine().Match(Next()) is { Success: true } element)
        {
            Take(hashes.TryAdd(Literals.ReadText(element.Groups["quoted"].Value), element.Groups["hash"].Value));
        }

        Take(Next() == LastLine(hashes.Count) && lines.Count == 1);
        return new Approval(of, role, by, date, reason, hashes);

        string Next() => lines.TryPeek(out var line) ? line.Text.Trim() : "";

        void Take(bool fits)
        {
            const string Remedy = "Restore the file, or delete it and approve again.";
            if (!lines.TryDequeue(out var line))
            {
                throw new UnreadableException($"it is cut short. {Remedy}", file.Start);
            }

            if (!fits)
            {
                throw new UnreadableException($"it is damaged at this line, perhaps by a merge. {Remedy}", line);
            }
        }

        string Field(string key)
        {
            var match = FieldLine().Match(Next());
            Take(match.Groups["key"].Value == key);
            return Literals.ReadText(match.Groups["quoted"].Value);
        }
    }

    // It shows that the file is whole.
    private static string LastLine(int elements) => FormattableString.Invariant($"end {elements}");

    private static string Portable(string name) =>
        string.Concat(name.Take(LongestNamePart).Select(sign => char.IsAsciiLetterOrDigit(sign) ? sign : '_'));

    [GeneratedRegex($"^(?<key>[a-z]+) {QuotedPattern}$")]
    private static partial Regex FieldLine();

    [GeneratedRegex($"^element {QuotedPattern} sha256:(?<hash>[0-9a-f]{{64}})$")]
    private static partial Regex ElementLine();
}
