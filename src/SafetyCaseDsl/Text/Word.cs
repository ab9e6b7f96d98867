namespace SafetyCaseDsl.Text;

/// <summary>A name, or a text with its escapes resolved.</summary>
internal readonly record struct Word(string Text, Span At);
