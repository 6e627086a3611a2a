namespace NmrRevit.Engine.Materials;

/// <summary>A user's own grid. Both directions are of one material.</summary>
public sealed record GridDefinition : ProductDefinition
{
    public required GridStrands Lengthwise { get; init; }

    /// <summary>Null if the grid is the same both ways.</summary>
    public GridStrands? Crosswise { get; init; }

    /// <summary>c_min,b: the cover that the approval asks for, for bond.</summary>
    public double? BondCover { get; init; }

    /// <summary>The approval's least anchorage length, which replaces the guideline's.</summary>
    public double? MinAnchorage { get; init; }

    /// <summary>In kg/m², for the bending list.</summary>
    public double? Mass { get; init; }

    internal override Product Create() => new GridProduct(Name, Lengthwise.AsStrands(), (Crosswise ?? Lengthwise).AsStrands(), Mass) { Definition = this };
}

/// <summary>A grid's strands of one direction.</summary>
public sealed record GridStrands
{
    /// <summary>In mm²/m.</summary>
    public required double Area { get; init; }

    /// <summary>The diameter that the bond strength refers to.</summary>
    public required double StrandDiameter { get; init; }

    public required double StrandArea { get; init; }
    public required double Spacing { get; init; }
    public required double ClearSpacing { get; init; }

    internal Strands AsStrands() => new(Spacing, ClearSpacing, StrandDiameter, StrandArea, Area, Force: null);
}
