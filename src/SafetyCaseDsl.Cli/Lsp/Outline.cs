using System.Text.Json.Nodes;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Lsp;

/// <summary>What one file says by itself, however half-written it is.</summary>
internal static class Outline
{
    public static IReadOnlyList<Statement> Statements(SourceFile file)
    {
        try
        {
            return ScaseReader.ReadPattern(file, new Diagnostics.DiagnosticBag()).Unfilled;
        }
        catch (UnreadableException)
        {
            // The diagnostics say which limit it is over.
            return [];
        }
    }

    /// <summary>Every place where an element's name stands.</summary>
    public static IEnumerable<Word> Names(IEnumerable<Statement> statements) =>
        BlockStatement
            .Flatten(statements)
            .SelectMany(statement =>
                statement switch
                {
                    ElementSyntax element => [element.Name],
                    AssessSyntax assessment => [assessment.Name],
                    LinkSyntax link => link.Names,
                    GivenSyntax given => given.By,
                    IGivesReasons reasoned => reasoned.Because,
                    _ => [],
                }
            );

    public static JsonArray Symbols(IEnumerable<Statement> statements) =>
        Wire.List(statements.OfType<BlockStatement>().Where(block => block is ElementSyntax or AssessSyntax), block =>
        {
            var (name, element) = (Names([block with { Body = [] }]).Single(), block as ElementSyntax);
            return new JsonObject
            {
                ["name"] = name.Text.Trim().Length > 0 ? name.Text : name.At.Text,
                ["detail"] = element is null ? "assess" : $"{element.Kind.Word()}: {Phrase.OneLine(element.Text, 80)}",

                // The protocol's Class, Function, Field, Constant, Event and String, for their icons.
                ["kind"] = element?.Kind switch
                {
                    ElementKind.Claim => 5,
                    ElementKind.Strategy or ElementKind.Leg => 12,
                    ElementKind.Evidence => 8,
                    ElementKind.Assumption => 14,
                    ElementKind.Defeater => 24,
                    _ => 15,
                },
                ["range"] = Wire.Range(
                    block.At with
                    {
                        Length = Math.Max(block.At.End, block.BodyEnd ?? 0) - block.At.Start,
                    }
                ),
                ["selectionRange"] = Wire.Range(name.At),
                ["children"] = Symbols(block.Body),
            };
        });
}
