using NmrRevit.Building.Floors;
using NmrRevit.Building.Geometry;
using NmrRevit.Building.Structure;
using NmrRevit.Engine.Members;

namespace NmrRevit.Building.Beams;

/// <summary>A line's sections along its length, with the slabs that serve as its flanges.</summary>
internal static class BeamSections
{
    /// <summary>Where each section begins, in the line's frame.</summary>
    /// <param name="floors">Those that rest on the line.</param>
    public static List<(double From, CrossSection Section)> Of(BeamLine line, SupportRow row, IReadOnlyList<FloorSupports> floors)
    {
        var sections = new List<(double From, CrossSection Section)>();
        var joints = line.Parts.Zip(line.Parts.Skip(1), (left, right) => (left.Along.To + right.Along.From) / 2)
            .Where(joint => !row.Seats.Any(seat => seat.Along.Grown(Tolerance.Contact).Contains(joint)));
        var inner = row.Axes.Where((_, i) => (i > 0 || row.Cantilevers.Left > 0) && (i < row.Axes.Count - 1 || row.Cantilevers.Right > 0));
        foreach (var stretch in row.Extent.CutAt(inner.Concat(joints)))
        {
            var part = line.PartAt(stretch.Middle);
            var own = part.Shape.Section ?? new() { Height = part.Shape.Heights.Length, Width = part.Shape.Width };
            var section = own.HasFlange ? part.Reversed ? own with { LeftFlange = own.RightFlange, RightFlange = own.LeftFlange } : own : WithSlabs(own, line, part, stretch, floors);
            if (sections.Count == 0 || sections[^1].Section != section)
                sections.Add((stretch.From, section));
        }
        return sections;
    }

    /// <summary>A slab counts if its top is the beam's and its concrete is no weaker, with the least width that it has along the stretch.</summary>
    static CrossSection WithSlabs(CrossSection web, BeamLine line, LinePart part, Interval stretch, IReadOnlyList<FloorSupports> floors)
    {
        var flush = floors.Where(floor => Math.Abs(floor.Slab.Floor.Top - part.Shape.Heights.To) <= Tolerance.Sliver && floor.Slab.Thickness < web.Height
            && floor.Slab.Material.Concrete?.Class.Strength >= part.Shape.Material.Concrete?.Class.Strength).ToList();
        var places = stretch.Grown(-Math.Min(web.Height, stretch.Length / 4)).Divided(250).Select(step => step.Middle).ToList();
        (double Width, double Thickness) Side(int side)
        {
            var found = places.ConvertAll(x => flush.Select(floor => (Width: Outstand(line, floor, x, side, web.Width), floor.Slab.Thickness)).DefaultIfEmpty().Max());
            return (Math.Round(found.Min(flange => flange.Width)), found.Min(flange => flange.Thickness));
        }
        var (left, right) = (Side(1), Side(-1));
        var thickness = new[] { left, right }.Where(flange => flange.Width > 0).Select(flange => flange.Thickness).DefaultIfEmpty().Min();
        return web with { LeftFlange = left.Width, RightFlange = right.Width, FlangeHeight = thickness };
    }

    /// <summary>b_i: from the web's face to the slab's edge, or half way to the next support.</summary>
    static double Outstand(BeamLine line, FloorSupports floor, double x, int side, double width)
    {
        var outwards = new Frame(line.Frame.World(x, side * width / 2), line.Frame.Along.Left * side);
        var slab = floor.Slab.Scan(outwards, 0).Find(inside => inside.From <= Tolerance.Sliver && inside.To > Tolerance.Sliver).To;
        return floor.Lines.Where(support => support.Beam != line).SelectMany(support => outwards.Local(support.Footprint).Scan(0))
            .Where(crossing => crossing.From > 0).Select(crossing => crossing.From / 2).Append(slab).Min();
    }
}
