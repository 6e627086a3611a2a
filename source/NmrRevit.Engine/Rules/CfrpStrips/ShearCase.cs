using NmrRevit.Engine.Checking;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;

namespace NmrRevit.Engine.Rules.CfrpStrips;

/// <summary>A section under shear, with a zone whose strips bear on it. Its unreduced shear is that at the face.</summary>
/// <param name="Bearing">The nearer support.</param>
/// <param name="SupportShear">V_Ed at that support, which sets the strut's angle over the whole shear span.</param>
internal sealed record ShearCase(ShearDemand Demand, Zone Zone, Segment Segment, Bearing Bearing, double SupportShear, Place Place)
{
    /// <summary>Each section is tried with the zone that adjoins its support, and with the one that it lies in.</summary>
    public static IEnumerable<ShearCase> Of(StripMember member, Segment segment)
    {
        var atSupports = segment.Bearings.ToDictionary(bearing => bearing, bearing => AtSupport(member, segment, bearing));
        var inner = member.Shears.Inner(segment).Select(demand => demand with { FullShear = demand.Shear }).ToList();
        var sections = atSupports.SelectMany(side => side.Value.Select(demand => (Demand: demand, Bearing: side.Key, side.Key.Place)))
            .Concat(inner.Concat(BeyondStraps(member, segment, inner, atSupports)).Select(demand => (Demand: demand, Bearing: segment.NearestBearing(demand.Position), segment.Place)));
        return sections.SelectMany(
            section => new[] { member.ZoneBeside(segment, section.Bearing), member.ZoneAt(segment, section.Demand.Position, section.Demand.Cut.Face) }.Distinct(),
            (section, zone) => new ShearCase(
                section.Demand, zone, segment, section.Bearing, atSupports[section.Bearing].Append(section.Demand).Max(demand => demand.Shear), section.Place));
    }

    /// <summary>DIN 1045-1, 10.3.2: at d from the face of a direct support, and at the axis of an indirect one.</summary>
    static List<ShearDemand> AtSupport(StripMember member, Segment segment, Bearing bearing)
    {
        var atFace = member.Forces.FaceShear(segment, bearing);
        return [.. member.Shears.Demands(segment, bearing)
            .Select(demand => demand with { Shear = bearing.Support.Direct ? demand.Shear : Math.Max(demand.Shear, demand.FullShear), FullShear = atFace })];
    }

    /// <summary>The sections just beyond each row of straps.</summary>
    static IEnumerable<ShearDemand> BeyondStraps(StripMember member, Segment segment, List<ShearDemand> inner, Dictionary<Bearing, List<ShearDemand>> atSupports)
    {
        if (member.Design.Straps?.Length is not { } length)
            yield break;
        foreach (var (bearing, design) in atSupports)
        {
            var direction = segment.DirectionFrom(bearing);
            var x = bearing.Axis + direction * (length + LoadedMember.Hair);
            if (x <= segment.ClearStart || x >= segment.ClearEnd)
                continue;
            var beforeSection = (design[0].Position - x) * direction > 0;
            var nearest = beforeSection ? design : inner.Concat(design).GroupBy(demand => demand.Position).MinBy(same => Math.Abs(same.Key - x))!.ToList();
            var shear = member.Forces.Shear(segment, x);
            foreach (var demand in nearest)
                yield return demand with { Position = x, Links = member.Loaded.Reinforcement.LinksAt(x), Shear = beforeSection ? demand.Shear : shear, FullShear = shear };
        }
    }
}
