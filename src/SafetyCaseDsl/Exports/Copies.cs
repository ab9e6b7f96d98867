using SafetyCaseDsl.Binding;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Rules;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Exports;

/// <summary>
/// Independent legs, votes and layers get no credit for copies of one element. Once instances are written out, nothing
/// tells that they are copies, so such a case would come back more confident.
/// </summary>
internal static class Copies
{
    /// <exception cref="ExportException">A figure depends on knowing that two elements are copies.</exception>
    public static void RefuseIfTheyMatter(Argument argument, string format)
    {
        foreach (var step in argument.HasInstances ? argument.Elements : [])
        {
            if ((InIndependentLegs(step) ?? InParts(step)) is var (one, twin))
            {
                throw new ExportException(
                    Problem.CannotExport(
                        step.At,
                        format,
                        $"that '{one}' and '{twin}' are copies of one element, so '{step}' would come back more "
                            + "confident. Declare it once, in a file that the entry file imports too"
                    )
                );
            }
        }
    }

    private static (Element, Element)? InIndependentLegs(Element step) =>
        step.Linked(LinkKind.IndependentBecause).Any() ? Across(step.Legs, SameSource.OriginalOf) : null;

    private static (Element, Element)? InParts(Element step) =>
        step.Statements.Any(statement =>
            statement is CombineSyntax { Rule: CombineRule.Demand } or CombineSyntax { CommonCause: not null }
        )
            ? Across(step.Carriers, element => element.Facts.Bound is null ? element : PartLinks.IdentityOf(element))
            : null;

    // An element that one branch reaches, with a copy of it in a branch that does not reach the element itself.
    private static (Element, Element)? Across(IEnumerable<Element> branches, Func<Element, object> identityOf)
    {
        var copies = branches
            .Select(branch => ArgumentGraph.Beneath([branch]))
            .SelectMany(reached => reached, (reached, element) => (Element: element, Branch: reached))
            .GroupBy(entry => identityOf(entry.Element));
        var pairs =
            from same in copies
            where same.DistinctBy(entry => entry.Branch).Skip(1).Any()
            from one in same
            from other in same
            where !other.Branch.Contains(one.Element)
            select ((Element, Element)?)(one.Element, other.Element);
        return pairs.FirstOrDefault();
    }
}
