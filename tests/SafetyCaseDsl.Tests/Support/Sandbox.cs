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

    /// <summary>The words that start the program.</summary>
    public static string[] Command =>
        Environment.GetEnvironmentVariable("SAFETYCASE_BINARY") is { Length: > 0 } binary
            ? [binary]
            : ["dotnet", typeof(CommandLine).Assembly.Location];

    /// <summary>Runs the program as a process of its own.</summary>
    public static Run Apart(string folder, params string[] arguments) =>
        Program(Command[0], folder, [.. Command[1..], .. arguments]);

    public static Run Program(string program, string folder, params string[] arguments) =>
        Program(program, folder, new Dictionary<string, string>(), arguments);

    public static Run Program(
        string program,
        string folder,
        Dictionary<string, string> variables,
        params string[] arguments
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
            StandardErrorEncoding = System.Text.Encoding.UTF8,
        };
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start)!;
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

    public Sandbox WithScript(string name, string commands)
    {
        With(name, $"#!/bin/sh\n{commands}\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(this[name], UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }

        return this;
    }

    public string Read(string name) => File.ReadAllText(this[name]);

    public Run Run(params string[] arguments) =>
        Support.Run.Of([
            .. arguments.Select(argument =>
                argument.StartsWith("./", StringComparison.Ordinal) ? this[argument] : argument
            ),
        ]);

    public void Git(params string[] arguments) =>
        Assert.Equal(
            0,
            Support
                .Run.Program(
                    "git",
                    Folder,
                    [
                        "-c",
                        "user.name=test",
                        "-c",
                        "user.email=test@example.invalid",
                        "-c",
                        "commit.gpgsign=false",
                        .. arguments,
                    ]
                )
                .Exit
        );

    public void Dispose()
    {
        // git makes its objects read-only, which stops Windows from deleting them.
        foreach (
            var file in Directory.Exists(this[".git"])
                ? Directory.EnumerateFiles(this[".git"], "*", SearchOption.AllDirectories)
                : []
        )
        {
            File.SetAttributes(file, FileAttributes.Normal);
        }

        Directory.Delete(Folder, recursive: true);
    }
}
