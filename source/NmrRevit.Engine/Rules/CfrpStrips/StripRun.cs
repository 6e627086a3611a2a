using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Members;

namespace NmrRevit.Engine.Rules.CfrpStrips;

/// <summary>A set of strips from one end to the other: on the soffit within one span, on top over any length.</summary>
/// <remarks>Not a record, since two equal runs side by side are still two.</remarks>
internal sealed class StripRun(StripSet set, double from, double to)
{
    public StripSet Set { get; } = set;
    public double From { get; } = from;
    public double To { get; } = to;
    public Face Face => Set.Face == StripFace.Top ? Face.Top : Face.Bottom;
    public StripMaterial Material => StripMaterial.Of(Set.Type);
    public double Middle => (From + To) / 2;

    /// <summary>E_Lk·A_L</summary>
    public double Stiffness => Material.Modulus * Set.Area;

    public IEnumerable<StripLap> Laps => Set.Laps.Where(lap => lap.At - lap.Length / 2 > From && lap.At + lap.Length / 2 < To);

    public static IEnumerable<StripRun> Of(StripSet set, SpanLayout layout, double gap)
    {
        IEnumerable<(double Start, double End)> faces = set.Face == StripFace.Top
            ? [(layout.Segments[0].ClearStart, layout.Segments[^1].ClearEnd)]
            : layout.Spans.Select(span => (span.ClearStart, span.ClearEnd));
        return faces
            .Select(face => new StripRun(set, set.From >= face.Start ? set.From.Value : face.Start + gap, set.To <= face.End ? set.To.Value : face.End - gap))
            .Where(run => run.To > run.From);
    }

    public bool Covers(double x) => x >= From && x <= To;

    /// <summary>The end that lies in a direction (−1 or +1).</summary>
    public double End(int direction) => direction < 0 ? From : To;

    /// <summary>s_L. A beam's strips without a given one spread over the web, and a single strip has none.</summary>
    public double Spacing(CrossSection section) =>
        Set.Count == 1 ? 0 : Set.Spacing ?? (section.Width - 2 * Set.EdgeDistance - Set.Width) / (Set.Count - 1) ?? section.Width / Set.Number;

    /// <summary>How far the outer edge of a beam's strips lies from its centre.</summary>
    public double HalfWidth(CrossSection section) => (Spacing(section) * (Set.Number - 1) + Set.Width) / 2;
}
