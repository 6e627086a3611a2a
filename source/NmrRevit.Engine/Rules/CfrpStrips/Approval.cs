using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Rules.CfrpStrips;

/// <summary>The tables of Z-36.12-70, Annex 2, for the classes C12/15 to C45/55, and what its rules share.</summary>
internal static class Approval
{
    public const string Source = "Z-36.12-70";
    public const string Annex = Source + ", Anlage 2";

    /// <summary>2.6: from this strip strain on, cracks open so wide that their spacing governs the shear resistance.</summary>
    public const double WideCracks = 0.0025;

    const double MeanLoadFactor = 1.35;

    static readonly double[] Classes = [12, 16, 20, 25, 30, 35, 40, 45];

    // Table 1 has 0.55 for C25/30, where table 3 has 0.54 for the same base stress.
    static readonly double[] Basic = [0.35, 0.42, 0.50, 0.54, 0.60, 0.70, 0.75, 0.80];
    static readonly double[] Flanged = [0.50, 0.62, 0.75, 0.85, 1.00, 1.10, 1.17, 1.25];
    static readonly double[] Upper = [1.20, 1.50, 1.80, 2.05, 2.40, 2.70, 2.85, 3.00];
    static readonly double[] Strapped = [0.25, 0.30, 0.35, 0.37, 0.40, 0.50, 0.52, 0.55];
    static readonly double[] PlainGood = [1.26, 1.36, 1.47, 1.57, 1.68, 1.89, 1.99, 2.10];
    static readonly double[] PlainModerate = [0.63, 0.68, 0.74, 0.79, 0.84, 0.95, 1.00, 1.05];
    static readonly double[] IndentedGood = [1.68, 1.89, 2.10, 2.31, 2.52, 2.94, 3.15, 3.36];
    static readonly double[] IndentedModerate = [0.84, 0.94, 1.05, 1.15, 1.26, 1.47, 1.57, 1.68];

    /// <summary>τ_VP and τ_B1</summary>
    public static double BasicShearStress(ConcreteClass concrete) => MeanLoadFactor * Basic[Column(concrete)];

    /// <summary>τ_PB1</summary>
    public static double FlangedShearStress(ConcreteClass concrete) => MeanLoadFactor * Flanged[Column(concrete)];

    /// <summary>τ_B2</summary>
    public static double UpperShearStress(ConcreteClass concrete) => MeanLoadFactor * Upper[Column(concrete)];

    /// <summary>τ_LB</summary>
    public static double StrapShearStress(ConcreteClass concrete) => MeanLoadFactor * Strapped[Column(concrete)];

    /// <summary>f_b of plain and indented bars (Teilschema 1).</summary>
    public static double BarBond(ConcreteClass concrete, BarSurface surface, bool good) =>
        (surface == BarSurface.Plain ? good ? PlainGood : PlainModerate : good ? IndentedGood : IndentedModerate)[Column(concrete)];

    /// <summary>z_s, equation (13).</summary>
    public static double Lever(Sheet sheet, Cut cut)
    {
        var d = sheet.Given("d", cut.Depth, Unit.Length);
        return sheet.Let("z_s", 0.85 * d, Unit.Length);
    }

    /// <summary>For a demand that is infinite where no strains balance the moment.</summary>
    public static Verdict CompareIfCarried(this Rule rule, double demand, double capacity) => double.IsFinite(demand)
        ? rule.Compare(demand, capacity)
        : rule.Lacking(0, Text.Of($"The section can't carry the moment.", $"Der Querschnitt kann das Moment nicht aufnehmen."));

    static int Column(ConcreteClass concrete) => Array.FindLastIndex(Classes, strength => strength <= concrete.Strength);
}
