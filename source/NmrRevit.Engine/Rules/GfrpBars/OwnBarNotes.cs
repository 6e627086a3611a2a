using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Rules.GfrpBars;

/// <summary>What a user's own bars take over from rules that were written for ComBAR.</summary>
internal static class OwnBarNotes
{
    public static IEnumerable<Note> For(Member member)
    {
        var own = member.Products.OfType<FrpBar>().Where(bars => bars.Definition is not null).Distinct().ToList();
        if (own.Count == 0)
            yield break;
        yield return Note.Notice("written-for-combar",
            $"These rules were written for ComBAR only and are unconfirmed for other bars [U]: shear with and without links, the strut, minimum reinforcement at 0.83 of the lasting strength, anchorage, laps, cover, and cracks with the bond of ribbed bars. Hold them against the bars' approval. Missing links are stated as an amount of ComBAR links.",
            $"Diese Regeln sind nur für ComBAR aufgestellt und für andere Stäbe unbestätigt [U]: Querkraft mit und ohne Bügel, Druckstrebe, Mindestbewehrung mit dem 0,83-Fachen der Dauerfestigkeit, Verankerung, Übergreifung, Betondeckung und Rissbreite mit dem Verbund gerippter Stäbe. Sie sind mit der Zulassung der Stäbe abzugleichen. Fehlende Bügel werden als Menge von ComBAR-Bügeln angegeben.");
        if (own.SelectMany(bars => Derived(bars, member)).ToList() is { Count: > 0 } derived)
            yield return Note.Of(NoteKind.Assumption, "own-bar-values", Text.Join(" ", derived));
    }

    static IEnumerable<Text> Derived(FrpBar bars, Member member)
    {
        var (definition, grade) = ((BarDefinition)bars.Definition!, bars.Straight!);
        if (definition.FibreShare is { } share)
            yield return Text.Of(
                $"\"{bars.Name}\": results refer to π·Ø²/4, so its strengths and moduli are multiplied by the fibres' share of {share:0.###}.",
                $"„{bars.Name}“: Die Ergebnisse beziehen sich auf π·Ø²/4, daher sind Festigkeiten und E-Moduln mit dem Faseranteil {share:0.###} multipliziert.");
        if (definition.IndeterminateStrength is null && member.IsIndeterminate)
            yield return Text.Of(
                $"\"{bars.Name}\" has no indeterminateStrength: f_fd falls in ComBAR's proportion of 370/445, to {grade.IndeterminateStrength:0} N/mm² [U].",
                $"„{bars.Name}“ hat keine indeterminateStrength: f_fd sinkt im Verhältnis 370/445 von ComBAR auf {grade.IndeterminateStrength:0} N/mm² [U].");
        if (definition.ServiceStress is null && member.Forces.Count == 0)
            yield return Text.Of(
                $"\"{bars.Name}\" has no serviceStress: the limit is ComBAR's share of f_fd, 300/445, which is {grade.ServiceStress:0} N/mm² [U].",
                $"„{bars.Name}“ hat keine serviceStress: Als Grenze gilt wie bei ComBAR 300/445 von f_fd, also {grade.ServiceStress:0} N/mm² [U].");
    }
}
