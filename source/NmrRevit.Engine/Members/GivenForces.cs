namespace NmrRevit.Engine.Members;

/// <summary>Design forces in N and Nmm, about the centroid of the concrete.</summary>
public sealed record GivenForces
{
    public required string Name { get; init; }

    /// <summary>Sagging is positive.</summary>
    public double Moment { get; init; }

    /// <summary>A positive one stretches the side of positive offsets.</summary>
    public double LateralMoment { get; init; }

    /// <summary>Tension is positive.</summary>
    public double Axial { get; init; }

    public double Shear { get; init; }

    /// <summary>If the shear comes from a point load near a direct support: its distance a. ComBAR's resistance then rises by β.</summary>
    public double? LoadDistance { get; init; }
}
