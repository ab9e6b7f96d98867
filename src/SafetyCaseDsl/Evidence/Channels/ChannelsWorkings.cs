using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;
using static SafetyCaseDsl.Model.Working;

namespace SafetyCaseDsl.Evidence.Channels;

/// <summary>The formulas of voted channels, with their inputs put in.</summary>
internal static class ChannelsWorkings
{
    public static IEnumerable<Working> Of(Subsystem subsystem, bool onDemand)
    {
        var formulas = AnnexB.For(subsystem, onDemand);
        yield return new Working(OfModel, Inputs(subsystem));
        yield return new Working("Common cause", Shares(formulas));
        yield return new Working("Down times", DownTimes(formulas));
        yield return new Working(
            "Redundancy",
            $"I = (1 − β)·DU + (1 − βD)·DD = {Number(formulas.Independent)}, "
                + $"and B = N!/(M − 1)! · Π for k = 2…f of I·t(k) = {Number(formulas.Redundancy)}."
        );
        yield return onDemand ? new Working("PFD", Pfd(formulas)) : new Working("PFH", Pfh(formulas));
        yield return new Working("Architecture", Architecture(subsystem));
    }

    public static string Architecture(Subsystem subsystem)
    {
        var found = $"HFT = N − M = {subsystem.Vote.Tolerance}";
        if (Route1H.SafeFailureFraction(subsystem) is { } fraction)
        {
            found += $", and SFF = (safe + DD) / (safe + DD + DU) = {Show.Down(fraction * 100, Digits)}%";
        }

        return Route1H.SilLimit(subsystem) switch
        {
            null => $"{found}. Without a type, the architectural constraints were not checked.",
            0 => $"{found}. For type {subsystem.Type}, route 1H allows no SIL.",
            var limit => $"{found}. For type {subsystem.Type}, route 1H allows SIL {limit}.",
        };
    }

    private static string Inputs(Subsystem subsystem)
    {
        var test = subsystem.Test;
        var safe = subsystem.Safe is { } rate ? $", safe = {Show.Stated(rate)}" : "";
        var lifetime = test.Lifetime is { } hours ? $" and a lifetime of L = {Show.Count(hours, "hour")}" : "";
        return $"{subsystem.Vote} channels (IEC 61508-6 Annex B), "
            + $"which fail once f = {subsystem.Vote.Fatal} of them do. "
            + $"Per hour and channel, DU = {Show.Stated(subsystem.Undetected)}, "
            + $"DD = {Show.Stated(subsystem.Detected)}{safe}. "
            + $"A repair takes r = {Show.Count(subsystem.Repair, "hour")}. "
            + $"They are tested every T = {Show.Count(test.Interval, "hour")}, "
            + $"with a coverage of p = {Show.Stated(test.Coverage)}{lifetime}.";
    }

    private static string Shares(AnnexB formulas)
    {
        var shares = $"β = {Show.Stated(formulas.Beta.Undetected)} and βD = {Show.Stated(formulas.Beta.Detected)}";
        return formulas.Subsystem switch
        {
            { Vote.Fatal: 1 } => $"{shares}, since one failure is enough.",
            { CommonCause: null } => $"{shares}: none is stated, and this is the worst.",
            _ => $"{shares}.",
        };
    }

    private static string DownTimes(AnnexB formulas)
    {
        var formula = formulas.WeighsByIndependentRates
            ? "Since βD is above β, t(k) = ((1 − β)·DU·w(k) + (1 − βD)·DD·r) / I"
            : "t(k) = (DU·w(k) + DD·r) / (DU + DD)";
        var times = Enumerable
            .Range(2, formulas.Subsystem.Vote.Fatal)
            .Select(k => $"t({k}) = {Number(formulas.DownTime(k))}");
        return $"{formula}, where w(k) = p·(T/k + r) + (1 − p)·(L/k + r). "
            + $"In hours, w(2) = {Number(formulas.UndetectedDownTime(2))}, {Phrase.List(times)}.";
    }

    private static string Pfd(AnnexB formulas)
    {
        var sum = formulas.IndependentPfd + formulas.CommonPfd;
        var result = sum > 1 ? ", which is over 1, so 1" : $" = {Number(formulas.Pfd)}";
        return "B·I·t(f + 1) + (β·DU·w(2) + βD·DD·r) = "
            + $"{Number(formulas.IndependentPfd)} + {Number(formulas.CommonPfd)}"
            + $"{result}. That reduces the risk by a factor of {Show.Down(1 / formulas.Pfd, Digits)}.";
    }

    private static string Pfh(AnnexB formulas) =>
        formulas.Subsystem.TripsOnDetection
            ? $"B·(1 − β)·DU + β·DU = {Number(formulas.Pfh)} per hour. "
                + "It is taken on trust that a detected failure of the last channel trips the plant."
            : $"B·I + β·DU + βD·DD = {Number(formulas.Pfh)} per hour. "
                + "Without 'trips on detection', detected failures count too.";
}
