using System.Text.RegularExpressions;
using SafetyCaseDsl.Cli;

namespace SafetyCaseDsl.Tests.Cli;

/// <summary>The patterns that 'init --pattern' writes, each used through the import that init prints.</summary>
public sealed class ShippedPatternTests : IDisposable
{
    private readonly Sandbox box = new();

    public static TheoryData<string> Names => [.. Starter.PatternNames];

    public void Dispose() => box.Dispose();

    [Fact]
    public void HazardMitigation_AddsItsThreeDoubts()
    {
        WriteCase("hazard-mitigation", "Fire", "Sprinklers", "Flow test", "99", "98", "96");

        Assert.Equal(0.01 + 0.02 + 0.04, DoubtOfCase(exit: 0), 1e-12);
    }

    [Fact]
    public void ProvenInUse_AddsItsFourConditions_ToThePoissonDoubt()
    {
        box.With("fleet.csv", "site,hours,failures\nA,1800000,0\nB,1200000,0\n");
        WriteCase("proven-in-use", "Kernel 4.2", "fleet.csv", "1e-6", "99.9", "99.8", "99.6", "99.2");

        // No failure in 3e6 hours has the chance e^-3 at 1e-6 per hour.
        Assert.Equal(Math.Exp(-3) + 0.001 + 0.002 + 0.004 + 0.008, DoubtOfCase(exit: 0), 1e-12);
    }

    [Theory]
    [InlineData("<testcase name='b'/>", 0, 0.001 + 0.002 + 0.004 + 0.008)]
    [InlineData("<testcase name='b'><failure/></testcase>", 1, 1)]
    [InlineData("", 1, 1)]
    public void RequirementsBasedTesting_AddsItsFourDoubts_WhileEnoughTestsPass(string second, int exit, double doubt)
    {
        box.With("reports/unit.xml", $"<testsuite name='s'><testcase name='a'/>{second}</testsuite>");
        WriteCase("requirements-based-testing", "Limiter", "SRS", "reports/*.xml", "2", "99.9", "99.8", "99.6", "99.2");

        Assert.Equal(doubt, DoubtOfCase(exit), 1e-12);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Pattern_StatesNoConfidenceOfItsOwn_AndIsLaidOut(string name)
    {
        box.Run("init", box.Folder, "--pattern", name);
        var path = $"./patterns/{name}.scase";
        var statements = Regex.Replace(box.Read(path), "//.*", "");

        Assert.DoesNotMatch(@"parameter \w+ *=|confidence [^$]", statements);
        Assert.Equal(
            [0, 0, 2],
            [box.Run("fmt", "--check", path).Exit, box.Run("check", path).Exit, box.Run("gate", path).Exit]
        );
    }

    [Fact]
    public void Init_BesideACase_AddsOnlyThePatternsThatAreMissing()
    {
        box.With("mine.scase", "mine").With("patterns/proven-in-use.scase", "edited");
        string[] call = ["init", "./mine.scase", "--pattern", "proven-in-use", "--pattern", "hazard-mitigation"];

        var first = box.Run(call);

        Assert.Equal([0, 2], [first.Exit, box.Run(call).Exit]);
        Assert.Contains("proven-in-use.scase as it is.", first.Out);
        Assert.Contains("import \"patterns/hazard-mitigation.scase\" for each row of", first.Out);
        Assert.Equal(("mine", "edited"), (box.Read("mine.scase"), box.Read("patterns/proven-in-use.scase")));
        Assert.Equal(3, Directory.GetFiles(box.Folder, "*", SearchOption.AllDirectories).Length);
    }

    [Fact]
    public void Init_WithAPatternAndAJob_AlsoWritesTheCaseThatTheJobGates()
    {
        Assert.Equal(0, box.Run("init", box.Folder, "--pattern", "proven-in-use", "--ci", "gitlab").Exit);
        Assert.All(["case.scase", ".gitlab-ci.yml", "patterns/proven-in-use.scase"], name =>
            Assert.True(File.Exists(box[name]), name)
        );
    }

    [Fact]
    public void Init_WithAnUnknownPattern_ListsThoseThatAreShipped_AndWritesNothing()
    {
        var run = box.Run("init", box.Folder, "--pattern", "hazard");

        Assert.Equal(2, run.Exit);
        Assert.All(Repository.Files("src/SafetyCaseDsl.Cli/Patterns", "*.scase"), path =>
            Assert.Contains(Path.GetFileNameWithoutExtension(path), run.Error)
        );
        Assert.Empty(Directory.GetFileSystemEntries(box.Folder));
    }

    /// <summary>Pastes the printed import into a case, with the values in place of each "…".</summary>
    private void WriteCase(string pattern, params string[] values)
    {
        var printed = box.Run("init", box.Folder, "--pattern", pattern).Out;
        var left = new Queue<string>(values);
        var import = Regex.Replace(Regex.Match(printed, "import \"[^}]*}").Value, "…", _ => left.Dequeue());

        Assert.Empty(left);
        box.With("case.scase", $"claim Case \"It is safe\" {{\nrequire confidence >= 90%\n{import}\n}}");
    }

    private double DoubtOfCase(int exit)
    {
        var run = box.Run("gate", "./case.scase", "--strict", "--format", "json");

        Assert.True(run.Exit == exit, run.Out);
        return (double)run.Json["nodes"]!["Case"]!["doubt"]!;
    }
}
