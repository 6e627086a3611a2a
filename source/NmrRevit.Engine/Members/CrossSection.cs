namespace NmrRevit.Engine.Members;

/// <summary>A rectangle, with or without a flange at its top.</summary>
public sealed record CrossSection
{
    /// <summary>The width of the strip that stands for a slab.</summary>
    public const double StripWidth = 1000;

    public required double Height { get; init; }

    /// <summary>Of the web.</summary>
    public double Width { get; init; } = StripWidth;

    /// <summary>How far the flange stands out from the web on the side of negative offsets, before it is cut to its effective width.</summary>
    public double LeftFlange { get; init; }

    /// <summary>The same on the side of positive offsets.</summary>
    public double RightFlange { get; init; }

    public double FlangeHeight { get; init; }

    internal bool HasFlange => FlangeHeight > 0 && LeftFlange + RightFlange > 0;

    internal double Area => Width * Height + (LeftFlange + RightFlange) * FlangeHeight;

    /// <summary>The centroid's depth below the top.</summary>
    internal double Centroid => (Width * Height * Height + (LeftFlange + RightFlange) * FlangeHeight * FlangeHeight) / 2 / Area;

    /// <summary>The centroid's offset from the web's centre.</summary>
    internal double LateralCentroid => FlangeHeight * (RightFlange * (Width + RightFlange) - LeftFlange * (Width + LeftFlange)) / 2 / Area;

    internal double Inertia => (Width * Math.Pow(Height, 3) + (LeftFlange + RightFlange) * Math.Pow(FlangeHeight, 3)) / 3 - Area * Centroid * Centroid;
}
