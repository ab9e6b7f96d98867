using System.Text.RegularExpressions;

namespace SafetyCaseDsl.Tests.Reports;

public sealed class BriefTests
{
    [Theory]
    [InlineData("examples/sizewell-b/case.scase", "brief.html")]
    [InlineData("examples/sizewell-b/case.scase", "brief.md")]
    [InlineData("tests/cases/large/weighed.scase", "brief.html")]
    [InlineData("tests/cases/awkward.scase", "brief.html")]
    [InlineData("tests/cases/awkward.scase", "brief.md")]
    public void Brief_HasNoDerivations_AndNoDeadLink(string path, string name)
    {
        using var box = new Sandbox();
        box.Run("report", Repository.PathOf(path), "-o", $"./{name}", "--brief");
        var report = box.Read(name).Split("<script>")[0];
        List<string> Found(string pattern) => [.. Regex.Matches(report, pattern).Select(one => one.Groups[1].Value)];
        var (targets, ids) = (Found("""(?:href="|\]\()#([^")]+)"""), Found(" id=\"([^\"]+)\""));

        Assert.NotEmpty(targets);
        Assert.Empty(targets.Except(ids));
        Assert.Distinct(ids);
        Assert.DoesNotContain("Derivations", report);
        Assert.All(["What is open", "The argument", "What is taken on trust"], part => Assert.Contains(part, report));
    }
}
