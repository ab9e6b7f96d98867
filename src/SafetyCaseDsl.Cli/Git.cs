using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli;

/// <summary>
/// Runs git in a work tree. Given a bare name, .NET looks beside this program and in the current folder first, where
/// a pull request can put a file. So git is looked for here, and is started by its full path.
/// </summary>
internal sealed class Git
{
    private const UnixFileMode Executable =
        UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    private readonly string workTree;
    private readonly string[] folders;
    private readonly string program;

    /// <exception cref="CallException">There is no git on the path.</exception>
    public Git(string workTree)
    {
        this.workTree = workTree;
        var entries = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        folders = [.. entries.Select(Unquoted).Where(Path.IsPathFullyQualified).Where(IsTrusted)];
        var name = OperatingSystem.IsWindows() ? "git.exe" : "git";
        program = folders.Select(folder => Path.Combine(folder, name)).Where(IsTrusted).FirstOrDefault(IsProgram)
            ?? throw new CallException(
                "--base needs git, and none is on the path; one in the repository or the current folder is never run. "
                    + "Install it, or compare two files: safetycase diff OLD NEW"
            );
    }

    /// <summary>What git prints, or null if it fails.</summary>
    public byte[]? Run(params string[] arguments)
    {
        var start = new ProcessStartInfo(program, ["-c", "core.fsmonitor=false", .. arguments])
        {
            WorkingDirectory = workTree,
            RedirectStandardOutput = true,
        };

        // git may be a script that looks for further programs.
        start.Environment["PATH"] = string.Join(Path.PathSeparator, folders);

        // A partial clone would otherwise fetch what it lacks. An older git heeds only the second setting.
        start.Environment["GIT_NO_LAZY_FETCH"] = "1";
        start.Environment["GIT_ALLOW_PROTOCOL"] = "none";
        try
        {
            using var git = Process.Start(start)!;
            using var output = new MemoryStream();
            git.StandardOutput.BaseStream.CopyTo(output);
            git.WaitForExit();
            return git.ExitCode == 0 ? output.ToArray() : null;
        }
        catch (Win32Exception)
        {
            throw new CallException($"--base needs git, and '{program}' does not start. Run it by hand to see why.");
        }
    }

    /// <summary>The one line that git prints, or null if it fails.</summary>
    public string? Line(params string[] arguments) =>
        Run(arguments) is { } output ? Encoding.UTF8.GetString(output).TrimEnd('\r', '\n') : null;

    private static string Unquoted(string entry) => OperatingSystem.IsWindows() ? entry.Trim('"') : entry;

    private static bool IsProgram(string path)
    {
        var real = Paths.Real(path);
        return File.Exists(real) && (OperatingSystem.IsWindows() || (File.GetUnixFileMode(real) & Executable) != 0);
    }

    private bool IsTrusted(string path)
    {
        try
        {
            var (real, current) = (Paths.Real(path), Paths.Real("."));

            // The case may be in a submodule of the repository that the call is made in.
            var isInRepository =
                Paths.IsWithin(workTree, real)
                || (Paths.GitWorkTree(current) is { } callersTree && Paths.IsWithin(callersTree, real));
            return !isInRepository && !Paths.Comparer.Equals(real, current);
        }
        catch (UnreadableException)
        {
            // A loop of links leads to no program.
            return false;
        }
    }
}
