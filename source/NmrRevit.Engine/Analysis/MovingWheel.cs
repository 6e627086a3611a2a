using NmrRevit.Engine.Members;

namespace NmrRevit.Engine.Analysis;

/// <summary>A wheel that stands wherever it does most harm.</summary>
internal sealed class MovingWheel(WheelLoad wheel, Member member, SpanLayout layout, IReadOnlyList<double> stiffness)
{
    const int Steps = 16;

    /// <summary>How near to its worst place the wheel gets, in mm.</summary>
    const double Precision = 1e-3;

    readonly Dictionary<double, LoadCase> placed = [];

    public WheelLoad Load => wheel;

    /// <summary>Null on a beam, which carries the whole wheel.</summary>
    public WheelWidths? Widths { get; } = member.Kind == MemberKind.Slab ? new(wheel, member, layout) : null;

    /// <summary>The wheel where it makes an effect largest.</summary>
    public LoadCase Worst(Func<LoadCase, double> effect) => layout.Segments.Select(segment => WorstIn(segment, effect)).MaxBy(effect)!;

    /// <summary>Influence lines peak at kinks and jumps, so the search halves its step round the best place and uses no slope.</summary>
    LoadCase WorstIn(Segment segment, Func<LoadCase, double> effect)
    {
        var (best, largest) = (0.0, double.NegativeInfinity);
        LoadCase AtShare(double share) => At(segment.Start + share * segment.Length);
        void Try(double share)
        {
            if (share is >= 0 and <= 1 && effect(AtShare(share)) is var value && value > largest)
                (best, largest) = (share, value);
        }
        for (var i = 0; i <= Steps; i++)
            Try((double)i / Steps);
        for (var step = 0.5 / Steps; step * segment.Length > Precision; step /= 2)
        {
            var centre = best;
            Try(centre - step);
            Try(centre + step);
        }
        return AtShare(best);
    }

    LoadCase At(double x)
    {
        if (placed.TryGetValue(x, out var known))
            return known;
        var force = wheel.Force * (CrossSection.StripWidth / Widths?.ForShear ?? 1);
        return placed[x] = new(wheel.Action, layout, stiffness, [new(force, x, x)]) { IsWheel = true, MomentShare = Widths?.ForShear / Widths?.ForMoments(x) ?? 1 };
    }
}
