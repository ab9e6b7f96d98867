namespace SafetyCaseDsl.Cli;

/// <summary>
/// Waits for files to change. It polls, which also sees saves by renaming, files that do not exist yet, and network
/// drives.
/// </summary>
internal static class FileWatch
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(150);

    /// <summary>False if it was stopped first.</summary>
    /// <param name="paths">Files, and folders whose listing matters.</param>
    /// <param name="output">Our own file, whose writing is no change.</param>
    /// <param name="since">When the files began to be read; one that was saved after that has changed already.</param>
    /// <param name="stop">Ends the wait.</param>
    public static bool WaitForChange(
        IReadOnlyCollection<string> paths,
        string output,
        DateTime since,
        CancellationToken stop
    )
    {
        var known = Snapshot(paths, output);
        var changed = paths
            .Where(File.Exists)
            .Select(File.GetLastWriteTimeUtc)
            .Any(written => written >= since && written <= DateTime.UtcNow);
        while (!stop.WaitHandle.WaitOne(Interval))
        {
            // An editor may save in several steps, so wait until all is still.
            var now = Snapshot(paths, output);
            if (changed && now.SequenceEqual(known))
            {
                return true;
            }

            (changed, known) = (changed || !now.SequenceEqual(known), now);
        }

        return false;
    }

    private static List<string> Snapshot(IEnumerable<string> paths, string output) =>
        [
            .. paths.Select(path =>
            {
                try
                {
                    if (new FileInfo(path) is { Exists: true } file)
                    {
                        return $"{file.LastWriteTimeUtc.Ticks} {file.Length}";
                    }

                    return Directory.Exists(path)
                        ? string.Join(
                            '\n',
                            Directory
                                .EnumerateFileSystemEntries(path)
                                .Where(entry => entry != output)
                                .Order(StringComparer.Ordinal)
                        )
                        : "";
                }
                catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
                {
                    return "unreadable";
                }
            }),
        ];
}
