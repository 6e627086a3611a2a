using NmrRevit.Building.Geometry;
using NmrRevit.Building.Model;

namespace NmrRevit.Building.Structure;

/// <summary>A floor whose geometry is sound, with its material and its own design data.</summary>
internal sealed class Slab(Floor floor, Material material, ElementDesign design)
{
    public Floor Floor { get; } = floor;
    public Material Material { get; } = material;
    public ElementDesign Design { get; } = design;
    public string Id => Floor.Id;
    public double Thickness => Floor.Thickness;
    public Interval Heights => new(Floor.Bottom, Floor.Top);
    public Box Box => Box.Of(Floor.Outline, Heights);

    /// <summary>The outline, then the openings.</summary>
    public IEnumerable<IReadOnlyList<Point2>> Loops => Floor.Openings.Prepend(Floor.Outline);

    public bool Contains(Point2 point) => Floor.Outline.Contains(point) && !Floor.Openings.Any(opening => opening.Contains(point));

    /// <summary>Whether an outline overlaps the slab or touches one of its edges.</summary>
    public bool Touches(IReadOnlyList<Point2> outline) =>
        Floor.Outline.Touches(outline, Tolerance.Contact)
        && !Floor.Openings.Any(opening => outline.All(opening.Contains) && !opening.Edges().Any(edge => new[] { edge.Start, edge.End }.Touches(outline, Tolerance.Contact)));

    /// <summary>Where a frame's line of constant Y runs through the slab.</summary>
    public List<Interval> Scan(Frame frame, double y)
    {
        var holes = Floor.Openings.SelectMany(opening => frame.Local(opening).Scan(y)).ToList();
        return [.. frame.Local(Floor.Outline).Scan(y).SelectMany(inside => inside.Without(holes))];
    }
}
