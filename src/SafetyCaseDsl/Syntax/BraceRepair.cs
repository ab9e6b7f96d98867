using Antlr4.Runtime;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Text;
using static SafetyCaseDsl.Syntax.Generated.ScaseLexer;

namespace SafetyCaseDsl.Syntax;

/// <summary>
/// Tells from the indentation where a brace is missing or too many. Counting alone finds the fault at the end of the
/// file, and puts everything after the true place into the wrong element.
/// </summary>
internal sealed class BraceRepair
{
    private readonly Dictionary<int, int[]> inserted = [];
    private readonly HashSet<int> dropped = [];

    public static BraceRepair None { get; } = new();

    public List<Diagnostic> Findings { get; } = [];

    public static BraceRepair For(SourceFile file)
    {
        var repair = new BraceRepair();
        var lines = Lines(file);
        var tokens = lines.SelectMany(line => line.Tokens);
        var surplus = tokens.Count(token => token.Type == LBRACE) - tokens.Count(token => token.Type == RBRACE);
        var open = new Stack<(IToken Brace, int Indent)>();
        for (var index = 0; index < lines.Count; index++)
        {
            var (indent, line) = lines[index];
            while (
                surplus > 0
                && open.TryPeek(out var block)
                && (indent < block.Indent || (indent == block.Indent && line[0].Type != RBRACE))
            )
            {
                repair.Insert(RBRACE, line[0], Problem.UnclosedBrace(Lexer.SpanOf(file, open.Pop().Brace)));
                surplus--;
            }

            if (surplus < 0 && index > 0 && line[0].Type != LBRACE && LacksBrace(lines[index - 1], indent))
            {
                var header = lines[index - 1];
                repair.Insert(LBRACE, line[0], Problem.MissingOpeningBrace(Lexer.SpanOf(file, header.Tokens[^1])));
                open.Push((header.Tokens[^1], header.Indent));
                surplus++;
            }

            foreach (var token in line)
            {
                if (token.Type == LBRACE)
                {
                    open.Push((token, indent));
                }
                else if (
                    token.Type == RBRACE
                    && (
                        (surplus < 0 && open.TryPeek(out var outer) && ClosesTooEarly(lines, index, outer.Indent))
                        || !open.TryPop(out _)
                    )
                )
                {
                    repair.dropped.Add(token.StartIndex);
                    repair.Findings.Add(Problem.UnopenedBrace(Lexer.SpanOf(file, token)));
                    surplus++;
                }
            }
        }

        repair.Findings.AddRange(open.Select(block => Problem.UnclosedBrace(Lexer.SpanOf(file, block.Brace))));
        return repair;
    }

    /// <summary>The braces to put before a token.</summary>
    public int[] Before(IToken token) => inserted.TryGetValue(token.StartIndex, out var braces) ? braces : [];

    public bool Opens(IToken token) => Before(token) is [LBRACE, ..];

    public bool Drops(IToken token) => token.StopIndex >= token.StartIndex && dropped.Contains(token.StartIndex);

    private static bool LacksBrace((int Indent, List<IToken> Tokens) header, int nextIndent) =>
        nextIndent > header.Indent
        && header.Tokens
            is [{ Type: MARKOV }]
                or [{ Type: ASSESS or REASSESS or CASE or CHANNELS }, _]
                or [_, _, { Type: TEXT or LONG_TEXT }];

    private static bool ClosesTooEarly(List<(int Indent, List<IToken> Tokens)> lines, int index, int blockIndent) =>
        lines[index].Indent > blockIndent
        && index + 1 < lines.Count
        && (
            lines[index + 1].Indent > blockIndent
            || (lines[index + 1].Indent == blockIndent && lines[index + 1].Tokens[0].Type == RBRACE)
        );

    private static List<(int Indent, List<IToken> Tokens)> Lines(SourceFile file)
    {
        var lines = new List<(int Indent, List<IToken> Tokens)>();
        var fresh = true;
        foreach (var token in Lexer.Tokens(file).Where(token => token.Type != COMMENT))
        {
            if (file.Text[token.StartIndex] == '\n')
            {
                fresh = true;
                continue;
            }

            if (fresh)
            {
                lines.Add((file.Locate(token.StartIndex).Column, []));
            }

            lines[^1].Tokens.Add(token);
            fresh = false;
        }

        return lines;
    }

    private void Insert(int brace, IToken before, Diagnostic finding)
    {
        inserted[before.StartIndex] = [.. Before(before), brace];
        Findings.Add(finding);
    }
}
