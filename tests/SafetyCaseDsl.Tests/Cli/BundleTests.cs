using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.RegularExpressions;

namespace SafetyCaseDsl.Tests.Cli;

public sealed class BundleTests
{
    private const string Entry = "./root/safety/case.scase";

    [Theory]
    [InlineData("90%", 0)]
    [InlineData("99.9%", 1)]
    public void Bundle_UnpackedElsewhere_HasNoDeadLink_AndGatesAlike(string level, int exit)
    {
        using var box = Pinned();
        string[] options = ["--root", "./root", "--min-confidence", level];
        Assert.Equal(exit, box.Run(["gate", Entry, .. options]).Exit);
        var made = box.Run(["report", Entry, "-o", "./b.zip", .. options]);
        Assert.True(made.Exit == 0, made.Error);
        Assert.Equal(2, Regex.Count(made.Error, "SC2085"));

        using var there = new Sandbox();
        ZipFile.ExtractToDirectory(box["b.zip"], there.Folder);
        var page = there.Read("report.html");
        var links = Regex
            .Matches(page, "<a href=\"(?!#|https:)([^\"#]+)")
            .Select(link => link.Groups[1].Value)
            .ToList();
        Assert.Contains("files/docs/a%20plan.txt", links);
        Assert.All(links, link => Assert.True(File.Exists(there[Uri.UnescapeDataString(link)]), link));
        var command = Regex.Match(page, "<code>safetycase (gate [^<]*)</code>").Groups[1].Value;
        Assert.Equal(exit, Run.Apart(there.Folder, command.Split(' ')).Exit);

        var sums = File.ReadAllLines(there["SHA256SUMS"]).Select(line => line.Split("  ")).ToList();
        Assert.All(sums, sum =>
            Assert.Equal(sum[0], Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(there[sum[1]]))))
        );
        Assert.Equal(
            "files/docs/a plan.txt, files/lib/field.scase, files/lib/hazard.scase, files/lib/log.csv, "
                + "files/out/unit.xml, files/safety/case.scase, files/safety/case.scase.lock, "
                + "files/safety/hazards.csv, files/src/deep/a.c, report.html",
            string.Join(", ", sums.Select(sum => sum[1]))
        );
    }

    [Fact]
    public void Bundle_OfTheSameInput_HasTheSameBytes()
    {
        using Sandbox one = Pinned(),
            other = Pinned();
        File.SetLastWriteTimeUtc(other["root/src/deep/a.c"], DateTime.UnixEpoch.AddYears(30));
        Assert.Equal(0, one.Run("report", Entry, "--root", "./root", "-o", "./b.zip").Exit);
        Assert.Equal(0, other.Run("report", Entry, "--root", "./root", "-o", "./b.zip").Exit);
        Assert.Equal(File.ReadAllBytes(one["b.zip"]), File.ReadAllBytes(other["b.zip"]));
    }

    [UnixTheory]
    [InlineData("src/link.c", "deep/a.c")]
    [InlineData("src/linked", "../vendor")]
    public void Artifact_BehindALink_IsCopiedToItsName(string link, string target)
    {
        using var box = Pinned().With("root/vendor/v.c", "int v;");
        File.CreateSymbolicLink(box[$"root/{link}"], target);
        Assert.Equal(0, box.Run("pin", Entry, "--root", "./root").Exit);
        var made = box.Run("report", Entry, "--root", "./root", "-o", "./b.zip");
        Assert.True(made.Exit == 0, made.Error);
        using var zip = ZipFile.OpenRead(box["b.zip"]);
        Assert.Contains(zip.Entries, entry => entry.FullName.StartsWith($"files/{link}", StringComparison.Ordinal));
    }

    [Fact]
    public void Case_ThatWouldNotTravel_GetsNoBundle()
    {
        using var box = Pinned().With("opinion.scase", "reassess Top { confidence 50% }");
        var outside = box.Run("report", Entry, "--root", "./root", "--opinion", "./opinion.scase", "-o", "./b.zip");
        box.With("root/absolute.scase", $"import \"{box["root/lib/field.scase"].Replace('\\', '/')}\"");
        var absolute = box.Run("report", "./root/absolute.scase", "-o", "./b.zip");
        Assert.All([outside, absolute], run => Assert.Contains("SC2086", run.Error));
        Assert.False(File.Exists(box["b.zip"]));
    }

    private static Sandbox Pinned()
    {
        var box = new Sandbox()
            .With("outside.txt", "not for the regulator")
            .With("root/unrelated.txt", "nor this")
            .With("root/docs/a plan.txt", "plan")
            .With("root/src/deep/a.c", "int a;")
            .With("root/out/unit.xml", "<testsuite tests=\"1\"><testcase name=\"a\"/></testsuite>")
            .With("root/safety/hazards.csv", "Id\nFire\nFlood\n")
            .With("root/lib/hazard.scase", "claim Met \"m\" { evidence E \"e\" { confidence 99.9% } }")
            .With("root/lib/log.csv", "demands,failures\n5000,0\n")
            .With(
                "root/lib/field.scase",
                """
                assumption Same "s" { confidence 100% }
                claim Field "f" { pfd <= 1e-2; evidence Log "l" { observed from "log.csv"; given all by Same } }
                """
            )
            .With(
                "root/safety/case.scase",
                """
                import "../lib/field.scase"
                claim Top "t" {
                  supported by Field
                  import "../lib/hazard.scase" for each row of "hazards.csv" as Id
                  url "../docs/a plan.txt#top"; url "../../outside.txt"; url "absent.pdf"; url "https://example.org"
                  evidence Review "r" { confidence 99%; artifact "../src/**/*.c" }
                  evidence Unit "u" { confidence 99%; tests "../out/*.xml" }
                }
                """
            );
        var pinned = box.Run("pin", Entry, "--root", "./root");
        Assert.True(pinned.Exit == 0, pinned.Error);
        return box;
    }
}
