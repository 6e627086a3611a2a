using NmrRevit.Building.Geometry;
using NmrRevit.Building.Model;
using NmrRevit.Building.Structure;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;

namespace NmrRevit.Building.Floors;

/// <summary>A force in N, spread evenly over a rectangle of the strips' frame. <paramref name="X"/> may be a single point.</summary>
internal sealed record LoadPatch(LoadKind Kind, double Force, Interval X, Interval Y)
{
    /// <summary>The part of the force that lies in a rectangle.</summary>
    public double ForceIn(Interval x, Interval y) =>
        Force * Math.Max(0, Y.Overlap(y)) / Y.Length * (X.Length > 0 ? Math.Max(0, X.Overlap(x)) / X.Length : x.From <= X.From && X.From < x.To ? 1 : 0);
}

/// <summary>A floor's loads as rectangles: its weight, what is given or drawn, and the walls that stand on it.</summary>
internal sealed class FloorLoads
{
    /// <summary>Skew outlines and lines are followed in steps of this length.</summary>
    const double Step = 500;

    readonly StripLayout layout;

    public FloorLoads(StripLayout layout, Site site)
    {
        this.layout = layout;
        var slab = layout.Slab;
        var given = GivenLoads.Of(site, slab.Id, floor: true);
        var weight = slab.Thickness * slab.Material.UnitWeight / 1000
            + (site.Design.StrengtheningOf(slab.Id, floor: true)?.Weight(new() { Height = slab.Thickness }, MemberKind.Slab) ?? 0);
        AddArea(LoadKind.Weight, weight, layout.X, layout.Y);
        IEnumerable<ModelLoad> Replacing(LoadAction action) => given.Drawn.Where(load => load.Points.Count > 2 && GivenLoads.Replaces(given.ActionOf(load), action));
        foreach (var (action, value) in given.Uniform)
            AddAround(action, value, [.. Replacing(action).SelectMany(load => Rectangles(layout.Frame.Local(load.Points)))]);
        Notes.Add(given.Imposed is null && !Replacing(given.Category).Any()
            ? Obstacles.NoImposedLoad()
            : Assumptions.FloorLoads(weight, given.Permanent, given.Imposed ?? 0, given.Category));
        foreach (var load in given.Drawn)
            AddDrawn(load, given.ActionOf(load));
        if (given.Drawn.Count > 0)
            Notes.Add(Assumptions.DrawnLoads(given.Drawn));
        if (slab.Design.Over(site.Design.Defaults).LoadsFromAboveIncluded == true)
        {
            Notes.Add(Assumptions.LoadsFromAbove());
            return;
        }
        AddStanding(site);
        // A mere finish has no loads of its own, and its weight belongs to the permanent load.
        Notes.AddRange(site.SlabsAt.Touching(slab.Box.Grown(Tolerance.Contact)).Where(LiesOnTop).Select(other =>
            other.Material.IsConcrete || site.LoadsByHost.Contains(other.Id) || other.Design is { Permanent: > 0 } or { Imposed: > 0 }
                ? Obstacles.LoadFromAbove(other.Id)
                : Assumptions.FloorOnTop(other.Id)));
    }

    public List<LoadPatch> Patches { get; } = [];

    /// <summary>Those of the kind "not checked" mean that the loads are unknown.</summary>
    public List<Note> Notes { get; } = [];

    /// <summary>The loads on a strip one metre wide, in the frame.</summary>
    public IEnumerable<Load> On(Interval piece, double y) =>
        from patch in Patches
        let along = patch.X.Within(piece)
        let force = patch.Force / patch.Y.Length * CrossSection.StripWidth
        where patch.Y.Contains(y) && (patch.X.Length > 0 ? along.Length > 0 : along.Length >= -Tolerance.Contact)
        select patch.X.Length > 0 ? patch.Kind.Uniform(force / patch.X.Length, along) : patch.Kind.Point(force, patch.X.From);

    /// <param name="intensity">In kN/m².</param>
    void AddArea(LoadKind kind, double intensity, Interval x, Interval y)
    {
        if (intensity != 0 && x.Length > 0)
            Patches.Add(new(kind, intensity / 1000 * x.Length * y.Length, x, y));
    }

    void AddDrawn(ModelLoad load, LoadAction action)
    {
        var points = layout.Frame.Local(load.Points);
        if (!layout.Slab.Touches(load.Points))
            Notes.Add(Obstacles.LoadAstray(load.Id));
        else if (points.Length <= 2)
            AddLine(action, points.Length == 1 ? load.Value * 1000 : load.Value * (points[1] - points[0]).Length, points[0], points[^1], 0);
        else
            Rectangles(points).ForEach(part => AddArea(action, load.Value, part.X, part.Y));
    }

    /// <summary>A load on all of the floor but some rectangles.</summary>
    void AddAround(LoadAction action, double intensity, List<(Interval X, Interval Y)> spared)
    {
        foreach (var band in layout.Y.CutAt(spared.SelectMany(part => new[] { part.Y.From, part.Y.To })))
            layout.X.Without(spared.Where(part => part.Y.Contains(band.Middle)).Select(part => part.X)).ForEach(rest => AddArea(action, intensity, rest, band));
    }

