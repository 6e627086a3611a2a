using NmrRevit.Building.Geometry;
using NmrRevit.Building.Model;
using NmrRevit.Engine.Materials;

namespace NmrRevit.Building.Beams;

/// <summary>One link or headed stud, at <paramref name="X"/> of its line.</summary>
/// <param name="Legs">Where its upright legs lie across the web.</param>
internal sealed record DrawnLink(BarProduct Product, double Diameter, double X, IReadOnlyList<double> Legs, double Cover)
{
    /// <summary>A leg counts if it reaches over this share of the beam's height, and so into both chords.</summary>
    const double LeastReach = 0.5;

    /// <summary>Whether a bar, in the line's frame, lies across the beam and inside its web. Its ends may pass each other.</summary>
    public static bool Lies(BeamLine line, BarSet set, IReadOnlyList<Point3> bar)
    {
        var along = Interval.Of(bar.Select(point => point.X));
        var shape = line.PartAt(along.Middle).Shape;
        return along.Length <= 4 * set.Diameter && line.Extent.Contains(along.Middle)
            && Math.Abs(Interval.Of(bar.Select(point => point.Y)).Middle) < shape.Width / 2 && shape.Heights.Contains(Interval.Of(bar.Select(point => point.Z)).Middle);
    }

    public static DrawnLink Of(BeamLine line, BarSet set, BarProduct product, IReadOnlyList<Point3> bar)
    {
        var x = Interval.Of(bar.Select(point => point.X)).Middle;
        var shape = line.PartAt(x).Shape;
        var (across, heights) = (Interval.Of(bar.Select(point => point.Y)), Interval.Of(bar.Select(point => point.Z)));
        // A straight bar has no anchorage, unless it has heads.
        var anchored = product is FrpBar { IsStud: true } || across.Length > 2 * set.Diameter;
        var legs = bar.Zip(bar.Skip(1))
            .Where(leg => leg.First.Z <= shape.Heights.Middle != leg.Second.Z <= shape.Heights.Middle && Math.Abs(leg.Second.Z - leg.First.Z) > 0.95 * (leg.Second - leg.First).Length)
            .Select(leg => (leg.First.Y + leg.Second.Y) / 2).Where(y => Math.Abs(y) < shape.Width / 2).Order().ToList();
        var cover = new[] { shape.Width / 2 + legs.FirstOrDefault(), shape.Width / 2 - legs.LastOrDefault(), heights.From - shape.Heights.From, shape.Heights.To - heights.To }.Min();
        // Two ends that lap in one side are one leg.
        var counted = anchored && heights.Overlap(shape.Heights) >= LeastReach * shape.Heights.Length ? legs.Where((y, i) => i == 0 || y - legs[i - 1] > 2 * set.Diameter) : [];
        return new(product, Math.Round(set.Diameter, 1), x, [.. counted], cover - set.Diameter / 2);
    }
}
