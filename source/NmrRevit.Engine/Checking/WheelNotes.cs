using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Rules;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Checking;

/// <summary>How wheel loads were taken.</summary>
internal static class WheelNotes
{
    public static Note OnStrengthening => Note.NotChecked("wheel-load",
        $"The rules for strengthening don't cover wheel loads.", $"Die Regeln für Verstärkungen erfassen keine Radlasten.");

    public static void Add(CheckList list, LoadedMember loaded)
    {
        var (member, wheels) = (loaded.Member, loaded.Beam.Wheels);
        if (wheels.Count == 0)
            return;
        list.Add(Note.Assumption("wheel-load",
            $"A wheel is a point load at the worst place for each check, deflection included [R]. It acts instead of the same action's uniform load, and both are checked. Only the wheels that are given act: where the axle's other wheel or a further axle can stand along the span, give it as a load, too. Fatigue and impact are not checked.",
            $"Ein Rad ist eine Einzellast an der für jeden Nachweis ungünstigsten Stelle, auch für die Durchbiegung [R]. Es wirkt anstelle der Gleichlast derselben Einwirkung; beide werden nachgewiesen. Es wirken nur die angegebenen Räder: Kann das andere Rad der Achse oder eine weitere Achse in Spannrichtung stehen, ist auch das als Last anzugeben. Ermüdung und Anprall werden nicht nachgewiesen."));
        if (wheels.Count > 1)
            list.Add(Note.Assumption("several-wheels",
                $"The wheels that are given act together, each at its worst place.", $"Die angegebenen Räder wirken gemeinsam, jedes an seiner ungünstigsten Stelle."));
        if (member.Kind == MemberKind.Beam)
            return;
        list.Add(Note.Of(NoteKind.Assumption, "wheel-widths", Text.Join(" ", wheels.Select(wheel => Widths(member, wheel.Load, wheel.Widths!)))));
        list.Add(Note.Notice("scope-punching",
            $"Punching under a wheel is not worked: the guideline's draft has no rule for it. One-way shear on the width t stands in for it.",
            $"Durchstanzen unter dem Rad wird nicht gerechnet: Der Richtlinienentwurf hat dafür keine Regel. Ersatzweise wird die Querkraft auf der Breite t nachgewiesen."));
        if (!WheelWidths.AreGiven(member))
            return;
        list.Add(Note.Notice("wheel-research",
            $"Different widths for moment and shear are still under research. As in the source, b_m is not reduced for a wheel at a free edge, and the slab is taken to be at least that wide between its edges or joints.",
            $"Unterschiedliche Breiten für Moment und Querkraft sind noch Gegenstand der Forschung. Wie in der Quelle wird b_m für ein Rad am freien Rand nicht abgemindert, und die Platte gilt zwischen ihren Rändern oder Fugen als mindestens so breit."));
    }

    static Text Widths(Member member, WheelLoad wheel, WheelWidths widths) => WheelWidths.AreGiven(member)
        ? Text.Of(
            $"The wheel of {wheel.Force / 1000:0.#} kN is carried by t = {widths.ForShear:0} mm for shear, and by b_m = t + 2.5·x·(1 − x/l) ≤ {widths.Limit:0} mm for moments (DAfStb Heft 631; the limit is for wheels {wheel.SpacingOrUsual:0} mm apart [R]).",
            $"Das Rad mit {wheel.Force / 1000:0.#} kN verteilt sich für die Querkraft auf t = {widths.ForShear:0} mm und für Momente auf b_m = t + 2,5·x·(1 − x/l) ≤ {widths.Limit:0} mm (DAfStb-Heft 631; die Grenze gilt für {wheel.SpacingOrUsual:0} mm Radabstand [R]).")
        : Text.Of(
            $"The rules give an effective width for a single span with grids only. On the safe side, t = {widths.ForShear:0} mm carry the wheel of {wheel.Force / 1000:0.#} kN for shear and moments alike [R].",
            $"Die Regeln nennen eine mitwirkende Breite nur für Einfeldplatten mit Gittern. Auf der sicheren Seite verteilt sich das Rad mit {wheel.Force / 1000:0.#} kN für Querkraft und Momente auf t = {widths.ForShear:0} mm [R].");
}
