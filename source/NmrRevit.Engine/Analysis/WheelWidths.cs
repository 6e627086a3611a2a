using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Rules;

namespace NmrRevit.Engine.Analysis;

/// <summary>The widths of a slab that carry a wheel: C³ design examples, 5.4.1, after DAfStb Heft 631.</summary>
internal sealed class WheelWidths
{
    readonly double? span;

    public WheelWidths(WheelLoad wheel, Member member, SpanLayout layout)
    {
        var patch = wheel.Patch ?? 0;
        span = AreGiven(member) ? member.Spans[0] : null;
        // [R] The source's 1000 mm reach from the wheel's outer edge halfway to its neighbour.
        Limit = Math.Min(CrossSection.StripWidth, (wheel.SpacingOrUsual + patch) / 2);
        ForShear = Math.Min(patch + LeastDepth(member, layout), Limit);
    }

    public double Limit { get; }

    /// <summary>t, at every place.</summary>
    public double ForShear { get; }

    /// <summary>The source gives b_m for a single span with grids. Anywhere else t serves for moments too, which is on the safe side.</summary>
    public static bool AreGiven(Member member) => member.IsSimpleSpan && member.Layers.Count > 0 && member.Layers.All(layer => layer.Product is GridProduct);

    /// <summary>b_m, with the wheel at x.</summary>
    public double ForMoments(double x) => span is { } l ? Math.Clamp(ForShear + 2.5 * x * (1 - x / l), ForShear, Limit) : ForShear;

    /// <summary>The least d of the spans' middles and the supports' faces.</summary>
    static double LeastDepth(Member member, SpanLayout layout)
    {
        var plies = member.Layers.Select(layer => new Ply(layer, member, layout)).Where(ply => ply.Area > 0).ToList();
        return layout.Spans.Select(segment => (X: segment.Middle, Face: Face.Bottom))
            .Concat(layout.Segments.SelectMany(segment => segment.Bearings, (segment, bearing) => (X: segment.FaceOf(bearing), Face: bearing.IsEnd ? Face.Bottom : Face.Top)))
            .Select(place => plies.FindAll(ply => ply.Covers(place.X) && ply.NearerFace == place.Face))
            .Where(tension => tension.Count > 0)
            .Select(tension => tension.Sum(ply => ply.Area * Math.Max(ply.Depth, ply.Section.Height - ply.Depth)) / tension.Sum(ply => ply.Area))
            .DefaultIfEmpty().Min();
    }
}
