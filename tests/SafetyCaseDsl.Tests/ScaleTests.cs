namespace SafetyCaseDsl.Tests;

public sealed class ScaleTests
{
    [Fact]
    public void Chain_OfFiftyThousandClaims_NeedsNoStack()
    {
        var chain = Enumerable
            .Range(0, 50_000)
            .Select(index => $"claim G{index} \"g\" {{ reasoning 99.9999%; supported by G{index + 1} }}\n");

        Expect.Close(0.06, Case.Of($"{string.Concat(chain)}evidence G50000 \"e\" {{ confidence 99% }}").Doubt("G0"));
    }

    [Fact]
    public void Ladder_WithADoubtOnEveryRung_CountsEachOnce()
    {
        var rungs = Enumerable
            .Range(0, 2_000)
            .SelectMany(index =>
                "GH".Select(side =>
                    $"claim {side}{index} \"g\" {{ reasoning 99.99%; supported by G{index + 1}, H{index + 1} }}\n"
                )
            );

        Expect.Close(
            0.3999 + 0.02,
            Case.Of(
                    $"{string.Concat(rungs)}evidence G2000 \"e\" {{ confidence 99% }}\n"
                        + $"evidence H2000 \"e\" {{ confidence 99% }}"
                )
                .Doubt("G0")
        );
    }
}
