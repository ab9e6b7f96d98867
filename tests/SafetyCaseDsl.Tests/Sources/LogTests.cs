using SafetyCaseDsl.Model;
using SafetyCaseDsl.Sources.Logs;

namespace SafetyCaseDsl.Tests.Sources;

public sealed class LogTests
{
    private const string Rising = "Jan,700,0; Feb,1350,1; Mar,2090,1; Apr,2800,3";
    private const string Pivot = "North,1500,1; N1,1000,1; N2,500,0; South,1200,0; S1,900,0; S2,300,0";
    private const string Sites = "A,100,0; B,300,0; A,700,0; B,100,0; A,900,0";

    // The header is line 1.
    [Theory]
    [InlineData("Year to date,2450,1; Jan,700,1; Feb,900,0; Mar,850,0", 2450, 2, "SC5007:2")]
    [InlineData("Jan,700,0; Feb,900,0; Mar,850,0; Q1,2450,0; Average,817,0", 2450, 0, "SC5007:5 SC5015:6")]
    [InlineData("A,1000,0; B,2500,0; Total,3500,0; Target,4603,1", 3500, 1, "SC5015:5")]
    [InlineData("Jan,700,1; Feb,900,0; Jan,700,1; Feb,900,0", 1600, 2, "SC5014:4 SC5014:5")]
    [InlineData("A,5,5; A,5,5", 10, 10, "SC5014:3")]
    [InlineData(Pivot, 2700, 2, "SC5007:2 SC5007:5")]
    [InlineData(Pivot + "; Grand Total,2700,1", 2700, 2, "SC5007:2 SC5007:5")]
    [InlineData("Plant,2700,1; " + Pivot, 2700, 3, "SC5007:2 SC5007:3 SC5007:6")]
    [InlineData(Pivot + "; West,400,0; W1,400,0", 3100, 2, "SC5007:2 SC5007:5 SC5007:8")]
    [InlineData(Sites + "; B,300,0; A,400,0; Year,2800,0", 2800, 0, "SC5007:9")]
    [InlineData("Year,2800,0; " + Sites + "; B,300,0; A,400,0; Aim,2000,0", 4800, 0, "SC5007:2")]
    [InlineData("a,700,0; b,900,0; c,800,0; d,750,0; e,850,0; Q,2400,0; f,700,0; g,900,0", 5600, 0, "SC5007:7")]
    [InlineData("a,131,0; b,977,0; c,2203,0; d,1519,0; Q,4699,0; e,1811,0; f,643,0; g,1300,0", 8584, 0, "SC5007:6")]
    [InlineData(
        "a,100,0; b,900,0; c,400,0; Q1,1400,0; d,700,0; e,200,0; f,600,0; Q2,1500,0; g,300,0",
        3200,
        0,
        "SC5007:5 SC5007:9"
    )]
    [InlineData("2026-01,300,0; 2026-01-05,100,0; 2026-01-06,200,0", 300, 0, "SC5007:2")]
    [InlineData(Sites + "; " + Sites, 2100, 0, "SC5014:7 SC5014:8 SC5014:9 SC5014:10 SC5014:11")]
    public void Row_PerhapsCountedTwice_AddsOnlyFailures(string rows, double demands, double failures, string problems)
    {
        var log = LogFile.OfDemands(rows);

        Assert.Equal((problems, (demands, failures)), (log.Problems, log.Sum));
    }

    [Theory]
    [InlineData("2026-01-05,100,0; 06.01.2026,200,0; 7 Jan 2026,300,0", 600)]
    [InlineData("Jan 2026,100,0; Feb 2026,200,0; Mar 2026,300,0", 600)]
    [InlineData("A,30,0; B,40,0; C,70,0", 140)]
    [InlineData("A,300,0; B,400,0; C,700,1", 1400)]
    [InlineData(",500,0; ,500,0", 1000)]
    [InlineData("Total,700,1; A,300,1; B,400,0", 700)]
    [InlineData("Total,900,0; Subtotal,700,0; A,300,0; B,400,0; Subtotal,200,0; C,200,0", 900)]
    [InlineData("A,50,0; Total,50,0; B,30,0; Subtotal,30,0; C,10,0; Subtotal,10,0; Total 2026,40,0", 90)]
    [InlineData(Sites + "; B,300,0; A,400,0; B,1100,0", 3900)]
    public void Log_WithNothingCountedTwice_IsQuiet(string rows, double demands)
    {
        var log = LogFile.OfDemands(rows);

        Assert.Equal(("", demands), (log.Problems, log.Sum.Exposure));
    }

    // The three rows sum to 4200.9, and with the sum's own cell may be 0.2 off.
    [Theory]
    [InlineData("Total,4201.1", "")]
    [InlineData("Total,4201.2", "SC5005:5")]
    [InlineData("Year,4201.1", "SC5007:5")]
    public void Sum_OfRoundedHours_MatchesWithinTheirRounding(string last, string problems) =>
        Assert.Equal(problems, LogFile.Of($"x,hours,failures\nA,1000.3,0\nB,2500.3,0\nC,700.3,0\n{last},0").Problems);

    [Theory]
    [InlineData("A,100,0; B,200,0; C,400,0; Total,600,0", "SC5005:5")]
    [InlineData("Total,700,0; A,300,1; B,400,0", "SC5005:2")]
    public void Total_ThatMissesARowOrAFailure_IsAnError(string rows, string problems) =>
        Assert.Equal(problems, LogFile.OfDemands(rows).Problems);

    [Theory]
    [InlineData(Pivot, 5400)]
    [InlineData(Rising, 6940)]
    [InlineData("A,100,0; A,100,0; ,200,0; Total,400,0; B,50,0", 450)]
    public void PerRow_CountsEachRowThatIsNoTotal(string rows, double demands)
    {
        var log = LogFile.OfDemands(rows, LogForm.PerRow);

        Assert.Equal(("", demands), (log.Problems, Assert.Single(log.Log!.Readings).Sum.Exposure));
    }

