namespace NmrRevit.Reading;

/// <summary>A floor's or a wall's layers, from the top or from the outside, and which of them carries.</summary>
/// <param name="Carrying">Null where the type doesn't tell.</param>
internal sealed record Layering(IReadOnlyList<Layering.Layer> Layers, int? Carrying)
{
    public double Thickness => Units.Clean(Layers.Sum(layer => layer.Thickness));

    /// <summary>Membranes, which have no thickness, are left out.</summary>
    public IEnumerable<Layer> Others => Layers.Where((layer, index) => index != Carrying && layer.Thickness > 0);

    public double DepthTo(int index) => Layers.Take(index).Sum(layer => layer.Thickness);

    public static Layering Of(HostObjAttributes type)
    {
        var structure = type.GetCompoundStructure() ?? throw new RefusalException($"Its type has no layers.", $"Sein Typ hat keine Schichten.");
        var layers = structure.GetLayers()
            .Select(layer => new Layer(Units.Millimetres(layer.Width), type.Document.GetElement(layer.MaterialId) as Material, layer.Function))
            .ToList();
        var structural = Enumerable.Range(0, layers.Count).Where(index => layers[index].Function == MaterialFunctionAssignment.Structure).ToList();
        return new(layers, structure.StructuralMaterialIndex >= 0 ? structure.StructuralMaterialIndex : layers.Count == 1 ? 0 : structural is [var only] ? only : null);
    }

    internal sealed record Layer(double Thickness, Material? Material, MaterialFunctionAssignment Function)
    {
        /// <summary>In kN/m²; null if the material has no density.</summary>
        public double? Weight
        {
            get
            {
                var asset = (Material?.Document.GetElement(Material.StructuralAssetId) as PropertySetElement)?.GetStructuralAsset();
                // DIN EN 1991-1-1 turns densities into unit weights with 10 m/s².
                return asset is { Density: > 0 } ? Units.FromRevit(asset.Density, UnitTypeId.KilogramsPerCubicMeter) / 100 * Thickness / 1000 : null;
            }
        }
    }
}
