using SafetyCaseDsl.Checking;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Evidence.Channels;

/// <summary>Evidence with a 'channels' block.</summary>
internal sealed class ChannelsKind : IEvidenceKind
{
    public bool TakesConfidence => true;

    public bool IsStatedBy(Statement statement) => statement is ChannelsSyntax;

    // A proof test is in years whatever the rates are in, so only they tell what a bare bound may mean.
    public Years YearsIn(Statement statement) =>
        ((ChannelsSyntax)statement).Body.OfType<ChannelRateSyntax>().Any(written => Values.IsInYears(written.Rate))
            ? Years.Throughout
            : Years.None;

    public EvidenceModel? Bind(WrittenEvidence written)
    {
        var channels = written.One<ChannelsSyntax>()!;
        var body = written.Tools.Placement.Allowed(channels.Body, Places.Channels);
        var subsystem = new ChannelsBinder(channels, body, written.Values, written.Diagnostics).Bind();

        // A syntax error in the block was reported before binding began.
        written.Element.IsDamaged |= subsystem is null;
        return subsystem is null ? null : new ChannelsModel(subsystem);
    }
}