    [Fact]
    public void Rows_OfALogWithSums_AreAsWrittenAndTheFindingSaysWhatIsLeftOut()
    {
        var log = LogFile.OfDemands(Pivot + "; Total,2700,1").Log!;

        Assert.Equal([1500, 1000, 500, 1200, 900, 300], log.Readings[0].Rows.Select(row => row.Seen.Exposure));
        Assert.Contains("2,700 demands and 2 failures, without 2,700 demands", LogFinding.Of("log", log));
    }

    [Fact]
    public void RisingLog_WithNoStatedForm_HasBothReadings()
    {
        var file = LogFile.OfDemands(Rising);
        var readings = file.Log!.Readings;

        Assert.Equal(
            [(LogForm.PerRow, 6940, 5), (LogForm.RunningTotals, 2800, 3)],
            readings.Select(one => (one.Form, one.Sum.Exposure, one.Sum.Failures))
        );
        Assert.Equal(
            [(700, 0), (650, 1), (740, 0), (710, 2)],
            readings[1].Rows.Select(row => (row.Seen.Exposure, row.Seen.Failures))
        );
        Assert.Contains("running", Assert.Single(file.Diagnostics).Message);
        Assert.Matches("6,940 demands.*2,800 demands", LogFinding.Of("log", file.Log));
    }

    [Theory]
    [InlineData("a,10,0; b,21,0; c,33,0", 1)]
    [InlineData("a,10,0; b,21,1; c,33,0; d,45,1", 1)]
    [InlineData("a,10,0; b,21,0; c,22,2; d,45,2", 1)]
    [InlineData("a,10,0; b,21,0; c,21,0; d,45,0", 1)]
    [InlineData("a,10,0; b,21,0; c,21,0; d,45,0; e,52,0; f,64,0; g,77,0", 2)]
    [InlineData(Rising + "; " + Rising, 2)]
    public void Log_IsAmbiguous_OnlyIfAMeterCouldShowIt(string rows, int readings) =>
        Assert.Equal(readings, LogFile.OfDemands(rows).Log!.Readings.Count);

    [Theory]
    [InlineData(Rising, "")]
    [InlineData(Rising + "; May,2800,3; Total,2800,3", "")]
    [InlineData(Rising + "; Total,6940,5", "SC5005:6")]
    [InlineData(Rising + "; May,2700,3", "SC5020:6")]
    [InlineData(Rising + "; May,2900,2", "SC5020:6")]
    [InlineData(Rising + "; May,2801,5", "SC5021:6")]
    public void RunningTotals_AsStated_MustBePossible(string rows, string problems)
    {
        var log = LogFile.OfDemands(rows, LogForm.RunningTotals);

        Assert.Equal(problems, log.Problems);
        Assert.Equal(problems == "" ? 2800 : null, log.Log?.Readings.Single().Sum.Exposure);
    }

    [Fact]
    public void LongPivotTable_OfRoundNumbers_CountsEachPartOnceAndNamesTwentySums()
    {
        var random = new Random(1);
        var groups = Enumerable.Range(0, 500).Select(_ => random.GetItems([100, 200, 300, 400, 500], 4)).ToList();
        var rows = groups.SelectMany(parts => parts.Prepend(parts.Sum()));
        var log = LogFile.OfDemands(string.Join("; ", rows.Select((demands, index) => $"R{index},{demands},0")));

        Assert.Equal(groups.Sum(parts => parts.Sum()), log.Sum.Exposure);
        Assert.Equal(21, log.Diagnostics.Count);
        Assert.Contains("480 more rows", log.Diagnostics[^1].Message);
    }

    [Theory]
    [InlineData("A|100|0\n#N/A|#N/A|#N/A", false, "SC5019:3 SC5019:3")]
    [InlineData("A|100|0\n\n||=", false, "SC5019:4")]
    [InlineData("A|100|=0", true, "SC5019:2")]
    [InlineData("A|100|=0\n|=''|=''", false, "")]
    [InlineData("A|100|0|=0\n|||#REF!", true, "")]
    public void Workbook_WithAnUnsoundCell_IsAnErrorIfItIsRead(string rows, bool asksToRecalculate, string problems) =>
        Assert.Equal(problems, LogFile.Of(Sheets.Workbook(asksToRecalculate, $"site|hours|failures\n{rows}")).Problems);

    [Theory]
    [InlineData("B|2000|3", "SC5018:1")]
    [InlineData("B|2 000", "SC5018:1")]
    [InlineData("=", "SC5018:1")]
    [InlineData("Kept since 2020", "")]
    public void OtherSheet_WithNumbers_GetsAWarning(string other, string problems) =>
        Assert.Equal(problems, LogFile.Of(Sheets.Workbook("site|hours|failures\nA|100|0", other)).Problems);

    [Theory]
    [InlineData("A|V|met|#N/A|t", "SC5019")]
    [InlineData("A|V|met|=|t", "SC5019")]
    [InlineData("A|V|met||#N/A", null)]
    public void Checklist_WithAnUnsoundCell_IsAnErrorIfItCounts(string row, string? code)
    {
        var text = "claim T \"t\" { evidence E \"e\" { compliance \"t.xlsx\"; slim lower 10% } }"u8.ToArray();
        var book = Sheets.Workbook($"id|rank|status|needs|text\n{row}");
        var errors = Case.LoadBytes(new CaseOptions(), ("a.scase", text), ("t.xlsx", book)).Assess().Errors();

        Assert.Equal(code, errors.SingleOrDefault()?.Code);
    }
}
