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
                    Across(strips.Layout, panel, seat, band, reactions);
            }
        }
        foreach (var support in strips.Layout.Parallel.Where(support => support.Support.Beam is not null))
            Along(strips, support);
    }

    static void Across(StripLayout layout, Panel panel, StripSeat seat, Interval band, List<(LoadAction Action, double Force)> reactions)
    {
        if (seat.On.Support.Beam is not { } beam)
            return;
        var (start, end) = (layout.Frame.World(seat.Along.Middle, band.From), layout.Frame.World(seat.Along.Middle, band.To));
        foreach (var (action, force) in reactions)
            Add(beam, action, force / CrossSection.StripWidth, start, end);
        // Where slab and beam overlap, the concrete weighs once.
        var (slab, shape) = (layout.Slab, beam.PartAt(beam.Frame.Local(start).X).Shape);
        var shared = Math.Clamp(seat.On.X.Overlap(panel.X), 0, shape.Width) * Math.Max(0, shape.Heights.Overlap(slab.Heights));
        if (shape.Material.IsConcrete && seat.On.Y.Contains(band.Middle))
            Add(beam, LoadAction.Permanent, -shared * Math.Min(shape.Material.UnitWeight, slab.Material.UnitWeight) / 1e6, start, end);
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
            foreach (var patches in strips.Loads.Patches.GroupBy(patch => (patch.Action, patch.Force < 0)))
                Add(support.Support.Beam!, patches.Key.Action, patches.Sum(patch => patch.ForceIn(step, share)) / step.Length, layout.Frame.World(step.From, y), layout.Frame.World(step.To, y));
        }
    }

    static void Add(BeamLine beam, LoadAction action, double intensity, Point2 start, Point2 end)
    {
        var along = Interval.Between(beam.Frame.Local(start).X, beam.Frame.Local(end).X);
        if (intensity != 0 && along.Length > 0)
            beam.Loads.Add(new UniformLoad { Action = action, Intensity = intensity, From = along.From, To = along.To });
    }
}
