using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Levers;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;
using Place = (string Path, int Start);

namespace SafetyCaseDsl.Analysis.Planning;

/// <summary>
/// Points a change at the cell, value or default that holds its number. A change is verified for one element, so it
/// says where an edit of that place would reach others.
/// </summary>
internal sealed class Origins(Argument argument)
{
    private ILookup<string, Module> Copies => field ??= argument.Modules.ToLookup(module => module.File.FullPath);

    private HashSet<string> Tables =>
        field ??= [.. argument.Instances.Select(instance => instance.Row?.File.FullPath).OfType<string>()];

    private HashSet<Place> Defaults =>
        field ??= [
            .. argument
                .Modules.SelectMany(module => module.Statements.OfType<ParameterSyntax>())
                .Where(parameter => parameter.Default is { } value && IsWithin(value.At, parameter.At))
                .Select(parameter => PlaceOf(parameter.Default!.At)),
        ];

    private ILookup<Place, Element> Users =>
        field ??= (
            from element in argument.Elements
            from statement in ModelBlock.Unfold(element.Statements)
            from filling in statement.Fillings
            where filling.From is not null
            select (Place: PlaceOf(filling.From!.Value), Element: element)
        ).ToLookup(use => use.Place, use => use.Element);

    public Plan Traced(Plan plan) =>
        plan with
        {
            Split = [.. plan.Split.Select(Traced)],
            Singles = [.. plan.Singles.Select(Traced)],
            Together = [.. plan.Together.Select(Traced)],
            ToMend = [.. plan.ToMend.Select(Traced)],
            Fallback = plan.Fallback is null ? null : Traced(plan.Fallback),
        };

    private static Place PlaceOf(Span at) => (at.File.FullPath, at.Start);

    // A default may only hand on the value of another parameter.
    private static bool IsWithin(Span inner, Span outer) =>
        inner.File.FullPath == outer.File.FullPath && inner.Start >= outer.Start && inner.End <= outer.End;

    // The parameter that stands for the number which the change is about.
    private static UsedValue? ValueChangedIn(Statement? statement) =>
        statement switch
        {
            ObservedSyntax observed => ValueAt(observed, observed.Exposure.At),
            BeliefSyntax belief => ValueAt(belief, belief.Confidence?.At),
            ProofTestSyntax test => ValueAt(test, test.Interval.At),
            FigureSyntax or ClaimedSyntax => statement.Values.FirstOrDefault(),
            _ => null,
        };

    private static UsedValue? ValueAt(Statement statement, Span? at) =>
        statement.Values.FirstOrDefault(value => value.At == at);

    // A plan never points at a threshold, as if easing it were the remedy.
    private static IEnumerable<UsedValue> ValuesThatSelect(Statement statement) =>
        statement is MeasurementSyntax ? statement.Fillings.SelectMany(filling => filling.InText) : statement.Values;

    private Change Traced(Change change)
    {
        var statement = ModelBlock
            .Unfold(change.Element.Statements)
            .FirstOrDefault(statement => statement.At == change.At);
        if (statement is INamesFiles)
        {
            // The work is on the file that it names, and leaves the line as it is.
            return ValuesThatSelect(statement).FirstOrDefault() is { } path
                ? change with
                {
                    At = path.At,
                    Origin = NameOf(path),
                }
                : change;
        }

        // To rebut a defeater or to argue conditions leaves the numbers of the line as they are.
        var setsANumber = change.Statement is not null || statement is BeliefSyntax or ProofTestSyntax;
        return setsANumber && ValueChangedIn(statement) is { } value
            ? change with
            {
                At = value.At,
                Origin = NameOf(value) + OtherUses(value, change.Element),
            }
            : change with
            {
                Origin = OtherCopies(change),
            };
    }

    private string NameOf(UsedValue value) =>
        value switch
        {
            _ when Tables.Contains(value.At.File.FullPath) => $"the cell for {value.Parameter}",
            _ when Defaults.Contains(PlaceOf(value.At)) => $"the default of {value.Parameter}",
            _ => $"the value for {value.Parameter}",
        };

    private string OtherUses(UsedValue value, Element element)
    {
        var users = Users[PlaceOf(value.At)];
        if (users.Count() < 2)
        {
            return "";
        }

        var others = users.Where(user => user != element).Distinct().Select(user => user.Name).ToList();
        var reach = others.Count > 0 ? Phrase.Some(others, 2) : $"another number of {element}";
        var isOwnDefault = Defaults.Contains(PlaceOf(value.At)) && value.At.File.Instance == element.Instance;
        var way =
            isOwnDefault && element.Instance is { } instance && users.Any(user => user.Instance != instance)
                ? $", so give {instance.Name} its own value at {instance.MadeAt}"
                : "";
        return $"; an edit there also changes {reach}{way}";
    }

    private string? OtherCopies(Change change)
    {
        var copies = Copies[change.At.File.FullPath].Count();
        if (change.At.File.Instance is null || copies < 2)
        {
            return null;
        }

        var way =
            change.At == change.Element.At
                ? $"'assess {Literals.WriteName(change.Element.Name)}' adds to this one alone"
                : "a parameter would let them differ";
        return $"an edit there changes all {Show.Count(copies)} instances; {way}";
    }
}
