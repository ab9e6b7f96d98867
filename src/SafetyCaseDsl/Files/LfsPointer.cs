using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace SafetyCaseDsl.Files;

/// <summary>The few lines that Git LFS keeps in place of a file. See docs/spec.md of git-lfs.</summary>
/// <param name="Sha256">The hash of the content's raw bytes.</param>
internal sealed partial record LfsPointer(string Sha256)
{
    /// <summary>git-lfs takes no file of this size or more for a pointer.</summary>
    private const int TooManyBytes = 1024;

    /// <summary>Null if the stream holds no pointer. Leaves the stream at its start.</summary>
    public static LfsPointer? In(Stream stream)
    {
        if (stream.Length is 0 or >= TooManyBytes)
        {
            return null;
        }

        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        stream.Position = 0;
        var pointer = Form().Match(Encoding.UTF8.GetString(bytes).Replace("\r\n", "\n").Trim() + "\n");
        if (!pointer.Success)
        {
            return null;
        }

        // An extension, such as compression, changes what is stored. The first one's input is the content itself.
        var hashes = pointer.Groups["input"].Success ? pointer.Groups["input"] : pointer.Groups["oid"];
        return new LfsPointer(hashes.Captures[0].Value);
    }

    /// <summary>The pointer that git-lfs writes for content of this hash and size.</summary>
    public static byte[] For(string sha256, long size) =>
        Encoding.UTF8.GetBytes(
            string.Create(
                CultureInfo.InvariantCulture,
                $"version https://git-lfs.github.com/spec/v1\noid sha256:{sha256}\nsize {size}\n"
            )
        );

    [GeneratedRegex(
        """
            \A version [ ] (?: https://(?:git-lfs|hawser)\.github\.com/spec/v1 | http://git-media\.io/v/2 ) \n
            (?: ext-[0-9]-\S+ [ ] sha256:(?<input>[0-9a-f]{64}) \n | (?!oid[ ]|ext-) [a-z0-9.-]+ [ ] .* \n )*
            oid [ ] sha256:(?<oid>[0-9a-f]{64}) \n
            (?: [a-z0-9.-]+ [ ] .* \n )*
            size [ ] [0-9]+ \n
            (?: [a-z0-9.-]+ [ ] .* \n )* \z
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Form();
}
