using NmrRevit.Engine.Materials;

namespace NmrRevit.Engine.Members;

/// <summary>Upright links or headed studs.</summary>
public sealed record Links
{
    public required Product Product { get; init; }
    public required double Diameter { get; init; }

    /// <summary>In one section; for a slab, per metre of its width.</summary>
    public required int Legs { get; init; }

    public required double Spacing { get; init; }

    /// <summary>Null for the member's start.</summary>
    public double? From { get; init; }

    /// <summary>Null for the member's end.</summary>
    public double? To { get; init; }

    /// <summary>The least cover, where a model shows it.</summary>
    internal double? Cover { get; init; }

    internal double AreaPerLength => Legs * BarProduct.Area(Diameter) / Spacing;
}
