namespace NmrRevit.Engine.Members;

public sealed record Support
{
    public required double Width { get; init; }

    /// <summary>Cast in one with the member, so that the moment at its face governs.</summary>
    public bool Monolithic { get; init; }

    /// <summary>False where the member hangs in the side of another. Shear is then taken at the face, and anchorage gets no relief.</summary>
    public bool Direct { get; init; } = true;
}
