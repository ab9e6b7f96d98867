using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Checking;

/// <summary>Checks that each statement stands where it may, and no more often than it may.</summary>
internal sealed class Placement(DiagnosticBag diagnostics)
{
    /// <summary>
    /// The statements that are in order. The others are reported, unless they are broken and so already were.
    /// </summary>
    public IReadOnlyList<Statement> Allowed(IReadOnlyList<Statement> statements, Places place, Element? owner = null)
    {
        List<Statement>? allowed = null;
        Dictionary<string, Span>? single = null;
        for (var index = 0; index < statements.Count; index++)
        {
            var isAllowed = IsAllowed(statements[index], place, owner, statements.Count > 1, ref single);
            allowed ??= isAllowed ? null : [.. statements.Take(index)];
            if (isAllowed)
            {
                allowed?.Add(statements[index]);
            }
        }

        return allowed ?? statements;
    }

    private static string Describe(Places places) =>
        places switch
        {
            Places.File => "at the top level of a file",
            Places.Case => "in the body of 'case'",
            Places.Import => "in the body of 'import … as'",
            Places.Markov => "in the body of 'markov'",
            Places.Channels => "in the body of 'channels'",
            _ when places.HasFlag(Places.Element) => "in an element",
            _ => "in "
                + Phrase.List(
                    Enum.GetValues<ElementKind>()
                        .Where(kind => places.HasFlag(kind.AsPlace()))
                        .Select(kind => kind.WithArticle()),
                    "or"
                ),
        };

    private static string Advice(Statement statement, StatementForm form, ElementKind? owner) =>
        (statement, owner) switch
        {
            (
                FigureSyntax { Figure: Figure.Confidence },
                ElementKind.Claim
                    or ElementKind.Strategy
                    or ElementKind.Leg
            ) => "Its confidence is computed: "
                + "put the number on evidence, or write 'require confidence >= …' or 'reasoning …'.",
            (FigureSyntax { Figure: Figure.Confidence }, ElementKind.Defeater) =>
                "Write its 'likelihood', or rebut it.",
            (LinkSyntax { Kind: LinkKind.SupportedBy } or ElementSyntax, ElementKind.Evidence) =>
                "Nothing supports evidence: make it a claim, or write 'assumes'.",
            (LinkSyntax { Kind: LinkKind.SupportedBy }, ElementKind.Defeater) =>
                "Write 'raised by' for its grounds, or 'rebutted by'.",
            (ImportSyntax, ElementKind.Claim or ElementKind.Strategy or ElementKind.Leg) =>
                "Add 'as' and a name to make an instance that supports it, or move it to the top level of the file.",
            _ => $"It belongs {Describe(form.Places)}.",
        };

    private bool IsAllowed(
        Statement statement,
        Places place,
        Element? owner,
        bool hasSiblings,
        ref Dictionary<string, Span>? single
    )
    {
        if (statement is BrokenSyntax)
        {
            return false;
        }

        var form = StatementForms.Of(statement);
        if (!form.Places.HasFlag(place))
        {
            diagnostics.Add(
                statement is ElementSyntax { Kind: ElementKind.Claim or ElementKind.Evidence } nested
                && place == Places.Defeater
                    ? Problem.UnclearRoleInDefeater(statement.At, nested.Name.Text)
                    : Problem.Misplaced(
                        statement.At,
                        form.Opening,
                        owner is null ? Describe(place) : $"in the {owner.Kind.Word()} '{owner.Name}'",
                        Advice(statement, form, owner?.Kind)
                    )
            );
            return false;
        }

        if (form.Repeats || !hasSiblings)
        {
            return true;
        }

        var what = statement switch
        {
            ClaimedSyntax => "A bound",
            RankSyntax or FigureSyntax { Figure: Figure.Weight } => "A rank or weight",
            _ => form.Opening,
        };
        if (!(single ??= []).TryAdd(what, statement.At))
        {
            diagnostics.Add(Problem.StatedTwice(statement.At, what == form.Opening ? $"'{what}'" : what, single[what]));
            return false;
        }

        return true;
    }
}
