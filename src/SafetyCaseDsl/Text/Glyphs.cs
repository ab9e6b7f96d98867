using System.Globalization;
using System.Text;

namespace SafetyCaseDsl.Text;

/// <summary>How much room characters take.</summary>
internal static class Glyphs
{
    /// <summary>East Asian scripts and emoji, which are about as wide as they are high.</summary>
    public static bool IsWide(Rune rune) =>
        rune.Value
            is (>= 0x1100 and <= 0x115F)
                or (>= 0x2E80 and <= 0xA4CF)
                or (>= 0xAC00 and <= 0xD7A3)
                or (>= 0xF900 and <= 0xFAFF)
                or (>= 0xFF00 and <= 0xFF60)
                or >= 0x1F000;

    public static bool IsInvisible(Rune rune) =>
        Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format;

    /// <summary>The width of a text on a terminal.</summary>
    public static int Columns(string text) => text.EnumerateRunes().Sum(ColumnsOf);

    private static int ColumnsOf(Rune rune) =>
        rune switch
        {
            _ when IsInvisible(rune) => 0,
            _ when IsWide(rune) => 2,
            _ => 1,
        };
}