    static List<(Interval X, Interval Y)> Rectangles(Point2[] outline) =>
    [
        .. outline.SpanY().CutAt(outline.Select(point => point.Y)).SelectMany(band => outline.IsAskew(Tolerance.Flush) ? band.Divided(Step / 2) : [band])
            .SelectMany(band => outline.Scan(band.Middle).Select(inside => (inside, band))),
    ];

    /// <summary>A force along a line, or in a point. It spreads across the strips by a little less than DAfStb Heft 240 allows for shear.</summary>
    void AddLine(LoadKind kind, double force, Point2 start, Point2 end, double width)
    {
        var along = end - start;
        var steps = Math.Min(Math.Abs(along.X), Math.Abs(along.Y)) > Tolerance.Flush ? (int)Math.Ceiling(along.Length / Step) : 1;
        for (var i = 0; i < steps; i++)
        {
            var (from, to) = (start + along * ((double)i / steps), start + along * ((i + 1.0) / steps));
            var (x, y) = (Interval.Between(from.X, to.X), Interval.Between(from.Y, to.Y));
            var nearest = x.Divided(Step).Average(part => layout.ToNearestSupport(new(part.Middle, y.Middle)));
            var spread = y.Grown((width + layout.Slab.Thickness + 0.2 * nearest) / 2);
            // At an edge or an opening the load can't spread, and none of it may get lost.
            var across = new Frame(layout.Frame.World(Math.Clamp(x.Middle, layout.X.From + Tolerance.Sliver, layout.X.To - Tolerance.Sliver), 0), layout.Frame.Along.Left);
            var solid = layout.Slab.Scan(across, 0).Select(spread.Within).DefaultIfEmpty().MaxBy(inside => inside.Length);
            if (solid.Length > Tolerance.Sliver)
                Patches.Add(new(kind, force / steps * (y.Length > Tolerance.Flush ? Math.Clamp(y.Overlap(layout.Y) / y.Length, 0, 1) : 1), x.Length > Tolerance.Flush ? x : new(x.Middle, x.Middle), solid));
        }
        Notes.Add(Assumptions.SpreadLoads());
    }

    /// <summary>What stands over a support goes into that support.</summary>
    bool IsOverSupport(Point2 local) => layout.Supports.Any(support => support.Contains(local, layout.Slab.Thickness / 2));

    bool LiesOnTop(Slab other)
    {
        var outline = layout.Frame.Local(other.Floor.Outline);
        var (x, y) = (outline.SpanX().Within(layout.X), outline.SpanY().Within(layout.Y));
        return other != layout.Slab && Math.Abs(other.Heights.From - layout.Slab.Heights.To) <= Tolerance.Contact && x.Length > 0 && y.Length > 0
            && x.Divided(Step).SelectMany(_ => y.Divided(Step), (across, along) => new Point2(across.Middle, along.Middle))
                .Any(point => !IsOverSupport(point) && layout.Frame.World(point.X, point.Y) is var world && other.Contains(world) && layout.Slab.Contains(world));
    }

    void AddStanding(Site site)
    {
        var slab = layout.Slab;
        bool Loads(Upright upright, Point2 at) => !IsOverSupport(layout.Frame.Local(at))
            && (slab.Contains(at) || (slab.Loops.Min(loop => loop.DistanceToEdge(at)) <= upright.Radius + Tolerance.Contact && !site.IsCarried(upright, at)));
        var walls = new List<string>();
        foreach (var upright in site.UprightsAt.Touching(slab.Box.Grown(Tolerance.Finishes)).Where(upright => upright.StandsOn(slab.Heights)))
        {
            // A wall against the edge hangs on the edge.
            Point2 OnFloor(Point2 local) => new(Math.Clamp(local.X, layout.X.From, layout.X.To), Math.Clamp(local.Y, layout.Y.From, layout.Y.To));
            var pieces = upright.Pieces.Select(piece => (At: OnFloor(layout.Frame.Local(piece.At)), piece.Length, piece.Weight, Loads: Loads(upright, piece.At))).ToList();
            if (!pieces.Exists(piece => piece.Loads))
                continue;
            if (upright is not { Wall: { Bearing: false } wall })
            {
                Notes.Add(Obstacles.LoadFromAbove(upright.Id));
                continue;
            }
            var half = (layout.Frame.Local(wall.End) - layout.Frame.Local(wall.Start)).Unit * (pieces[0].Length / 2);
            for (var first = pieces.FindIndex(piece => piece.Loads); first >= 0;)
            {
                var run = pieces.Skip(first).TakeWhile(piece => piece.Loads).ToList();
                AddLine(LoadKind.Weight, run.Sum(piece => piece.Weight), run[0].At - half, run[^1].At + half, wall.Thickness);
                first = pieces.FindIndex(first + run.Count, piece => piece.Loads);
            }
            walls.Add(upright.Id);
        }
        if (walls.Count > 0)
            Notes.Add(Assumptions.Walls(walls));
    }
}
