namespace NmrRevit.Engine.Results;

/// <summary>The spans of a beam or a slab strip, as they were understood.</summary>
public sealed record StaticSystem
{
    public required IReadOnlyList<double> Spans { get; init; }
    public required IReadOnlyList<double> ClearSpans { get; init; }

    /// <summary>The ids of the supporting elements; empty unless the member comes from a model.</summary>
    public IReadOnlyList<string> Supports { get; init; } = [];

    public double LeftCantilever { get; init; }
    public double RightCantilever { get; init; }

    /// <summary>Of the bottom reinforcement at the middle of the first span; null if there is none.</summary>
    public double? EffectiveDepth { get; init; }

    /// <summary>In a model, where the system lies in plan: the first and the last support's axis.</summary>
    public PlanLine? Axis { get; init; }
}

/// <summary>A line in world coordinates.</summary>
public sealed record PlanLine(double StartX, double StartY, double EndX, double EndY);
