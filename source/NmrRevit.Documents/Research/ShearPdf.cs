using NmrRevit.Building.Geometry;
using NmrRevit.Documents.Pdf;
using NmrRevit.Engine.Research;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents.Research;

/// <summary>Test over prediction on A4: a panel for each model, all to one scale; then the statistics, the notes and the bad rows.</summary>
internal sealed class ShearPdf(PdfPages pages, Language language)
{
    const int PanelsInRow = 3;
    const double PanelWidth = PageFrame.Width / PanelsInRow;
    const double PanelHeight = 54;

    static readonly TextStyle Body = new(2.7);
    static readonly TextStyle Small = new(2.1, Ink: Ink.Grey);

    readonly PageFrame frame = new(pages, language);
    readonly PageFlow flow = new(PageFrame.Top, PageFrame.Bottom);

    public static void Write(ShearStudy study, Language language, Stream stream)
    {
        using var pages = new PdfPages();
        new ShearPdf(pages, language).Write(study, stream);
    }

    void Write(ShearStudy study, Stream stream)
    {
        foreach (var kind in study.Kinds)
            AddPlots(kind);
        var table = new Table(pages, language, [.. ShearWords.Headings.Select((heading, i) => i == 0 ? new TableColumn(heading, 80, Alignment.Left) : new(heading, 20))]);
        foreach (var sample in study.Samples)
            flow.AddTable([frame.Heading(ShearWords.Title(sample)), table.Heading()], ShearWords.Rows(sample).Select(row => table.Row([.. row.Select(cell => new Cell(cell.In(language)))], [], 2.3)));
        flow.AddTable([frame.Heading(Text.Of($"Notes", $"Hinweise"))], ShearWords.Notes(study).Append(ShearWords.Summary(study)).SelectMany(note => frame.Paragraph(note, Body)));
        flow.AddTable([frame.Heading(Text.Of($"Bad rows", $"Fehlerhafte Zeilen"))], study.Faults.SelectMany(fault => frame.Paragraph(fault, Body with { Ink = Ink.Warning })));
        var title = Text.Of($"Shear tests", $"Querkraft");
        pages.Save(frame.Around(flow.Pages, title, study.Name), $"{title.In(language)} {study.Name}", language, stream);
    }

    void AddPlots(ShearSample kind)
    {
        const double limit = ShearCase.LeastSlenderness;
        var forces = kind.Tests.SelectMany(test => test.Predictions.Select(found => found.Resistance).Append(test.Load!.Value)).ToList();
        var axis = Axis.Spanning(forces.Min() / 1000, forces.Max() / 1000);
        var legend = Text.Of(
            $"Test (upwards) over prediction, in kN. Below the diagonal a model overrates the test. Filled: clean rows with a/d ≥ {limit}, for which mean and CoV hold. Open: all others.",
            $"Versuch (nach oben) über Rechnung, in kN. Unter der Diagonalen überschätzt ein Modell den Versuch. Gefüllt: unauffällige Zeilen mit a/d ≥ {limit}; für sie gelten Mittel und VarK. Offen: alle anderen.");
        flow.AddTable([frame.Heading(kind.Title), .. frame.Paragraph(legend, Body)], kind.Models.Chunk(PanelsInRow).Select(row =>
            new Block(PanelHeight, top => row.SelectMany((model, i) => Panel(kind, model, new(new(PageFrame.Left + i * PanelWidth + 7, top + 6), PanelWidth - 12, PanelHeight - 11, axis, axis))))));
    }

    IEnumerable<Figure> Panel(ShearSample kind, ShearModel model, Plot plot)
    {
        var counted = kind with { Tests = [.. kind.Tests.Where(test => test.Counts)] };
        var (least, most) = (plot.X.Ticks[0], plot.X.Ticks[^1]);
        List<Figure> figures = [new Label(ShearWords.Name(model, kind.MarkOf(model)).In(language), plot.Corner - new Point2(0, 2.5), new(2.7, Bold: true)), .. plot.Grid(Small, language)];
        if (counted.Tests.Count > 1 && counted.ScatterOf(model) is var (_, mean, variation, _, _))
        {
            var words = Text.Of($"mean {mean:0.00}, CoV {variation:0.00}", $"Mittel {mean:0.00}; VarK {variation:0.00}").In(language);
            figures.AddRange(Plot.Shaded(new(words, plot.At(most, least) - new Point2(1.2, 2.3), new(2.4), Alignment.Right), pages));
        }
        figures.Add(new Stroke([plot.At(least, least), plot.At(most, most)], 0.2));
        return figures.Concat(kind.Tests.OrderBy(test => test.Counts).Select(test => Plot.Marker(plot.At(test.By(model)!.Resistance / 1000, test.Load!.Value / 1000), filled: test.Counts)));
    }
}
