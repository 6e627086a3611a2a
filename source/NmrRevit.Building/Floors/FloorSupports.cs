using NmrRevit.Building.Beams;
using NmrRevit.Building.Geometry;
using NmrRevit.Building.Structure;
using NmrRevit.Engine.Results;

namespace NmrRevit.Building.Floors;

/// <summary>A wall or a beam that carries a floor.</summary>
/// <param name="Passes">Whether it reaches up into the floor's depth, so that the floor frames into it instead of lying on it.</param>
/// <param name="Beam">Null for a wall.</param>
internal sealed record LineSupport(string Id, Point2 Direction, IReadOnlyList<Point2> Footprint, bool Passes, bool Direct, BeamLine? Beam)
{
    /// <summary>The element that lies at a place.</summary>
    public string IdAt(Point2 point) => Beam?.PartAt(Beam.Frame.Local(point).X).Shape.Id ?? Id;
}

/// <summary>All that carries one floor.</summary>
internal sealed class FloorSupports
{
    public FloorSupports(Slab slab, Site site, SpaceIndex<BeamLine> beams)
    {
        Slab = slab;
        var (box, underside) = (slab.Box.Grown(Tolerance.Contact), slab.Heights.From);
        var uprights = site.UprightsAt.Touching(box).Where(upright => upright.Carries(underside) && slab.Touches(upright.Outline)).ToList();
        foreach (var line in beams.Touching(box).Where(line => slab.Touches(line.Footprint)))
            Add(line);
        Lines.AddRange(uprights.Where(upright => upright.Wall is not null).Select(upright =>
            new LineSupport(upright.Id, (upright.Wall!.End - upright.Wall.Start).Unit, upright.Outline, upright.Passes(underside), true, null)));
        Lines.RemoveAll(support => !Reaches(support));
        Columns = uprights.FindAll(upright => upright.Wall is null && !Lines.Exists(support => support.Footprint.Touches(upright.Outline, Tolerance.Contact)));
        if (Lines.Count == 0)
            Refusals.Insert(0, Columns.Count > 0 ? Obstacles.OnColumnsAlone() : Obstacles.OnGround());
        else if (Columns.Count > 0)
            Refusals.Add(Obstacles.OnColumn(Columns[0].Id));
    }

    public Slab Slab { get; }
    public List<LineSupport> Lines { get; } = [];

    /// <summary>Those that aren't a part of a wall or a beam.</summary>
    public List<Upright> Columns { get; }

    /// <summary>Why strips can't stand for the floor, in whichever direction.</summary>
    public List<Note> Refusals { get; } = [];

    void Add(BeamLine line)
    {
        var middle = line.Frame.Local(Slab.Floor.Outline).SpanX().Within(line.Drawn).Middle;
        var shape = line.PartAt(middle).Shape;
        var shared = shape.Heights.Overlap(Slab.Heights);
        var onTop = shared <= Tolerance.Contact && shape.Heights.Middle > Slab.Heights.Middle;
        var support = new LineSupport(shape.Id, line.Frame.Along, line.Footprint, shared > Tolerance.Contact, Seat.IsDirect(Slab.Heights, shape.Heights), line);
        if (!Reaches(support) || (onTop && line.Stands))
            return;
        if (!line.Stands)
            Refusals.Add(Obstacles.LooseBeam(shape.Id));
        else if (shape.Heights.Length - Math.Max(0, shared) < Slab.Thickness / 2 && !line.Seats.Any(seat => seat.Along.Length >= line.Drawn.Length - Slab.Thickness))
            Refusals.Add(Obstacles.SoftBeam(shape.Id));
        if (!onTop)
            Lines.Add(support);
    }

    /// <summary>A support that only points at the floor with its end doesn't carry it, and neither does one beside it that stops under it.</summary>
    bool Reaches(LineSupport support)
    {
        var frame = new Frame(support.Footprint[0], support.Direction);
        var outline = frame.Local(support.Footprint);
        var (along, across) = (outline.SpanX(), outline.SpanY().Grown(support.Passes ? Tolerance.Contact : -Tolerance.Flush));
        var least = Math.Min(along.Length / 2, outline.SpanY().Length + Slab.Thickness);
        return new[] { across.From, across.Middle, across.To }.Any(y => Slab.Scan(frame, y).Sum(inside => Math.Max(0, inside.Overlap(along))) > least);
    }
}
