using SafetyCaseDsl.Evidence.Channels;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Analysis.Weakenings;

/// <summary>
/// Whether an edit to voted channels weakens a case. Each statement is judged alone, so that one which costs does not
/// hide another which gains. Null means no.
/// </summary>
internal static class ChannelFlags
{
    public static string? For(StatementEdit edit)
    {
        var statement = edit.From ?? edit.To;
        if ((edit.Old.Facts.Model, edit.Now.Facts.Model) is not (ChannelsModel before, ChannelsModel after))
        {
            return statement is ChannelsSyntax ? "model changed" : null;
        }

        var (old, now) = (before.Subsystem, after.Subsystem);
        return statement switch
        {
            ChannelsSyntax when old.Vote != now.Vote => "vote changed",
            ChannelRateSyntax rate => ForRate(rate.Class, old, now),
            CommonCauseSyntax when HasLessCommonCause(old, now) => "common cause lowered",

            // In a wide vote, such as 9oo10, more common cause can give a lower figure.
            CommonCauseSyntax when HasALowerFigure(before, after) => "common cause changed",
            ProofTestSyntax when PromisesMore(now.Test, old.Test) => "proof test improved",
            RepairSyntax when IsLess(now.Repair, old.Repair) => "repair shortened",
            DeviceTypeSyntax when old.Type is not null && now.Type is null => "type removed",
            DeviceTypeSyntax when (old.Type, now.Type) is (DeviceType.B, DeviceType.A) => "type eased",
            TripsSyntax when now.TripsOnDetection && !old.TripsOnDetection => "trips on detection added",
            _ => null,
        };
    }

    /// <summary>A bound that is no longer written as a SIL is no longer held to the architecture for it.</summary>
    public static bool EscapesConstraints(StatementEdit edit) =>
        edit.Old.Facts.ClaimsSil
        && !edit.Now.Facts.ClaimsSil
        && ArgumentGraph.Beneath([edit.Now]).Any(element => element.Facts.Model?.SilLimit is not null);

    // More detected or safe failures raise the safe failure fraction, and with it the SIL that is allowed.
    private static string? ForRate(FailureClass failures, Subsystem old, Subsystem now) =>
        failures switch
        {
            FailureClass.Undetected when IsLess(now.Undetected, old.Undetected) => "failure rate lowered",
            FailureClass.Detected when IsLess(now.Detected, old.Detected) => "failure rate lowered",
            FailureClass.Detected when now.Type is not null && IsLess(old.Detected, now.Detected) =>
                "safe failure fraction raised",
            FailureClass.Safe when IsLess(old.Safe, now.Safe) => "safe failure fraction raised",
            _ => null,
        };

    private static bool HasLessCommonCause(Subsystem old, Subsystem now)
    {
        var (before, after) = (old.CommonCause ?? CommonCause.All, now.CommonCause ?? CommonCause.All);
        return IsLess(after.Undetected, before.Undetected) || IsLess(after.Detected, before.Detected);
    }

    private static bool HasALowerFigure(ChannelsModel before, ChannelsModel after) =>
        IsLess(after.Calculated(Measure.Pfd), before.Calculated(Measure.Pfd))
        || IsLess(after.Calculated(Measure.Pfh), before.Calculated(Measure.Pfh));

    private static bool PromisesMore(ProofTest now, ProofTest old) =>
        IsLess(now.Interval, old.Interval)
        || IsLess(old.Coverage, now.Coverage)
        || (old.Coverage < 1 && IsLess(now.Lifetime, old.Lifetime));

    private static bool IsLess(double? value, double? than) =>
        (value, than) is ({ } one, { } other) && !Numbers.AtMost(other, one);
}
