namespace NmrRevit.Engine.Research;

/// <summary>A test specimen, or a member's section taken as one: normal-weight concrete, upright links, no axial force.</summary>
/// <param name="Slenderness">a/d, which stands for M/(V·d).</param>
/// <param name="Strength">The concrete's mean cylinder strength.</param>
/// <param name="Ratio">A_f/(b·d)</param>
internal sealed record ShearCase(double Width, double Depth, double Slenderness, double Strength, double Ratio, double Modulus)
{
    /// <summary>Below this a/d the load goes to the support by arching, which most of the models leave out.</summary>
    public const double LeastSlenderness = 2.5;

    public double? Height { get; init; }

    /// <summary>f_ck, where the concrete has a class. Otherwise each model derives it from the mean in its own way.</summary>
    public double? ClassStrength { get; init; }

    public ShearLinks? Links { get; init; }

    public bool IsSlender => Slenderness >= LeastSlenderness;
}

/// <param name="Ratio">A_fw/(b·s)</param>
internal sealed record ShearLinks(double Ratio, double Modulus, double Strength)
{
    /// <summary>By default that of ACI 440.1R for the tightest bend it allows, a radius of three diameters.</summary>
    public double BendStrength { get; init; } = (0.05 * 3 + 0.3) * Strength;
}
