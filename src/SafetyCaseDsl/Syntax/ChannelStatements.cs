using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Syntax;

/// <summary>The failures of a channel, by the word that states their rate.</summary>
internal enum FailureClass
{
    Undetected,
    Detected,
    Safe,
}

internal sealed record ChannelsSyntax(Span At, Word Vote) : ModelBlock(At)
{
    public override bool HasArguments => true;
}

/// <summary>A statement in the body of 'channels'.</summary>
internal abstract record ChannelStatement(Span At) : Statement(At);

internal sealed record ChannelRateSyntax(Span At, FailureClass Class, Quantity Rate) : ChannelStatement(At);

internal sealed record CommonCauseSyntax(Span At, Quantity Share, Quantity? OfDetected) : ChannelStatement(At);

internal sealed record ProofTestSyntax(Span At, Quantity Interval, Quantity? Coverage, Quantity? Lifetime)
    : ChannelStatement(At);

internal sealed record RepairSyntax(Span At, Quantity Time) : ChannelStatement(At);

internal sealed record DeviceTypeSyntax(Span At, Word Type) : ChannelStatement(At);

internal sealed record TripsSyntax(Span At) : ChannelStatement(At);
