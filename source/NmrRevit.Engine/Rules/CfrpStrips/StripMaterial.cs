using NmrRevit.Engine.Members;

namespace NmrRevit.Engine.Rules.CfrpStrips;

/// <summary>The characteristic values of a type of strip (§2.1.1).</summary>
internal sealed record StripMaterial(string Name, double Modulus, double Strength, double UltimateStrain)
{
    static readonly StripMaterial Standard = new("150/2000", 160_000, 2350, 0.015);
    static readonly StripMaterial Stiff = new("200/2000", 200_000, 2500, 0.013);

    public static IReadOnlyList<double> Thicknesses { get; } = [1.2, 1.4];
    public static IReadOnlyList<double> Widths { get; } = [50, 60, 80, 90, 100, 120, 150];

    public static StripMaterial Of(StripType type) => type == StripType.Modulus150 ? Standard : Stiff;
}
