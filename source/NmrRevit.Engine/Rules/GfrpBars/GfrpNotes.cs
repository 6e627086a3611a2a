using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;

namespace NmrRevit.Engine.Rules.GfrpBars;

/// <summary>What every result with FRP bars has to say.</summary>
internal static class GfrpNotes
{
    public static IEnumerable<Note> For(Member member)
    {
        yield return Note.Notice("edition",
            $"The rules follow Schöck, Bemessungsbeispiele Teil 1 (February 2015), which applies the approval Z-1.6-238 of 4 June 2014. Later editions haven't been compared.",
            $"Die Regeln folgen Schöck, Bemessungsbeispiele Teil 1 (Februar 2015), nach der Zulassung Z-1.6-238 vom 4. Juni 2014. Spätere Ausgaben wurden nicht verglichen.");
        var grades = member.Layers.Select(layer => ((FrpBar)layer.Product).Straight!).Distinct().ToList();
        var strengths = string.Join("; ", grades.Select(grade => (int)Math.Round(member.IsIndeterminate ? grade.IndeterminateStrength : grade.DesignStrength)).Distinct());
        if (grades.Count > 0)
            yield return member.IsIndeterminate
                ? Note.Assumption("bar-strength", $"The member is statically indeterminate: f_fd = {strengths} N/mm².", $"Das Bauteil ist statisch unbestimmt: f_fd = {strengths} N/mm².")
                : Note.Assumption("bar-strength", $"The member is statically determinate: f_fd = {strengths} N/mm².", $"Das Bauteil ist statisch bestimmt: f_fd = {strengths} N/mm².");
        foreach (var note in OwnBarNotes.For(member))
            yield return note;
        if (member.Links.Count > 0)
            yield return Note.Notice("links-guideline",
                $"Links and headed studs rest on the maker's guidelines, not on the approval.",
                $"Bügel und Kopfbolzen beruhen auf den Richtlinien des Herstellers, nicht auf der Zulassung.");
        if (member.Links.FirstOrDefault(links => ((FrpBar)links.Product).Shear.Unconfirmed.Contains(links.Diameter)) is { } unconfirmed)
            yield return Note.Notice("links-unconfirmed",
                $"No source confirms the data of links of {unconfirmed.Diameter:0} mm. Their area is taken in proportion to that of Ø12 [U].",
                $"Keine Quelle bestätigt die Werte für Bügel mit {unconfirmed.Diameter:0} mm. Ihre Fläche ist im Verhältnis zu Ø12 angesetzt [U].");
        if (grades.Any(grade => grade.BondIn(member.Concrete.Class) == 0))
            yield return Note.NotCovered("scope-concrete", $"ComBAR's bond strength is known from C16/20 up.", $"Die Verbundfestigkeit von ComBAR ist erst ab C16/20 bekannt.");
    }

    public static Note ShortAnchorage(double minimum) => Note.Notice("anchorage-approval-minimum",
        $"The bars reach less than {minimum:0} mm behind an end support's face. The source allows that, and remarks that the approval asks for {minimum:0} mm.",
        $"Die Stäbe reichen weniger als {minimum:0} mm hinter die Vorderkante eines Endauflagers. Die Quelle lässt das zu, merkt aber an, dass die Zulassung {minimum:0} mm verlangt.");
}
