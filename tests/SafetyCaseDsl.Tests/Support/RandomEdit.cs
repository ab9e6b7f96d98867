using System.Globalization;
using System.Text.RegularExpressions;

namespace SafetyCaseDsl.Tests.Support;

/// <summary>
/// Edits the text of a random case blindly, with no knowledge of what is flagged. No edit adds evidence or exposure.
/// Many give an invalid case.
/// </summary>
internal sealed partial class RandomEdit(Dice dice, RandomCase start)
{
    private static readonly string[] Additions =
    [
        "supported by @",
        "supported by @",
        "assumes @",
        "in context of @",
        "challenged by @",
        "rebutted by @",
        "raised by @",
        "legs independent because N1",
        "given all by N0",
        "undeveloped",
        "defeated",
        "steady",
        "accepted \"a\"",
        "reasoning 90%",
        "rank V",
        "rank L",
        "volume min",
        "slim lower 10% upper 99% because N0",
        "at worst 0.2",
        "pfd <= 0.01",
        "limit pfd <= 0.01",
        "discount 1 decade",
        "combine series",
        "considered 1 failure",
        "belief pfd >= 0.00001",
        "require complete",
        "require no undeveloped, open defeaters",
        "require each confidence >= 80%",
        "require confidence >= 80%",
        "require doubt sum <= 0.3",
        "require volume >= 0.9",
        "defeater # \"d\" { likelihood 3% }",
        "defeater # \"d\"",
        "assumption # \"a\" { confidence 95% }",
        "claim # \"c\"",
        "leg # \"l\"",
        "leg # \"l\" { supported by @ }",
    ];

    private static readonly string[] Kinds = ["claim", "strategy", "leg", "assumption", "context", "defeater"];

    private readonly string[] kinds = [.. start.Nodes.Select(node => node.Kind)];
    private readonly List<string>[] bodies = [.. start.Nodes.Select(node => node.Statements(start.Nodes).ToList())];
    private int named;

    /// <summary>The case as it now stands.</summary>
    public string Text =>
        string.Concat(
            bodies.Select((body, index) => $"{kinds[index]} N{index} \"t\" {{ {string.Join("; ", body)} }}\n")
        );

    /// <summary>Makes one edit, and gives the way to take it back.</summary>
    public Action Make()
    {
        var index = dice.Roll(bodies.Length);
        var (kind, before) = (kinds[index], bodies[index]);
        var body = bodies[index] = [.. before];
        var place = dice.Roll(Math.Max(1, body.Count));
        switch (body.Count == 0 ? 0 : dice.Roll(10))
        {
            case < 6:
                var earlier = $"N{dice.Roll(Math.Max(1, index))}";
                body.Add(dice.OneOf(Additions).Replace("@", earlier).Replace("#", $"New{named++}"));
                break;
            case 6:
                body.RemoveAt(place);
                break;
            case 7:
                kinds[index] = dice.OneOf(Kinds);
                break;
            default:
                body[place] = WithAnotherNumber(body[place]);
                break;
        }

        return () => (kinds[index], bodies[index]) = (kind, before);
    }

    [GeneratedRegex(@"(?<![\w.])[\d.]+")]
    private static partial Regex Number();

    private string WithAnotherNumber(string statement)
    {
        var numbers = Number().Matches(statement);
        if (numbers.Count == 0)
        {
            return statement;
        }

        var chosen = numbers[dice.Roll(numbers.Count)];
        var (head, tail) = (statement[..chosen.Index], statement[(chosen.Index + chosen.Length)..]);
        var isExposure = tail.StartsWith(" demands", StringComparison.Ordinal);
        var factor = isExposure ? 0.5m : dice.OneOf(0, 0.1m, 0.5m, 0.98m, 1.01m, 2, 10);
        var value = decimal.Parse(chosen.Value, CultureInfo.InvariantCulture) * factor;
        return head + value.ToString("0.##########", CultureInfo.InvariantCulture) + tail;
    }
}
