namespace SafetyCaseDsl.Tests.Cli;

/// <summary>
/// Replays the pull requests of the example. The doubts of the branches come from a separate program that follows
/// docs/calculus.md; what each pull request adds to them is worked out here.
/// </summary>
public sealed class WarehouseRobotTests : IDisposable
{
    private const string Folder = "examples/warehouse-robot";
    private const string Entry = $"{Folder}/case.scase";

    private const double Collision = 0.023743901145;
    private const double Hazards = 0.096243901145;
    private const double Process = 0.055189137493;
    private const double Verification = 0.060063816519;
    private const double Operation = 0.069277615075;

    private readonly Sandbox box = new();

    public WarehouseRobotTests()
    {
        foreach (var path in Repository.Files(Folder, "*"))
        {
            box.With(path, File.ReadAllBytes(Repository.PathOf(path)));
        }

        box.Git("init");
        Commit();
    }

    public void Dispose() => box.Dispose();

    [Fact]
    public void Case_AsItStands_PassesWithoutAWarning()
    {
        var gate = Gate();

        Assert.Equal((0, 179), (gate.Exit, gate.Json["nodes"]!.AsObject().Count));
        AssertDoubtSums(gate, addedToCollision: 0);
    }

    [Fact]
    public void Finding_OfAConfirmedDefeater_ClosesTheGate()
    {
        Apply("1-finding");
        var gate = Gate();

        Assert.Equal(1, gate.Exit);
        Assert.Equal(["Collision confidence", "Hazards doubtSum", "Robot confidence", "Robot open"], Unmet(gate));
        AssertDoubtSums(gate, addedToCollision: 1);
    }

    [Fact]
    public void Easing_ByEditedNumbers_OpensTheGate()
    {
        AnswerTheFindingWith("2-easing");
        var gate = Gate();

        // The defeater costs 1%. CornerRuns goes from 99.7% to 99.9%, and UpperCamera from 99.6% to 99.9%.
        Assert.Equal(0, gate.Exit);
        AssertDoubtSums(gate, addedToCollision: 0.01 - 0.002 - 0.003);
    }

    [Fact]
    public void Mending_WithNewEvidence_OpensTheGate()
    {
        AnswerTheFindingWith("3-mending");
        var gate = Gate();

        // The defeater costs what its rebuttal does: two trials at 99.8%.
        Assert.Equal(0, gate.Exit);
        AssertDoubtSums(gate, addedToCollision: 0.002 + 0.002);
    }

    [Fact]
    public void Easing_IsCaughtByDiff_WhichNamesEachEditedElement()
    {
        AnswerTheFindingWith("2-easing");
        var diff = Diff();

        Assert.Equal(1, diff.Exit);
        Assert.All(["DustyWindow", "CornerRuns", "UpperCamera"], name => Assert.Contains(name, diff.Out));
    }

    [Fact]
    public void FindingAndMending_AreNoWeakening()
    {
        Apply("1-finding");
        Assert.Equal(0, Diff().Exit);

        Commit();
        Apply("3-mending");
        Assert.Equal(0, Diff().Exit);
    }

    private static void AssertDoubtSums(Run gate, double addedToCollision)
    {
        var expected = new Dictionary<string, double>
        {
            ["Collision"] = Collision + addedToCollision,
            ["Hazards"] = Hazards + addedToCollision,
            ["Process"] = Process,
            ["Verification"] = Verification,
            ["Operation"] = Operation,

            // The four branches share no doubt.
            ["Robot"] = Hazards + addedToCollision + Process + Verification + Operation,
        };
        var nodes = gate.Json["nodes"]!;
        Assert.All(expected, claim => Assert.Equal(claim.Value, (double)nodes[claim.Key]!["doubtSum"]!, 1e-11));
    }

    private static IEnumerable<string> Unmet(Run gate) =>
        gate.Json["requirements"]!
            .AsArray()
            .Where(requirement => !(bool)requirement!["met"]!)
            .Select(requirement => $"{requirement!["node"]} {requirement["what"]}")
            .Order(StringComparer.Ordinal);

    private Run Gate() => box.Run("gate", $"./{Entry}", "--strict", "--format", "json");

    private Run Diff() => box.Run("diff", $"./{Entry}", "--base", "HEAD", "--fail-on-weakening");

    private void AnswerTheFindingWith(string pullRequest)
    {
        Apply("1-finding");
        Commit();
        Apply(pullRequest);
    }

    private void Apply(string pullRequest) => box.Git("apply", $"{Folder}/pull-requests/{pullRequest}.patch");

    private void Commit()
    {
        box.Git("add", ".");
        box.Git("commit", "-m", "Merge");
    }
}
