using NmrRevit.Engine.Members;

namespace NmrRevit.Engine.Rules.CarbonConcrete;

/// <summary>The dimensions of a carbon-concrete layer on one section. Depths are measured from the top.</summary>
internal sealed class BuildUp(CarbonConcreteLayer layer, CrossSection section, MemberKind kind)
{
    /// <summary>The fine concrete under, between and over the grids.</summary>
    const double Coat = 5;

    /// <summary>Of the fine concrete, in N/mm³.</summary>
    const double UnitWeight = 24e-6;

    public double Thickness => ThicknessOf(layer.SoffitLayers);

    /// <summary>d_nm: the soffit grids' centroid.</summary>
    public double Depth => section.Height + Thickness / 2;

    public IEnumerable<double> GridDepths => Enumerable.Range(1, layer.SoffitLayers).Select(grid => section.Height + grid * Coat);

    /// <summary>Of all soffit grids.</summary>
    public double Area => layer.SoffitLayers * (kind == MemberKind.Slab ? CarbonGrid.NominalArea : Strands(section.Width) * CarbonGrid.StrandArea);

    public double SideHeight => layer.SideLayers > 0 ? section.Height - layer.SideTop ?? 0 : 0;

    /// <summary>Of all grids on both sides.</summary>
    public double SideArea => 2 * layer.SideLayers * Strands(SideHeight) * CarbonGrid.StrandArea;

    /// <summary>In N/mm.</summary>
    public double Weight => UnitWeight * Rectangles.Sum(part => part.Area);

    /// <summary>W of the plain concrete with the layer, for the layer's underside.</summary>
    public double SectionModulus
    {
        get
        {
            var parts = Rectangles.Select(part => (part.Area, part.Centre, Inertia: part.Area * part.Height * part.Height / 12))
                .Append((section.Area, Centre: section.Centroid, section.Inertia)).ToList();
            var centroid = parts.Sum(part => part.Area * part.Centre) / parts.Sum(part => part.Area);
            return parts.Sum(part => part.Inertia + part.Area * Math.Pow(part.Centre - centroid, 2)) / (section.Height + Thickness - centroid);
        }
    }

    /// <summary>The soffit layer, which runs on under the side layers, and those two as one.</summary>
    (double Area, double Height, double Centre)[] Rectangles =>
    [
        ((section.Width + 2 * ThicknessOf(layer.SideLayers)) * Thickness, Thickness, Depth),
        (2 * ThicknessOf(layer.SideLayers) * SideHeight, SideHeight, section.Height - SideHeight / 2),
    ];

    static double ThicknessOf(int grids) => grids > 0 ? Coat * (grids + 1) : 0;

    /// <summary>Whole strands only. The addend keeps a width that just fits from being rounded down.</summary>
    static double Strands(double width) => Math.Floor(width / CarbonGrid.StrandSpacing + 1e-9);
}
