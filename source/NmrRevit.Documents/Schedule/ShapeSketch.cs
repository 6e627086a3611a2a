using NmrRevit.Building.Geometry;
using NmrRevit.Building.Schedule;
using NmrRevit.Documents.Pdf;

namespace NmrRevit.Documents.Schedule;

/// <summary>The dimensioned sketch of a shape. It is not to scale: short legs are drawn longer, so that each has room for its figure.</summary>
internal sealed class ShapeSketch
{
    const double SideMargin = 9;
    const double EndMargin = 5;

    /// <summary>How far a leg moves aside where it would hide another, as the ends of a link do.</summary>
    const double Parting = 1.1;

    /// <summary>As a share of the longest.</summary>
    const double ShortestLeg = 0.2;

    static readonly TextStyle LegStyle = new(2.6);
    static readonly TextStyle AngleStyle = new(2.2, Ink: Ink.Grey);

    readonly PdfPages pages;
    readonly Shape shape;
    readonly List<(Point2 Start, Point2 End)> legs;
    readonly List<(Point2 Centre, Point2 Half)> taken = [];

    public ShapeSketch(PdfPages pages, Shape shape, double width)
    {
        (this.pages, this.shape) = (pages, shape);
        var flat = shape.IsCurved ? CurveInPlane(shape.Curve) : LegsInPlane(shape);
        var corners = flat.SelectMany(leg => new[] { leg.Start, leg.End }).ToList();
        var least = new Point2(corners.Min(corner => corner.X), corners.Min(corner => corner.Y));
        var size = new Point2(corners.Max(corner => corner.X), corners.Max(corner => corner.Y)) - least;
        var scale = Math.Min(Math.Min(width - 2 * SideMargin, shape.Legs.Count > 4 ? 44 : 36) / size.X, Math.Clamp(8 + 2 * shape.Legs.Count, 15, 40) / size.Y);
        Height = size.Y * scale + 2 * EndMargin + (shape.Legs.Count > 3 ? 2 : 0);
        var origin = new Point2(width - size.X * scale, Height - size.Y * scale) * 0.5;
        legs = [.. flat.Select(leg => (origin + (leg.Start - least) * scale, origin + (leg.End - least) * scale))];
        if (!shape.IsCurved)
            PartHiddenLegs();
    }

    public double Height { get; }

    public IEnumerable<Figure> Draw(Point2 corner)
    {
        taken.Clear();
        var figures = new List<Figure> { new Stroke([.. Outline().Select(point => corner + point)], 0.5) };
        if (shape.IsCurved)
            return figures;
        var centre = legs.Aggregate(default(Point2), (sum, leg) => sum + leg.Start + leg.End) * (0.5 / legs.Count);
        foreach (var i in Enumerable.Range(0, legs.Count).OrderByDescending(i => shape.Legs[i]))
        {
            var (start, end) = legs[i];
            var outwards = (end - start).Unit.Left;
            var away = ((start + end) * 0.5 - centre).Dot(outwards);
            if (Math.Abs(away) < 0.01 ? outwards.Y > 0 : away < 0)
                outwards *= -1;
            double[] shares = [0.5, 0.75, 0.25, 1, 0];
            var places = shares.SelectMany(share => new[] { outwards, outwards * -1 }.Select(side => (start + (end - start) * share, side)));
            figures.Add(Place(FormattableString.Invariant($"{shape.Legs[i]}"), LegStyle, places, corner));
        }
        foreach (var i in Enumerable.Range(0, shape.Bends.Count).Where(i => shape.Bends[i].Angle != 90))
        {
            var outwards = ((legs[i].End - legs[i].Start).Unit - (legs[i + 1].End - legs[i + 1].Start).Unit) is { Length: > 1e-6 } sum ? sum.Unit : new(0, 1);
            Point2[] sides = [outwards, outwards * -1, outwards.Left, outwards.Left * -1];
            figures.Add(Place(FormattableString.Invariant($"{shape.Bends[i].Angle}°"), AngleStyle, sides.Select(side => (OnBend(i, 0.5), side)), corner));
        }
        return figures;
    }

    IEnumerable<Point2> Outline() => legs.SelectMany((leg, i) => i + 1 < legs.Count && (legs[i + 1].Start - leg.End).Length > 0.01
        ? Enumerable.Range(0, 12).Select(step => OnBend(i, step / 12.0)).Prepend(leg.Start)
        : [leg.Start, leg.End]);

    /// <summary>A point of the Bézier curve that rounds a hook from one leg to the next.</summary>
    Point2 OnBend(int bend, double share)
    {
        var (from, to, rest) = (legs[bend].End, legs[bend + 1].Start, 1 - share);
        var handle = (to - from).Length * shape.Bends[bend].Angle / 270;
        var (first, second) = (from + (from - legs[bend].Start).Unit * handle, to + (to - legs[bend + 1].End).Unit * handle);
        return from * (rest * rest * rest) + first * (3 * rest * rest * share) + second * (3 * rest * share * share) + to * (share * share * share);
    }

