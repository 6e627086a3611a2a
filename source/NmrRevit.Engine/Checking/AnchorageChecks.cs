using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Rules;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Checking;

/// <summary>Anchorage at the end supports, and laps along the span.</summary>
internal static class AnchorageChecks
{
    static readonly Rule Unanchored = new(CheckIds.Anchorage, "DIN EN 1992-1-1, 9.2.1.4", Unit.Force);

    public static void CheckEnds(CheckList list, LoadedMember member, ShearChecks shear)
    {
        foreach (var bearing in member.Layout.Bearings.Where(bearing => bearing.IsEnd))
        {
            var span = member.Layout.Beside(bearing).First();
            var (face, outwards) = (span.FaceOf(bearing), -span.DirectionFrom(bearing));
            var (force, shift) = (shear.SupportShear(span, bearing), shear.Shift(span, bearing));
            var cut = member.CutAt(span, face, Face.Bottom);
            // Layers that stop short needn't be counted: of the layers that reach at least each length, the best group does.
            var best = cut.Tension.Select(ply => ply.Reach(face, outwards)).Where(length => length > 0).Distinct().Select(length =>
            {
                var group = cut.With(ply => cut.Tension.Contains(ply) && ply.Reach(face, outwards) >= length);
                return new AnchorageDemand(group, force, shift, length, group.Tension.Min(ply => ply.BentLength(outwards)), bearing.Support.Direct);
            }).MinBy(demand => member.Rules.Anchorage(Sheet.Scratch, demand).Utilization);
            list.Add(bearing.Place, sheet => best is null
                ? Unanchored.Lacking(force, Text.Of($"No bottom reinforcement reaches behind the support's face.", $"Keine untere Bewehrung reicht hinter die Auflagervorderkante."))
                : member.Rules.Anchorage(sheet, best), face);
        }
    }

    public static void CheckLaps(CheckList list, LoadedMember member, ShearChecks shear)
    {
        var laps = member.Reinforcement.Laps.Where(lap => lap.Ending.Diameter is not null && lap.Starting.Diameter is not null);
        foreach (var place in laps.SelectMany(lap => Demands(member, shear, lap)).GroupBy(lap => lap.Place))
        {
            list.AddWorst(place.Key, place, (sheet, lap) =>
            {
                var verdict = member.Rules.Lap(sheet, lap.Demand);
                return verdict with { Rule = verdict.Rule with { Advisory = !lap.Needed } };
            }, lap => lap.X);
        }
    }

    /// <summary>Each of a lap's layers is taken where it carries alone. A lap that the other layers can do without is only advised on.</summary>
    static IEnumerable<(Place Place, double X, LapDemand Demand, bool Needed)> Demands(LoadedMember member, ShearChecks shear, Lap lap)
    {
        var (face, middle) = (lap.Ending.NearerFace, member.Layout.SegmentAt(lap.Middle));
        var moment = member.Layout.Segments.Where(segment => segment.Start < lap.To && segment.End > lap.From).Select(segment =>
        {
            var reach = (lap.To - lap.From) / 2 + segment.Bearings.Max(bearing => shear.Shift(segment, bearing));
            return CurtailmentCheck.ShiftedMoment(member, segment, lap.Middle, face, reach);
        }).Append(0).Max();
        var over = member.Layout.Bearings.FirstOrDefault(bearing => lap.Middle >= bearing.LeftFace && lap.Middle <= bearing.RightFace);
        foreach (var (ply, x) in new[] { (lap.Ending, lap.Middle - LoadedMember.Hair), (lap.Starting, lap.Middle) })
        {
            var cut = member.CutAt(middle, x, face);
            if (cut.IsBare)
                continue;
            var others = cut.With(other => !member.Reinforcement.Laps.Any(near => near.From < lap.To && near.To > lap.From && (near.Ending == other || near.Starting == other)));
            var needed = moment > member.Negligible && moment > others.AnchoredResistance(other => member.Reinforcement.AnchoredShare(other, x));
            // Bars that just end in a support aren't meant as a lap.
            if (!needed && over is not null && lap.From >= over.LeftFace && lap.To <= over.RightFace)
                continue;
            var strength = member.Rules.Law(ply).Strength;
            var stress = moment > member.Negligible ? Math.Clamp(cut.DesignLawStress(moment, ply) ?? strength, 0, strength) : 0;
            yield return (over?.Place ?? middle.Place, lap.Middle, new(ply, stress, lap.To - lap.From, 1 - others.Area / cut.Area), needed);
        }
    }
}
