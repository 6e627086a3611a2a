using NmrRevit.Building.Geometry;

namespace NmrRevit.Documents.Json;

/// <summary>Reads points and lists of them. A list with one bad point is null as a whole, since it would be another shape.</summary>
internal static class Coordinates
{
    public static Point2? Point2(this Value value) => Read(value, 2, "[x, y]") is [var x, var y] ? new(x, y) : null;

    public static Point3? Point3(this Value value) => Read(value, 3, "[x, y, z]") is [var x, var y, var z] ? new(x, y, z) : null;

    public static IReadOnlyList<Point2>? Points2(this Value value) => value.All(item => item.Point2() ?? default);

    public static IReadOnlyList<Point3>? Points3(this Value value) => value.All(item => item.Point3() ?? default);

    /// <summary>Without the first point at the end again, as some programs write it.</summary>
    public static IReadOnlyList<Point2>? Outline(this Value value)
    {
        var points = value.Points2();
        return points is { Count: > 3 } && points[0] == points[^1] ? [.. points.SkipLast(1)] : points;
    }

    static IReadOnlyList<double>? Read(Value value, int count, string form)
    {
        if (value.IsList && value.Node.Children.Count == count)
        {
            // Nearly all points are plain numbers, and need no place for a fault to be worked out.
            var plain = new double[count];
            for (var i = 0; i < count; i++)
            {
                if (value.Node.Children[i].PlainNumber is not { } number)
                    return value.All(item => item.Number() ?? 0);
                plain[i] = number;
            }
            return plain;
        }
        value.Refuse($"A point is written {form}, with decimal points.", $"Ein Punkt wird als {form} geschrieben, mit Dezimalpunkten.");
        return null;
    }
}
