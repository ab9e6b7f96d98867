namespace SafetyCaseDsl.Tests.Patterns;

/// <summary>
/// A chain of patterns, each making instances of later ones, and the same case as one file. That is written by pasting
/// text, so it shares nothing with the loader.
/// </summary>
internal sealed class RandomPatterns
{
    // In a body, @ stands before a name of its own, and ~ before the name from the file that all import.
    private static readonly string[] Bodies =
    [
        "evidence @E \"Review of {Label}\" { confidence $Sure }",
        "assumes ~Common; evidence @E \"e\" { confidence $Sure }",
        "assumes $Basis; reasoning $Sure; evidence @E \"e\" { confidence 99.95% }",
        "claim @Rare \"r\" { pfd <= 1e-3; evidence @E \"e\" { observed 6000 demands, 0 failures; "
            + "given all by $Basis } }",
        "evidence @E \"e\" { confidence 99.9% }; defeater @D \"{Label} {sic}\" { likelihood 1% }",
        "assumption @A \"a\" { discharged by @E }; evidence @E \"e\" { confidence $Sure; assumes ~Common }",
        "claim @Twice \"t\" { legs independent because ~Common; leg @L \"l\" { evidence @E \"e\" { confidence $Sure } }"
            + "; leg @M \"m\" { assumes $Basis; evidence @F \"f\" { confidence 90% } } }",
    ];

    private readonly bool sharesCommon;
    private readonly List<Level> levels;

    public RandomPatterns(Dice dice)
    {
        sharesCommon = dice.OneIn(2);
        var count = 2 + dice.Roll(3);
        levels = [.. Enumerable.Range(0, count).Select(index => new Level(dice.OneOf(Bodies), UsesIn(index)))];

        List<Use> UsesIn(int level) =>
            [
                .. Enumerable
                    .Range(0, level == count - 1 ? 0 : 1 + dice.Roll(2))
                    .Select(index => new Use(
                        $"I{index}",
                        level + 1 + dice.Roll(count - level - 1) / 2,
                        dice.OneOf(Form.InClaim, Form.AtTopLevel, Form.Table),
                        dice.OneOf("99.5%", "0.998", "$Sure", ""),
                        dice.OneOf("Own", "$Basis")
                    )),
            ];
    }

    private enum Form
    {
        InClaim,
        AtTopLevel,
        Table,
    }

    private static string CommonFile => "assumption ~Common \"c\" { confidence 99.7% }\n";

    private static string OwnBasis => "assumption @Own \"o\" { confidence 99.99% }\n";

    public (string Name, string Text)[] Files() =>
        [
            (
                "case.scase",
                Unmarked(OwnBasis)
                    + (sharesCommon ? "import \"common.scase\"\n" : "")
                    + "claim Top \"t\" { import \"p0.scase\" as P { Label = \"all\"; Basis = Own } }"
            ),
            ("common.scase", Unmarked(CommonFile)),
            ("rows.csv", "Id,Label,Sure\nA,first,99.1%\nB,second,\n"),
            .. levels.Select((level, index) => ($"p{index}.scase", PatternOf(level))),
        ];

    public string ByHand() =>
        Unmarked(OwnBasis + (sharesCommon ? CommonFile : ""))
        + "claim Top \"t\" { supported by P.Top }\n"
        + WrittenOut(0, "P.", new Values("all", "", "Own"));

    private static string Unmarked(string text) => text.Replace("@", "").Replace("~", "");

    private static string PatternOf(Level level)
    {
        var inClaim = level.Uses.Select(use =>
            use.Form == Form.AtTopLevel ? $"supported by {use.Name}.Top" : ImportOf(use)
        );
        return "parameter Label; parameter Basis; parameter Sure = 99%\nimport \"common.scase\"\n"
            + Unmarked($"{OwnBasis}claim Top \"{{Label}}\" {{ {level.Body}\n{string.Join('\n', inClaim)} }}\n")
            + string.Join('\n', level.Uses.Where(use => use.Form == Form.AtTopLevel).Select(ImportOf));
    }

    private static string ImportOf(Use use)
    {
        if (use.Form == Form.Table)
        {
            // The two imports of a file name their rows by different columns.
            var column = use.Name == "I0" ? "Id" : "Label";
            return $"import \"p{use.Level}.scase\" for each row of \"rows.csv\" as {column} {{ Basis = {use.Basis} }}";
        }

        var sure = use.Sure == "" ? "" : $"Sure = {use.Sure}";
        return $"import \"p{use.Level}.scase\" as {use.Name} {{ Label = \"in {{Label}}\"; Basis = {use.Basis}; "
            + $"{sure} }}";
    }

    private static (string Name, Values Values)[] InstancesOf(Use use, string prefix, Values outer)
    {
        var basis = use.Basis == "Own" ? $"{prefix}Own" : outer.Basis;
        if (use.Form != Form.Table)
        {
            return [(use.Name, new($"in {outer.Label}", use.Sure == "$Sure" ? outer.Sure : use.Sure, basis))];
        }

        var (first, second) = use.Name == "I0" ? ("A", "B") : ("first", "second");
        return [(first, new("first", "99.1%", basis)), (second, new("second", "", basis))];
    }

    private string WrittenOut(int index, string prefix, Values values)
    {
        var level = levels[index];
        var inner = level
            .Uses.SelectMany(use => InstancesOf(use, prefix, values), (use, one) => (use.Level, one))
            .ToList();
        var links = string.Concat(inner.Select(made => $"\nsupported by @{made.one.Name}.Top"));
        var own = $"{OwnBasis}{(sharesCommon ? "" : CommonFile)}claim @Top \"{{Label}}\" {{ {level.Body}{links} }}\n"
            .Replace("@", prefix)
            .Replace("~", sharesCommon ? "" : prefix)
            .Replace("{Label}", values.Label)
            .Replace("$Sure", values.Sure == "" ? "99%" : values.Sure)
            .Replace("$Basis", values.Basis);
        return own
            + string.Concat(inner.Select(made => WrittenOut(made.Level, $"{prefix}{made.one.Name}.", made.one.Values)));
    }

    private sealed record Level(string Body, List<Use> Uses);

    private sealed record Use(string Name, int Level, Form Form, string Sure, string Basis);

    private sealed record Values(string Label, string Sure, string Basis);
}
