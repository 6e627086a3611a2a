using System.Globalization;
using NmrRevit.Documents.Csv;
using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Research;
using NmrRevit.Engine.Sections;

namespace NmrRevit.Laboratory;

/// <summary>A row of a table of tests.</summary>
internal sealed class Specimen(CsvTable table, CsvRow row)
{
    /// <summary>The concrete's mean cylinder strength.</summary>
    public double Strength => this["fc_MPa"];

    public double Modulus => this["Ef_GPa"] * 1000;

    /// <summary>Zero for an empty cell.</summary>
    public double this[string column] => Words(column) is { Length: > 0 } figure ? double.Parse(figure, CultureInfo.InvariantCulture) : 0;

    /// <summary>The rows without a flag or a note.</summary>
    public static List<Specimen> Read(string folder, string name)
    {
        var table = CsvTable.Read(Path.Combine(folder, name), ["fc_MPa", "Ef_GPa"]);
        return [.. table.Rows.Where(row => table.Columns("flag").Concat(table.Columns("note")).All(column => row[column] == "")).Select(row => new Specimen(table, row))];
    }

    /// <summary>A row of a Markdown table with the statistics of test over prediction.</summary>
    public static string Row(string title, IEnumerable<double> ratios) => Row(title, Scatter.Of([.. ratios]));

    public static string Row(string title, Scatter scatter) =>
        FormattableString.Invariant($"| {title} | {scatter.Count} | {scatter.Mean:0.000} | {scatter.Variation:0.000} | {scatter.Least:0.00} | {100 * scatter.Overrated:0.0} % |");

    public string Words(string column) => row[table.Columns(column).Single()];

    /// <summary>The strongest class whose f_ck lies at least this far below the mean, or else the weakest.</summary>
    public ConcreteClass Class(double margin) => ConcreteClass.All.LastOrDefault(known => known.Strength <= Strength - margin) ?? ConcreteClass.All[0];

    /// <summary>By the section solver, in kNm, for a rectangle whose depths count from the top.</summary>
    /// <param name="concrete">By default a parabola-rectangle that peaks at the mean strength.</param>
    public double Moment(IReadOnlyList<Fibre> fibres, ConcreteLaw? concrete = null)
    {
        var (width, height) = (this["b_mm"], fibres.Max(fibre => fibre.Point.Z));
        SectionPoint[] outline = [new(-width / 2, 0), new(width / 2, 0), new(width / 2, height), new(-width / 2, height)];
        return SectionSolver.Resist(new(outline, concrete ?? ConcreteLaw.Design(Class(8)) with { Peak = Strength }, fibres.Where(fibre => fibre.Area > 0)), new(0, 1), held: true).Factor / 1e6;
    }
}
