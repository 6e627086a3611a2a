using NmrRevit.Engine.Members;

namespace NmrRevit.Engine.Analysis;

/// <summary>Integrates curvatures twice to a deflection, positive downwards.</summary>
internal static class DeflectionLine
{
    /// <summary>The largest deflection in a span or a cantilever, with its place.</summary>
    /// <param name="curvature">Sagging is positive.</param>
    /// <param name="steps">For each span or cantilever.</param>
    public static (double Deflection, double At) Largest(SpanLayout layout, Segment segment, Func<Segment, double, double> curvature, int steps) =>
        Points(layout, segment, curvature, steps).MaxBy(point => point.Deflection);

    /// <summary>The deflection in the middle of a span, or at a cantilever's tip.</summary>
    public static double Telling(SpanLayout layout, Segment segment, Func<Segment, double, double> curvature, int steps)
    {
        var points = Points(layout, segment, curvature, steps);
        return points[segment.Left is null ? 0 : segment.Right is null ? steps : steps / 2].Deflection;
    }

    static List<(double Deflection, double At)> Points(SpanLayout layout, Segment segment, Func<Segment, double, double> curvature, int steps)
    {
        // A cantilever turns with the span behind it.
        var span = segment.Left is null ? layout.Spans[0] : segment.Right is null ? layout.Spans[^1] : segment;
        Segment[] parts = segment.Left is null ? [segment, span] : segment.Right is null ? [span, segment] : [span];
        var points = new List<(double Deflection, double At)> { (0, parts[0].Start) };
        var slope = 0.0;
        foreach (var part in parts)
        {
            var step = part.Length / steps;
            for (var i = 0; i < steps; i++)
            {
                var turn = curvature(part, part.Start + (i + 0.5) * step) * step;
                points.Add((points[^1].Deflection + (slope - turn / 2) * step, part.Start + (i + 1) * step));
                slope -= turn;
            }
        }
        var first = parts[0] == span ? 0 : steps;
        var (left, right) = (points[first].Deflection, points[first + steps].Deflection);
        return [.. points.Skip(parts[0] == segment ? 0 : steps).Take(steps + 1)
            .Select(point => (point.Deflection - left - (right - left) * (point.At - span.Start) / span.Length, point.At))];
    }
}
