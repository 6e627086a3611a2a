namespace NmrRevit.Engine.Results;

/// <summary>One line of a calculation: an input, or an intermediate result with its formula.</summary>
public sealed record Quantity
{
    public required string Symbol { get; init; }

    /// <summary>In N and mm; <see cref="Unit"/> converts it.</summary>
    public required double Value { get; init; }

    public required Unit Unit { get; init; }

    /// <summary>The expression that gave the value, in the symbols before it and in N and mm. Inputs have none.</summary>
    public string? Formula { get; init; }

    public Mark Mark { get; init; }
}
