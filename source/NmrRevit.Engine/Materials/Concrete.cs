namespace NmrRevit.Engine.Materials;

/// <summary>A member's concrete.</summary>
public sealed record Concrete
{
    internal const double UsualAggregate = 16;
    internal const double UsualUnitWeight = 25;

    public required ConcreteClass Class { get; init; }

    /// <summary>The largest aggregate, d_g.</summary>
    public double MaxAggregate { get; init; } = UsualAggregate;

    /// <summary>In kN/m³.</summary>
    public double UnitWeight { get; init; } = UsualUnitWeight;

    /// <summary>The final creep coefficient φ. Without it, EC2 annex B gives one.</summary>
    public double? Creep { get; init; }

    /// <summary>The air's relative humidity in %, for annex B. Without it, 50.</summary>
    public double? Humidity { get; init; }

    /// <summary>In days, for annex B. Without it, 28.</summary>
    public double? AgeAtLoading { get; init; }
}
