namespace NmrRevit.Reading;

/// <summary>An outline with its openings.</summary>
internal sealed record Region(IReadOnlyList<Point2> Outline, IReadOnlyList<IReadOnlyList<Point2>> Openings)
{
    public bool Holds(Point2 point) => Plan.Holds(Outline, point) && !Openings.Any(opening => Plan.Holds(opening, point));
}

/// <summary>What reading needs of outlines in plan.</summary>
internal static class Plan
{
    public static List<Point2> Of(IEnumerable<Point3> points) => [.. points.Select(point => point.Plan)];

    /// <summary>The corners and the middles of the edges.</summary>
    public static IEnumerable<Point2> Samples(IReadOnlyList<Point2> polygon) => polygon.Edges().SelectMany(edge => new[] { edge.Start, (edge.Start + edge.End) * 0.5 });

    public static double Area(IReadOnlyList<Point2> polygon) => Math.Abs(polygon.SignedArea());

    /// <summary>Summed over bands between the corners: exact unless edges cross inside a band.</summary>
    public static double CommonArea(IReadOnlyList<Point2> first, IReadOnlyList<Point2> second) =>
        first.SpanY().CutAt(first.Concat(second).Select(corner => corner.Y)).SelectMany(band => band.Divided(100))
            .Sum(band => band.Length * first.Scan(band.Middle).Sum(one => second.Scan(band.Middle).Sum(other => Math.Max(0, one.Overlap(other)))));

    public static bool Holds(IReadOnlyList<Point2> polygon, Point2 point) => polygon.DistanceTo(point) <= Tolerance.Length;

    public static bool IsOnEdge(IReadOnlyList<Point2> polygon, Point2 point) => polygon.Edges().Any(edge => Holds([edge.Start, edge.End], point));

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
}
