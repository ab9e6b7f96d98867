using System.Text.RegularExpressions;
using CsCheck;
using SafetyCaseDsl.Analysis.Planning;
using SafetyCaseDsl.Model.Levers;
using static System.FormattableString;

namespace SafetyCaseDsl.Tests.Analysis;

public sealed class PlanTests
{
    private static readonly string[] Priors =
    [
        "",
        "prior uniform",
        "belief pfd <= 1e-4 confidence 50%; belief pfd >= 1e-5",
        "prior lognormal pfd mode 1e-4 mean 1e-3",
    ];

    private static readonly Gen<string> Cases = Gen.Select(
        Gen.Int[1000, 9000],
        Gen.Int[0, 1],
        Gen.Int[1, 11],
        Gen.Int[1, 11],
        Gen.Int[1, 19],
        Gen.OneOf(Priors),
        (demands, failures, rig, step, defeater, prior) =>
            Invariant(
                $$"""
                claim Top "t" { pfd <= 1e-3; require confidence >= 99%; reasoning {{100
                    - (step / 20m)}}%; supported by Runs; challenged by D }
                evidence Runs "r" { observed {{demands}} demands, {{failures}} failures; {{prior}}; given all by Rig }
                assumption Rig "a" { confidence {{100 - (rig / 10m)}}% }
                defeater D "d" { likelihood {{defeater / 20m}}% }
                """
            )
    );

    [Fact]
    [Trait("Speed", "Slow")]
    public void Proposal_AppliedToTheText_MeetsTheRequirementAndIsTheLeast()
    {
        var kinds = new HashSet<string>();
        Cases.ForAll(80, text => Array.ForEach([.. Planner.For(Case.Of(text).Result)], plan =>
            {
                Assert.NotEmpty(plan.Singles.Concat(plan.Together));
                foreach (var change in plan.Singles.Concat(plan.Fallback is null ? [] : [plan.Fallback]))
                {
                    kinds.Add(change.Kind);
                    Assert.Equal(Verdict.Pass, Case.Of(Apply(text, change)).Verdict);
                    var less = change.Kind switch
                    {
                        "demands" => change.Value - 1,
                        "bound" => change.Value * 0.98,
                        _ => 1 - ((1 - change.Value) * 1.002),
                    };
                    Assert.Equal(Verdict.Fail, Case.Of(Apply(text, change with { Value = less })).Verdict);
                }

                kinds.UnionWith(plan.Together.Select(_ => "set"));
                Assert.Equal(
                    plan.Together.Count > 0 ? Verdict.Pass : Verdict.Fail,
                    Case.Of(plan.Together.Aggregate(text, Apply)).Verdict
                );
            }));

        Assert.Equal(
            ["bound", "confidence", "demands", "reasoning", "rebut", "set"],
            kinds.Order(StringComparer.Ordinal)
        );
    }

    // ln(0.01 − 0.0015) / ln(0.999) = 4765.3
    [Fact]
    public void Plan_ForTestsWithDoubtedConditions_CountsTheDemands() =>
        Assert.Contains(
            "163 more clean demands on T2, for 4,766 demands in all",
            Run.Of("plan", Repository.PathOf("tests/cases/core/statistical.scase")).Out
        );

    [Theory]
    [InlineData("belief pfd <= 1e-3 confidence 90%; given all by Ideal", "worst prior keeps a doubt of 10%")]
    [InlineData("assumption A \"a\" { confidence 95% }; given all by A", "most of it from A")]
    [InlineData("given process by Ideal", "conditions are not argued")]
    public void Plan_WhereTestingCannotHelp_SaysWhy(string statements, string reason) =>
        Assert.Contains(
            reason,
            Assert
                .Single(
                    Planner.For(
                        Case.Of(
                            $"claim T \"t\" {{ pfd <= 1e-3; require confidence >= 99%; evidence E \"e\" {{ observed "
                                + $"9000 demands, 0 failures; {statements} }} }}{Case.Ideal}"
                        ).Result
                    )
                )
                .Remarks[0]
        );

    // 100 + 10 of 221 are met. The vital item brings 0.95, and the important one 0.995.
    [Theory]
    [InlineData(0.9, "meet V2 in")]
    [InlineData(0.99, "meet V2 and I2 in")]
    public void Plan_ForAVolume_NamesTheFewestItems(double volume, string advice)
    {
        const string Evidence = """evidence E "e" { compliance "c.csv"; slim lower 1% }""";
        const string Checklist = "id,rank,status\nL1,L,not met\nI2,I,not met\nV1,V,met\nV2,V,not met\nI1,I,met";
        var text = Invariant($"claim T \"t\" {{ require volume >= {volume}; {Evidence} }}");

        var plan = Planner.For(Case.Of(text, ("c.csv", Checklist)).Result).Single();

        Assert.Contains(advice, plan.Singles.Single().Advice);
    }

    [Theory]
    [InlineData("require confidence >= 99%; undeveloped", "support T with evidence at a confidence of 99%")]
    [InlineData(
        "require confidence >= 99%; pfd <= 0.1",
        "support T with evidence about its bound at a confidence of 99%"
    )]
    [InlineData("require volume >= 1; undeveloped", "support T with evidence")]
    [InlineData(
        "require confidence >= 99%; pfd <= 0.1; evidence E \"e\" { belief pfd <= 0.1 confidence 90% }",
        "raise the belief of E in its bound of 0.1 to 99%"
    )]
    public void Plan_ForAClaimWithLittleOrNoSupport_SaysWhatItNeeds(string body, string advice) =>
        Assert.StartsWith(
            advice,
            Planner.For(Case.Of($"claim T \"t\" {{ {body} }}").Result).Single().Singles.Single().Advice
        );

    private static string Apply(string text, Change change) =>
        change.Kind switch
        {
            "demands" => Regex.Replace(text, @"observed \d+", Invariant($"observed {change.Value}")),
            "bound" => text.Replace("{ pfd <= 1e-3", Invariant($"{{ pfd <= {change.Value}")),
            "reasoning" => Regex.Replace(
                text,
                "reasoning [^;]+",
                Invariant($"reasoning {change.Value:0.############}")
            ),
            "confidence" => Regex.Replace(
                text,
                "\"a\" { confidence [^ ]+",
                Invariant($"\"a\" {{ confidence {change.Value:0.############}")
            ),
            _ => text
                + "\nassess D { rebutted by Answer }\n"
                + Invariant($"evidence Answer \"x\" {{ confidence {change.Value:0.############} }}"),
        };
}
