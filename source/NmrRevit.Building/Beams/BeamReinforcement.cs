using NmrRevit.Building.Geometry;
using NmrRevit.Building.Model;
using NmrRevit.Building.Reinforcement;
using NmrRevit.Building.Structure;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;

namespace NmrRevit.Building.Beams;

/// <summary>The bars and links inside a line's web, whichever beam hosts them, placed in its frame. A floor's bars aren't counted.</summary>
internal sealed class BeamReinforcement
{
    readonly BeamLine line;

    public BeamReinforcement(BeamLine line, Site site)
    {
        this.line = line;
        var (products, snap) = (new ProductFinder(site), new Snap());
        var (bars, links) = (new List<(Layer Layer, double Offset)>(), new List<DrawnLink>());
        foreach (var set in site.BarsAt.Touching(line.Box).Where(set => !site.IsFloor(set.Host)))
        {
            var shapes = set.Centrelines.Select(centreline => centreline.Select(line.Frame.Local).ToList()).ToList();
            var runs = shapes.SelectMany(shape => StraightRun.Of(shape, 10 * set.Diameter)).Where(run => IsInside(run, set.Diameter)).ToList();
            var loops = shapes.FindAll(shape => DrawnLink.Lies(line, set, shape));
            if (runs.Count + loops.Count == 0 || products.Of(set) is not { } product)
                continue;
            var before = bars.Count + links.Count;
            bars.AddRange(runs.Where(run => ProductFinder.CanCarry(product, run)).Select(run => (run.AsLayer(product, set.Diameter, line.PartAt(run.Along.Middle).Shape.Heights, snap), -run.Y)));
            links.AddRange(loops.Select(shape => DrawnLink.Of(line, set, product, shape)).Where(link => link.Legs.Count > 0));
            if (bars.Count + links.Count > before)
                products.Count(set.Id);
        }
        Layers = [.. Copies.Without(bars, bar => bar).GroupBy(bar => bar.Layer, bar => snap.To(Snap.Whole(bar.Offset))).Select(group => group.Key with { Offsets = [.. group] })];
        Links = [.. LinkZones.Of(line, links, snap)];
        var hosts = line.Parts.Select(part => part.Shape.Id).ToList();
        Notes = [.. products.Notes(hosts), .. Layers.Count == 0 && hosts.Exists(site.GridsByHost.Contains) ? [Obstacles.GridBeam()] : Array.Empty<Note>()];
    }

    public IReadOnlyList<Layer> Layers { get; }
    public IReadOnlyList<Links> Links { get; }
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>A run no longer than the beam is high is the leg of a cross beam's link, or a spacer.</summary>
    bool IsInside(StraightRun run, double diameter)
    {
        var shape = line.PartAt(run.Along.Middle).Shape;
        return line.Drawn.Overlap(run.Along) > 0 && run.Along.Length > shape.Heights.Length
            && Math.Abs(run.Y) < (shape.Width - diameter) / 2 && shape.Heights.Grown(-diameter / 2).Contains(run.Heights.Middle);
    }
}
