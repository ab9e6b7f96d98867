using System.Globalization;
using Antlr4.Runtime;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;
using static SafetyCaseDsl.Syntax.Generated.ScaseParser;

namespace SafetyCaseDsl.Syntax;

/// <summary>Reads the parts of a statement: numbers, names, texts and paths, with any parameter put in.</summary>
/// <param name="file">What the places point into.</param>
/// <param name="found">Takes the errors.</param>
/// <param name="substitution">Null where there can be no parameter.</param>
internal abstract class PartReader(SourceFile file, List<Diagnostic> found, Substitution? substitution)
{
    /// <summary>The offsets of names that the lexer may take for keywords.</summary>
    public HashSet<int> KeywordsAsNames { get; } = [];

    protected Quantity? Optional(QuantityContext? context) => context is null ? null : Quantity(context);

    protected Quantity Quantity(QuantityContext c)
    {
        var number = (NumberContext)c.GetChild(0);
        return number.Start.Type == REFERENCE
            ? Referenced(SpanOf(number), UnitOf(c))
            : new Quantity(Number(number).Number, UnitOf(c), SpanOf(c));
    }

    protected ParameterValue Value(ValueContext c)
    {
        var at = SpanOf(c);
        if (c.text() is { } text)
        {
            var leading = substitution?.LeadingValue(Literals.ReadText(at.Text));
            return new ParameterValue(Text(text), at) { PathsFrom = leading?.PathsFrom ?? file };
        }

        if (c.quantity() is not { } written)
        {
            return new ParameterValue(Name(c.Start, mayBeKeyword: true).Text, at) { IsName = true };
        }

        if (c.Start.Type != REFERENCE)
        {
            var quantity = new SpeltQuantity(Quantity(written).Number, SpanOf(c.Start).Text, UnitOf(written));
            return new ParameterValue(at.Text, at) { Quantity = quantity };
        }

        // Without a unit, a value is handed on as it is, and keeps its place.
        var handedOn = c.Start == c.Stop ? For(at)?.Value(at) : WithUnit(SpanOf(c.Start), UnitOf(written));
        return handedOn ?? new ParameterValue(at.Text, at);
    }

    protected Quantity Number(NumberContext context)
    {
        var at = SpanOf(context);
        if (context.Start.Type == REFERENCE)
        {
            return Referenced(at, unitAfter: null);
        }

        var number = Numeral.Parse(file.Text.AsSpan(at.Start, at.Length));
        if (number is not { IsRepresentable: true })
        {
            found.Add(
                context.Start.Type == COMMA_NUMBER
                    ? Problem.CommaInNumber(at, SpellingsWithoutComma(at.Text))
                    : Problem.UnrepresentableNumber(at)
            );
        }

        return new Quantity(number ?? default, Unit.None, at);
    }

    protected DateOnly Date(Span at)
    {
        var culture = CultureInfo.InvariantCulture;
        if (!DateOnly.TryParseExact(at.Text, "yyyy-MM-dd", culture, DateTimeStyles.None, out var date))
        {
            found.Add(Problem.ImpossibleDate(at));
        }

        return date;
    }

    protected Word[] Names(NamesContext context)
    {
        // Names and commas alternate.
        var names = new Word[(context.ChildCount + 1) / 2];
        for (var index = 0; index < names.Length; index++)
        {
            names[index] = Name((NameContext)context.GetChild(2 * index));
        }

        return names;
    }

    protected Word Name(NameContext context) => Name(context.Start);

    protected Word Name(IToken token, bool mayBeKeyword = false)
    {
        var at = Lexer.SpanOf(file, token);
        if (token.Type == REFERENCE)
        {
            return For(at)?.Name(at) ?? new Word(at.Text, at);
        }

        var written = at.Text;
        if (token.Type is not (NAME or QUOTED_NAME) || mayBeKeyword)
        {
            KeywordsAsNames.Add(at.Start);
        }

        var mayHoldStray = token.Type == NAME && !System.Text.Ascii.IsValid(written);
        var stray = mayHoldStray ? written.FirstOrDefault(c => !Literals.IsNameCharacter(c)) : '\0';
        if (stray != '\0')
        {
            found.Add(Problem.CharacterInName(at, stray));
        }

        return new Word(Literals.ReadName(written), at);
    }

    protected string Text(TextContext context)
    {
        var at = SpanOf(context);
        var text = Literals.ReadText(at.Text);
        return substitution?.Text(text, at) ?? text;
    }

    protected Word Path(TextContext context)
    {
        var at = SpanOf(context);
        var path = Literals.ReadPath(at.Text);
        return new Word(substitution?.Path(path, at) ?? path, at);
    }

    protected Span SpanOf(IToken token) => Lexer.SpanOf(file, token);

    protected Span SpanOf(ParserRuleContext context) =>
        Lexer.SpanOf(file, context.Start).To(Lexer.SpanOf(file, context.Stop));

    // "0,99" is a decimal comma and "1,000,000" a grouping; "10,000" could be either.
    private static string[] SpellingsWithoutComma(string written)
    {
        var groups = written.Split(',');
        var (asGrouped, asDecimal) = (written.Replace(',', '_'), written.Replace('.', '_').Replace(',', '.'));
        if (groups.Length > 2 || groups[1].Contains('.'))
        {
            return [asGrouped];
        }

        return groups[1].Length != 3 || groups[0] == "0" || groups[0].Contains('.')
            ? [asDecimal]
            : [asGrouped, asDecimal];
    }

    private Unit UnitOf(QuantityContext c) =>
        c.Stop.Type switch
        {
            PERCENT => Unit.Percent,
            FIT => Unit.Fit,
            DEMAND => Unit.Demands,
            HOUR when c.unit().FLIGHT() is not null => c.PER() is null ? Unit.FlightHours : Unit.PerFlightHour,
            HOUR => c.PER() is null ? Unit.Hours : Unit.PerHour,
            DAY => c.PER() is null ? Unit.Days : Unit.PerDay,
            WEEK => c.PER() is null ? Unit.Weeks : Unit.PerWeek,
            MONTH => c.PER() is null ? Unit.Months : Unit.PerMonth,
            YEAR => c.PER() is null ? Unit.Years : Unit.PerYear,
            KM => c.PER() is null ? Unit.Km : Unit.PerKm,
            MILE => c.PER() is null ? Unit.Miles : Unit.PerMile,
            SLASH_UNIT => SlashUnit(SpanOf(c.Stop)),
            _ => Unit.None,
        };

    private Unit SlashUnit(Span at)
    {
        var word = Literals.ReadSlashUnit(at.Text);
        var unit = Units.WithSlash.FirstOrDefault(known => known.Word() == word, Unit.None);
        if (unit == Unit.None)
        {
            found.Add(Problem.UnknownUnit(at, Units.WithSlash.Select(known => $"'{known.Word()}'")));
        }

        return unit;
    }

    private Substitution? For(Span reference)
    {
        if (substitution is null)
        {
            found.Add(Problem.ParameterOutsideLanguage(reference));
        }

        return substitution;
    }

    // Where there is no value, the statement is not used.
    private Quantity Referenced(Span reference, Unit? unitAfter) =>
        For(reference)?.Quantity(reference, unitAfter) is var (quantity, at)
            ? new Quantity(quantity.Number, quantity.Unit, at)
            : new Quantity(default, Unit.None, reference);

    private ParameterValue? WithUnit(Span reference, Unit unit) =>
        For(reference)?.Quantity(reference, unit) is var (quantity, at)
            ? new ParameterValue(quantity.Written, at) { Quantity = quantity }
            : null;
}
