namespace NmrRevit.Engine.Results;

/// <summary>How a quantity, which the engine holds in N and mm, is shown to users.</summary>
public sealed class Unit
{
    readonly double factor;
    readonly Unit? perMetre;

    Unit(string symbol, double factor, string? symbolPerMetre = null)
    {
        Symbol = symbol;
        this.factor = factor;
        perMetre = symbolPerMetre is null ? null : new(symbolPerMetre, factor);
    }

    public static Unit None { get; } = new("", 1);
    public static Unit Length { get; } = new("mm", 1);
    public static Unit Area { get; } = new("mm²", 1, "mm²/m");
    public static Unit BarArea { get; } = new("mm²", 1);
    public static Unit AreaPerLength { get; } = new("mm²/m", 1e3);
    public static Unit SectionModulus { get; } = new("cm³", 1e-3, "cm³/m");
    public static Unit Inertia { get; } = new("cm⁴", 1e-4, "cm⁴/m");
    public static Unit Force { get; } = new("kN", 1e-3, "kN/m");
    public static Unit SingleForce { get; } = new("kN", 1e-3);
    public static Unit ForcePerLength { get; } = new("N/mm", 1);
    public static Unit Moment { get; } = new("kNm", 1e-6, "kNm/m");
    public static Unit Stiffness { get; } = new("MNm²", 1e-12, "MNm²/m");
    public static Unit Stress { get; } = new("N/mm²", 1);
    public static Unit Strain { get; } = new("‰", 1e3);
    public static Unit Angle { get; } = new("°", 180 / Math.PI);

    public string Symbol { get; }

    /// <summary>The unit for a slab, which is calculated as a strip one metre wide.</summary>
    internal Unit PerMetre => perMetre ?? this;

    /// <summary>Converts from N, mm and radians.</summary>
    public double Show(double value) => value * factor;

    public override string ToString() => Symbol;
}
