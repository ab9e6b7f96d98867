using System.Diagnostics;
using SafetyCaseDsl.Diagnostics;

namespace SafetyCaseDsl.Cli;

/// <summary>
/// Lets runs that read, change and write one file take turns. The turn is the system's lock on a marker file, so it
/// ends with the process, and a marker that a crash left behind blocks nobody.
/// </summary>
internal static class WritingTurn
{
    private const int HeldOnLinux = 11;
    private const int HeldOnMacOs = 35;
    private const int HeldOnWindows = unchecked((int)0x80070020);

    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(20);

    /// <summary>Waits for the turn, which lasts until the result is disposed of.</summary>
    /// <exception cref="CallException">The marker cannot be written, or another run keeps it.</exception>
    public static IDisposable Take(string marker)
    {
        var waited = Stopwatch.StartNew();
        while (waited.Elapsed < LongestWait)
        {
            try
            {
                return new FileStream(
                    marker,
                    FileMode.OpenOrCreate,
                    FileAccess.Write,
                    FileShare.None,
                    bufferSize: 0,
                    FileOptions.DeleteOnClose
                );
            }
            catch (IOException problem) when (problem.HResult is HeldOnLinux or HeldOnMacOs or HeldOnWindows)
            {
                Thread.Sleep(Pause);
            }
            catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
            {
                throw new CallException(
                    Problem.Unwritable(marker, $"the system says \"{problem.Message}\". Make its folder writable.")
                );
            }
        }

        throw new CallException(Problem.Unwritable(marker, "another run still holds it. Let that end, and try again."));
    }
}
