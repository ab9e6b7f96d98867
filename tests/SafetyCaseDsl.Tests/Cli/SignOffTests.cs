namespace SafetyCaseDsl.Tests.Cli;

public sealed class SignOffTests : IDisposable
{
    private const string Small = """
        case "Small" { default confidence 90% }
        parameter Sure = 99%
        claim Top "It is safe" {
          require approved by Assessor
          claim A1 "First" { supported by Shared; evidence Own "Review" { confidence $Sure; artifact "a.txt" } }
          claim A2 "Second" { supported by Shared; challenged by Worry }
        }
        evidence Shared "Analysis" { note "Old" }
        defeater Worry "It may not hold" { likelihood 1%; raised by Ground }
        evidence Ground "A report" { confidence 50% }
        """;

    private readonly Sandbox box = new Sandbox().With("case.scase", Small).With("a.txt", "a");

    public SignOffTests() => box.Run("pin", "./case.scase");

    private string[] Records => Directory.GetFiles(box["case.scase.approvals"]);

    public void Dispose() => box.Dispose();

    [Fact]
    public void Review_AfterThreeOf200ElementsChanged_ListsThoseThreeWithTheirChanges()
    {
        var parts = Enumerable
            .Range(1, 99)
            .Select(n => $"claim C{n} \"Part {n}\" {{ evidence E{n} \"Test {n}\" {{ confidence 99.9% }} }}\n");
        var text =
            $"claim Top \"Safe\" {{ require approved by Assessor\ncontext Use \"Indoors\"\n{string.Concat(parts)}}}";
        box.With("case.scase", text).Git("init", "-q");
        Assert.Equal((1, 200), (Gate(), ToReview().Length));
        Approve("Top");
        Commit();
        Assert.Equal(0, Gate());

        text = text.Replace("\"Test 7\" { confidence 99.9%", "\"Test 7\" { confidence 99.99%")
            .Replace("\"Part 20\"", "\"Part twenty\"")
            .Replace("\"Part 31\" {", "\"Part 31\" { in context of Use;");
        box.With("case.scase", text);
        Commit();

        Assert.Equal(1, Gate());
        Assert.Equal(
            """
            Assessor has 3 of 200 elements to review.

              E7 (case.scase:9) changed since A approved it on 2027-01-31
                - confidence 99.9%
                + confidence 99.99%

              C20 (case.scase:22) changed since A approved it on 2027-01-31
                - claim "Part 20"
                + claim "Part twenty"

              C31 (case.scase:33) changed since A approved it on 2027-01-31
                + in context of Use

            """.ReplaceLineEndings("\n"),
            box.Run("review", "./case.scase").Out
        );
        Assert.Contains("safetycase approve case.scase --of Top --as Assessor", box.Run("plan", "./case.scase").Out);
        Approve("Top");
        Assert.Equal((0, 0), (Gate(), ToReview().Length));
    }

    [Theory]
    [InlineData("Sure = 99%", "Sure = 98%", "Own")]
    [InlineData("default confidence 90%", "default confidence 91%", "Shared")]
    [InlineData("; challenged by Worry", "", "A2")]
    [InlineData("confidence 50%", "confidence 40%", "Ground")]
    [InlineData("{ note \"Old\" }", "{ defeated }", "Shared")]
    [InlineData("{ note \"Old\" }", "{ note \"New\" } // Why", "")]
    [InlineData("likelihood 1%; raised by Ground", "raised by Ground\n LIKELIHOOD 1 %", "")]
    public void Edit_AfterAnApproval_MakesStaleJustWhatItChanges(string from, string to, string stale)
    {
        Approve("Top");
        box.With("case.scase", Small.Replace(from, to));

        Assert.Equal(stale, string.Join(' ', ToReview()));
        Assert.Equal(stale == "" ? 0 : 1, Gate());
    }