    /// <summary>Sets the words beside the first place where they touch the least.</summary>
    Label Place(string words, TextStyle style, IEnumerable<(Point2 At, Point2 Side)> places, Point2 corner)
    {
        var half = new Point2(pages.WidthOf(words, style) / 2 + 0.2, style.Size / 2);
        var centre = places.Select(place => place.At + place.Side * (0.7 + Math.Abs(place.Side.X) * half.X + Math.Abs(place.Side.Y) * half.Y)).MinBy(at => Touches(at, half));
        taken.Add((centre, half));
        return new(words, corner + centre, style, Alignment.Centre);
    }

    int Touches(Point2 centre, Point2 half)
    {
        bool Overlaps(Point2 other, Point2 reach) => Math.Abs(other.X - centre.X) < half.X + reach.X && Math.Abs(other.Y - centre.Y) < half.Y + reach.Y;
        return 3 * taken.Count(label => Overlaps(label.Centre, label.Half))
            + legs.Count(leg => Enumerable.Range(0, 41).Any(step => Overlaps(leg.Start + (leg.End - leg.Start) * (step / 40.0), new(0.3, 0.3))));
    }

    /// <summary>Lengthens the leg before one that starts on an earlier corner or leg, so that both can be seen.</summary>
    void PartHiddenLegs()
    {
        for (var i = 3; i < legs.Count; i++)
        {
            if (!legs.Take(i - 1).Any(earlier => Hides(earlier, legs[i])))
                continue;
            var shift = (legs[i - 1].End - legs[i - 1].Start).Unit * (shape.Bends[i - 1].Angle > 90 ? -2 * Parting : Parting);
            legs[i - 1] = (legs[i - 1].Start, legs[i - 1].End + shift);
            for (var later = i; later < legs.Count; later++)
                legs[later] = (legs[later].Start + shift, legs[later].End + shift);
        }
    }

    static bool Hides((Point2 Start, Point2 End) first, (Point2 Start, Point2 End) second)
    {
        var (along, length) = ((first.End - first.Start).Unit, (first.End - first.Start).Length);
        var (from, to) = (second.Start - first.Start, second.End - first.Start);
        return Math.Abs(along.Cross(from)) < 0.7 && Math.Abs(along.Cross(to)) < 0.7
            && Math.Min(Math.Max(along.Dot(from), along.Dot(to)), length) - Math.Max(Math.Min(along.Dot(from), along.Dot(to)), 0) > 0.5;
    }

    /// <summary>With the longest leg level and the rest above it; what leaves the plane is drawn obliquely.</summary>
    static List<(Point2 Start, Point2 End)> LegsInPlane(Shape shape)
    {
        var longest = shape.Legs.Max();
        // The root keeps equal legs equal, and so a closed link closed.
        var drawn = shape.Legs.Select(leg => Math.Max(Math.Sqrt(leg / longest), ShortestLeg)).ToArray();
        // An end keeps its proportion to the leg opposite, so that the lips of an open C don't meet.
        (Index End, Index Opposite)[] ends = [(0, 2), (^1, ^3)];
        foreach (var (end, opposite) in ends.Where(pair => drawn.Length > 3 && shape.Bends[pair.End].Angle is <= 90 or >= 170))
            drawn[end] = Math.Clamp(drawn[opposite] * shape.Legs[end] / Math.Max(shape.Legs[opposite], 1), ShortestLeg, 1);
        var traced = shape.Trace(drawn, drawn.Length > 4 && shape.Bends.All(bend => bend.Angle < 170) ? 0 : 0.12);
        var main = traced[shape.Legs.ToList().IndexOf(longest)];
        var along = (main.End - main.Start).Unit;
        var offsets = traced.SelectMany(leg => new[] { leg.Start, leg.End }).Select(point => point - main.Start).Select(offset => offset - along * offset.Dot(along));
        var up = offsets.Where(offset => offset.Length > 1e-6).Select(offset => offset.Unit).DefaultIfEmpty(new(0, 1, 0)).First();
        return Project(traced, along, up);
    }

    static List<(Point2 Start, Point2 End)> CurveInPlane(IReadOnlyList<Point3> curve)
    {
        var offsets = curve.Select(point => point - curve[0]).ToList();
        var along = offsets.MaxBy(offset => offset.Length).Unit;
        var up = offsets.Select(offset => offset - along * offset.Dot(along)).MaxBy(offset => offset.Length).Unit;
        return Project(offsets.Zip(offsets.Skip(1)), along, up);
    }

    static List<(Point2 Start, Point2 End)> Project(IEnumerable<(Point3 Start, Point3 End)> lines, Point3 along, Point3 up)
    {
        var towards = along.Cross(up);
        Point2 OnPaper(Point3 point) => new(point.Dot(along) - 0.5 * point.Dot(towards), -point.Dot(up) + 0.4 * point.Dot(towards));
        return [.. lines.Select(line => (OnPaper(line.Start), OnPaper(line.End)))];
    }
}
