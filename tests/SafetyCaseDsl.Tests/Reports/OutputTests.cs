using System.Text;
using System.Xml.Linq;
using SafetyCaseDsl.Reports.Pages;

namespace SafetyCaseDsl.Tests.Reports;

public sealed class OutputTests : IDisposable
{
    private readonly Sandbox box = new();

    public static TheoryData<string> Examples => [.. Repository.Examples];

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("examples/sizewell-b/case.scase", "a.html")]
    [InlineData("examples/railway-controller/case.scase", "a.md")]
    public void Report_FromAnotherProcessAndFolder_HasTheSameBytes(string example, string name)
    {
        var path = Repository.PathOf(example);
        box.Run("report", path, "-o", $"./{name}");

        Assert.Equal(
            0,
            Run.Apart(Path.GetDirectoryName(path)!, "report", "case.scase", "-o", box[$"other-{name}"]).Exit
        );
        Assert.Equal(box.Read(name), box.Read($"other-{name}"));
        Assert.Contains(
            Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(File.ReadAllBytes(path))),
            box.Read(name)
        );
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Report_OfAnExample_SaysThatItsNumbersAreIllustrative(string example)
    {
        Assert.All(["a.html", "a.md"], name =>
        {
            Assert.Equal(0, box.Run("report", Repository.PathOf(example), "-o", $"./{name}").Exit);
            Assert.Contains("illustrative", box.Read(name), StringComparison.OrdinalIgnoreCase);
        });
    }

    [Fact]
    public void Report_OfALargeCase_HasEveryElement()
    {
        var parts = Enumerable.Range(0, 1500).Select(index => $"evidence E{index} \"e\" {{ confidence 99.99% }}\n");
        var report = Case.Of($"claim T \"t\" {{\n{string.Concat(parts)}}}").Render(ReportFormat.Html);

        Assert.Equal(
            (1501, 1500),
            (report.Split("<article").Length - 1, report.Split("class=\"node evidence").Length - 1)
        );
        Assert.EndsWith("</html>\n", report);
        Assert.Contains("14.95%</td><td>1495 more terms", report);
    }

    [Fact]
    public void UsersText_InXmlOutputs_StaysText()
    {
        var picture = XDocument.Parse(Run.Of("export", Hostile.Path, "--to", "svg").Out);
        var tests = XDocument.Parse(Run.Of("gate", Hostile.Path, "--format", "junit").Out);

        Assert.DoesNotContain(picture.Descendants(), element => element.Name.LocalName is "script" or "img");
        Assert.Contains(picture.Descendants(), element => element.Value == "</script>");
        Assert.Equal(
            "</script>: confidence >= 99%",
            tests.Descendants("failure").Single().Parent!.Attribute("name")!.Value
        );
    }

    [Theory]
    [InlineData("export --to csv", "\"'=1+1\",evidence,\"'=1+1\"")]
    [InlineData("export --to dot", "[label=\"\\\"]; x\\n")]
    [InlineData("gate --format markdown", "| \\=1+1 | marked as defeated |")]
    [InlineData(
        "gate --format github",
        "::error file=tests/cases/awkward.scase,line=4,col=3,title=safetycase gate/confidence::</script> "
            + "requires confidence >= 99%25"
    )]
    public void UsersText_InOtherOutputs_IsEscaped(string call, string expected) =>
        Assert.Contains(expected, Run.Of([.. call.Split(' '), Hostile.Path, "--root", Repository.Root]).Out);

    [Fact]
    public void ControlCharacters_NeverReachTheTerminal()
    {
        box.With("a.scase", "claim `\e[2J` \"\e[2J\" { require volume >= 1; context C \"c\" }\nevidence E \"\e[2J\"");

        Assert.All(["check", "gate", "explain", "plan"], verb =>
            Assert.DoesNotContain('\e', box.Run(verb, "./a.scase") is var run ? run.Out + run.Error : "")
        );
    }

    [Fact]
    public void Template_InAFolder_OverridesOneFileAndEscapes()
    {
        box.With("t/method.html", "<p id=\"mine\">{{ title }} {{ tops[0].element.confidence }}</p>");

        Assert.Equal(0, box.Run("report", Hostile.Path, "-o", "./a.html", "--template", "./t").Exit);
        Assert.Contains(
            "<p id=\"mine\">&lt;/title&gt;&lt;script&gt;alert(1)&lt;/script&gt; 0%</p>",
            box.Read("a.html")
        );
        Assert.Contains("Registers", box.Read("a.html"));
    }

    [Theory]
    [InlineData("{{ include 'part' }}", "<i>a&lt;b</i>")]
    [InlineData("{{ kept = include 'part' }}[{{ kept }}]", "[<i>a&lt;b</i>]")]
    [InlineData("{{ capture kept; include 'part'; end; kept | string.size }}", "13")]
    [InlineData("{{ include 'part' 'x' }}", "<i>a&lt;bx</i>")]
    [InlineData("{{ $own = 1; include 'part'; $own }}", "<i>a&lt;b</i>1")]
    [InlineData("{{ elements | array.sort 'name' | array.map 'text' | array.join ',' }}", "e,t")]
    [InlineData("{{ elements[0] | object.keys | array.first }} {{ elements[0] == tops[0].element }}", "name true")]
    public void Template_WithScribansFeatures_GivesTheirUsualResult(string template, string expected)
    {
        box.With("t/report.html", template)
            .With("t/part", "<i>{{ $own = 2; title }}{{ $ | array.offset 1 | array.join '' }}</i>");
        box.With("a.scase", "case \"a<b\"\nclaim T \"t\" { evidence E \"e\" }");

        Assert.Equal("", box.Run("report", "./a.scase", "-o", "./a.html", "--template", "./t").Error);
        Assert.Equal(expected, box.Read("a.html"));
    }

    [Fact]
    public void Report_OntoAFullDisk_DoesNotBlameTheTemplate()
    {
        using var page = new FullDisk();
        var templates = new Templates(ReportFormat.Html, box.With("t/report.html", "{{ title }}")["t"]);

        Assert.Throws<IOException>(() => Case.Of("claim T \"t\"").Render(ReportFormat.Html, templates, page));
    }

    [Fact]
    public void Report_OverItsOwnTemplate_IsRefused()
    {
        var run = box.With("t/method.html", "mine")
            .Run("report", Hostile.Path, "-o", "./t/method.html", "--template", "./t");

        Assert.Equal((2, "mine"), (run.Exit, box.Read("t/method.html")));
        Assert.Single(Directory.GetFiles(box["t"]));
    }

    [Theory]
    [InlineData("report.html", "{{ include 'report.html' }}", "report.html:1:")]
    [InlineData("report.html", "{{ include 'absent.html' }}", "There is no template 'absent.html'")]
    [InlineData("report.html", "\n{{ elements[0].text = 'x' }}", "report.html:2:")]
    [InlineData("html/method.html", "ok\n{{ titel }}", "method.html:2:")]
    [InlineData("report.html", "\n\n{{ tops[0].nothing }}", "report.html:3:")]
    [InlineData("summary.html", "\n{{ 1 + }}", "summary.html:2:")]
    [InlineData("report.html", "{{ include '../secret' }}", "report.html:1:")]
    [InlineData("reprot.html", "x", "overrides no template")]
    public void Template_ThatIsFaulty_IsNamedAndLeavesTheOldReport(string name, string text, string said)
    {
        var run = box.With($"t/{name}", text)
            .With("a.html", "old")
            .Run("report", Hostile.Path, "-o", "./a.html", "--template", "./t");

        Assert.Equal((2, "old"), (run.Exit, box.Read("a.html")));
        Assert.Contains(said, run.Error);
        Assert.Single(Directory.GetFiles(box.Folder));
    }

    private sealed class FullDisk : TextWriter
    {
        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => throw new IOException("No space left on device");
    }
}
