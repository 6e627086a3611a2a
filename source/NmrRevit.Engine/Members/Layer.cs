using NmrRevit.Engine.Materials;

namespace NmrRevit.Engine.Members;

public enum LayerDirection
{
    Longitudinal,

    /// <summary>Cross bars, or a grid that is turned, so that its crosswise strands run along the span.</summary>
    Transverse,
}

/// <summary>A grid, or bars at one depth. Bars have a diameter and one of spacing, count, offsets and area.</summary>
public sealed record Layer
{
    public required Product Product { get; init; }

    /// <summary>From the top face to the layer's centre.</summary>
    public required double Depth { get; init; }

    public double? Diameter { get; init; }
    public double? Spacing { get; init; }
    public int? Count { get; init; }

    /// <summary>Each bar's distance from the web's centre.</summary>
    public IReadOnlyList<double> Offsets { get; init; } = [];

    /// <summary>In mm², for a slab per metre.</summary>
    public double? Area { get; init; }

    /// <summary>Null for 20 mm after the member's start.</summary>
    public double? From { get; init; }

    /// <summary>Null for 20 mm before the member's end.</summary>
    public double? To { get; init; }

    public LayerDirection Direction { get; init; }

    /// <summary>The length that goes on beyond a bend at <see cref="From"/>; zero for a straight end.</summary>
    internal double BentAtStart { get; init; }

    /// <summary>The same at <see cref="To"/>.</summary>
    internal double BentAtEnd { get; init; }
}
