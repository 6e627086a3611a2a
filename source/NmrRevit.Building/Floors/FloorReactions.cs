using NmrRevit.Building.Beams;
using NmrRevit.Building.Geometry;
using NmrRevit.Building.Structure;
using NmrRevit.Engine.Members;

namespace NmrRevit.Building.Floors;

/// <summary>
/// Hands a floor's loads down to its beams. Those across the strips get the strips' whole reactions. Those along them would get
/// nothing from the strips, so they also get what a two-way slab gives them. Both are on the safe side.
/// </summary>
internal static class FloorReactions
{
    const double Step = 200;

    /// <summary>The middle reaction of two equal spans, over half their load.</summary>
    const double Continuity = 1.25;

    public static void HandDown(FloorStrips strips)
    {
        foreach (var panel in strips.Layout.Panels.Where(panel => panel.Row.Seats.Any(seat => ((StripSeat)seat).On.Support.Beam is not null)))
        {
            foreach (var (band, strip) in strips.Loaded(panel))
            {
                foreach (var (seat, reactions) in panel.Row.Seats.Cast<StripSeat>().Zip(Reactions.Of(strip)))
                {
                    foreach (var support in seat.Sharing.Where(support => support.Support.Beam is not null))
                        Across(strips, panel, support, band, reactions);
                }
            }
        }
        foreach (var support in strips.Layout.Parallel.Where(support => support.Support.Beam is not null))
            Along(strips, support);
    }

    static void Across(FloorStrips strips, Panel panel, PlacedSupport support, Interval band, List<(LoadKind Kind, double Force)> reactions)
    {
        var (layout, beam, x) = (strips.Layout, support.Support.Beam!, support.X.Middle);
        var (start, end) = (layout.Frame.World(x, band.From), layout.Frame.World(x, band.To));
        foreach (var (kind, force) in reactions)
            Add(beam, kind, force / CrossSection.StripWidth, start, end);
        if (!support.Y.Contains(band.Middle))
            return;
        var inside = panel.X.Grown(-Tolerance.Sliver);
        OnTop(strips, beam, new(Math.Clamp(x, inside.From, inside.To), band.Middle), panel.X.DistanceTo(x), start, end);
        // Where slab and beam overlap, the concrete weighs once.
        var (slab, shape) = (layout.Slab, beam.PartAt(beam.Frame.Local(start).X).Shape);
        var shared = Math.Clamp(support.X.Overlap(panel.X), 0, shape.Width) * Math.Max(0, shape.Heights.Overlap(slab.Heights));
        if (shape.Material.IsConcrete)
            Add(beam, LoadKind.Weight, -shared * Math.Min(shape.Material.UnitWeight, slab.Material.UnitWeight) / 1e6, start, end);
    }

    /// <summary>Where a floor is drawn only up to a beam's face, its finishes and imposed load still go on to the beam's axis.</summary>
    static void OnTop(FloorStrips strips, BeamLine beam, Point2 edge, double width, Point2 start, Point2 end)
    {
        foreach (var patch in strips.Loads.Patches.Where(patch => patch.Kind != LoadKind.Weight && patch.X.Length > 0 && patch.X.Contains(edge.X) && patch.Y.Contains(edge.Y)))
            Add(beam, patch.Kind, patch.Force / patch.X.Length / patch.Y.Length * width, start, end);
    }

    /// <summary>Load goes to the nearest support, parted at 45° from the corners, or at 60° where the slab runs over the beam (DAfStb Heft 240).</summary>
    static void Along(FloorStrips strips, PlacedSupport support)
    {
        var layout = strips.Layout;
        foreach (var step in support.X.Within(layout.X).Divided(Step))
        {
            var across = new Frame(layout.Frame.World(step.Middle, 0), layout.Frame.Along.Left);
            var slab = layout.Slab.Scan(across, 0).Where(inside => inside.Overlap(support.Y) >= -Tolerance.Contact).ToList();
            if (slab.Count == 0)
                continue;
            var (solid, y) = (slab[0].Join(slab[^1]), support.Y.Middle);
            var continuous = solid.From < support.Y.From - layout.Reach && solid.To > support.Y.To + layout.Reach;
            double Reach(int side)
            {
                var corner = layout.ToNearestSupport(new(step.Middle, support.Y.End(side) + side * layout.Reach)) * (continuous ? Math.Sqrt(3) : 1);
                var shared = layout.Parallel.Where(other => other.X.Contains(step.Middle) && (other.Y.End(-side) - support.Y.End(side)) * side > layout.Reach && solid.Overlap(other.Y) >= -Tolerance.Contact)
                    .Select(other => Math.Abs(other.Y.Middle - y) / 2 * (continuous ? Continuity : 1));
                return Math.Max(support.Y.Length / 2, shared.Append(corner).Min());
            }
            var share = new Interval(y - Reach(-1), y + Reach(1)).Within(solid);
            var (start, end) = (layout.Frame.World(step.From, y), layout.Frame.World(step.To, y));
            foreach (var patches in strips.Loads.Patches.GroupBy(patch => (patch.Kind, patch.Force < 0)))
                Add(support.Support.Beam!, patches.Key.Kind, patches.Sum(patch => patch.ForceIn(step, share)) / step.Length, start, end);
            var edge = new Point2(step.Middle, Math.Clamp(y, solid.From + Tolerance.Sliver, solid.To - Tolerance.Sliver));
            OnTop(strips, support.Support.Beam!, edge, solid.DistanceTo(y), start, end);
        }
    }

    static void Add(BeamLine beam, LoadKind kind, double intensity, Point2 start, Point2 end)
    {
        var along = Interval.Between(beam.Frame.Local(start).X, beam.Frame.Local(end).X);
        if (intensity != 0 && along.Length > 0)
            beam.Loads.Add(kind.Uniform(intensity, along));
    }
}
