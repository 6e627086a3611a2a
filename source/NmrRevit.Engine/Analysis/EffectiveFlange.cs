using NmrRevit.Engine.Members;

namespace NmrRevit.Engine.Analysis;

/// <summary>The effective width of a flange (EC2 5.3.2.1).</summary>
internal static class EffectiveFlange
{
    public static CrossSection Of(CrossSection section, SpanLayout layout, Segment segment, double x, Face face)
    {
        if (!section.HasFlange)
            return section;
        var l_0 = BetweenZeroMoments(layout, segment, x, face);
        double Effective(double b_i) => Math.Min(0.2 * b_i + 0.1 * l_0, Math.Min(0.2 * l_0, b_i));
        return section with { LeftFlange = Effective(section.LeftFlange), RightFlange = Effective(section.RightFlange) };
    }

    /// <summary>l_0 of figure 5.2.</summary>
    static double BetweenZeroMoments(SpanLayout layout, Segment segment, double x, Face face)
    {
        var continuous = segment.Bearings.Where(bearing => !bearing.IsEnd).ToList();
        if (continuous.Count == 0 || (face == Face.Bottom && !segment.IsCantilever))
            return segment.Length * (1 - 0.15 * continuous.Count);
        return layout.Beside(continuous.MinBy(bearing => Math.Abs(bearing.Axis - x))!).Sum(side => side.Length * (side.IsCantilever ? 1 : 0.15));
    }
}
