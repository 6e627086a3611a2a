namespace NmrRevit.Engine.Materials;

/// <summary>Reinforcing steel: elastic, then flat at f_yd up to 25 ‰.</summary>
internal sealed class Steel(int yieldStrength) : BarProduct(FormattableString.Invariant($"B{yieldStrength}"))
{
    public const double Modulus = 200_000;
    public const double UltimateStrain = 0.025;

    /// <summary>f_yk</summary>
    public double YieldStrength { get; } = yieldStrength;

    /// <summary>f_yd</summary>
    public double DesignStrength => YieldStrength / 1.15;

    public override double? Density => 7850;
}
