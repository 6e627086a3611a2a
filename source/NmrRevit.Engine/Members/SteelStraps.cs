namespace NmrRevit.Engine.Members;

public enum StrapSteel
{
    S235J2,
    S235JR,
}

/// <summary>Upright steel straps with two legs, glued round a beam's tension zone and its strips (Laschenbügel).</summary>
public sealed record SteelStraps
{
    public required double Width { get; init; }
    public required double Thickness { get; init; }
    public StrapSteel Steel { get; init; }

    /// <summary>Null if there are straps at the strips' ends only.</summary>
    public double? Spacing { get; init; }

    /// <summary>How far from each support's axis they go on at that spacing. Null for all along.</summary>
    public double? Length { get; init; }

    /// <summary>Of one leg. Null for the whole web.</summary>
    public double? BondedLength { get; init; }

    /// <summary>Whether they are anchored in the compression zone, and not only bonded.</summary>
    public bool Anchored { get; init; }

    /// <summary>Whether they enclose the top as well where that is in tension, and not only the web.</summary>
    public bool EncloseTop { get; init; }

    /// <summary>Whether two more enclose each end of the soffit strips: B1 at point E, and B2 at the end itself.</summary>
    public bool AtStripEnds { get; init; }

    /// <summary>The length of the glued lap that closes a strap of two halves. Null for a strap in one piece.</summary>
    public double? Lap { get; init; }
}
