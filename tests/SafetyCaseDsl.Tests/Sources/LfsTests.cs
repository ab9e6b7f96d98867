using System.Security.Cryptography;
using System.Text;
using SafetyCaseDsl.Files;

namespace SafetyCaseDsl.Tests.Sources;

/// <summary>Pointers and the store are written here as git-lfs specifies them, so it is not needed.</summary>
public sealed class LfsTests : IDisposable
{
    private const string Binary = "%PDF\0 one";
    private const string Crlf = "one\r\ntwo\r\n";
    private const string Version = "version https://git-lfs.github.com/spec/v1\n";
    private const string Pinned = "confidence 99%; artifact \"data\"";
    private const string Tested = "confidence 99%; tests \"data\"";
    private const string Report = "<testsuite><testcase name=\"a\"/></testsuite>";
    private const string Logged = "observed from \"data\"; given all by Ideal";
    private const string Log = "demands,failures\r\n1000,0\r\n";

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData(Version + "oid sha256:A\nsize 5\n", true)]
    [InlineData("version https://hawser.github.com/spec/v1\r\noid sha256:A\r\nsize 5", true)]
    [InlineData(Version + "ext-0-zip sha256:A\next-1-key sha256:B\noid sha256:B\nsize 5\n", true)]
    [InlineData(Version + "name n\noid sha256:A\nsize 5\ntype t\n", true)]
    [InlineData(Version + "oid sha256:A\n", false)]
    [InlineData("A pointer reads:\n" + Version + "oid sha256:A\nsize 5\n", false)]
    public void Pointer_InEachFormOfTheSpecification_GivesTheHashOfItsContent(string form, bool isPointer)
    {
        var text = form.Replace(":A", $":{Hash("a")}").Replace(":B", $":{Hash("b")}");
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(text));

        Assert.Equal(isPointer ? Hash("a") : null, LfsPointer.In(stream)?.Sha256);
    }

    [Theory]
    [InlineData(Binary, Binary, 0)]
    [InlineData(Crlf, "one\ntwo\n", 0)]
    [InlineData(Binary, "%PDF\0 two", 1)]
    [InlineData(Crlf, Crlf, 1)]
    public void Gate_WithOnlyAPointer_PassesIfItNamesThePin_AndSaysToPull(string pinned, string pointedAt, int exit)
    {
        Write(Pinned, pinned).Run("pin", "./case.scase");
        var before = box.Read("case.scase.lock");
        var gate = box.With("data", Pointer(pointedAt)).Run("gate", "./case.scase", "--strict");

        Assert.Equal(exit, gate.Exit);
        Assert.Contains("'git lfs pull'", gate.Error);
        Assert.DoesNotContain("safetycase pin", gate.Error + gate.Out);
        Assert.Equal(2 * exit, box.Run("pin", "./case.scase").Exit);
        Assert.Equal(before, box.Read("case.scase.lock"));
    }

    [Fact]
    public void Pin_OfAbsentContent_RecordsNoReview()
    {
        var run = Write(Pinned, Pointer(Binary)).Run("pin", "./case.scase");
        Assert.Equal((2, false), (run.Exit, File.Exists(box["case.scase.lock"])));
        Assert.Contains("'git lfs pull'", run.Error);

        Write(Pinned, Binary).Run("pin", "./case.scase");
        Assert.Equal(2, Write(Pinned.Replace("99%", "99.9%"), Pointer(Binary)).Run("pin", "./case.scase").Exit);
    }

    [Fact]
    public void LockFile_WithTheHashOfAPointer_HoldsForThatContentAlone()
    {
        Write(Pinned, Binary).Run("pin", "./case.scase");
        var old = box.Read("case.scase.lock").Replace(Hash(Binary), Hash(Pointer(Binary)));
        box.With("case.scase.lock", old);
        int Gate(string data) => box.With("data", data).Run("gate", "./case.scase", "--strict").Exit;

        Assert.Equal([1, 1, 0, 0], [Gate("other"), Gate(Pointer("other")), Gate(Pointer(Binary)), Gate(Binary)]);
        box.Run("pin", "./case.scase");
        Assert.Equal(old, box.Read("case.scase.lock"));
    }

    [Theory]
    [InlineData(Tested, 1)]
    [InlineData(Logged, 2)]
    [InlineData("compliance \"data\" for pfd <= 1e-2", 2)]
    public void Input_ThatIsOnlyAPointer_ClosesTheGate_AndSaysToPull(string statements, int exit)
    {
        var gate = Write(statements, Pointer("anything")).Run("gate", "./case.scase");

        Assert.Equal(exit, gate.Exit);
        Assert.Contains("'git lfs pull'", gate.Error);
    }

    [Fact]
    public void Import_ThatIsOnlyAPointer_IsAnErrorThatSaysToPull() =>
        Assert.Contains("'git lfs pull'", Case.Of("import \"b\"", ("b", Pointer("b"))).Errors()[0].Message);

    // Without the store, only a hash that needs no content is known.
    [Theory]
    [InlineData(Pinned, Binary, "changed", 1)]
    [InlineData(Pinned, Crlf, "changed", 2)]
    [InlineData(Tested, Report, "<testsuite><testcase name=\"a\"><failure/></testcase></testsuite>", 2)]
    [InlineData(Logged, Log, "demands,failures\n500,0\n", 2)]
    public void Diff_WithABaseInLfs_ShowsTheDropOrRefuses(string statements, string before, string after, int unstored)
    {
        Write(statements, before).Run("pin", "./case.scase");
        box.With("data", Pointer(before)).Git("init", "-q");
        box.Git("add", ".");
        box.Git("commit", "-qm", "Start");
        var hash = Hash(before);
        var stored = $"objects/{hash[..2]}/{hash[2..4]}/{hash}";

        Assert.StartsWith("0 changes. Verdict: pass -> pass.", Diff(box.With("data", before)).Out);
        var absent = Diff(box.With("data", after));
        Assert.Equal((unstored, unstored == 2), (absent.Exit, absent.Error.Contains("git lfs fetch")));
        Assert.Equal(unstored, Diff(box.With($".git/lfs/{stored}", before[..3])).Exit);
        box.Git("config", "lfs.storage", "moved");
        Assert.Equal(1, Diff(box.With($".git/moved/{stored}", before)).Exit);
        box.Git("config", "--unset", "lfs.storage");
        Assert.Equal(1, Diff(box.With($".git/lfs/{stored}", before)).Exit);
    }

    [Fact]
    public void Diff_WithABlobThatGitLacks_Refuses()
    {
        Write(Pinned, Binary).Run("pin", "./case.scase");
        box.Git("init", "-q");
        box.Git("add", ".");
        box.Git("commit", "-qm", "Start");
        var id = Run.Program("git", box.Folder, "rev-parse", "HEAD:data").Out.Trim();
        File.Move(box[$".git/objects/{id[..2]}/{id[2..]}"], box[".git/lost"]);

        Assert.Equal(2, Diff(box.With("data", "changed")).Exit);
    }

    private static string Hash(string content) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(content)));

    private static string Pointer(string content) => $"{Version}oid sha256:{Hash(content)}\nsize {content.Length}\n";

    private static Run Diff(Sandbox box) => box.Run("diff", "./case.scase", "--base", "HEAD", "--fail-on-drop");

    private Sandbox Write(string statements, string data)
    {
        var isStatistical = statements.Contains("observed") || statements.Contains("compliance");
        var claim = $"claim T \"t\" {{ {(isStatistical ? "pfd <= 1e-2;" : "")} require confidence >= 95%\n";
        var text = $"{claim}evidence E \"e\" {{ {statements} }} }}{(isStatistical ? Case.Ideal : "")}";
        return box.With("case.scase", text).With("data", data);
    }
}
