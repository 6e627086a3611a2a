using Autodesk.Revit.DB.Structure;

namespace Autodesk.Revit.DB;

public class Floor : Element
{
    public FloorType FloorType => (FloorType)Document.GetElement(TypeId);
    public ElementId SketchId { get; internal set; }
}

public class Wall : Element
{
    public WallType WallType => (WallType)Document.GetElement(TypeId);
    public WallCrossSection CrossSection { get; internal set; } = WallCrossSection.Vertical;
    public StructuralWallUsage StructuralUsage { get; internal set; }
    public ElementId SketchId { get; internal set; } = ElementId.InvalidElementId;
    public bool IsStackedWall { get; internal set; }

    /// <summary>Towards the exterior side, where the first layer lies.</summary>
    public XYZ Orientation { get; internal set; }

    public IList<ElementId> FindInserts(bool addRectOpenings, bool includeShadows, bool includeEmbeddedWalls, bool includeSharedEmbeddedInserts) =>
        [.. Document.Elements.OfType<Opening>().Where(opening => addRectOpenings && opening.Host == this).Select(opening => opening.Id)];
}

public class FamilyInstance : Element
{
    public FamilySymbol Symbol => (FamilySymbol)Document.GetElement(TypeId);
    public ElementId StructuralMaterialId { get; internal set; } = ElementId.InvalidElementId;
    public StructuralMaterialType StructuralMaterialType { get; internal set; }

    /// <summary>Before joins and openings, in the symbol's coordinates.</summary>
    internal List<GeometryObject> Original { get; set; } = [];

    internal Transform Placement { get; set; } = Transform.Identity;

    public Transform GetTransform() => Placement;

    public GeometryElement GetOriginalGeometry(Options options) => options is null ? throw new ArgumentException("No options.") : new(Original);
}

public class FamilySymbol : ElementType;

public class Opening : Element
{
    /// <summary>Null for a shaft.</summary>
    public Element Host { get; internal set; }
}

public class Sketch : Element
{
    public CurveArrArray Profile { get; internal set; }
}

public class SketchPlane : Element
{
    internal XYZ Normal { get; set; } = XYZ.BasisZ;

    public Plane GetPlane() => new(Normal);
}

public class HostObjAttributes : ElementType
{
    internal CompoundStructure Structure { get; set; }

    public CompoundStructure GetCompoundStructure() => Structure;
}

public class FloorType : HostObjAttributes;

public class WallType : HostObjAttributes
{
    public WallKind Kind { get; internal set; }
}

public class CompoundStructure(IReadOnlyList<CompoundStructureLayer> layers, int structuralMaterialIndex)
{
    /// <summary>-1 if no layer is marked.</summary>
    public int StructuralMaterialIndex { get; } = structuralMaterialIndex;

    public IList<CompoundStructureLayer> GetLayers() => [.. layers];
}

public record CompoundStructureLayer(double Width, MaterialFunctionAssignment Function, ElementId MaterialId);

public class Material : Element
{
    public ElementId StructuralAssetId { get; internal set; } = ElementId.InvalidElementId;
}

public class PropertySetElement : Element
{
    internal StructuralAsset Asset { get; set; }

    public StructuralAsset GetStructuralAsset() => Asset;
}

public record StructuralAsset(double Density);
