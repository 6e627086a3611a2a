using NmrRevit.Engine.Checking;
using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Rules.PlainSteel;

namespace NmrRevit.Engine.Rules.CfrpStrips;

/// <summary>How much of the existing bars counts at a place. An end in an end support has its own check, and counts as anchored here.</summary>
internal sealed class ExistingBars(LoadedMember member, StripStrengthening design)
{
    public BarSurface Surface { get; } = design.BarSurface
        ?? (member.Member.Layers.Any(layer => ((Steel)layer.Product).YieldStrength < SteelRules.WeakestRibbed) ? BarSurface.Plain : BarSurface.Ribbed);

    /// <summary>The share of a layer that carries a moment. It builds up linearly from each end, and a lap counts once.</summary>
    public double Share(Ply ply, double x)
    {
        double Own(Ply bars) => bars.Covers(x) ? Math.Min(Towards(bars, x, -1), Towards(bars, x, 1)) : 0;
        return Own(ply) / Math.Max(1, Own(ply) + member.Reinforcement.Plies.Where(other => member.Reinforcement.AreLapped(ply, other)).Select(Own).DefaultIfEmpty().Max());
    }

    /// <summary>A_sl: what is anchored at d on either side of a section. Bars that are lapped, or run out to a cantilever's tip, go on.</summary>
    public double ShearArea(Cut cut, double x)
    {
        var layout = member.Layout;
        bool GoesOn(Ply ply, int direction) => member.Reinforcement.Laps.Any(lap => ply == (direction < 0 ? lap.Starting : lap.Ending))
            || (direction < 0 ? layout.Segments[0].IsCantilever && ply.From < layout.Start + cut.Height : layout.Segments[^1].IsCantilever && ply.To > layout.End - cut.Height);
        double Beyond(Ply ply, int direction) => GoesOn(ply, direction) ? 1 : Towards(ply, x + direction * cut.Depth, direction);
        return cut.Tension.Sum(ply => ply.Area * Math.Min(Beyond(ply, -1), Beyond(ply, 1)));
    }

    /// <summary>Of all that lies at the tensioned face, links included; null if nothing does.</summary>
    public double? Cover(Cut cut, double x)
    {
        var bars = cut.Plies.Where(ply => ply.NearerFace == cut.Face).Min(ply => (double?)(cut.Height - cut.DepthOf(ply) - (ply.Diameter ?? 0) / 2));
        return member.Reinforcement.LinksAt(x).Select(links => links.Cover ?? bars - links.Diameter).Append(bars).Min();
    }

    double Towards(Ply ply, double x, int direction)
    {
        var (first, last) = (member.Layout.Bearings[0], member.Layout.Bearings[^1]);
        var inSupport = direction < 0 ? first.IsEnd && ply.From < first.RightFace : last.IsEnd && ply.To > last.LeftFace;
        return inSupport ? 1 : Math.Clamp(ply.Reach(x, direction) / BondLength(ply) + member.Rules.BendShare(ply, ply.BentLength(direction)), 0, 1);
    }

    /// <summary>[R] Neither DIN 1045-1 nor EC2 gives a design bond for plain or indented bars. It is taken as the approval's mean over γ_c.</summary>
    double BondLength(Ply ply) => Surface == BarSurface.Ribbed
        ? member.Rules.BondLength(ply)
        : ply.Diameter!.Value / 4 * member.Rules.Law(ply).Strength / (Approval.BarBond(member.Member.Concrete.Class, Surface, ply.HasGoodBond) / 1.5);
}
