using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Checking;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Rules.PlainSteel;

namespace NmrRevit.Engine.Rules.CarbonConcrete;

/// <summary>A member with a carbon-concrete layer in its two load stages: while the layer is applied, and afterwards.</summary>
internal sealed class StrengthenedMember
{
    readonly Dictionary<(Cut, double), StrengthenedSection> sections = [];

    public StrengthenedMember(Member member, CarbonConcreteLayer layer)
    {
        Layer = layer;
        member = member with { Loads = [.. member.Loads, .. UncoatedCantilevers(member, layer)] };
        Existing = new(new SteelRules(member));
        AtBonding = new(new SteelRules(member with { Loads = [.. member.Loads.Where(load => load.AtBonding)] }));
        Shear = new(Existing);
    }

    public CarbonConcreteLayer Layer { get; }

    /// <summary>The old section under all loads (LC3).</summary>
    public LoadedMember Existing { get; }

    /// <summary>The old section under the loads during the work (LC2).</summary>
    public LoadedMember AtBonding { get; }

    public ShearChecks Shear { get; }

    /// <summary>The spans whose soffit is ever in tension.</summary>
    public IEnumerable<Segment> SaggingSpans => Existing.Layout.Spans.Where(span => Existing.Peak(span, Face.Bottom).Moment > Existing.Negligible);

    /// <summary>Where the grids of a span end near one of its supports.</summary>
    public double EndAt(Segment span, Bearing bearing) => span.FaceOf(bearing) + span.DirectionFrom(bearing) * Layer.EndGap;

    /// <summary>From a place to the nearer end of the grids; negative where there are none.</summary>
    public double Inset(Segment segment, double x) => segment.IsCantilever ? -1 : Math.Min(x - segment.ClearStart, segment.ClearEnd - x) - Layer.EndGap;

    public bool IsStrengthened(Station station) => station.Face == Face.Bottom && Inset(station.Segment, station.X) >= 0;

    public bool IsStepped(Segment span) =>
        Existing.Places(span).Where(x => Inset(span, x) > 1).Select(Existing.Member.SectionAt)
            .DistinctBy(section => (Math.Round(section.Height), Math.Round(section.Width))).Count() > 1;

    /// <summary>The ends of a span's layer. One whose support has no bars for shear is left out: its shear check stays open.</summary>
    public IEnumerable<LayerEnd> Ends(Segment span) =>
        from bearing in span.Bearings
        let demand = Shear.Demands(span, bearing).Where(demand => !demand.Cut.IsBare).MaxBy(demand => demand.Shear)
        where demand is not null
        let x = EndAt(span, bearing)
        let inside = x + span.DirectionFrom(bearing) * demand.Cut.Height / 2
        select new LayerEnd(span, bearing, x, BuildUpOf(span), demand with { Links = Existing.Reinforcement.LinksAt(inside) });

    public BuildUp BuildUpOf(Segment span) => new(Layer, Existing.Member.SectionAt(span.Middle), Existing.Member.Kind);

    /// <summary>The sections under the layer just beyond the ends of bottom bars that no lap continues.</summary>
    public IEnumerable<double> BesideBarEnds(Segment segment)
    {
        var (plies, laps) = (Existing.Reinforcement.Plies.Where(ply => ply.Area > 0 && ply.NearerFace == Face.Bottom).ToList(), Existing.Reinforcement.Laps);
        return plies.Where(ply => !laps.Any(lap => lap.Starting == ply)).Select(ply => ply.From - LoadedMember.Hair)
            .Concat(plies.Where(ply => !laps.Any(lap => lap.Ending == ply)).Select(ply => ply.To + LoadedMember.Hair))
            .Where(x => Inset(segment, x) > 0).Distinct();
    }

    /// <summary>Unfactored; sagging is positive.</summary>
    public double BondingMoment(Segment span, double x) => AtBonding.Beam.Moment(Situation.Characteristic, span, x, Face.Bottom);

    /// <summary>With the bars that are present, and the pre-strain of that place.</summary>
    public StrengthenedSection SectionAt(Segment span, double x) => SectionOf(Existing.CutAt(span, x, Face.Bottom), BondingMoment(span, x));

    public StrengthenedSection SectionOf(Cut cut, double bondingMoment)
    {
        if (!sections.TryGetValue((cut, bondingMoment), out var section))
            sections[(cut, bondingMoment)] = section = new(cut, new(Layer, cut.Section, Existing.Member.Kind), bondingMoment, Existing.Member.StrainLimitAt);
        return section;
    }

    /// <summary>Of the sections that curtailment tries and those just beyond the ends of the grids, the ones that a situation bends.</summary>
    public IEnumerable<Station> Stations(LoadedMember stage, Situation situation) =>
        from segment in stage.Layout.Segments
        from face in Faces.Both
        let gaps = segment.IsCantilever || Layer.EndGap == 0 ? [] : segment.Bearings
        from x in CurtailmentCheck.Places(stage, segment, face).Concat(gaps.Select(bearing => EndAt(segment, bearing) - segment.DirectionFrom(bearing) * LoadedMember.Hair))
        let moment = stage.Beam.DesignMoment(situation, segment, x, face)
        where moment > stage.Negligible
        select new Station(segment, x, face, moment);

    /// <summary>By span and support: of the sections with the same reinforcement, the one with the largest moment.</summary>
    public ILookup<Place, Station> Governing(LoadedMember stage, IEnumerable<Station> stations) =>
        stations.GroupBy(station => (station.Place, stage.CutAt(station), IsStrengthened(station)))
            .Select(same => same.MaxBy(station => station.Moment)!).ToLookup(station => station.Place);

    /// <summary>Self-weight holds the layer's weight all along the member. On a cantilever, which gets no layer, that would relieve the span.</summary>
    static IEnumerable<Load> UncoatedCantilevers(Member member, CarbonConcreteLayer layer) =>
        new SpanLayout(member).Segments.Where(segment => segment.IsCantilever && member.SelfWeight).Select(arm => new UniformLoad
        {
            Action = LoadAction.Permanent,
            AtBonding = true,
            Intensity = -layer.Weight(member.SectionAt(arm.Middle), member.Kind),
            From = arm.Start,
            To = arm.End,
        });
}
