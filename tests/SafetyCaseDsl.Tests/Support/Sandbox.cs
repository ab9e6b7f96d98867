using System.Diagnostics;
using System.Text.Json.Nodes;
using SafetyCaseDsl.Cli;

namespace SafetyCaseDsl.Tests.Support;

internal sealed record Run(int Exit, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out)!;

    /// <summary>Runs the program: in this process, or as the binary that SAFETYCASE_BINARY names.</summary>
    public static Run Of(params string[] arguments)
    {
        if (Environment.GetEnvironmentVariable("SAFETYCASE_BINARY") is { Length: > 0 } binary)
        {
            return Program(binary, ".", arguments);
        }

        using StringWriter output = new() { NewLine = "\n" },
            error = new() { NewLine = "\n" };
        return new(CommandLine.Run(arguments, new(output, error)), output.ToString(), error.ToString());
    }

    /// <summary>Runs the program as a process of its own.</summary>
    public static Run Apart(string folder, params string[] arguments) =>
        Environment.GetEnvironmentVariable("SAFETYCASE_BINARY") is { Length: > 0 } binary
            ? Program(binary, folder, arguments)
            : Program("dotnet", folder, [typeof(CommandLine).Assembly.Location, .. arguments]);

    public static Run Program(string program, string folder, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = System.Text.Encoding.UTF8,
                StandardErrorEncoding = System.Text.Encoding.UTF8,
            }
        )!;
        var error = "";
        var reader = new Thread(() => error = process.StandardError.ReadToEnd());
        reader.Start();
        var output = process.StandardOutput.ReadToEnd();
        reader.Join();
        process.WaitForExit();
        return new(process.ExitCode, output, error);
    }
}

/// <summary>A temporary folder to run the program in. An argument that starts with ./ is a path inside it.</summary>
internal sealed class Sandbox : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("safetycase-").FullName;

    public string this[string name] => Path.GetFullPath(name, Folder);

    public Sandbox With(string name, string text) => With(name, System.Text.Encoding.UTF8.GetBytes(text));

    public Sandbox With(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllBytes(this[name], bytes);
        return this;
    }

    public string Read(string name) => File.ReadAllText(this[name]);

    public Run Run(params string[] arguments) =>
        Support.Run.Of([.. arguments.Select(argument => argument.StartsWith("./", StringComparison.Ordinal) ? this[argument] : argument)]);

    public void Git(params string[] arguments) =>
        Assert.Equal(
            0,
            Support
                .Run.Program(
                    "git",
                    Folder,
                    ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false", .. arguments]
                )
                .Exit
        );

    public void Dispose()
    {
        // git makes its objects read-only, which stops Windows from deleting them.
        foreach (var file in Directory.Exists(this[".git"]) ? Directory.EnumerateFiles(this[".git"], "*", SearchOption.AllDirectories) : [])
        {
            File.SetAttributes(file, FileAttributes.Normal);
        }

        Directory.Delete(Folder, recursive: true);
    }
}
