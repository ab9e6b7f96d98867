using System.Reflection;
using System.Text.RegularExpressions;

namespace SafetyCaseDsl.Tests;

/// <summary>docs/calculus.md names the code of each rule as [`Type.Member`].</summary>
public sealed class CalculusPageTests
{
    private const BindingFlags Declared =
        BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Static
        | BindingFlags.Instance
        | BindingFlags.DeclaredOnly;

    private static readonly Type[] Types = typeof(SafetyCase).Assembly.GetTypes();

    private static readonly List<(string Type, string Member)> Named =
    [
        .. Regex
            .Matches(File.ReadAllText(Repository.PathOf("docs/calculus.md")), @"\[`(\w+)\.(\w+)`\]")
            .Select(match => (match.Groups[1].Value, match.Groups[2].Value)),
    ];

    [Fact]
    public void Piece_ThatThePageNames_Exists()
    {
        Assert.NotEmpty(Named);
        Assert.All(Named, piece =>
            Assert.Contains(Types, type => type.Name == piece.Type && type.GetMember(piece.Member, Declared) is not [])
        );
    }

    [Fact]
    public void Rule_InTheCode_IsNamedOnThePage()
    {
        // These two hold figures, and no rule.
        string[] plainData = ["Part", "Contradiction"];
        var rules = Repository
            .Files("src/SafetyCaseDsl/Propagation/Rules", "*.cs")
            .Select(Path.GetFileNameWithoutExtension);

        Assert.NotEmpty(rules);
        Assert.Empty(rules.Except(plainData).Except(Named.Select(piece => piece.Type)));
    }
}
