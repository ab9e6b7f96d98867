namespace SafetyCaseDsl.Model.Levers;

/// <summary>A change that is made or not.</summary>
internal sealed class SwitchLever(Element element, Func<Facts, Facts> apply, Change change) : Lever(element)
{
    public override double Most => 1;

    public override Facts Apply(Facts facts, double steps) => apply(facts);

    protected override Change Describe(double steps) => change;
}
