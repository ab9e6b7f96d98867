using SafetyCaseDsl.Evidence.Beliefs;
using SafetyCaseDsl.Statistics;
using static SafetyCaseDsl.Tests.Support.Repository;

namespace SafetyCaseDsl.Tests.Statistics;

/// <summary>The papers' tables. Where one is misprinted, tests/reference has the right figure beside it.</summary>
public sealed class PaperTests
{
    [Fact]
    public void WorstMean_ForBishopsTables_IsTheRightFigure() => Assert.All(Table("bishop-2011-means.tsv", 108), row =>
        {
            BeliefPoint[] beliefs =
            [
                new(0, Probability.Of(Number(row["perfect"]))),
                new(Number(row["bound"]), Probability.Of(Number(row["confidence"]))),
            ];

            Expect.Close(
                Number(row["right"]),
                new WorstPrior(beliefs, 0, new(Number(row["demands"]), 0, true)).Mean,
                1e-8
            );
        });

    [Fact]
    public void CalcTests_ForLadkinsTables_IsTheRightFigure() =>
        Assert.All(Table("ladkin-2015-observations.tsv", 16), row =>
            Expect.Close(
                Number(row["right"]),
                (double?)
                    Run.Of(
                        "calc",
                        "tests",
                        $"--{row["measure"]}",
                        row["bound"],
                        "--confidence",
                        row["confidence"],
                        "--format",
                        "json"
                    ).Json[row["measure"] == "pfd" ? "demands" : "hours"]
            )
        );

    [Fact]
    public void CalcSlim_ForKuballsTable_IsTheRightFigure() =>
        Assert.All(Table("kuball-2003-slim.tsv", 13), row =>
            Expect.Close(
                Number(row["right"]),
                (double?)
                    Run.Of(
                        "calc",
                        "slim",
                        "--lower",
                        row["lower"],
                        "--upper",
                        row["upper"],
                        "--volume",
                        row["volume"],
                        "--format",
                        "json"
                    ).Json["confidence"]
            )
        );

    [Theory]
    [InlineData("tests --sil 3 --demand low --confidence 99%", "demands", 4603)]
    [InlineData("tests --pfd 0.5 --confidence 75%", "demands", 2)]
    [InlineData("tests --pfd 0.5 --confidence 50% --failures 1", "demands", 3)]
    [InlineData("mean --pfd 5e-4 --confidence 99% --perfect 50% --demands 100", "mean", 0.0002780669001)]
    [InlineData("mean --pfd 5e-4 --confidence 99%", "mass2", 0.01)]
    [InlineData("sil --mode 3e-3 --mean 1e-2", "doubt2", 0.3270934603)]
    [InlineData("sil --prior gamma --mode 3e-3 --mean 1e-2", "sil2", 1 - 0.3889896049)]
    [InlineData("sil --prior uniform --demands 4602", "doubt3", 0.009998671593)]
    [InlineData("sil --prior beta --alpha 0.5 --beta 500 --demands 3000 --failures 1", "doubt3", 0.07183400482)]
    [InlineData("slim --volume 0 --pfd 1e-3", "confidence", 1e-3)]
    [InlineData("slim --volume 1 --lower 10% --upper 95%", "doubt", 0.05)]
    public void Calc_ForAKnownAnswer_GivesIt(string call, string field, double expected) =>
        Expect.Close(expected, (double?)Run.Of(["calc", .. call.Split(' '), "--format", "json"]).Json[field]);

    [Theory]
    [InlineData("tests --sil 3 --confidence 99%", "mode")]
    [InlineData("tests --pfd 1e-3 --confidence 99", "99%")]
    [InlineData("tests --pfd 1e-3 --confidence 100%", "certainty")]
    [InlineData("mean --pfd 1e-3 --confidence 50% --perfect 90%", "contradict")]
    [InlineData("mean --pfd 1e-3 --confidence 50% --hours 10", "--demands")]
    [InlineData("sil --mode 1e-2 --mean 1e-3", "above")]
    [InlineData("slim --volume 0.5 --pfh 1e-6", "--lower")]
    public void Calc_ForAWrongQuestion_SaysWhy(string call, string word)
    {
        var run = Run.Of(["calc", .. call.Split(' ')]);

        Assert.Equal((2, ""), (run.Exit, run.Out));
        Assert.Contains(word, run.Error);
    }
}
