namespace NmrRevit.Engine.Materials;

/// <summary>
/// A grid. The constants are those of Johne &amp; Groß's CFK grids, on the pure fibre area; a user's own grid has its values in
/// <see cref="Product.Definition"/>.
/// </summary>
internal sealed class GridProduct(string name, Strands lengthwise, Strands crosswise, double? mass) : Product(name)
{
    /// <summary>f_k</summary>
    public const double Strength = 2250;
    public const double Modulus = 206_667;

    /// <summary>f_d = α·f_k/γ, for interior members up to 40 °C.</summary>
    public const double DesignStrength = 0.7 * Strength / 1.3;

    /// <summary>T_d, the design bond of one strand in N/mm.</summary>
    public const double StrandBond = 4.7;

    public const double SheetLength = 5000;
    public const double SheetWidth = 3000;
    public const double RollLength = 100_000;
    public const double ShapedWidth = 2440;
    public const double Mandrel = 30;

    /// <summary>Longer shaped grids go on a pallet.</summary>
    public const double ParcelLength = 1200;

    public Strands Lengthwise { get; } = lengthwise;
    public Strands Crosswise { get; } = crosswise;

    /// <summary>In kg/m²; null if unknown.</summary>
    public double? Mass { get; } = mass;
}

/// <summary>A grid's strands of one direction.</summary>
/// <param name="NominalArea">In mm²/m.</param>
/// <param name="Force">F_k in kN/m, which the CFK grids declare.</param>
internal sealed record Strands(double Spacing, double ClearSpacing, double Diameter, double StrandArea, double NominalArea, double? Force)
{
    /// <summary>In mm²/m. [R] Where the nominal area times f_k exceeds the declared force, the force counts.</summary>
    public double Area => Math.Min(NominalArea, Force * 1000 / GridProduct.Strength ?? NominalArea);
}
