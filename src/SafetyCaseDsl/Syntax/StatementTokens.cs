using Antlr4.Runtime;
using SafetyCaseDsl.Text;
using static SafetyCaseDsl.Syntax.Generated.ScaseLexer;

namespace SafetyCaseDsl.Syntax;

/// <summary>
/// Settles where statements end, so that the grammar needs one token of lookahead and sees only paired braces.
/// </summary>
internal sealed class StatementTokens(SourceFile file, BraceRepair repair) : ITokenSource
{
    private readonly Lexer lexer = new(file);
    private readonly Queue<IToken> ready = new();
    private IToken? ahead;
    private int previous = END;
    private int depth;
    private int firstOfStatement = END;
    private bool isInValuesOfImport;

    /// <summary>Whether a brace had to be dropped or added beyond the repair that was given.</summary>
    public bool Unbalanced { get; private set; }

    public UnreadableException? Refusal { get; private set; }

    public int Line => lexer.Line;

    public int Column => lexer.Column;

    public ICharStream InputStream => (ICharStream)lexer.InputStream;

    public string SourceName => file.Name;

    public ITokenFactory TokenFactory
    {
        get => lexer.TokenFactory;
        set => lexer.TokenFactory = value;
    }

    public IToken NextToken()
    {
        while (ready.Count == 0)
        {
            Advance();
        }

        return ready.Dequeue();
    }

    /// <summary>Ends the file here, so that the parser winds down in order.</summary>
    public void Refuse(UnreadableException reason)
    {
        Refusal ??= reason;
        InputStream.Seek(InputStream.Size);
    }

    private void Advance()
    {
        var token = Take();
        if (IsLineEnd(token))
        {
            while (IsLineEnd(Peek()))
            {
                Take();
            }

            if (Peek().Type == LBRACE || repair.Opens(Peek()) || previous == COMMA)
            {
                return;
            }
        }
        else if (Lexer.IsWord(token.Type) && IsNameByItsPlace())
        {
            ((IWritableToken)token).Type = NAME;
        }

        foreach (var missing in repair.Before(token))
        {
            Pass(Virtual(missing, token));
        }

        Pass(token);
    }

    // Elsewhere a keyword before '=' stays one, so that 'confidence = 99%' gets the advice that fits it.
    private bool IsNameByItsPlace() =>
        Peek().Type == ARROW || previous == EQUALS || (isInValuesOfImport && Peek().Type == EQUALS);

    private void Pass(IToken token)
    {
        if (token.Type is LBRACE or RBRACE)
        {
            isInValuesOfImport = token.Type == LBRACE && firstOfStatement == IMPORT;
        }
        else if (previous is END or LBRACE)
        {
            firstOfStatement = token.Type;
        }

        switch (token.Type)
        {
            case LBRACE when ++depth > Limits.Nesting:
                Refuse(UnreadableException.TooDeep(Lexer.SpanOf(file, token)));
                break;
            case RBRACE when depth == 0 || repair.Drops(token):
                Unbalanced = true;
                token = Virtual(END, token);
                break;
            case RBRACE:
                depth--;
                ready.Enqueue(token);
                token = Virtual(END, token);
                break;
            case TokenConstants.EOF when depth > 0:
                Unbalanced = true;
                while (depth > 0)
                {
                    Pass(Virtual(RBRACE, token));
                }

                break;
        }

        previous = token.Type;
        ready.Enqueue(token);
    }

    private static CommonToken Virtual(int type, IToken at) =>
        new(type, "") { StartIndex = at.StartIndex, StopIndex = at.StartIndex - 1 };

    private bool IsLineEnd(IToken token) => token.Type == END && file.Text[token.StartIndex] == '\n';

    private IToken Take()
    {
        var token = Peek();
        ahead = null;
        return token;
    }

    private IToken Peek()
    {
        while (ahead is null or { Type: COMMENT })
        {
            ahead = lexer.NextToken();
        }

        return ahead;
    }
}
