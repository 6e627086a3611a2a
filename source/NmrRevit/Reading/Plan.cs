namespace NmrRevit.Reading;

/// <summary>An outline with its openings.</summary>
internal sealed record Region(IReadOnlyList<Point2> Outline, IReadOnlyList<IReadOnlyList<Point2>> Openings)
{
    public bool Holds(Point2 point) => Plan.Holds(Outline, point) && !Openings.Any(opening => Plan.Holds(opening, point));
}

/// <summary>Polygons in plan. A polygon of two corners is a line, and one of a single corner a point.</summary>
internal static class Plan
{
    public static List<Point2> Of(IEnumerable<Point3> points) => [.. points.Select(point => point.Plan)];

    public static IEnumerable<(Point2 From, Point2 To)> Edges(IReadOnlyList<Point2> polygon) =>
        polygon.Select((corner, index) => (corner, polygon[(index + 1) % polygon.Count]));

    /// <summary>The corners and the middles of the edges.</summary>
    public static IEnumerable<Point2> Samples(IReadOnlyList<Point2> polygon) => Edges(polygon).SelectMany(edge => new[] { edge.From, (edge.From + edge.To) * 0.5 });

    public static double Area(IReadOnlyList<Point2> polygon) => Math.Abs(Edges(polygon).Sum(edge => (edge.From - polygon[0]).Cross(edge.To - polygon[0]))) / 2;

    public static double DistanceToEdge(IReadOnlyList<Point2> polygon, Point2 point) => Edges(polygon).Min(edge =>
    {
        var along = edge.To - edge.From;
        var share = along.Length == 0 ? 0 : Math.Clamp((point - edge.From).Dot(along) / along.Dot(along), 0, 1);
        return (edge.From + along * share - point).Length;
    });

    /// <summary>Zero inside.</summary>
    public static double Distance(IReadOnlyList<Point2> polygon, Point2 point)
    {
        var crossings = Edges(polygon).Count(edge =>
            edge.From.Y > point.Y != edge.To.Y > point.Y && (edge.To - edge.From).Cross(point - edge.From) > 0 == edge.To.Y > edge.From.Y);
        return crossings % 2 == 1 ? 0 : DistanceToEdge(polygon, point);
    }

    public static bool Holds(IReadOnlyList<Point2> polygon, Point2 point) => Distance(polygon, point) <= Tolerance.Length;

    public static bool Touch(IReadOnlyList<Point2> first, IReadOnlyList<Point2> second) =>
        first.Any(corner => Holds(second, corner)) || second.Any(corner => Holds(first, corner))
        || Edges(first).Any(one => Edges(second).Any(other => Straddles(one, other) && Straddles(other, one)));

    /// <summary>Sorts loops, which Revit lists in any order, into outlines and their openings; the largest outline first.</summary>
    public static List<Region> Regions(IEnumerable<IReadOnlyList<Point2>> loops)
    {
        List<(IReadOnlyList<Point2> Outline, List<IReadOnlyList<Point2>> Openings)> regions = [];
        foreach (var loop in loops.OrderByDescending(Area))
        {
            var around = regions.FindLastIndex(region => Encloses(region.Outline, loop) && !region.Openings.Any(opening => Encloses(opening, loop)));
            if (around < 0)
                regions.Add((loop, []));
            else
                regions[around].Openings.Add(loop);
        }
        return [.. regions.Select(region => new Region(region.Outline, region.Openings))];
    }

    /// <summary>The convex hull, anticlockwise, by Andrew's monotone chain.</summary>
    public static List<Point2> Hull(IEnumerable<Point2> points)
    {
        static List<Point2> Half(IEnumerable<Point2> sorted)
        {
            List<Point2> half = [];
            foreach (var point in sorted)
            {
                while (half.Count > 1 && (half[^1] - half[^2]).Cross(point - half[^2]) <= 0)
                    half.RemoveAt(half.Count - 1);
                half.Add(point);
            }
            return half[..^1];
        }
        var ascending = points.Distinct().OrderBy(point => point.X).ThenBy(point => point.Y).ToList();
        return [.. Half(ascending), .. Half(Enumerable.Reverse(ascending))];
    }

    static bool Encloses(IReadOnlyList<Point2> outer, IReadOnlyList<Point2> inner) => Samples(inner).All(point => Holds(outer, point));

    static bool Straddles((Point2 From, Point2 To) edge, (Point2 From, Point2 To) line) =>
        (line.To - line.From).Cross(edge.From - line.From) * (line.To - line.From).Cross(edge.To - line.From) < 0;
}
