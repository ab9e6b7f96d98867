using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Levers;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Evidence.Channels;

/// <summary>A shorter proof-test interval, in hours to two digits, down to one day.</summary>
internal sealed class ProofTestLever(Element element, Subsystem subsystem) : Lever(element)
{
    private const double ShortestHours = 24;

    private static readonly Grid Grid = new(2);

    // One step gives the longest interval on the grid that is shorter than the present one.
    private readonly double start = Grid.IndexBelow(subsystem.Test.Interval * (1 - Numbers.Slack)) + 1;

    public override double Most => start - Grid.IndexBelow(ShortestHours);

    public override Facts Apply(Facts facts, double steps) =>
        facts with
        {
            Model = new ChannelsModel(subsystem with { Test = subsystem.Test with { Interval = HoursAt(steps) } }),
        };

    protected override Change Describe(double steps)
    {
        var (hours, test) = (HoursAt(steps), subsystem.Test);
        var coverage = test.Lifetime is { } lifetime
            ? $" coverage {Show.Stated(test.Coverage * 100)}% lifetime {Show.Stated(lifetime)} hours"
            : "";
        return new Change(
            Element,
            "interval",
            $"proof-test {Element} every {Show.Count(hours, "hour")}, and not every {Show.Count(test.Interval)}",
            $"proof test {Show.Stated(hours)} hours{coverage}",
            hours
        );
    }

    private double HoursAt(double steps) => Grid.At(start - steps);
}
