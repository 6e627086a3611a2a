using NmrRevit.Building.Geometry;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents.Pdf;

/// <param name="Ticks">Ascending, from one end to the other.</param>
internal sealed record Axis(IReadOnlyList<double> Ticks, bool Logarithmic = false)
{
    /// <summary>From zero to a value or just beyond, in at most ten round steps.</summary>
    public static Axis UpTo(double most)
    {
        var decade = Math.Pow(10, Math.Floor(Math.Log10(most)) - 1);
        var step = decade * (most <= 10 * decade ? 1 : most <= 20 * decade ? 2 : most <= 50 * decade ? 5 : 10);
        return new([.. Enumerable.Range(0, (int)Math.Ceiling(most / step - 1e-6) + 1).Select(i => i * step)]);
    }

    /// <summary>Logarithmic, with ticks at 1 and 3 times the powers of ten.</summary>
    public static Axis Spanning(double least, double most)
    {
        var ticks = Enumerable.Range(-12, 30).Select(i => Math.Pow(10, Math.Floor(i / 2.0)) * (i % 2 == 0 ? 1 : 3)).ToList();
        return new(ticks[ticks.FindLastIndex(tick => tick < least)..(ticks.FindIndex(tick => tick > most) + 1)], Logarithmic: true);
    }

    /// <summary>From 0 at the first tick to 1 at the last.</summary>
    public double Share(double value) => Logarithmic ? Math.Log(value / Ticks[0]) / Math.Log(Ticks[^1] / Ticks[0]) : (value - Ticks[0]) / (Ticks[^1] - Ticks[0]);
}

/// <summary>A diagram's area on a page. The numbers of its axes stand outside, to the left and below.</summary>
/// <param name="Corner">Top left.</param>
internal sealed record Plot(Point2 Corner, double Width, double Height, Axis X, Axis Y)
{
    public Point2 At(double x, double y) => Corner + new Point2(X.Share(x) * Width, (1 - Y.Share(y)) * Height);

    public IEnumerable<Figure> Grid(TextStyle style, Language language)
    {
        var (left, right, bottom, top) = (X.Ticks[0], X.Ticks[^1], Y.Ticks[0], Y.Ticks[^1]);
        string Number(double tick) => tick.ToString("0.####", Text.Numbers(language));
        return
        [
            .. X.Ticks.Select(x => new Stroke([At(x, bottom), At(x, top)], 0.06, Ink.Grey)),
            .. Y.Ticks.Select(y => new Stroke([At(left, y), At(right, y)], 0.06, Ink.Grey)),
            new Stroke([At(left, bottom), At(right, bottom), At(right, top), At(left, top), At(left, bottom)], 0.2),
            .. X.Ticks.Select(x => new Label(Number(x), At(x, bottom) + new Point2(0, style.Size), style, Alignment.Centre)),
            .. Y.Ticks.Select(y => new Label(Number(y), At(left, y) - new Point2(1, 0), style, Alignment.Right)),
        ];
    }

    /// <summary>Words on a shade, so that no line of the grid runs through them.</summary>
    public static IEnumerable<Figure> Shaded(Label label, PdfPages pages)
    {
        const double margin = 0.5;
        var (width, height) = (pages.WidthOf(label.Words, label.Style), label.Style.LineHeight);
        return [new Shade(label.At - new Point2(margin + (label.Alignment == Alignment.Right ? width : 0), height / 2), width + 2 * margin, height), label];
    }

    /// <summary>A small circle, filled or open.</summary>
    public static Stroke Marker(Point2 centre, bool filled)
    {
        var radius = filled ? 0.15 : 0.4;
        var rim = Enumerable.Range(0, 9).Select(i => centre + new Point2(Math.Cos(i * Math.PI / 4), Math.Sin(i * Math.PI / 4)) * radius);
        return filled ? new([.. rim], 0.35) : new([.. rim], 0.1, Ink.Grey);
    }
}
