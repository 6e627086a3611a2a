namespace NmrRevit.Engine.Materials;

/// <summary>A reinforcement product. <see cref="Catalogue"/> finds one by its name.</summary>
public abstract class Product
{
    private protected Product(string name) => Name = name;

    public string Name { get; }

    public override string ToString() => Name;
}

/// <summary>A product that comes as bars of a diameter.</summary>
internal abstract class BarProduct(string name) : Product(name)
{
    /// <summary>In kg/m³.</summary>
    public abstract double Density { get; }

    public static double Area(double diameter) => Math.PI * diameter * diameter / 4;

    /// <summary>In kg/m.</summary>
    public double MassPerMetre(double diameter) => Area(diameter) * Density / 1e6;
}
