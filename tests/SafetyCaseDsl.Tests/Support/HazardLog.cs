namespace SafetyCaseDsl.Tests.Support;

/// <summary>A case with a table of hazards and a supplier's module that is used twice.</summary>
internal static class HazardLog
{
    private const string Entry = """
        claim Safe "Every hazard is mitigated" {
          require each confidence >= 90%
          import "hazard.scase" for each row of "log.csv" as Id
        }
        import "supplier.scase" as East { Tested = 98% }
        import "supplier.scase" as West { Tested = 97% }
        assess East.Cabinet { discharged by Survey }
        evidence Survey "Site survey" { confidence 99.5% }
        """;

    private const string Pattern = """
        parameter Hazard
        parameter Reviewed = 97%
        claim Top "{Hazard} is mitigated" {
          evidence Review "Design review" { confidence $Reviewed }
          assumption Known "The causes of {Hazard} are known" { confidence 99% }
        }
        """;

    private const string Supplier = """
        parameter Tested
        claim Top "The machine is safe" {
          assumption Cabinet "It stands in a heated cabinet" { confidence 80% }
          evidence Report "Assessment" { confidence $Tested }
        }
        """;

    /// <summary>H1 has 98% and the owner Ops. The further rows take the default.</summary>
    public static Sandbox Of(int rows)
    {
        var further = Enumerable.Range(2, rows - 1).Select(row => $"H{row},Hazard {row},,\n");
        return new Sandbox()
            .With("case.scase", Entry)
            .With("hazard.scase", Pattern)
            .With("supplier.scase", Supplier)
            .With("log.csv", $"Id,Hazard,Reviewed,Owner\nH1,Fire,98%,Ops\n{string.Concat(further)}");
    }

    public static Sandbox Edit(this Sandbox box, string file, string old, string now)
    {
        Assert.Contains(old, box.Read(file));
        return box.With(file, box.Read(file).Replace(old, now));
    }
}
