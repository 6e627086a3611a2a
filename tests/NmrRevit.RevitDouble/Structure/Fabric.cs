namespace Autodesk.Revit.DB.Structure;

public class FabricWireType : ElementType
{
    public double WireDiameter { get; internal set; }
}

public record FabricWireItem(ElementId WireType);

public class FabricSheetType : ElementType
{
    public double OverallLength { get; internal set; }
    public double OverallWidth { get; internal set; }
    public double SheetMass { get; internal set; }
    public ElementId MajorDirectionWireType { get; internal set; }
    public ElementId MinorDirectionWireType { get; internal set; }
    public int MajorNumberOfWires { get; internal set; }
    public int MinorNumberOfWires { get; internal set; }

    /// <summary>Of a custom type: the type of each wire.</summary>
    internal Dictionary<WireDistributionDirection, List<ElementId>> CustomWires { get; } = [];

    public bool IsCustom() => CustomWires.Count > 0;

    public FabricWireItem GetWireItem(int index, WireDistributionDirection direction) =>
        IsCustom() ? new(CustomWires[direction][index]) : throw new InvalidOperationException("The type is not custom.");
}

public class FabricSheet : Element
{
    public ElementId HostId { get; internal set; }
    public bool IsBent { get; internal set; }
    public double CutOverallLength { get; internal set; }
    public double CutOverallWidth { get; internal set; }
    public double CutSheetMass { get; internal set; }

    /// <summary>All wires' curves in one list, as Revit gives them.</summary>
    internal List<Curve> Major { get; set; } = [];

    internal List<Curve> Minor { get; set; } = [];

    public IList<Curve> GetWireCenterlines(WireDistributionDirection direction) => [.. direction == WireDistributionDirection.Major ? Major : Minor];
}
