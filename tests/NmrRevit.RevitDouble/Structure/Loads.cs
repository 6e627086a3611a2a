namespace Autodesk.Revit.DB.Structure;

public class LoadCase : Element
{
    public ElementId SubcategoryId { get; internal set; }
}

public abstract class LoadBase : Element
{
    /// <summary>An analytical element, never the floor or the beam itself.</summary>
    public ElementId HostElementId { get; internal set; } = ElementId.InvalidElementId;

    public ElementId LoadCaseId { get; internal set; } = ElementId.InvalidElementId;
    public string LoadCaseName => Document.GetElement(LoadCaseId)?.Name ?? "";
    public bool IsReaction { get; internal set; }
    public LoadOrientTo OrientTo { get; internal set; }
    public ElementId WorkPlaneId { get; internal set; } = ElementId.InvalidElementId;
}

public class PointLoad : LoadBase
{
    public XYZ Point { get; internal set; }
    public XYZ ForceVector { get; internal set; }
    public XYZ MomentVector { get; internal set; } = XYZ.Zero;
}

public class LineLoad : LoadBase
{
    public bool IsUniform { get; internal set; } = true;
    public XYZ ForceVector1 { get; internal set; }
    public XYZ ForceVector2 { get; internal set; } = XYZ.Zero;
    public XYZ MomentVector1 { get; internal set; } = XYZ.Zero;
    public XYZ MomentVector2 { get; internal set; } = XYZ.Zero;

    internal Curve Curve { get; set; }

    public Curve GetCurve() => Curve;
}

public class AreaLoad : LoadBase
{
    public XYZ ForceVector1 { get; internal set; }
    public XYZ ForceVector2 { get; internal set; } = XYZ.Zero;
    public XYZ ForceVector3 { get; internal set; } = XYZ.Zero;
    public int NumRefPoints => RefPoints.Count;

    internal List<CurveLoop> Loops { get; set; } = [];
    internal List<XYZ> RefPoints { get; set; } = [XYZ.Zero];

    public IList<CurveLoop> GetLoops() => [.. Loops];

    public XYZ GetRefPoint(int index) => RefPoints.ElementAtOrDefault(index) ?? throw new ArgumentOutOfRangeException("There is no such reference point.");
}

public class AnalyticalElement : Element
{
    internal Transform Axes { get; set; } = Transform.Identity;
    internal List<Element> Physical { get; set; } = [];

    public Transform GetTransform() => Axes;
}

public class AnalyticalToPhysicalAssociationManager : Element
{
    public static AnalyticalToPhysicalAssociationManager GetAnalyticalToPhysicalAssociationManager(Document document) => new() { Document = document };

    public bool HasAssociation(ElementId id) => GetAssociatedElementIds(id).Count > 0;

    public ISet<ElementId> GetAssociatedElementIds(ElementId id) => ((Document.GetElement(id) as AnalyticalElement)?.Physical ?? []).Select(element => element.Id).ToHashSet();
}
