using System.Text;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports.Diagrams;

/// <summary>The whole argument for Graphviz, with a cluster for each module.</summary>
internal static class Dot
{
    public static string Write(Argument argument, Boxes boxes)
    {
        var text = new StringBuilder()
            .Line($"digraph \"{Safe(argument.Title)}\" {{")
            .Line("  node [fontname=\"Helvetica\", fontsize=11];");
        var modules = argument.Elements.GroupBy(element => element.At.OnDisk.File).ToList();
        foreach (var (index, module) in modules.Index())
        {
            var label = module.Key.Instance is { } copy ? $"{copy.Name} ({module.Key.Name})" : module.Key.Name;
            text.Line(modules.Count == 1 ? "  {" : $"  subgraph cluster_{index} {{\n    label=\"{Safe(label)}\";");
            foreach (var element in module)
            {
                var box = boxes.Of(element, null, module.Key);
                text.Line(
                    $"    n{element.Index} "
                        + $"[label=\"{string.Join(@"\n", box.Lines.Select(line => Safe(line.Text)))}\", "
                        + $"{ShapeOf(element.Kind)}];"
                );
            }

            text.Line("  }");
        }

        foreach (var link in argument.Graph.Links)
        {
            text.Line($"  n{link.Source.Index} -> n{link.Target.Index}{StyleOf(link, boxes)};");
        }

        return text.Line("}").ToString();
    }

    // Graphviz reads entities and backslash escapes inside quotes.
    private static string Safe(string text) =>
        Phrase.OneLine(text).Replace(@"\", @"\\").Replace("\"", "\\\"").Replace("&", "&amp;");

    private static string StyleOf(Link link, Boxes boxes) =>
        DiagramSet.LaneOf(link) switch
        {
            _ when link.IsContextual => " [arrowhead=empty]",
            Lane.Leg => boxes.UseOf(link) is null
                ? " [label=\" either\"]"
                : " [label=\" either (in use)\", penwidth=2]",
            Lane.Challenge => " [style=dashed, dir=back, arrowtail=vee]",
            Lane.Discharge => " [label=\" discharged by\"]",
            Lane.Grounds => " [style=dotted]",
            _ => "",
        };

    private static string ShapeOf(ElementKind kind) =>
        kind switch
        {
            ElementKind.Strategy or ElementKind.Leg => "shape=parallelogram",
            ElementKind.Evidence => "shape=circle",
            ElementKind.Context => "shape=box, style=rounded",
            ElementKind.Assumption => "shape=ellipse, xlabel=\"A\"",
            ElementKind.Justification => "shape=ellipse, xlabel=\"J\"",
            ElementKind.Defeater => "shape=box, style=dashed",
            _ => "shape=box",
        };
}
