using NmrRevit.Building.Beams;
using NmrRevit.Building.Geometry;
using NmrRevit.Building.Structure;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;

namespace NmrRevit.Building.Floors;

/// <summary>One floor, from its supports to its result and its reactions.</summary>
internal sealed class FloorAnalysis
{
    /// <summary>Spans within this ratio are equally short.</summary>
    const double Tie = 1.01;

    readonly Site site;
    readonly SpaceIndex<BeamLine> beams;
    readonly List<StripLayout> layouts = [];
    readonly List<Note> refusals;
    FloorStrips? strips;

    public FloorAnalysis(Slab slab, Site site, SpaceIndex<BeamLine> beams)
    {
        (this.site, this.beams) = (site, beams);
        Supports = new(slab, site, beams);
        refusals = [.. Supports.Refusals];
        if (refusals.Count > 0)
            return;
        var candidates = StripLayout.Candidates(Supports).ToList();
        layouts = candidates.FindAll(layout => layout.Refusal is null);
        if (layouts.Count == 0)
            refusals.Add(candidates.Select(layout => layout.Refusal!).MaxBy(refusal => refusal.Id == Obstacles.Disturbed().Id)!);
        layouts = layouts.FindAll(layout => layout.LongestSpan <= Tie * layouts.Min(other => other.LongestSpan));
    }

    public FloorSupports Supports { get; }
    public Slab Slab => Supports.Slab;
    public bool HasStrips => layouts.Count > 0;

    public MemberResult Result => strips?.Result ?? ElementResult.Of(Slab.Id, Slab.Floor.Name, MemberKind.Slab, [], refusals.Concat(site.UnreadAround(Slab.Id, Slab.Box))) with
    {
        Checks = Supports is { Columns.Count: > 0, Lines.Count: > 0 } ? [CheckResult.NotChecked(CheckIds.Punching, Place.Member, Obstacles.Punching)] : [],
    };

    public StrengtheningOrder StrengtheningOrder => StrengtheningOrder.Of(Slab.Id, strips?.Systems ?? []);

    /// <summary>Loads the strips and, with their reactions, the beams under them. In a square bay the better direction carries.</summary>
    /// <param name="hasStrips">Tells that of any other floor.</param>
    public void HandDown(Func<Slab, bool> hasStrips)
    {
        var options = layouts.ConvertAll(layout => new FloorStrips(layout, site, site.UnreadAround(Slab.Id, Slab.Box).Concat(Hangers(layout, hasStrips))));
        strips = options.Count > 1 ? options.MinBy(option => Rank(option.Result)) : options.FirstOrDefault();
        foreach (var beam in Supports.Lines.Select(line => line.Beam).OfType<BeamLine>())
        {
            beam.Carried.Add(Slab.Id);
            if (strips is not { ForcesAreKnown: true })
                beam.Doubts.Add(Obstacles.UnknownLoad(Slab.Id));
        }
        if (strips is not null)
        {
            FloorReactions.HandDown(strips);
            return;
        }
        // A floor without a system may also hang on a beam that it just misses.
        var reach = Slab.Thickness / 2;
        foreach (var beam in beams.Touching(Slab.Box.Grown(reach)).Where(beam => beam.Heights.Middle < Slab.Heights.To && Slab.Floor.Outline.Touches(beam.Footprint, reach)))
            beam.Doubts.Add(Obstacles.UnknownLoad(Slab.Id));
    }

    static (MemberStatus, double, double) Rank(MemberResult result) =>
        (result.Status, Math.Round(result.Utilization ?? 0, 3), Math.Round(result.Worst(CheckIds.Bending)?.Utilization ?? 0, 3));

    /// <summary>A floor that can't carry itself may hang on a free edge of this one, or be tied back into it over a support.</summary>
    IEnumerable<Note> Hangers(StripLayout layout, Func<Slab, bool> hasStrips) => site.SlabsAt.Touching(Slab.Box.Grown(Tolerance.WidestSupport))
        .Where(other => other != Slab && !hasStrips(other) && other.Heights.Overlap(Slab.Heights) > Tolerance.Contact)
        .Where(other => FloorEdges.Free(layout).Any(edge => other.Touches(edge.InWorld(layout.Frame, layout.Reach))) || IsTiedTo(other))
        .Select(other => Obstacles.UnknownLoad(other.Id));

    bool IsTiedTo(Slab other)
    {
        var lines = new[] { Slab.Id, other.Id }.SelectMany(host => site.BarsByHost[host].SelectMany(set => set.Centrelines).Concat(site.GridsByHost[host].SelectMany(grid =>
            new IReadOnlyList<Point3>[] { [.. grid.Path.Select(point => point + grid.Across * 0.5)], [(grid.Path[0] + grid.Path[1]) * 0.5, (grid.Path[0] + grid.Path[1]) * 0.5 + grid.Across] })));
        return lines.Select(line => line.Where(point => point.Z > Slab.Heights.Middle).Select(point => point.Plan).ToList()).Any(top => top.Exists(Slab.Contains) && top.Exists(other.Contains));
    }
}
