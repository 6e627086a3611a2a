using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;

namespace NmrRevit.Engine.Rules.OwnGrids;

/// <summary>What every result with own grids has to say, and the limits of the rules' scope.</summary>
internal static class OwnGridNotes
{
    public static IEnumerable<Note> For(Member member)
    {
        var grids = member.Layers.Select(layer => (GridDefinition)layer.Product.Definition!).ToList();
        yield return Note.Notice("draft-guideline",
            $"The rules follow the C³ design examples, section 5, and through them the DAfStb guideline on non-metallic reinforcement in its draft of 20 May 2022. The published edition may differ. Checks that cite Johne & Groß follow the draft of November 2022.",
            $"Die Regeln folgen den C³-Bemessungsbeispielen, Abschnitt 5, und damit der DAfStb-Richtlinie für nichtmetallische Bewehrung im Entwurf vom 20. Mai 2022. Die veröffentlichte Fassung kann abweichen. Nachweise nach Johne & Groß folgen dem Entwurf vom November 2022.");
        yield return Note.Notice("scope-handling",
            $"Demoulding, transport, erection and fire are not checked.", $"Ausschalen, Transport, Montage und Brandfall werden nicht nachgewiesen.");
        yield return Note.Assumption("scope-restraint",
            $"Only bending restraint is considered: the slab must be free to shrink. Its deflection counts it as uncracked for life wherever the characteristic moment stays below m_cr.",
            $"Nur Biegezwang ist erfasst: Die Platte muss frei schwinden können. Für die Durchbiegung gilt sie dauerhaft als ungerissen, wo das charakteristische Moment unter m_cr bleibt.");
        if (grids.Any(grid => grid.BondCover is null))
            yield return Note.Assumption("bond-cover",
                $"The grid's c_min,b isn't given, and is taken not to govern the cover.", $"c_min,b des Gitters ist nicht angegeben und gilt als nicht maßgebend für die Betondeckung.");
        if (member.BendFactor is not null || member.Layers.Any(layer => layer.BentAtStart + layer.BentAtEnd > 0))
            yield return Note.Assumption("grid-bend",
                $"No force is carried round a bend of an own grid, which can be much weaker there.", $"Um die Biegung eines eigenen Gitters wird keine Kraft geführt; es kann dort viel schwächer sein.");
        if (member.Concrete.Class.Strength != OwnGridRules.SourceConcrete)
            yield return Note.Notice("strut-factor",
                $"The strut's ν_1 = 0.35 is known for C50/60 only, and is taken for this concrete too [U].", $"ν_1 = 0,35 der Druckstrebe ist nur für C50/60 bekannt und wird auch für diesen Beton angesetzt [U].");
        if (grids.Any(grid => grid.Fibre is not (FibreKind.Carbon or FibreKind.Glass)))
            yield return Note.NotCovered("scope-fibre", $"The rules for own grids cover carbon and glass only.", $"Die Regeln für eigene Gitter gelten nur für Carbon und Glas.");
        if (member.Kind == MemberKind.Beam || member.Links.Count > 0 || (member.Forces.Count == 0 && !member.IsSimpleSpan) || member.Forces.Any(forces => forces.Axial != 0 || forces.LateralMoment != 0))
            yield return Note.NotCovered("scope-member",
                $"The rules for own grids cover one-way slabs of a single span, without cantilever, axial force or shear reinforcement.",
                $"Die Regeln für eigene Gitter gelten für einachsig gespannte Einfeldplatten ohne Kragarm, Normalkraft und Querkraftbewehrung.");
        else if (member.IsIndeterminate)
            yield return Note.NotCovered("scope-member",
                $"The rules for own grids cover a single span, and the member counts as statically indeterminate. If it isn't, set indeterminate to false.",
                $"Die Regeln für eigene Gitter gelten für Einfeldplatten, und das Bauteil gilt als statisch unbestimmt. Ist es das nicht, indeterminate auf false setzen.");
    }
}
