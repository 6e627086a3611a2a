using NmrRevit.Engine.Members;

namespace NmrRevit.Engine.Analysis;

/// <summary>
/// A strip or a beam under all its loads: one case for the permanent ones, and one for each variable action, span and direction.
/// Envelopes come from these by superposition. There is no redistribution.
/// </summary>
internal sealed class ContinuousBeam
{
    /// <summary>EC2 5.3.2.2 (3).</summary>
    const double LeastShareOfFixedEnd = 0.65;

    public ContinuousBeam(Member member)
    {
        Layout = new(member);
        var loads = member.Loads.ToList();
        if (member.SelfWeight)
            loads.AddRange(SelfWeight(member));
        // Flanges come and go with the sign of the moment, so the web alone sets the spans' stiffness against each other.
        var stiffness = Layout.Spans.Select(span => member.SectionAt(span.Middle)).Select(section => section.Width * Math.Pow(section.Height, 3)).ToList();
        Cases = [.. loads
            .SelectMany(load => Parts(load).Select(part => (load.Action, Part: part)))
            .GroupBy(load => load.Action == LoadAction.Permanent ? default : (load.Action, Layout.SegmentAt(load.Part.Centre).Index, load.Part.Force < 0))
            .Select(group => new LoadCase(group.First().Action, Layout, stiffness, group.Select(load => load.Part)))];
    }

    public SpanLayout Layout { get; }
    public IReadOnlyList<LoadCase> Cases { get; }

    /// <summary>The combination that makes an effect largest.</summary>
    public Combination Worst(Situation situation, Func<LoadCase, double> effect) => new(Cases, situation, effect);

    /// <summary>The largest moment that stretches a face, as a positive number; negative if the face is never in tension.</summary>
    public double Moment(Situation situation, Segment segment, double x, Face face) => Worst(situation, load => (int)face * load.Moment(segment, x)).Value;

    /// <summary>The same with the peak over a support taken off.</summary>
    public double DesignMoment(Situation situation, Segment segment, double x, Face face)
    {
        var over = x < segment.ClearStart ? segment.Left : x > segment.ClearEnd ? segment.Right : null;
        return over is { IsEnd: false } ? SupportMoment(situation, over, face) : Moment(situation, segment, x, face);
    }

    /// <summary>EC2 5.3.2.2: the moment less C·t/8 of the same load case, or at a monolithic support the moment at its face.</summary>
    public double SupportMoment(Situation situation, Bearing bearing, Face face)
    {
        var beside = Layout.Beside(bearing).ToList();
        if (face == Face.Bottom)
            return Moment(situation, beside[0], bearing.Axis, face);
        if (!bearing.Support.Monolithic)
            return Worst(situation, load => -load.Moment(beside[0], bearing.Axis) - load.SpreadReaction(bearing) * bearing.Support.Width / 8).Value;
        return beside.Max(segment => Math.Max(
            Moment(situation, segment, segment.FaceOf(bearing), face),
            segment.IsCantilever ? 0 : LeastShareOfFixedEnd * Worst(situation, load => load.FixedEndMoment(segment, bearing)).Value));
    }

    IEnumerable<Load> SelfWeight(Member member)
    {
        var starts = member.SectionChanges.Select(change => change.From).Prepend(Layout.Start).ToList();
        return starts.Zip(starts.Skip(1).Append(Layout.End), (from, to) => new UniformLoad
        {
            Action = LoadAction.Permanent,
            Intensity = member.SectionAt(from).Area * member.Concrete.UnitWeight / 1e6 + (member.Strengthening?.Weight(member.SectionAt(from), member.Kind) ?? 0),
            From = from,
            To = to,
        });
    }

    IEnumerable<SegmentLoad> Parts(Load load)
    {
        if (load is PointLoad point)
        {
            var at = Math.Clamp(point.At, Layout.Start, Layout.End);
            return [new(point.Force, at, at)];
        }
        var uniform = (UniformLoad)load;
        var (from, to) = (Math.Max(uniform.From ?? Layout.Start, Layout.Start), Math.Min(uniform.To ?? Layout.End, Layout.End));
        var cuts = Layout.Bearings.Select(bearing => bearing.Axis).Where(axis => axis > from && axis < to).Prepend(from).Append(to).ToList();
        return cuts.Zip(cuts.Skip(1), (start, end) => new SegmentLoad(uniform.Intensity * Math.Max(0, end - start), start, end));
    }
}
