using System.Text;
using NmrRevit.Engine.Research;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents.Research;

/// <summary>The design chart as figures.</summary>
internal static class ChartTable
{
    /// <summary>Of μ.</summary>
    public const double Step = 0.01;

    public static IReadOnlyList<(string Symbol, string CsvName, string Format, Func<ChartPoint, double> Value)> Columns { get; } =
    [
        ("μ", "mu", "0.0000", point => point.Moment),
        ("ω", "omega", "0.0000", point => point.Force),
        ("ξ", "xi", "0.000", point => point.NeutralAxis),
        ("ζ", "zeta", "0.000", point => point.LeverArm),
        ("ε_c [‰]", "eps_c_permille", "0.00", point => 1000 * point.ConcreteStrain),
        ("ε_f [‰]", "eps_f_permille", "0.00", point => 1000 * point.Strain),
        ("σ_f [N/mm²]", "sigma_f_MPa", "0.0", point => point.Stress),
    ];

    public static IEnumerable<string> Cells(ChartPoint point, Language language) => Columns.Select(column => column.Value(point).ToString(column.Format, Text.Numbers(language)));

    /// <summary>As Excel of that language opens it.</summary>
    public static void WriteCsv(DesignChart chart, Language language, Stream stream)
    {
        var rows = chart.Points(Step).Select(point => Cells(point, language)).Prepend(Columns.Select(column => column.CsvName));
        stream.Write(Encoding.ASCII.GetBytes(string.Concat(rows.Select(row => string.Join(language == Language.German ? ';' : ',', row) + "\r\n"))));
    }

    public static Text Classes(DesignChart chart) => chart.Concrete.Strength <= 50 ? Text.Of($"C12/15 to C50/60", $"C12/15 bis C50/60") : Text.Verbatim(chart.Concrete.Name);

    /// <summary>What the chart holds for.</summary>
    public static IEnumerable<Text> Basis(DesignChart chart)
    {
        var (concrete, balanced) = (chart.Concrete, chart.Balanced);
        var limit = 1000 * chart.Strength / chart.Modulus;
        yield return Text.Of(
            $"FRP: E_f = {chart.Modulus:0} N/mm², design strength f_fd = {chart.Strength:0} N/mm², limit strain {limit:0.00} ‰.",
            $"FVK: E_f = {chart.Modulus:0} N/mm², Bemessungswert der Zugfestigkeit f_fd = {chart.Strength:0} N/mm², Grenzdehnung {limit:0.00} ‰.");
        var classes = Classes(chart);
        yield return Text.Of(
            $"Concrete {classes}: parabola-rectangle up to {1000 * concrete.UltimateStrain:0.0} ‰, f_cd = 0.85·f_ck/1.5.",
            $"Beton {classes}: Parabel-Rechteck-Diagramm bis {1000 * concrete.UltimateStrain:0.0} ‰, f_cd = 0,85·f_ck/1,5.");
        yield return Text.Of(
            $"Up to μ = {balanced.Moment:0.000} the FRP breaks; beyond that the concrete crushes, and σ_f falls.",
            $"Bis μ = {balanced.Moment:0.000} reißt die Bewehrung; darüber versagt die Druckzone, und σ_f sinkt.");
    }
}
