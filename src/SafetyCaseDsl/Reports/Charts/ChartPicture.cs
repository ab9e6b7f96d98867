using System.Text.RegularExpressions;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using SafetyCaseDsl.Model.Plots;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports.Charts;

/// <summary>One look for all plots. Lines differ by their dashes as well as their colour.</summary>
internal sealed partial class ChartPicture
{
    // Stands for the page's text colour, which depends on its theme.
    private static readonly OxyColor Ink = OxyColor.FromRgb(1, 2, 3);
    private static readonly OxyColor Grid = OxyColor.FromAColor(50, OxyColors.Gray);
    private static readonly OxyColor[] Colours =
    [
        OxyColor.FromRgb(0x2f, 0x7e, 0xd8),
        OxyColor.FromRgb(0x88, 0x90, 0xa0),
        OxyColor.FromRgb(0xd9, 0x6c, 0x1e),
    ];

    private readonly PlotModel model = new()
    {
        TextColor = Ink,
        PlotAreaBorderColor = Grid,
        DefaultFont = "Arial, Helvetica, sans-serif",
        Padding = new OxyThickness(4, 8, 20, 4),
        Legends =
        {
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.TopLeft,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendPadding = 0,
                LegendItemSpacing = 14,
            },
        },
    };

    private double height = 290;

    public ChartPicture(Chart chart)
    {
        AddAxis(AxisPosition.Bottom, chart.Across);
        if (chart.Up is { } up)
        {
            AddAxis(AxisPosition.Left, up);
        }

        foreach (var shape in chart.Shapes)
        {
            switch (shape)
            {
                case Curve curve:
                    AddCurve(Typeset.Signs(curve.Title), curve.Points);
                    break;
                case Spot spot:
                    AddSpot(spot.Title, spot.X, spot.Y);
                    break;
                case Band band:
                    AddBand(band.Title, band.From, band.To, band.TitleAt, band.IsShaded);
                    break;
                case LevelBand band:
                    AddLevelBand(band);
                    break;
                case Bars bars:
                    AddBars(bars.Values);
                    break;
                default:
                    throw new ArgumentException($"A {shape.GetType().Name} cannot be drawn.", nameof(chart));
            }
        }
    }

    /// <param name="id">Keeps its clipping paths apart from those of other plots on the page.</param>
    /// <param name="label">For a screen reader.</param>
    public string ToSvg(string id, string label)
    {
        const double Width = 500;
        var svg = SvgExporter
            .ExportToString(model, Width, height, isDocument: false, new ChartLettering())
            .ReplaceLineEndings("");
        var content = PointList()
            .Replace(svg[(svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1)..], match =>
                SurplusDecimals().Replace(match.Value, "")
            );
        return FormattableString.Invariant(
                $"""<svg class="plot" viewBox="0 0 {Width} {height}" role="img" aria-label="{Escape.Html(label)}">"""
            )
            + content
                .Replace("rgb(1,2,3)", "currentColor")
                .Replace("id=\"clipPath", $"id=\"{id}-")
                .Replace("url(#clipPath", $"url(#{id}-");
    }

    private void AddAxis(AxisPosition position, Scale scale)
    {
        Axis axis = scale.IsLogarithmic ? new LogarithmicAxis { PowerPadding = false } : new LinearAxis();
        axis.Position = position;
        axis.Title = scale.Title;
        axis.Minimum = scale.From;
        axis.Maximum = scale.To;
        axis.LabelFormatter = scale.Label;
        axis.TicklineColor = Grid;
        axis.MajorGridlineStyle = OxyPlot.LineStyle.Solid;
        axis.MajorGridlineColor = Grid;
        axis.MinorTickSize = 0;
        axis.AxisTitleDistance = 8;
        model.Axes.Add(axis);
    }

    private void AddCurve(string title, IEnumerable<(double X, double Y)> points)
    {
        var index = model.Series.OfType<LineSeries>().Count();
        var series = new LineSeries
        {
            Title = title,
            Color = Colours[index],
            LineStyle = index switch
            {
                0 => OxyPlot.LineStyle.Solid,
                1 => OxyPlot.LineStyle.Dot,
                _ => OxyPlot.LineStyle.Dash,
            },
        };
        series.Points.AddRange(
            points.Where(point => double.IsFinite(point.X + point.Y)).Select(point => new DataPoint(point.X, point.Y))
        );
        model.Series.Add(series);
    }

    private void AddSpot(string title, double x, double y)
    {
        var marker = model.Series.OfType<ScatterSeries>().Any() ? MarkerType.Diamond : MarkerType.Circle;
        model.Series.Add(
            new ScatterSeries
            {
                Title = title,
                MarkerType = marker,
                MarkerSize = 5,
                MarkerFill = Ink,
                Points = { new ScatterPoint(x, y) },
            }
        );
    }

    private void AddBand(string title, double from, double to, double top, bool shaded)
    {
        model.Annotations.Add(
            new RectangleAnnotation
            {
                MinimumX = from,
                MaximumX = to,
                Fill = Shade(shaded),
                Layer = AnnotationLayer.BelowSeries,
                Text = title,
                TextPosition = new DataPoint(Math.Sqrt(from * to), top),
            }
        );
    }

    private void AddLevelBand(LevelBand band) =>
        model.Annotations.Add(
            new RectangleAnnotation
            {
                MinimumY = band.From,
                MaximumY = band.To,
                Fill = Shade(band.IsShaded),
                Layer = AnnotationLayer.BelowSeries,
                Text = band.Title,
                TextPosition = new DataPoint(band.TitleAt, band.From * Math.Pow(band.To / band.From, 0.15)),
            }
        );

    private static OxyColor Shade(bool isDark) => OxyColor.FromAColor((byte)(isDark ? 40 : 14), OxyColors.Gray);

    private void AddBars(IReadOnlyList<(string Name, double Value)> bars)
    {
        var names = new CategoryAxis
        {
            Position = AxisPosition.Left,
            StartPosition = 1,
            EndPosition = 0,
            TicklineColor = Grid,
        };

        // OxyPlot takes a brace after ^ or _ for mathematics.
        names.Labels.AddRange(bars.Select(bar => Phrase.OneLine(bar.Name, 34).Replace("{", "\u200B{")));
        var series = new BarSeries { FillColor = Colours[0] };
        series.Items.AddRange(bars.Select(bar => new BarItem(bar.Value)));
        model.Axes.Add(names);
        model.Series.Add(series);
        height = 70 + (26 * bars.Count);
    }

    [GeneratedRegex("points=\"[^\"]*\"")]
    private static partial Regex PointList();

    [GeneratedRegex(@"(?<=\.\d)\d+")]
    private static partial Regex SurplusDecimals();
}
