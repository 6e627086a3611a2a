namespace NmrRevit.Tests.Scenes;

/// <summary>Revit's geometry from figures in mm.</summary>
internal static class Drawing
{
    public static double Feet(double millimetres) => millimetres / 304.8;

    public static XYZ At(double x, double y, double z) => new(Feet(x), Feet(y), Feet(z));

    public static XYZ At(Point3 point) => At(point.X, point.Y, point.Z);

    public static XYZ Towards(Point3 direction) => new(direction.X, direction.Y, direction.Z);

    public static Line LineOf(Point3 start, Point3 end) => Line.CreateBound(At(start), At(end));

    public static List<Point2> Rectangle(double left, double bottom, double right, double top) => [new(left, bottom), new(right, bottom), new(right, top), new(left, top)];

    public static CurveLoop Loop(IEnumerable<Point2> corners, double z) => CurveLoop.Through([.. Drawable(corners.Select(corner => new Point3(corner.X, corner.Y, z)), true).Select(At)]);

    public static CurveLoop Circle(double x, double y, double z, double radius) =>
        CurveLoop.Create([.. new[] { 0, Math.PI }.Select(from => Arc.Create(At(x, y, z), Feet(radius), from, from + Math.PI, XYZ.BasisX, XYZ.BasisY))]);

    public static List<Curve> Polyline(params IEnumerable<Point3> points)
    {
        var corners = Drawable(points, false);
        return [.. corners.Zip(corners.Skip(1), LineOf)];
    }

    public static Solid Block(IEnumerable<Point2> outline, double bottom, double top, params IEnumerable<IEnumerable<Point2>> holes) =>
        Solid.Extrusion([Loop(outline, bottom), .. holes.Select(hole => Loop(hole, bottom))], At(0, 0, top - bottom));

    /// <summary>Straight legs with an arc in each corner.</summary>
    public static List<Curve> Filleted(IReadOnlyList<Point3> corners, double radius)
    {
        List<Curve> curves = [];
        var from = corners[0];
        for (var i = 1; i < corners.Count - 1; i++)
        {
            var (before, after) = ((corners[i] - corners[i - 1]).Unit, (corners[i + 1] - corners[i]).Unit);
            var angle = Math.Acos(before.Dot(after));
            var inwards = (after - before * before.Dot(after)).Unit;
            var tangent = radius * Math.Tan(angle / 2);
            curves.Add(LineOf(from, corners[i] - before * tangent));
            curves.Add(Arc.Create(At(corners[i] - before * tangent + inwards * radius), Feet(radius), 0, angle, Towards(inwards * -1), Towards(before)));
            from = corners[i] + after * tangent;
        }
        return [.. curves, LineOf(from, corners[^1])];
    }

    /// <summary>The lowest and the highest x and y.</summary>
    public static double[] Bounds(IReadOnlyList<Point2> points) =>
        [points.Min(point => point.X), points.Min(point => point.Y), points.Max(point => point.X), points.Max(point => point.Y)];

    public static double[] Figures(params IEnumerable<Point3> points) => [.. points.SelectMany(point => new[] { point.X, point.Y, point.Z })];

    /// <summary>Without the points that lie too close to the one before for Revit to draw a line.</summary>
    static List<Point3> Drawable(IEnumerable<Point3> points, bool isClosed)
    {
        List<Point3> kept = [];
        foreach (var point in points.Where(point => kept.Count == 0 || (point - kept[^1]).Length >= 0.8))
            kept.Add(point);
        return isClosed && (kept[0] - kept[^1]).Length < 0.8 ? kept[..^1] : kept;
    }
}
