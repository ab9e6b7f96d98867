using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli;

/// <summary>Writes a result whole or not at all, and never over an input.</summary>
internal static class OutputFile
{
    /// <exception cref="CallException">It cannot be written.</exception>
    public static void Write(string path, string text, IReadOnlySet<string>? inputs = null) =>
        Write(path, writer => writer.Write(text), inputs);

    /// <param name="path">Where.</param>
    /// <param name="write">Writes the content.</param>
    /// <param name="inputs">May grow while it does.</param>
    /// <exception cref="CallException">It cannot be written.</exception>
    public static void Write(string path, Action<TextWriter> write, IReadOnlySet<string>? inputs) => Guarded(path, () =>
        {
            Check(path, inputs);
            AtomicFile.Write(path, writer =>
            {
                write(writer);
                Check(path, inputs);
            });
        });

    /// <exception cref="CallException">It cannot be written.</exception>
    public static void Write(string path, byte[] bytes, IReadOnlySet<string>? inputs) => Guarded(path, () =>
        {
            Check(path, inputs);
            AtomicFile.WriteBytes(path, stream => stream.Write(bytes));
        });

    /// <summary>Writes several files beneath a folder, after checking them all.</summary>
    public static void WriteAll(IReadOnlyList<(string Path, string Text)> files, IReadOnlySet<string>? inputs = null)
    {
        foreach (var (path, _) in files)
        {
            Guarded(path, () =>
            {
                Directory.CreateDirectory(FolderOf(path));
                Check(path, inputs);
            });
        }

        foreach (var (path, text) in files)
        {
            Write(path, text, inputs);
        }
    }

    /// <summary>The same for bytes that are too many to hold in memory.</summary>
    /// <exception cref="CallException">It cannot be written.</exception>
    public static void WriteStream(string path, Action<Stream> write, IReadOnlySet<string> inputs) =>
        Guarded(path, () =>
        {
            Check(path, inputs);
            AtomicFile.WriteBytes(path, write);
        });

    /// <summary>The real folder that a file would be written to.</summary>
    public static string FolderOf(string path)
    {
        var folder = "";
        Guarded(path, () => folder = Paths.FolderOf(Paths.Real(path)));
        return folder;
    }

    private static void Check(string path, IReadOnlySet<string>? inputs)
    {
        var real = Paths.Real(path);
        var reason = real switch
        {
            _ when Directory.Exists(real) => "it is a folder. Name a file in it.",
            _ when inputs?.Contains(real) == true => "it is an input of the case. Choose another name.",
            _ when !Directory.Exists(Paths.FolderOf(real)) => "its folder does not exist. Create it first.",
            _ when Paths.FolderOf(real) is "/dev" or "/dev/pts" || Paths.FolderOf(Path.GetFullPath(path)) == "/dev" =>
                "it is a device. Name a regular file.",
            _ => null,
        };
        if (reason is not null)
        {
            throw new CallException(Problem.Unwritable(path, reason));
        }
    }

    private static void Guarded(string path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or UnreadableException)
        {
            throw new CallException(
                Problem.Unwritable(
                    path,
                    problem switch
                    {
                        UnreadableException => problem.Message,
                        UnauthorizedAccessException or FileNotFoundException or DirectoryNotFoundException =>
                            "its folder cannot be written. Choose another, or change its permissions.",
                        _ =>
                            $"the system says \"{problem.Message}\". Choose a folder that can be written and has room.",
                    }
                )
            );
        }
    }
}
