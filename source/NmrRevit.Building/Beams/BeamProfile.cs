using NmrRevit.Building.Geometry;
using NmrRevit.Engine.Members;

namespace NmrRevit.Building.Beams;

/// <summary>Reads a drawn profile as a rectangle, a T or an L.</summary>
internal static class BeamProfile
{
    /// <summary>Chamfers reach no further than this from the top and the bottom.</summary>
    const double Chamfer = 30;

    const double Rounding = 1;

    /// <returns>The section, with its web's centre to the right of the profile's origin; null for another shape.</returns>
    public static (CrossSection Section, double Right)? Read(IReadOnlyList<Point2> profile)
    {
        var heights = profile.SpanY();
        var margin = Math.Min(Chamfer, heights.Length / 10) + Rounding;
        var levels = heights.Grown(-margin).CutAt(profile.Select(point => point.Y)).Where(level => level.Length > Rounding)
            .Select(level => (Level: level, Low: profile.Scan(level.From + Rounding / 4), High: profile.Scan(level.To - Rounding / 4))).ToList();
        if (levels.Count == 0 || levels.Exists(level => level.Low.Count != 1 || level.High.Count != 1 || !Same(level.Low[0], level.High[0])))
            return null;
        var (web, top) = (levels[0].Low[0], levels[^1].High[0]);
        var flange = levels.SkipWhile(level => Same(level.Low[0], web)).ToList();
        if (flange.Exists(level => !Same(level.Low[0], top)) || top.Overlap(web) < web.Length - Rounding)
            return null;
        var section = new CrossSection { Height = heights.Length, Width = web.Length };
        return (flange.Count == 0 ? section : section with
        {
            LeftFlange = Math.Max(0, web.From - top.From),
            RightFlange = Math.Max(0, top.To - web.To),
            FlangeHeight = heights.To - flange[0].Level.From,
        }, web.Middle);
    }

    static bool Same(Interval a, Interval b) => Math.Abs(a.From - b.From) <= Rounding && Math.Abs(a.To - b.To) <= Rounding;
}
