using Antlr4.Runtime;
using Antlr4.Runtime.Misc;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Text;
using static SafetyCaseDsl.Syntax.Generated.ScaseParser;

namespace SafetyCaseDsl.Syntax;

/// <summary>
/// Reports the first fault in a statement and goes on with the next. It never invents or skips a single token.
/// </summary>
internal sealed class StatementRecovery(
    SourceFile file,
    List<Diagnostic> found,
    IReadOnlyList<IToken> statement,
    Action<IReadOnlyList<IToken>> broken
) : IAntlrErrorStrategy
{
    private const int MostTokensKept = 1_000;

    private IntervalSet? expected;

    public static bool EndsStatement(int type) => type is END or LBRACE or RBRACE or TokenConstants.EOF;

    public void Sync(Parser recognizer)
    {
        if (
            recognizer.Context is BodyContext
            && recognizer.CurrentToken.Type is var type
            && !EndsStatement(type)
            && !StartsStatement(recognizer, type)
        )
        {
            Unknown(recognizer, [], recognizer.CurrentToken);
        }
    }

    public IToken RecoverInline(Parser recognizer) => throw new InputMismatchException(recognizer);

    public void ReportError(Parser recognizer, RecognitionException e) => expected ??= recognizer.GetExpectedTokens();

    public void Recover(Parser recognizer, RecognitionException e)
    {
        if (recognizer.Context is not StatementContext)
        {
            throw e;
        }

        var read = statement.ToList();
        if (read is [{ Type: NAME or QUOTED_NAME } first])
        {
            Unknown(recognizer, read, first);
        }
        else
        {
            Skip(recognizer, read, SyntaxMessages.Unexpected(file, read, recognizer.CurrentToken, expected));
        }

        expected = null;
    }

    /// <summary>For a statement that is complete, and has more words after it.</summary>
    public void Overlong(Parser recognizer)
    {
        var read = statement.ToList();
        Skip(recognizer, read, SyntaxMessages.Unexpected(file, read, recognizer.CurrentToken, null));
    }

    public void Reset(Parser recognizer)
    {
        // No state outlives a statement.
    }

    public void ReportMatch(Parser recognizer)
    {
        // There is no recovery mode to leave.
    }

    public bool InErrorRecoveryMode(Parser recognizer) => false;

    private static bool StartsStatement(Parser recognizer, int type) =>
        SyntaxMessages.StatementStarts(recognizer.Atn).Contains(type);

    private void Unknown(Parser recognizer, List<IToken> read, IToken first) =>
        Skip(recognizer, read, SyntaxMessages.Unknown(file, first, recognizer.Atn));

    private void Skip(Parser recognizer, List<IToken> read, Diagnostic problem)
    {
        var tokens = recognizer.TokenStream;
        while (!EndsStatement(tokens.LA(1)))
        {
            if (read.Count < MostTokensKept)
            {
                read.Add(tokens.LT(1));
            }

            tokens.Consume();
        }

        // A lost quote explains everything else that is wrong with the statement.
        found.Add(
            read.Select(token => SyntaxMessages.Unclosed(file, token)).FirstOrDefault(unclosed => unclosed is not null)
                ?? problem
        );
        broken(read);
    }
}
