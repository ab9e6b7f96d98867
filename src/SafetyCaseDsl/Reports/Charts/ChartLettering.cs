using OxyPlot;
using SafetyCaseDsl.Reports.Diagrams;

namespace SafetyCaseDsl.Reports.Charts;

/// <summary>
/// Measures text for OxyPlot, and draws nothing. Its own measure is too narrow, and would cut the exponent off a
/// legend.
/// </summary>
internal sealed class ChartLettering : ClippingRenderContext
{
    private const double Allowance = 1.15;

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        new(Lettering.Width(text, Diagrams.LineStyle.Figure) * Allowance, fontSize * Allowance);

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) => throw new NotSupportedException();

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) => throw new NotSupportedException();

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    ) => throw new NotSupportedException();

    protected override void SetClip(OxyRect clippingRectangle) => throw new NotSupportedException();

    protected override void ResetClip() => throw new NotSupportedException();
}
