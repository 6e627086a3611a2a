using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Checking;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Rules.PlainSteel;

namespace NmrRevit.Engine.Rules.CfrpStrips;

/// <summary>
/// A member with its strips, worked out in the order in which the rules depend on each other: the zones' peaks, the shear with
/// its strut angles, the shift, and the lengths over which the strips carry.
/// </summary>
internal sealed class StripMember
{
    readonly Dictionary<(Place, Face), Zone> zones;
    readonly Dictionary<(Segment, Face), double> shifts;

    public StripMember(Member member, StripStrengthening design)
    {
        Design = design;
        // The elastic state knows no creep.
        Loaded = new(new SteelRules(member with { Concrete = member.Concrete with { Creep = 0 } }));
        (Bars, Forces, Shears) = (new(Loaded, design), new(Loaded), new(Loaded));
        Runs = [.. design.Strips.SelectMany(set => StripRun.Of(set, Layout, design.EndGap))];
        zones = Sides.SelectMany(side => Forces.Line(side.Segment, side.Face)).GroupBy(station => (station.Place, station.Face))
            .ToDictionary(zone => zone.Key, zone => FindZone([.. zone]));
        ShearCases = [.. Layout.Segments.SelectMany(segment => ShearCase.Of(this, segment))];
        shifts = Sides.ToDictionary(side => side, side => FindShift(side.Segment, side.Face));
        Stretches = [.. Runs.SelectMany(FindStretches)];
    }

    public StripStrengthening Design { get; }
    public LoadedMember Loaded { get; }
    public Member Member => Loaded.Member;
    public SpanLayout Layout => Loaded.Layout;
    public ExistingBars Bars { get; }
    public MemberForces Forces { get; }
    public ShearChecks Shears { get; }
    public IReadOnlyList<StripRun> Runs { get; }
    public IReadOnlyList<ShearCase> ShearCases { get; }
    public IReadOnlyList<Stretch> Stretches { get; }

    /// <summary>Those with a moment.</summary>
    public IEnumerable<Zone> Zones => zones.Values.Where(zone => zone.Peak.Moment > Loaded.Negligible);

    /// <summary>Both faces of every span and cantilever.</summary>
    public IEnumerable<(Segment Segment, Face Face)> Sides => Layout.Segments.SelectMany(_ => Faces.Both, (segment, face) => (segment, face));

    /// <summary>A soffit end belongs to the end support that it is next to, and every other end to its zone.</summary>
    public Place PlaceOfEnd(StripRun run, double x)
    {
        var segment = Layout.SegmentAt(x);
        return run.Face == Face.Bottom && segment.NearestBearing(x) is { IsEnd: true } bearing ? bearing.Place : LoadedMember.PlaceOf(segment, x, run.Face);
    }

    public Zone ZoneAt(Segment segment, double x, Face face) => zones[(LoadedMember.PlaceOf(segment, x, face), face)];

    public Zone ZoneBeside(Segment segment, Bearing bearing) => ZoneAt(segment, bearing.Axis, bearing.IsEnd ? Face.Bottom : Face.Top);

    /// <summary>a_l</summary>
    public double Shift(Segment segment, Face face) => shifts[(segment, face)];

    public Station StationAt(double x, Face face) => Forces.At(Layout.SegmentAt(x), x, face);

    /// <summary>The station whose moment the shifted line has at a place.</summary>
    public Station Shifted(Station place, Situation situation = Situation.Ultimate) => Forces.Shifted(place.Segment, place.X, place.Face, Shift(place.Segment, place.Face), situation);

    /// <summary>Where the resistance is held against the shifted line: all along, and on both sides of each point E.</summary>
    public IEnumerable<Station> Places(Segment segment, Face face)
    {
        var along = CurtailmentCheck.Places(Loaded, segment, face).ToList();
        var (from, to) = (along.Min(), along.Max());
        var points = Stretches.Where(stretch => stretch.Run.Face == face).SelectMany(stretch => stretch.Anchors)
            .SelectMany(anchor => new[] { anchor.Point - LoadedMember.Hair, anchor.Point + LoadedMember.Hair });
        return along.Concat(points.Where(x => x > from && x < to)).Select(x => Forces.At(segment, x, face));
    }

    /// <summary>The places along a run of strips, ascending and with both its ends.</summary>
    public IReadOnlyList<double> Places(StripRun run) =>
        [.. Layout.Segments.SelectMany(segment => Forces.Line(segment, run.Face)).Select(station => station.X).Where(run.Covers).Append(run.From).Append(run.To).Distinct().Order()];