    [Fact]
    public void Artifact_ThatChanged_IsStaleBeforeAndAfterItIsPinnedAgain()
    {
        Approve("Top");
        box.With("a.txt", "b");
        Assert.Equal(["Own"], ToReview());
        box.Run("pin", "./case.scase");
        Assert.Equal(["Own"], ToReview());

        File.Delete(box["a.txt"]);
        Assert.Contains("SC5051", box.Run("approve", "./case.scase", "--of", "Top", "--as", "R", "--by", "A").Error);
    }

    [Fact]
    public void Checklist_ThatChanged_IsStale()
    {
        var checklist = File.ReadAllText(Repository.PathOf("examples/compliance/checklist.yaml"));
        box.With("list.yaml", checklist)
            .With("case.scase", Small.Replace("note \"Old\"", "compliance \"list.yaml\"; slim lower 10%"));
        Approve("Top");
        box.With("list.yaml", File.ReadAllText(Repository.PathOf("tests/released/0.1.0/checklist.yaml")) + "\n");

        Assert.Equal(["Shared"], ToReview());
    }

    [Fact]
    public void Artifact_WithAPatternOverTheWholeFolder_LeavesOutTheRecords()
    {
        box.With("case.scase", Small.Replace("a.txt", "**")).Run("pin", "./case.scase");
        Approve("Top");

        Assert.Equal(0, Gate("--require", "no lapsed"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Branches_ThatApproveNeighbouringClaimsWithSharedEvidence_Merge(bool hadARecord)
    {
        box.With("case.scase", Small.Replace("require approved", "require each approved"));
        box.Git("init", "-q", "-b", "main");
        if (hadARecord)
        {
            Approve("Top");
            box.With("case.scase", box.Read("case.scase").Replace("Analysis", "New analysis"));
        }

        Commit();
        box.Git("checkout", "-qb", "other");
        Approve("A1", by: "B");
        Commit();
        box.Git("checkout", "-q", "main");
        Approve("A2", by: "C");
        Commit();
        Assert.Equal(hadARecord ? 0 : 1, Gate());

        box.Git("merge", "-q", "--no-edit", "other");

        Assert.Equal((0, hadARecord ? 3 : 2), (Gate("--strict"), Records.Length));
    }

    [Fact]
    public void Record_ThatIsCutShortOrLost_NeverOpensTheGate()
    {
        Approve("Top");
        var path = Assert.Single(Records);
        var whole = File.ReadAllText(path).TrimEnd();
        var lengths = Enumerable.Range(0, whole.Length).Where(n => n % 13 == 0 || whole[n] == '\n');

        Assert.All(lengths.Append(whole.Length - 1), length =>
        {
            var run = box.With(path, whole[..length]).Run("gate", "./case.scase");
            Assert.Equal((1, true), (run.Exit, run.Error.Contains("SC5050")));
        });
        box.With(path, whole.ReplaceLineEndings("\r\n"));
        Assert.Equal(0, Gate());
        File.Delete(path);
        Assert.Equal(1, Gate());
    }

    // The hashes were taken by sha256sum. Every later version must accept this record.
    [Fact]
    public void Record_OfVersion1_IsRead()
    {
        const string Record = """
            safetycase-approval 1
            of "Top"
            as "Assessor"
            by "A"
            date 2027-01-31
            element "E" sha256:23ac00adff7105b5697790837f6105b34a14039b9368d6f18fa36611ee9487e5
            element "Top" sha256:14fcdb914f925f95f37a545e2b7cf8d22d64e7a05995e9ca643796d4039582e7
            end 2
            """;
        const string Text = """
            claim Top "Safe" { require approved by Assessor; evidence E "Test" { confidence 99% } }
            """;
        box.With("case.scase", Text).With("case.scase.approvals/Assessor-Top-cc28e463cfe6.approval", Record);

        Assert.Equal(0, Gate());
    }

    [Fact]
    public void Approval_InAnotherRole_DoesNotCount()
    {
        var run = box.Run("approve", "./case.scase", "--of", "Top", "--as", "Author", "--by", "A");
        Assert.Contains("SC5052", run.Error);
        Assert.Equal(1, Gate());

        box.With(Records[0], File.ReadAllText(Records[0]).Replace("Author", "Assessor"));
        Assert.Equal(1, Gate());
    }

    [Fact]
    public void Requirement_FromTheCall_NamesTheRoleAndWhatIsAgainstIt()
    {
        box.With("case.scase", Small.Replace("require approved by Assessor", ""));
        Approve("A1");

        var run = box.Run("gate", "./case.scase", "--require", "each approved by Assessor", "--format", "json");

        var unmet = Assert.Single(run.Json["requirements"]!.AsArray(), check => !(bool)check!["met"]!)!;
        Assert.Equal((1, "approval", "Assessor"), (run.Exit, (string?)unmet["what"], (string?)unmet["role"]));
        Assert.Equal(["A2", "Worry", "Ground"], unmet["against"]!.AsArray().Select(name => (string?)name));
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("require approved by Author", 1)]
    [InlineData("require each approved by Assessor", 1)]
    [InlineData("require approved by Author; require approved by Assessor", 0)]
    public void Diff_OfTheRequirement_FlagsItsLoss(string now, int exit)
    {
        box.With("new.scase", Small.Replace("require approved by Assessor", now)).Run("pin", "./new.scase");

        Assert.Equal(exit, box.Run("diff", "./case.scase", "./new.scase", "--fail-on-weakening").Exit);
    }

    [Theory]
    [InlineData("report.html")]
    [InlineData("report.md")]
    public void Report_OfApprovals_GivesTheirStateAndKeepsTextAsText(string file)
    {
        string Report()
        {
            Assert.Equal(0, box.Run("report", "./case.scase", "-o", $"./{file}").Exit);
            return box.Read(file);
        }

        Assert.Contains("✕ missing", Report());
        Approve("Top", by: "<img src=x>");
        Assert.Contains("✓ current", Report());
        Assert.DoesNotMatch(@"(?<!\\)<img src=x", Report());
        box.With("case.scase", Small.Replace("First", "1st"));
        Assert.Matches("✕ stale.*2027-01-31.*1 of 7 elements to review", Report());
        Approve("A1");
        Assert.Contains("superseded", Report());
    }

    [Fact]
    public void Runs_OfPinAndApproveAtOnce_LoseNothing()
    {
        var names = Enumerable.Range(1, 12).Select(n => $"E{n}").ToList();
        var evidence = names.Select(name => $"evidence {name} \"{name}\" {{ confidence 99%; artifact \"a.txt\" }}\n");
        box.With("case.scase", $"claim Top \"Safe\" {{ require no lapsed\n{string.Concat(evidence)}}}");

        AtOnce(names, name => ["pin", "./case.scase", "--of", name, "--by", "A"]);
        AtOnce(names, name => ["approve", "./case.scase", "--of", name, "--as", "Assessor", "--by", "A"]);

        Assert.Equal(0, Gate());
        Assert.Equal(["Top"], ToReview("--of", "Top"));
        Assert.False(File.Exists(box["case.scase.lock.busy"]));
    }

    private void AtOnce(List<string> names, Func<string, string[]> call)
    {
        using var start = new Barrier(names.Count);
        var exits = new int[names.Count];
        var threads = names
            .Select(
                (name, index) =>
                    new Thread(() =>
                    {
                        start.SignalAndWait();
                        exits[index] = box.Run(call(name)).Exit;
                    })
            )
            .ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        Assert.All(exits, exit => Assert.Equal(0, exit));
    }

    private void Approve(string name, string by = "A")
    {
        var run = box.Run(
            "approve",
            "./case.scase",
            "--of",
            name,
            "--as",
            "Assessor",
            "--by",
            by,
            "--today",
            "2027-01-31"
        );
        Assert.True(run.Exit == 0, run.Error);
    }

    private void Commit()
    {
        box.Git("add", ".");
        box.Git("commit", "-qm", "Step");
    }

    private int Gate(params string[] options) => box.Run(["gate", "./case.scase", .. options]).Exit;

    private string[] ToReview(params string[] options)
    {
        var review = box.Run(["review", "./case.scase", "--format", "json", .. options]).Json["roles"]![0]!;
        return [.. review["toReview"]!.AsArray().Select(item => (string)item!["node"]!)];
    }
}
