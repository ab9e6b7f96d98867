using System.Buffers;
using System.Security.Cryptography;
using System.Text;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.Artifacts;

/// <summary>
/// The hashes in a lock file. What goes into them is part of its format, and may not change within a version.
/// </summary>
internal static class Fingerprint
{
    private static readonly SearchValues<byte> NotInText = SearchValues.Create([
        .. Enumerable
            .Range(0, 32)
            .Where(code => code is not ('\t' or '\n' or '\f' or '\r' or 0x1A or 0x1B))
            .Select(code => (byte)code),
    ]);

    /// <summary>The SHA-256 of a file; of a text file, with LF as its line ends.</summary>
    public static string OfFile(Stream stream)
    {
        if (stream.Length > Limits.FileBytes)
        {
            return Convert.ToHexStringLower(SHA256.HashData(stream));
        }

        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        var encoding = bytes switch
        {
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.Latin1,
        };
        var text = encoding.GetString(bytes);
        var isText =
            encoding == Encoding.Latin1
                ? !bytes.AsSpan().ContainsAny(NotInText)
                : !text.Contains('\0') && encoding.GetBytes(text).AsSpan().SequenceEqual(bytes);
        return Hash(isText ? encoding.GetBytes(text.Replace("\r\n", "\n").Replace('\r', '\n')) : bytes);
    }

    /// <summary>
    /// The hash of the evidence's text and of its statements, whatever their layout and order. Links, tags and notes
    /// are left out.
    /// </summary>
    public static string OfStatements(Element evidence)
    {
        var pinned = evidence.Statements.Where(statement =>
            statement is not (ElementSyntax or LinkSyntax or NoteSyntax or UrlSyntax or MarkSyntax or TagSyntax)
        );
        var statements = ModelBlock
            .Unfold(pinned)
            .Select(statement => Canonical.Of(statement.Written))
            .Concat(
                evidence.Facts is { UsesDefault: true, Stated: { } doubt }
                    ? [FormattableString.Invariant($"default doubt {doubt.Value:E16}")]
                    : []
            );
        return Hash(
            Encoding.UTF8.GetBytes(
                string.Join('\n', statements.Order(StringComparer.Ordinal).Prepend(Canonical.Prose(evidence.Text)))
            )
        );
    }

    /// <summary>
    /// A few digits that stand for a whole pin, so that a report or a diff shows when it was made anew.
    /// </summary>
    public static string Short(Pin pin) =>
        Hash(Encoding.UTF8.GetBytes(string.Concat(pin.Files.Values.Prepend(pin.Statements))))[..8];

    private static string Hash(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));
}