    /// <summary>The strips that lie between their points E.</summary>
    public IReadOnlyList<StripRun> Carrying(Station place) =>
        [.. Stretches.Where(stretch => stretch.Run.Face == place.Face && stretch.Carries(place.X)).Select(stretch => stretch.Run).Distinct()];

    /// <summary>With the strips that carry there, and the pre-strain that belongs to a station's moment.</summary>
    public StripSection Section(Station place, Station moment) => Section(place, Carrying(place), Forces.AtBonding(moment));

    public StripSection Section(Station place, IReadOnlyList<StripRun> strips, double atBonding) => new(Loaded, Bars, place, strips, atBonding);

    /// <summary>
    /// [R] For the force that bond has to hold. Concrete that is uncracked at bonding is hardly strained, so the strips later take
    /// their share of the whole moment.
    /// </summary>
    public StripSection BondSection(Station place, IReadOnlyList<StripRun> strips, Station moment)
    {
        var atBonding = Forces.AtBonding(moment);
        return Section(place, strips, atBonding > CrackSpacing.CrackingMoment(Sheet.Scratch, Loaded.CutAt(place), Design) ? atBonding : 0);
    }

    /// <summary>The least cover under a run of strips; null if no bars lie at its face.</summary>
    public double? Cover(StripRun run) => Places(run).Min(x => Bars.Cover(Loaded.CutAt(Layout.SegmentAt(x), x, run.Face), x));

    public CrackSpacing Cracks(Sheet sheet, Station peak, Cut cut)
    {
        var place = peak.Place;
        var supports = peak.Segment.Bearings.Where(bearing => place == peak.Segment.Place || place == bearing.Place);
        return CrackSpacing.Of(sheet, cut, Design, Bars.Surface, supports.Max(Forces.UniformShare));
    }

    double AnchorageLength(StripRun run) => Math.Min(Design.AnchorageLength ?? double.MaxValue, GluedJoint.Of(run, Design).Most(Sheet.Scratch).Length);

    /// <summary>Both faces of a monolithic support have its moment. The one with less pre-strain strains the strips more.</summary>
    Zone FindZone(List<Station> stations)
    {
        var largest = stations.Max(station => station.Moment);
        var peak = stations.Where(station => station.Moment == largest).MinBy(station => Math.Round(Forces.AtBonding(station)))!;
        var strips = Runs.Where(run => run.Face == peak.Face && Math.Min(peak.X - run.From, run.To - peak.X) >= AnchorageLength(run)).ToList();
        var section = Section(peak, strips, Forces.AtBonding(peak));
        if (section.IsBare || peak.Moment <= Loaded.Negligible)
            return new(peak, section);
        var state = section.Under(peak.Moment);
        return new(peak, section)
        {
            Ratio = Math.Max(1, peak.Moment / section.Existing),
            StripStrain = strips.Count > 0 ? state.StripStrain : 0,
            NeutralAxis = Math.Max(state.NeutralAxis, section.Elastic(Forces.At(peak.Segment, peak.X, peak.Face, Situation.Characteristic).Moment).NeutralAxis),
            Cracks = Cracks(Sheet.Scratch, peak, section.Cut),
        };
    }

    /// <summary>[R] The larger of equation (16) and the shift of DIN 1045-1, 13.2.2 and 13.3.2, since that raises the force at E.</summary>
    double FindShift(Segment segment, Face face)
    {
        var angles = ShearCases.Where(shear => shear.Segment == segment && shear.Demand.Cut.Face == face && !shear.Demand.Cut.IsBare).Select(shear => Truss.CotTheta(Sheet.Scratch, shear));
        var perDepth = Member.Kind == MemberKind.Slab ? 1 : 0.45 * angles.DefaultIfEmpty(1).Max();
        return Forces.Line(segment, face).Select(station => ZoneAt(segment, station.X, face)).Distinct().Max(zone => Math.Max(zone.Section.MeanLever, perDepth * zone.Section.Cut.Depth));
    }

    IEnumerable<Stretch> FindStretches(StripRun run) => Stretch.Positive(Places(run), x => Shifted(StationAt(x, run.Face)).Moment - Loaded.Negligible)
        .Where(part => part.To - part.From > 1)
        .Select(part =>
        {
            var length = Math.Min(AnchorageLength(run), (part.To - part.From) / 2);
            return new Stretch(new(run, -1, part.From, length), new(run, 1, part.To, length));
        });
}
