using System.Globalization;
using System.Text;
using Xunit.Abstractions;

namespace SafetyCaseDsl.Tests.Sources;

/// <summary>Random logs in which no row is a sum or a copy must not suffer by coincidence.</summary>
public sealed class HonestLogTests(ITestOutputHelper output)
{
    private const int Logs = 500;

    private static readonly Dictionary<string, (string Heading, Func<Random, double> Draw)> Figures = new()
    {
        ["unround"] = ("demands", random => random.Next(50, 5_000)),
        ["hundreds"] = ("demands", random => 100 * random.Next(1, 21)),
        ["skewed tens"] = ("demands", random => 10 * Math.Ceiling(Math.Exp(4 + Normal(random)))),
        ["near constant"] = ("hours", random => 24 * random.Next(28, 32)),
        ["whole hours"] = ("hours", random => random.Next(1, 745)),
        ["decimal hours"] = ("hours", random => random.Next(10, 7_440) / 10.0),
    };

    private static readonly Dictionary<string, Func<int, string>> Labels = new()
    {
        ["dates"] = row => new DateOnly(2010, 1, 1).AddDays(row).ToString("O", CultureInfo.InvariantCulture),
        ["names"] = row => $"Batch {row}",
        ["three sites"] = row => $"Site {row % 3}",
        ["none"] = _ => "",
    };

    public static IEnumerable<object[]> Kinds =>
        from figures in Figures.Keys
        from labels in Labels.Keys
        select new object[] { figures, labels };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void HonestLogs_OfAnyKind_SeldomGetAWarning(string figures, string labels)
    {
        var random = new Random(61508);
        var (warned, refused) = (0, 0);
        for (var count = 0; count < Logs; count++)
        {
            // Most are short, where coincidence is hardest to tell. One in a hundred has up to 5,000 rows.
            var longest = count % 100 == 0 ? 5_000 : 60;
            var rows = (int)(8 * Math.Pow(longest / 8.0, random.NextDouble()));
            var log = LogFile.Of(Honest(random, count == 0 ? 5_000 : rows, figures, labels));
            warned += log.Diagnostics.Any(one => one.Severity == Diagnostics.Severity.Warning) ? 1 : 0;
            refused += log.Log is null ? 1 : 0;
        }

        output.WriteLine($"{figures}, {labels}: of {Logs}, {warned} got a warning and {refused} an error");
        Assert.InRange(warned, 0, (Logs / 100) - 1);
        Assert.True(refused == 0 || labels == "none", "Only a row with no label is ever refused as a sum.");
    }

    private static string Honest(Random random, int rows, string figures, string labels)
    {
        var (heading, draw) = Figures[figures];
        var text = new StringBuilder($"period,{heading},failures\n");
        for (var row = 0; row < rows; row++)
        {
            var failures = random.Next(50) == 0 ? 1 : 0;
            text.Append(CultureInfo.InvariantCulture, $"{Labels[labels](row)},{draw(random)},{failures}\n");
        }

        return text.ToString();
    }

    // Box and Muller's method.
    private static double Normal(Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
}
