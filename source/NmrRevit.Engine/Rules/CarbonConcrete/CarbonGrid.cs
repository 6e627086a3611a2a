using NmrRevit.Engine.Sections;

namespace NmrRevit.Engine.Rules.CarbonConcrete;

/// <summary>The grid of type 3 in its warp direction, after the approval Z-31.10-182 of December 2021. Areas are pure fibre areas.</summary>
internal static class CarbonGrid
{
    public const string Name = "CARBOrefit Typ 3";
    public const string Approval = "Z-31.10-182";

    /// <summary>Clauses are those of the design examples, since the approval's own text wasn't at hand.</summary>
    public const string Source = $"{Approval}, C³";

    public const double StrandArea = 1.8;
    public const double StrandSpacing = 12.7;

    /// <summary>a_nm in mm²/m.</summary>
    public const double NominalArea = 140;

    /// <summary>f_nm,d: 0.7·2250/1.2, rounded down as the source does.</summary>
    public const double DesignStrength = 1300;

    public const double Modulus = 206_667;

    /// <summary>T_d of one strand in N/mm: 0.7·10/1.5, rounded as the source does.</summary>
    public const double StrandBond = 4.7;

    /// <summary>The length over which a strand builds up its design strength.</summary>
    public const double BondLength = DesignStrength * StrandArea / StrandBond;

    public const double MostTemperature = 40;
    public const double MostHumidity = 65;

    public static FibreLaw Law { get; } = FibreLaw.Brittle(Modulus, DesignStrength);
}
