using NmrRevit.Engine.Research;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents.Research;

/// <summary>How the screen and the PDF show the models, so that both say the same.</summary>
internal static class ShearWords
{
    static readonly Text Marks = Text.Of(
        $"[S] written from professional knowledge, and in agreement with a published figure. [U] unconfirmed: not checked against the text of the standard or paper.",
        $"[S] aus Fachwissen niedergeschrieben und mit einem veröffentlichten Wert abgeglichen. [U] unbestätigt: nicht am Text der Norm oder des Aufsatzes geprüft.");

    public static IReadOnlyList<Text> Headings { get; } =
    [
        Text.Of($"Model", $"Modell"), Text.Of($"Tests", $"Versuche"), Text.Of($"Mean", $"Mittel"), Text.Of($"CoV", $"VarK"), Text.Of($"Least", $"Min."), Text.Of($"Below 1", $"Unter 1"),
    ];

    public static Text Name(ShearModel model, Mark mark) =>
        Text.Join("", [model.Name, Text.Verbatim(mark switch { Mark.Standard => " [S]", Mark.Reading => " [R]", Mark.Unconfirmed => " [U]", _ => "" })]);

    public static Text Title(ShearSample sample) => Text.Of($"{sample.Title}: test / prediction", $"{sample.Title}: Versuch / Rechnung");

    /// <summary>One for each model, with a cell for each of the <see cref="Headings"/>.</summary>
    public static IEnumerable<IReadOnlyList<Text>> Rows(ShearSample sample) => sample.Models.Select(model =>
    {
        var (count, mean, variation, least, overrated) = sample.ScatterOf(model);
        return new[] { Name(model, sample.MarkOf(model)), Same($"{count}"), Same($"{mean:0.000}"), variation is null ? Same($"–") : Same($"{variation:0.000}"), Same($"{least:0.00}"), Same($"{100 * overrated:0} %") };
    });

    public static IEnumerable<Text> Notes(ShearStudy study)
    {
        yield return Text.Of(
            $"The models serve for comparison, and are no design check. All safety factors are 1, fc is the mean cylinder strength, and M/(V·d) = a/d. Hegger/Niewels and EN 1992-1-1:2023 take fck = fc − 8; the DAfStb draft, a characteristic formula, takes fc − 4. EN 1992-1-1:2023 has d_dg = 32 mm and no lower bound here.",
            $"Die Modelle dienen dem Vergleich und sind kein Nachweis. Alle Sicherheitsbeiwerte sind 1, fc ist die mittlere Zylinderdruckfestigkeit, und M/(V·d) = a/d. Hegger/Niewels und EN 1992-1-1:2023 rechnen mit fck = fc − 8, der DAfStb-Entwurf, eine charakteristische Formel, mit fc − 4. EN 1992-1-1:2023 hat hier d_dg = 32 mm und keinen Mindestwert.");
        if (study.Tests.FirstOrDefault(test => test.Case?.Links is not null) is { } linked)
        {
            var missing = Text.Join(", ", ShearModel.Published.Where(model => linked.By(model) is null).Select(model => model.Name));
            yield return Text.Of(
                $"With links there is no known formula, and no value, for {missing}. A bend has 45 % of ffw. CSA counts any links as reaching its minimum. Without h_mm, JSCE takes h = d/0.9.",
                $"Mit Bügeln gibt es keine bekannte Formel und keinen Wert für {missing}. Eine Biegung trägt 45 % von ffw. Bei CSA gilt die Mindestbewehrung mit jedem Bügel als erreicht. Ohne h_mm rechnet JSCE mit h = d/0,9.");
        }
        yield return Marks;
        yield return Text.Of(
            $"Clean rows have no flag and no note. CoV is the sample's standard deviation over its mean. Below 1, a model overrates the test.",
            $"Unauffällige Zeilen haben weder flag noch note. VarK ist die Standardabweichung der Stichprobe, bezogen auf ihr Mittel. Unter 1 überschätzt ein Modell den Versuch.");
    }

    public static Text Summary(ShearStudy study)
    {
        var (all, bad, loaded) = (study.Tests.Count, study.Faults.Count(), study.Tests.Count(test => test.Load is not null));
        return Text.Of(
            $"Rows: {all}; calculated: {all - bad}; of those with V_test_kN: {loaded}; bad: {bad}.",
            $"Zeilen: {all}; berechnet: {all - bad}; davon mit V_test_kN: {loaded}; fehlerhaft: {bad}.");
    }

    /// <summary>A member's comparison: its notes, and its figures in one line.</summary>
    public static IEnumerable<Text> Lines(ShearComparison comparison)
    {
        if (comparison.Check is not { } check)
            return comparison.Notes;
        var forces = Text.Join("; ", comparison.Predictions.Select(found => Same($"{Name(found.Model, found.Mark)} {check.Unit.Show(found.Resistance):0.0}")));
        var own = Same($"{check.Place.Label}, in {check.Unit}: V_Ed {check.Unit.Show(check.Demand ?? 0):0.0}; V_Rd {check.Unit.Show(check.Capacity ?? 0):0.0}");
        return [.. comparison.Notes, Marks, Text.Of($"{own}. Models: {forces}.", $"{own}. Modelle: {forces}.")];
    }

    static Text Same(FormattableString figures) => Text.Of(figures, figures);
}
