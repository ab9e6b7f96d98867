using System.Text;

namespace SafetyCaseDsl.Text;

/// <summary>
/// Joins a letter and its combining accent, so that both spellings of a name are one name.
/// <see cref="string.Normalize()"/> does nothing without ICU, which the native binary must not need.
/// </summary>
internal static class Accents
{
    private const char FirstCombiningMark = '\u0300';

    // Unicode's canonical compositions, one to a line: letter, mark, result.
    private static readonly Lazy<Dictionary<(char, char), char>> Pairs = new(() =>
        Resources
            .Read("compositions.txt")!
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .ToDictionary(line => (line[0], line[1]), line => line[2])
    );

    public static string Compose(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange(FirstCombiningMark, '\u309A'))
        {
            return text;
        }

        var result = new StringBuilder(text.Length);
        foreach (var next in text)
        {
            if (result.Length > 0 && Join(result[^1], next) is { } joined)
            {
                result[^1] = joined;
            }
            else
            {
                result.Append(next);
            }
        }

        return result.ToString();
    }

    // Hangul composes by arithmetic: Unicode Standard, section 3.12.
    private static char? Join(char first, char second)
    {
        var isLeadAndVowel = first is >= '\u1100' and <= '\u1112' && second is >= '\u1161' and <= '\u1175';
        if (isLeadAndVowel)
        {
            return (char)(0xAC00 + (((first - 0x1100) * 21) + second - 0x1161) * 28);
        }

        var isOpenSyllable = first is >= '\uAC00' and <= '\uD7A3' && (first - 0xAC00) % 28 == 0;
        if (isOpenSyllable && second is >= '\u11A8' and <= '\u11C2')
        {
            return (char)(first + second - 0x11A7);
        }

        return second >= FirstCombiningMark && Pairs.Value.TryGetValue((first, second), out var joined) ? joined : null;
    }
}
