using static System.Math;

namespace NmrRevit.Engine.Materials;

/// <summary>The final creep coefficient of EC2 annex B, for normal cement.</summary>
internal static class Creep
{
    public const double UsualHumidity = 50;
    public const double UsualAge = 28;

    /// <param name="h_0">The notional size, 2·A_c/u.</param>
    /// <param name="humidity">In %.</param>
    /// <param name="age">At loading, in days.</param>
    public static double Final(ConcreteClass concrete, double h_0, double humidity = UsualHumidity, double age = UsualAge)
    {
        var f_cm = concrete.MeanStrength;
        var α = Min(35 / f_cm, 1);
        var φ_RH = (1 + (1 - humidity / 100) / (0.1 * Cbrt(h_0)) * Pow(α, 0.7)) * Pow(α, 0.2);
        return φ_RH * 16.8 / Sqrt(f_cm) / (0.1 + Pow(age, 0.2));
    }
}
