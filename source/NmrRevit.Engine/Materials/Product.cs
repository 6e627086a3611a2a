namespace NmrRevit.Engine.Materials;

/// <summary>A reinforcement product. <see cref="Catalogue"/> finds a built-in one by its name, and <see cref="From"/> makes a user's own.</summary>
public abstract class Product
{
    private protected Product(string name) => Name = name;

    public string Name { get; }

    /// <summary>What a user's own product was made from; null for a built-in one.</summary>
    public ProductDefinition? Definition { get; internal init; }

    /// <summary>A member with an impossible definition comes back as not checked, with the reason.</summary>
    public static Product From(ProductDefinition definition) => definition.Create();

    public override string ToString() => Name;
}

/// <summary>A product that comes as bars of a diameter.</summary>
internal abstract class BarProduct(string name) : Product(name)
{
    /// <summary>In kg/m³; null if unknown.</summary>
    public abstract double? Density { get; }

    public static double Area(double diameter) => Math.PI * diameter * diameter / 4;

    /// <summary>In kg/m.</summary>
    public double? MassPerMetre(double diameter) => Area(diameter) * Density / 1e6;
}
