using NmrRevit.Building.Geometry;

namespace NmrRevit.Building.Tests.Schedule;

/// <summary>Draws bars as a bending machine makes them: straight, arc, straight.</summary>
internal static class Centreline
{
    /// <param name="straights">Between the arcs' ends.</param>
    /// <param name="angles">In degrees, positive to the left.</param>
    /// <param name="radius">Of the centreline.</param>
    public static List<Point3> Of(double[] straights, double[] angles, double radius)
    {
        List<Point3> points = [new(0, 0, 0), new(straights[0], 0, 0)];
        var heading = 0.0;
        foreach (var (angle, straight) in angles.Zip(straights.Skip(1)))
        {
            var centre = points[^1] + Towards(heading + Math.Sign(angle) * 90) * radius;
            var steps = (int)Math.Ceiling(Math.Abs(angle) / 15);
            points.AddRange(Enumerable.Range(1, steps).Select(step => centre + Towards(heading + angle * step / steps - Math.Sign(angle) * 90) * radius));
            heading += angle;
            points.Add(points[^1] + Towards(heading) * straight);
        }
        return points;
    }

    /// <summary>Turned about all three axes and moved up to 500 km, as a site in survey coordinates is.</summary>
    public static List<Point3> Anywhere(this IEnumerable<Point3> points, Random random)
    {
        for (var axis = 0; axis < 3; axis++)
        {
            var (sine, cosine) = Math.SinCos(random.NextDouble() * 2 * Math.PI);
            points = [.. points.Select(point => new Point3(point.Z, point.X * cosine - point.Y * sine, point.X * sine + point.Y * cosine))];
        }
        var shift = new Point3(random.NextDouble(), random.NextDouble(), 0) * 5e8;
        return [.. points.Select(point => point + shift)];
    }

    public static List<Point3> Mirrored(this IEnumerable<Point3> points) => [.. points.Select(point => point with { X = -point.X })];

    public static List<Point3> Rounded(this IEnumerable<Point3> points) => [.. points.Select(point => new Point3(Math.Round(point.X, 1), Math.Round(point.Y, 1), Math.Round(point.Z, 1)))];

    static Point3 Towards(double degrees) => new(double.CosPi(degrees / 180), double.SinPi(degrees / 180), 0);
}
