namespace SafetyCaseDsl.Tests.Analysis;

public sealed class InstancePlanTests
{
    // Of a doubt of 3.5%, the assumption takes 1% and the review 3% by default.
    [Theory]
    [InlineData("H1.Review to 97.5% (log.csv:2, the cell for Reviewed)")]
    [InlineData(
        "H2.Review to 97.5% (hazard.scase:2, the default of Reviewed; an edit there also changes H3.Review, "
            + "so give H2 its own value at log.csv:3)"
    )]
    [InlineData("H2.Known to 99.5% (hazard.scase:5, an edit there changes all 3 instances;")]
    public void Plan_PointsAtWhereTheNumberCameFrom(string advice)
    {
        using var box = HazardLog.Of(3).Edit("case.scase", "90%", "96.5%").Edit("log.csv", "98%", "90%");

        Assert.Contains(advice, box.Run("plan", "./case.scase").Out);
    }

    [Fact]
    public void Plan_ForADischargedAssumption_RaisesWhatDischargesIt()
    {
        // 2% + 0.5% is to become 2.2%.
        using var box = HazardLog
            .Of(2)
            .Edit("case.scase", "assess East", "assess East.Top { require confidence >= 97.8% }; assess East");

        var changes = box.Run("plan", "./case.scase", "--format", "json").Json["plans"]![0]!["anyOf"]!.AsArray();

        Assert.Equal(
            ["East.Report confidence 98.3% case.scase:5 the value for Tested", "Survey confidence 99.8% case.scase:8 "],
            changes.Select(one => $"{one!["node"]} {one["statement"]} {one["file"]}:{one["line"]} {one["origin"]}")
        );
    }

    [Fact]
    public void Plan_ForABelief_PointsAtItsConfidence()
    {
        using var box = new Sandbox().With(
            "case.scase",
            """
            parameter Target = 1e-2
            parameter Sure = 90%
            claim T "t" { pfd <= $Target; require confidence >= 95%
              evidence E "e" { belief pfd <= $Target confidence $Sure } }
            """
        );

        Assert.Contains("to 95% (case.scase:2, the default of Sure)", box.Run("plan", "./case.scase").Out);
    }

    [Fact]
    public void Plan_ForAnObservation_PointsAtTheExposureAndNamesItsOtherUses()
    {
        using var box = new Sandbox().With(
            "case.scase",
            """
            parameter Failures = 0
            parameter Runs = 100
            claim T "t" { pfd <= 1e-2; require confidence >= 95%
              evidence E "e" { observed $Runs demands, $Failures failures; given all by Ideal } }
            claim U "u" { pfd <= 1e-1; evidence F "f" { observed $Runs demands, 0 failures; given all by Ideal } }
            """ + Case.Ideal
        );

        Assert.Contains(
            "(case.scase:2, the default of Runs; an edit there also changes F)",
            box.Run("plan", "./case.scase").Out
        );
    }
}
