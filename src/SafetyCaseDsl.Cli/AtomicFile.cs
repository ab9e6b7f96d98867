using System.Runtime.InteropServices;
using System.Text;
using SafetyCaseDsl.Files;

namespace SafetyCaseDsl.Cli;

/// <summary>Writes a file whole or not at all.</summary>
internal static class AtomicFile
{
    private const int BufferSize = 64 * 1024;

    public static void Write(string path, Action<TextWriter> write) => WriteBytes(path, stream =>
        {
            var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
            using var writer = new StreamWriter(stream, encoding, BufferSize, leaveOpen: true);
            write(writer);
        });

    public static void WriteBytes(string path, Action<Stream> write)
    {
        // Through a link, the file behind it is replaced and the link stays.
        path = Paths.Real(path);
        var draft = Path.Combine(Paths.FolderOf(path), $".{Path.GetRandomFileName()}.tmp");

        // A large report takes long enough to be interrupted.
        using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => File.Delete(draft));
        using var onTermination = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => File.Delete(draft));
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(path))
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(path));
            }

            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}
