using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Reports.Pages;

/// <summary>Elements that a report names together.</summary>
/// <param name="Label">What they have in common.</param>
/// <param name="Elements">Perhaps none, and then it is left out.</param>
/// <param name="Tone">"bad", "open", or "plain" for what is no open item.</param>
internal sealed record Listing(string Label, IEnumerable<Element> Elements, string Tone = "plain");
