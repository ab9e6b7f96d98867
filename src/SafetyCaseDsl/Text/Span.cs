namespace SafetyCaseDsl.Text;

/// <summary>A stretch of a source file.</summary>
internal readonly record struct Span(SourceFile File, int Start, int Length)
{
    public int End => Start + Length;

    public string Text => File.Text.Substring(Start, Length);

    /// <summary>The same stretch in the file that the user sees, which differs for statements held in YAML.</summary>
    public Span OnDisk => File.OnDisk(this);

    public int Line => OnDisk.File.Locate(OnDisk.Start).Line;

    public int Column => OnDisk.File.Locate(OnDisk.Start).Column;

    public Span To(Span last) => new(File, Start, last.End - Start);

    public override string ToString() => $"{File.Name}:{Line}";
}
