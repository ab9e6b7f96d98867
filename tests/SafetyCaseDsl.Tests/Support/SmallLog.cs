namespace SafetyCaseDsl.Tests.Support;

/// <summary>A case with a pattern, which a table and an import make instances of.</summary>
internal static class SmallLog
{
    public const string Entry = """
        import "common.scase"
        claim Safe "Every hazard is mitigated" {
          import "hazard.scase" for each row of "log.csv" as Id
          import "hazard.scase" as Fire { Hazard = "Fire" }
        }
        assess H1.Top { require confidence >= 90% }
        assess Fire.Review { note "Held twice" }

        """;

    public const string Pattern = """
        parameter Hazard
        parameter Reviewed = 97%
        import "common.scase"
        claim Top "{Hazard} is mitigated" { assumes Domain; supported by Review }
        evidence Review "Design review" { confidence $Reviewed }

        """;

    public const string Table = "Id,Hazard,Reviewed,Owner\nH1,Braking,98%,Brakes\nH2,Doors,91%,Body\n";

    public static Sandbox Box() =>
        new Sandbox()
            .With("case.scase", Entry)
            .With("hazard.scase", Pattern)
            .With("log.csv", Table)
            .With("common.scase", "assumption Domain \"It runs in its domain\" { confidence 99% }\n");
}
