namespace NmrRevit.Engine.Members;

public enum StripType
{
    /// <summary>Sto S&amp;P 150/2000</summary>
    Modulus150,

    /// <summary>Sto S&amp;P 200/2000</summary>
    Modulus200,
}

public enum StripFace
{
    Soffit,
    Top,
}

/// <summary>Where strips are joined by a glued lap.</summary>
public sealed record StripLap
{
    /// <summary>The lap's middle.</summary>
    public required double At { get; init; }

    public required double Length { get; init; }
}

/// <summary>Equal CFRP strips side by side. On a slab they have a spacing, and on a beam a count.</summary>
public sealed record StripSet
{
    public required StripType Type { get; init; }
    public required StripFace Face { get; init; }
    public required double Width { get; init; }

    /// <summary>Of one layer.</summary>
    public required double Thickness { get; init; }

    public int Layers { get; init; } = 1;

    /// <summary>Between their axes. A beam's strips lie about its centre.</summary>
    public double? Spacing { get; init; }

    public int? Count { get; init; }

    /// <summary>Clear, from the outer strip to the edge of the slab or the web.</summary>
    public double? EdgeDistance { get; init; }

    /// <summary>Null for the member's start. Soffit strips stop before every support, wherever they start and end.</summary>
    public double? From { get; init; }

    /// <summary>Null for the member's end.</summary>
    public double? To { get; init; }

    /// <summary>Whether they strengthen a local area only (§3.1.1.3), and so need not run to the supports.</summary>
    public bool Local { get; init; }

    public IReadOnlyList<StripLap> Laps { get; init; } = [];

    internal double TotalThickness => Layers * Thickness;

    /// <summary>On a beam, or on one metre of a slab.</summary>
    internal double Number => Count ?? CrossSection.StripWidth / Spacing!.Value;

    /// <summary>A_L</summary>
    internal double Area => Number * Width * TotalThickness;
}
