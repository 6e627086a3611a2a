using NmrRevit.Engine.Checking;
using NmrRevit.Engine.Results;

namespace NmrRevit.Engine.Rules.CarbonConcrete;

/// <summary>All checks of a member with carbon concrete. What the layer doesn't help with is checked as for steel alone.</summary>
internal static class CarbonConcreteCheck
{
    public static void Check(CheckList list, StrengthenedMember member)
    {
        var existing = member.Existing;
        LayerNotes.Add(list, member);
        LayerScope.Check(list, member);
        // A grid can't follow a step in the soffit.
        if (existing.Layout.Spans.Any(member.IsStepped))
        {
            list.Add(Note.NotChecked("stepped-soffit",
                $"The height or width changes under the carbon-concrete layer. The rules are for a plane soffit.",
                $"Höhe oder Breite ändern sich im Bereich der Carbonbetonschicht. Die Regeln gelten für eine ebene Unterseite."));
            return;
        }
        LayerBending.Check(list, member);
        LayerCurtailment.Check(list, member);
        member.Shear.Check(list);
        PullOff.Check(list, member.Layer);
        JointChecks.Check(list, member);
        LayerEndChecks.Check(list, member);
        FireCheck.Check(list, member);
        ServiceStresses.Check(list, member);
        DeflectionCheck.Check(list, existing);
        CheckExistingDetailing(list, member);
        foreach (var note in existing.Rules.Notes)
            list.Add(note);
        MemberNotes.AddForSpans(list, existing);
        MemberNotes.AddForSection(list, existing.Member with { FireMinutes = null });
    }

    static void CheckExistingDetailing(CheckList list, StrengthenedMember member)
    {
        var existing = member.Existing;
        // The grid stops at the support, so the old bars alone anchor the increased end force (3.7.1).
        var ends = new CheckList(existing.Member.Kind);
        AnchorageChecks.CheckEnds(ends, existing, member.Shear);
        foreach (var check in ends.Checks)
            list.Add(check with { Id = CheckIds.SteelAnchorage });
        AnchorageChecks.CheckLaps(list, existing, member.Shear);
        BendingChecks.CheckEndTop(list, existing);
        existing.Rules.CheckDetailing(list, existing.Reinforcement);
    }
}
