using NmrRevit.Building.Geometry;
using NmrRevit.Documents.Pdf;
using NmrRevit.Engine.Research;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents.Research;

/// <summary>The general design chart on A4, and its table on a second page.</summary>
internal sealed class ChartPdf(PdfPages pages, DesignChart chart, Language language)
{
    const double PlotLeft = PageFrame.Left + 9;
    const double PlotWidth = PageFrame.Width - 22;

    static readonly TextStyle Body = new(2.7);
    static readonly TextStyle Symbol = new(3.2, Bold: true);

    readonly PageFrame frame = new(pages, language);
    readonly IReadOnlyList<ChartPoint> points = chart.Points(ChartTable.Step / 10);
    readonly double balanced = chart.Balanced.Moment;

    static IEnumerable<Text> Notes =>
    [
        Text.Of($"Enter with μ = M_Ed/(b·d²·f_cd). Then A_f = ω·b·d·f_cd/σ_f, with σ_f = E_f·ε_f; x = ξ·d and z = ζ·d.", $"Eingangswert ist μ = M_Ed/(b·d²·f_cd). Dann ist A_f = ω·b·d·f_cd/σ_f mit σ_f = E_f·ε_f; x = ξ·d und z = ζ·d."),
        Text.Of(
            $"For a rectangle in pure bending with one layer. Of several layers the outermost breaks first, so their centroid as d overrates them. A_f refers to the same area as E_f and f_fd, which for CFK grids is the fibre area. Minimum reinforcement, cracks and deflection often govern, and are not in the chart.",
            $"Für ein Rechteck unter reiner Biegung mit einer Lage. Von mehreren Lagen reißt die äußerste zuerst; ihr Schwerpunkt als d überschätzt sie. A_f gilt für dieselbe Fläche wie E_f und f_fd, bei CFK-Gittern für die Faserfläche. Mindestbewehrung, Rissbreite und Durchbiegung sind oft maßgebend und hier nicht erfasst."),
        Text.Of($"After Hegger and Niewels, DBV 260, a research report that approves nothing.", $"Nach Hegger und Niewels, DBV 260, einem Forschungsbericht, der keine Zulassung ersetzt."),
    ];

    /// <param name="material">The product's name, or its figures.</param>
    public static void Write(DesignChart chart, Text material, Language language, Stream stream)
    {
        using var pages = new PdfPages();
        new ChartPdf(pages, chart, language).Write(material.In(language), stream);
    }

    void Write(string material, Stream stream)
    {
        var flow = new PageFlow(PageFrame.Top, PageFrame.Bottom);
        var heading = Text.Of($"General design chart: {material}", $"Allgemeines Bemessungsdiagramm: {material}");
        flow.AddTable([frame.Heading(heading)],
        [
            .. ChartTable.Basis(chart).SelectMany(line => frame.Paragraph(line, Body)),
            Diagram(108, 1, "", [("ζ", point => point.LeverArm), ("ξ", point => point.NeutralAxis), ("ω", point => point.Force)]),
            Diagram(76, 1100 * Math.Max(points[0].Strain, chart.Concrete.UltimateStrain), "‰", [("ε_f", point => 1000 * point.Strain), ("−ε_c", point => -1000 * point.ConcreteStrain)]),
            .. Notes.SelectMany(note => frame.Paragraph(note, Body)),
        ]);
        var classes = ChartTable.Classes(chart);
        var table = new Table(pages, language, [.. ChartTable.Columns.Select(column => new TableColumn(Text.Verbatim(column.Symbol), PageFrame.Width / ChartTable.Columns.Count))]);
        flow.AddTable([frame.Heading(Text.Of($"Design table: {material}, {classes}", $"Tabelle: {material}, {classes}")), table.Heading()], chart.Points(ChartTable.Step).Select(point =>
            table.Row([.. ChartTable.Cells(point, language).Select(cell => new Cell(cell, Bold: point.Moment == balanced))], [], 2.4)));
        pages.Save(frame.Around(flow.Pages, Text.Of($"Bending", $"Biegung"), ""), heading.In(language), language, stream);
    }

    /// <summary>Each curve is named at its end. A name that would touch the one below moves up.</summary>
    Block Diagram(double height, double most, string unit, (string Name, Func<ChartPoint, double> Value)[] curves) => new(height, top =>
    {
        var plot = new Plot(new(PlotLeft, top + 5), PlotWidth, height - 15, Axis.UpTo(points[^1].Moment), Axis.UpTo(most));
        var names = curves.Select(curve => (curve.Name, At: plot.At(points[^1].Moment, curve.Value(points[^1])))).OrderByDescending(name => name.At.Y).ToList();
        for (var i = 1; i < names.Count; i++)
            names[i] = names[i] with { At = names[i].At with { Y = Math.Min(names[i].At.Y, names[i - 1].At.Y - Symbol.LineHeight - 0.5) } };
        Figure[] limit = balanced > points[^1].Moment ? [] : [new Stroke([plot.At(balanced, 0), plot.At(balanced, plot.Y.Ticks[^1])], 0.3, Ink.Grey)];
        return
        [
            .. plot.Grid(Body, language),
            .. limit,
            .. curves.Select(curve => new Stroke([.. points.Select(point => plot.At(point.Moment, curve.Value(point)))], 0.45)),
            .. names.SelectMany(name => Plot.Shaded(new(name.Name, name.At + new Point2(1.5, 0), Symbol), pages)),
            new Label(unit, plot.Corner - new Point2(1, 3.5), Body, Alignment.Right),
            new Label("μ", plot.Corner + new Point2(plot.Width / 2, plot.Height + 6.5), Symbol, Alignment.Centre),
        ];
    });
}
