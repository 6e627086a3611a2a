using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;

namespace NmrRevit.Engine.Rules.CarbonGrids;

/// <summary>What every result with CFK grids has to say.</summary>
internal static class GridNotes
{
    public static IEnumerable<Note> For(Member member)
    {
        yield return Note.Notice("draft-guideline",
            $"The rules follow Johne & Groß, Technische Information CFK-Formgitter (November 2023), and the DAfStb guideline on non-metallic reinforcement in its draft of November 2022.",
            $"Die Regeln folgen Johne & Groß, Technische Information CFK-Formgitter (November 2023), und der DAfStb-Richtlinie für nichtmetallische Bewehrung im Entwurf vom November 2022.");
        yield return Note.Notice("no-approval",
            $"Load-bearing shaped grids have no approval yet. They need project-specific consent (ZiE).",
            $"Tragende Formgitter haben noch keine Zulassung. Sie brauchen eine Zustimmung im Einzelfall (ZiE).");
        yield return Note.Notice("fine-concrete",
            $"The grids' strength and bond (Z-31.10-182) were measured in the fine concrete TF10 only.",
            $"Festigkeit und Verbund der Gitter (Z-31.10-182) wurden nur im Feinbeton TF10 gemessen.");
        yield return Note.Assumption("grid-environment",
            $"An interior member at no more than 40 °C: f_d = 0.7·2250/1.3 = {GridProduct.DesignStrength:0} N/mm² on the fibre area.",
            $"Innenbauteil bei höchstens 40 °C: f_d = 0,7·2250/1,3 = {GridProduct.DesignStrength:0} N/mm² auf die Faserfläche.");
        var grids = member.Layers.Select(layer => layer.Product).OfType<GridProduct>();
        if (grids.Any(grid => grid.Lengthwise.Area < grid.Lengthwise.NominalArea || grid.Crosswise.Area < grid.Crosswise.NominalArea))
            yield return Note.Assumption("grid-area",
                $"Where a grid's area times f_k exceeds its declared force F_k, the area is taken as F_k/f_k [R].",
                $"Wo Gitterfläche mal f_k die erklärte Kraft F_k übersteigt, wird F_k/f_k als Fläche angesetzt [R].");
        if (member.Layers.Any(layer => layer.BentAtStart + layer.BentAtEnd > 0))
            yield return member.BendFactor is { } factor
                ? Note.Assumption("grid-bend", $"A bend carries α_D,min = {factor:0.##} of the grid's strength, as given.", $"Eine Biegung trägt wie angegeben α_D,min = {factor:0.##} der Gitterfestigkeit.")
                : Note.Assumption("grid-bend", $"α_D,min isn't given, so no force is carried round a bend.", $"α_D,min ist nicht angegeben, daher wird keine Kraft um eine Biegung geführt.");
        if (member.Links.Count > 0)
            yield return Note.Assumption("links-not-counted", $"The rules for grids count no shear reinforcement.", $"Die Regeln für Gitter rechnen keine Querkraftbewehrung an.");
        if (member.Kind == MemberKind.Beam)
            yield return Note.NotCovered("scope-member", $"The rules for grids are written for slabs, not for beams.", $"Die Regeln für Gitter gelten für Platten, nicht für Balken.");
    }
}
