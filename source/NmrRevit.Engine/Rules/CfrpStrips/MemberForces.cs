using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Checking;
using NmrRevit.Engine.Members;

namespace NmrRevit.Engine.Rules.CfrpStrips;

/// <summary>A member's forces as the approval takes them: with the moment at bonding, and with no peak rounded off over a support.</summary>
internal sealed class MemberForces
{
    readonly LoadedMember member;
    readonly ContinuousBeam atBonding;
    readonly ContinuousBeam uniform;
    readonly Dictionary<(int, Face, Situation), List<Station>> lines = [];

    public MemberForces(LoadedMember member)
    {
        this.member = member;
        atBonding = new(member.Member with { Loads = [.. member.Member.Loads.Where(load => load.AtBonding)] });
        uniform = new(member.Member with { Loads = [.. member.Member.Loads.OfType<UniformLoad>()] });
    }

    /// <summary>Where the moment over a support counts: at the face of a monolithic one (DIN 1045-1, 7.3.2 (3)), else at the axis.</summary>
    public static double SupportSection(Segment segment, Bearing bearing) => bearing.Support.Monolithic ? segment.FaceOf(bearing) : bearing.Axis;

    public Station At(Segment segment, double x, Face face, Situation situation = Situation.Ultimate) => new(segment, x, face,
        Over(segment, x, face) is { } bearing ? member.Beam.SupportMoment(situation, bearing, face) : member.Beam.Moment(situation, segment, x, face));

    /// <summary>Ascending, with the peak of the ultimate moment.</summary>
    public IReadOnlyList<Station> Line(Segment segment, Face face, Situation situation = Situation.Ultimate)
    {
        if (!lines.TryGetValue((segment.Index, face, situation), out var line))
            lines[(segment.Index, face, situation)] = line = [.. member.Envelope(segment, face).Select(station => At(segment, station.X, face, situation))];
        return line;
    }

    /// <summary>The station with the largest moment within a_l of a place.</summary>
    public Station Shifted(Segment segment, double x, Face face, double shift, Situation situation = Situation.Ultimate) =>
        Around(segment, x, face, shift, situation).MaxBy(station => station.Moment)!;

    /// <summary>The same under the factored permanent loads alone.</summary>
    public Station ShiftedPermanent(Segment segment, double x, Face face, double shift) => Around(segment, x, face, shift, Situation.Ultimate)
        .Select(station => station with
        {
            Moment = Math.Max(0, member.Beam.Worst(Situation.Ultimate, load => load.Action == LoadAction.Permanent ? Stretching(load, station) : 0).Value),
        })
        .MaxBy(station => station.Moment)!;

    /// <summary>M_0, unfactored; zero if it doesn't stretch the face.</summary>
    public double AtBonding(Station station) => Math.Max(0, atBonding.Cases.Sum(load => Stretching(load, station)));

    /// <summary>The largest design shear of either sign.</summary>
    public double Shear(Segment segment, double x) => Math.Max(
        member.Beam.Worst(Situation.Ultimate, load => load.Shear(segment, x)).Value, member.Beam.Worst(Situation.Ultimate, load => -load.Shear(segment, x)).Value);

    public double FaceShear(Segment segment, Bearing bearing) => Shear(segment, segment.FaceOf(bearing) + segment.DirectionFrom(bearing) * LoadedMember.Hair);

    /// <summary>Of a support's design reaction, the share that comes from uniform loads (equation 19).</summary>
    public double UniformShare(Bearing bearing)
    {
        double Reaction(ContinuousBeam beam) => beam.Worst(Situation.Ultimate, load => load.Reaction(bearing)).Value;
        return Reaction(member.Beam) is > 0 and var total ? Math.Clamp(Reaction(uniform) / total, 0, 1) : 1;
    }

    /// <summary>The monolithic support between whose faces a hogging section lies.</summary>
    static Bearing? Over(Segment segment, double x, Face face) =>
        face == Face.Top && (x <= segment.ClearStart ? segment.Left : x >= segment.ClearEnd ? segment.Right : null) is { IsEnd: false, Support.Monolithic: true } bearing ? bearing : null;

    static double Stretching(LoadCase load, Station station) =>
        (int)station.Face * load.Moment(station.Segment, Over(station.Segment, station.X, station.Face) is { } bearing ? station.Segment.FaceOf(bearing) : station.X);

    IEnumerable<Station> Around(Segment segment, double x, Face face, double shift, Situation situation)
    {
        var (from, to) = (Math.Max(segment.Start, x - shift), Math.Min(segment.End, x + shift));
        return Line(segment, face, situation).Where(station => station.X > from && station.X < to).Append(At(segment, from, face, situation)).Append(At(segment, to, face, situation));
    }
}
