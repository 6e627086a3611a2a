using NmrRevit.Engine.Materials;

namespace NmrRevit.Engine.Sections;

/// <summary>Concrete without tension: σ = −Peak·(1 − (1 − |ε|/PeakStrain)^Exponent), and flat beyond the peak strain.</summary>
internal readonly record struct ConcreteLaw(double Peak, double PeakStrain, double UltimateStrain, double Exponent)
{
    public static ConcreteLaw Design(ConcreteClass concrete) => new(concrete.DesignStrength, concrete.PeakStrain, concrete.UltimateStrain, concrete.Exponent);

    /// <summary>The same law with an exponent of one and a peak that is never reached.</summary>
    public static ConcreteLaw Linear(double modulus) => new(modulus, 1, 1, 1);
}
