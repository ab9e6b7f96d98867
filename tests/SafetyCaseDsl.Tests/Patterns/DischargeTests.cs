namespace SafetyCaseDsl.Tests.Patterns;

public sealed class DischargeTests
{
    private const string Supplier =
        "claim Top \"t\" { assumption A \"a\" { confidence 99.9% }; evidence E \"e\" { confidence 98% } }";

    [Theory]
    [InlineData("discharged by Survey", 0.07)]
    [InlineData("discharged by Survey, Heated", 0.17)]
    [InlineData("discharged by Survey; discharged by Heated", 0.17)]
    [InlineData("discharged by S.E", 0.02)]
    [InlineData("discharged by Survey; defeater D \"d\" { likelihood 1% }", 0.08)]
    [InlineData("discharged by Survey; defeated", 1)]
    [InlineData("discharged by Open", 1)]
    [InlineData("discharged by Unassessed", 1)]
    [InlineData("discharged by Missed", 1)]
    public void WhatDischarges_TakesThePlaceOfTheOwnDoubtOnly(string statements, double doubt) =>
        Expect.Close(doubt, With($"assess S.A {{ {statements} }}").Doubt("S.Top"));

    [Theory]
    [InlineData("assess S.A { discharged by S.Top }")]
    [InlineData("assess S.A { discharged by Other }; assumption Other \"o\" { confidence 100% }")]
    [InlineData("assess S.E { discharged by Survey }")]
    [InlineData("assess S.Top { discharged by Survey }")]
    public void CircleOrWrongKind_IsAnError(string statements) => With(statements).Refused("SC2");

    [Theory]
    [InlineData("Survey", true)]
    [InlineData("Open", false)]
    [InlineData("Unassessed", false)]
    public void RequireNo_LooksBeneathADischarge(string by, bool isMet)
    {
        var result = With(
            $"assess S.A {{ discharged by {by} }}; assess S.Top {{ require no undeveloped, unassessed }}"
        );

        Assert.Equal(isMet, result.Requirements.Where(one => one.Node == "S.Top").All(one => one.IsMet));
    }

    private static Assessment With(string statements) =>
        Case.Of(
            $$"""
            import "p.scase" as S
            {{statements}}
            evidence Survey "s" { confidence 95% }
            evidence Unassessed "u"
            claim Heated "h" { evidence Meter "m" { confidence 90% } }
            claim Open "o" { undeveloped }
            claim Missed "m" { pfd <= 1e-4; evidence Weak "w" { belief pfd <= 1e-2 confidence 99% } }
            """,
            ("p.scase", Supplier)
        );
}
