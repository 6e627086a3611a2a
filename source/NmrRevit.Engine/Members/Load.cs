namespace NmrRevit.Engine.Members;

/// <summary>What a load comes from. A to H are the categories of imposed load in DIN EN 1991-1-1.</summary>
public enum LoadAction
{
    Permanent,
    A,
    B,
    C,
    D,
    E,
    F,
    G,
    H,
    Snow,
    Wind,
}

/// <summary>A characteristic load, positive downwards.</summary>
public abstract record Load
{
    private protected Load()
    {
    }

    public required LoadAction Action { get; init; }

    /// <summary>Whether it acts while a strengthening is applied, as self-weight does.</summary>
    public bool AtBonding { get; init; }
}

public sealed record UniformLoad : Load
{
    /// <summary>In N/mm, which is kN/m on a beam and kN/m² on a slab.</summary>
    public required double Intensity { get; init; }

    /// <summary>Null for the member's start.</summary>
    public double? From { get; init; }

    /// <summary>Null for the member's end.</summary>
    public double? To { get; init; }
}

public sealed record PointLoad : Load
{
    /// <summary>In N. On a slab it is a line load across the span, in N per metre.</summary>
    public required double Force { get; init; }

    public required double At { get; init; }
}

/// <summary>A wheel, which may stand anywhere. It acts instead of the same action's uniform loads, and both are checked.</summary>
public sealed record WheelLoad : Load
{
    /// <summary>In N, on a slab too.</summary>
    public required double Force { get; init; }

    /// <summary>The width of its contact area. A slab needs it.</summary>
    public double? Patch { get; init; }

    /// <summary>To the axle's other wheel, which limits the width of a slab that carries this one. Null for 1800 mm.</summary>
    public double? Spacing { get; init; }

    internal double SpacingOrUsual => Spacing ?? 1800;
}
