using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Rules;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Checking;

/// <summary>The checks of one section under forces that the user gives.</summary>
internal static class GivenForcesCheck
{
    static readonly string[] NeedSpans = [CheckIds.Curtailment, CheckIds.Anchorage, CheckIds.StressReinforcement, CheckIds.CrackWidth, CheckIds.Deflection];

    public static void Check(CheckList list, RuleSet rules)
    {
        var member = rules.Member;
        var reinforcement = new Reinforcement(rules, null);
        var plies = member.Forces.Any(forces => forces.LateralMoment != 0) ? [.. reinforcement.Plies.Select(ply => Spread(list, ply, member))] : reinforcement.Plies;
        var (sagging, hogging) = (new Cut(rules, member.Section, plies, Face.Bottom), new Cut(rules, member.Section, plies, Face.Top));
        foreach (var forces in member.Forces)
            CheckForces(list, rules, forces, forces.Moment < 0 || (forces.Moment == 0 && sagging.IsBare) ? hogging : sagging);
        rules.CheckDetailing(list, reinforcement);
        var reason = Text.Of($"It needs spans and loads.", $"Dafür sind Felder und Lasten nötig.");
        foreach (var id in NeedSpans.Where(id => !list.Checks.Any(check => check.Id == id)))
            list.Add(Place.Member, _ => new Rule(id, "", Unit.None).NotChecked(reason));
        list.Add(Note.Assumption("given-forces",
            $"Only the section is checked. The forces are design values about the concrete's centroid, with any second-order effects in them; a flange counts in full.",
            $"Nur der Querschnitt wird nachgewiesen. Die Schnittgrößen sind Bemessungswerte im Betonschwerpunkt, samt Theorie II. Ordnung; ein Gurt zählt voll."));
        if (member.Forces.All(forces => forces is { Moment: 0, LateralMoment: 0, Axial: 0, Shear: 0 }))
            list.Add(Note.NotChecked("no-load", $"All given forces are zero.", $"Alle Schnittgrößen sind null."));
    }

    static void CheckForces(CheckList list, RuleSet rules, GivenForces forces, Cut cut)
    {
        var place = Place.Forces(forces.Name);
        if (forces.Axial != 0 || forces.LateralMoment != 0 || (forces.Moment != 0 && !IsSymmetric(cut)))
            list.Add(place, sheet => Bending.General(sheet, cut, new(forces.Axial, forces.Moment, forces.LateralMoment)));
        else if (forces.Moment != 0)
            list.Add(place, sheet => Bending.Upright(sheet, cut, Math.Abs(forces.Moment)));
        if (forces.Moment != 0 && !cut.IsBare)
        {
            foreach (var rule in rules.PeakRules)
                list.Add(place, sheet => rule(sheet, cut));
        }
        if (forces.Shear == 0)
            return;
        if (cut.IsBare)
        {
            list.Add(place, _ => new Rule(CheckIds.Shear, "", Unit.Force).NotChecked(cut.Lack));
            return;
        }
        var demand = new ShearDemand(cut, rules.Member.Links, Math.Abs(forces.Shear), Math.Abs(forces.Moment)) { Axial = forces.Axial, LoadDistance = forces.LoadDistance };
        // λ belongs to the member's largest moment and shear, which needn't act together. Without any moment it is taken as large.
        var (moment, shear) = (rules.Member.Forces.Max(other => Math.Abs(other.Moment)), rules.Member.Forces.Max(other => Math.Abs(other.Shear)));
        demand = demand with { ShearSpan = moment > 0 ? Math.Max(demand.ShearSpan, moment / shear) : 100 * cut.Depth };
        foreach (var rule in rules.LinkRules.Prepend(rules.Strut).Prepend(rules.ComparableShear))
            list.Add(place, sheet => rule(sheet, demand));
    }

    /// <summary>A section that isn't bends sideways, too, under an upright moment.</summary>
    static bool IsSymmetric(Cut cut)
    {
        var bars = cut.Plies.SelectMany(ply => ply.Layer.Offsets.Select(offset => (ply.Depth, ply.Diameter, Offset: offset))).ToHashSet();
        return cut.Section.LeftFlange == cut.Section.RightFlange && bars.All(bar => bars.Contains(bar with { Offset = -bar.Offset }));
    }

    /// <summary>Under a lateral moment it matters where a layer lies across the section.</summary>
    static Ply Spread(CheckList list, Ply ply, Member member)
    {
        if (ply.Layer.Offsets.Count > 0 || ply.Area == 0 || ply.Layer.Count == 1)
            return ply;
        list.Add(Note.Assumption("bars-spread",
            $"Layers without offsets are spread evenly across the web, as far from its sides as from the nearer face.",
            $"Lagen ohne offsets sind gleichmäßig über den Steg verteilt, mit demselben Abstand zu den Seiten wie zum näheren Rand."));
        var count = ply.Layer.Count ?? (ply.Layer.Spacing is { } spacing ? Math.Max(2, (int)(member.Section.Width / spacing)) : 10);
        var half = member.Section.Width / 2 - Math.Min(Math.Min(ply.Depth, member.Section.Height - ply.Depth), member.Section.Width / 4);
        var offsets = Enumerable.Range(0, count).Select(i => half * (2.0 * i / (count - 1) - 1));
        return new(ply.Layer with { Offsets = [.. offsets], Area = ply.Area }, member, null);
    }
}
