using Autodesk.Revit.DB.Structure;

namespace NmrRevit.Reading;

/// <summary>Bars of one type and diameter, before they are given to a host.</summary>
internal sealed record Bars(string Type, double Diameter, IReadOnlyList<IReadOnlyList<Point3>> Centrelines);

/// <summary>Reads rebar sets, and area and path reinforcement.</summary>
internal sealed class RebarReader(DesignData design)
{
    static readonly (AreaReinforcementLayerType Layer, bool IsTop, BuiltInParameter BarType)[] AreaLayers =
    [
        (AreaReinforcementLayerType.TopOrFrontMajor, true, BuiltInParameter.REBAR_SYSTEM_BAR_TYPE_TOP_DIR_1),
        (AreaReinforcementLayerType.TopOrFrontMinor, true, BuiltInParameter.REBAR_SYSTEM_BAR_TYPE_TOP_DIR_2),
        (AreaReinforcementLayerType.BottomOrBackMajor, false, BuiltInParameter.REBAR_SYSTEM_BAR_TYPE_BOTTOM_DIR_1),
        (AreaReinforcementLayerType.BottomOrBackMinor, false, BuiltInParameter.REBAR_SYSTEM_BAR_TYPE_BOTTOM_DIR_2),
    ];

    public Bars Read(Rebar set) => Of(set.Document, set.GetTypeId(), Enumerable.Range(0, set.NumberOfBarPositions)
        .Where(set.DoesBarExistAtPosition)
        .Select(position => set.GetTransformedCenterlineCurves(false, false, false, MultiplanarOption.IncludeAllMultiplanarCurves, position)));

    public Bars Read(RebarInSystem set) => Of(set.Document, set.GetTypeId(), Enumerable.Range(0, set.NumberOfBarPositions)
        .Where(set.DoesBarExistAtPosition)
        .Select(position => set.GetTransformedCenterlineCurves(false, false, false, position)));

    /// <summary>Nothing where the system has bars as elements of their own, since those are read by themselves.</summary>
    public List<Bars> Read(AreaReinforcement area, ModelFloor? host)
    {
        if (area.GetRebarInSystemIds().Count > 0)
            return [];
        if (host is null)
            throw NoBars();
        List<Bars> layers = [];
        foreach (var (layer, isTop, barType) in AreaLayers.Where(entry => area.IsLayerActive(entry.Layer)))
        {
            var bars = Of(area.Document, area.get_Parameter(barType)?.AsElementId() ?? ElementId.InvalidElementId, Enumerable.Range(0, area.GetNumberOfLines(layer))
                .Where(index => IsIncluded(area, layer, index))
                .Select(index => new Curve[] { area.GetLineFromLayerAtIndex(layer, index) }));
            // Revit's reference doesn't say at which level these lines lie.
            var middle = host.Top - host.Thickness / 2;
            var half = isTop ? new Interval(middle, host.Top - bars.Diameter / 2) : new Interval(host.Bottom + bars.Diameter / 2, middle);
            if (!bars.Centrelines.SelectMany(bar => bar).All(point => half.Holds(point.Z)))
                throw NoBars();
            layers.Add(bars);
        }
        return layers;
    }

    /// <summary>Its bars are read by themselves. Without them Revit tells only the path, and not where the bars lie.</summary>
    public static List<Bars> Read(PathReinforcement path) => path.GetRebarInSystemIds().Count > 0 ? [] : throw NoBars();

    static RefusalException NoBars() => new(
        $"Revit doesn't tell where these bars lie. Model them as a rebar set, or let area and path reinforcement host structural rebar (Reinforcement Settings).",
        $"Revit gibt die Lage dieser Stäbe nicht an. Modellieren Sie sie als Bewehrungssatz, oder lassen Sie Flächen- und Randbewehrung Stäbe enthalten (Bewehrungseinstellungen).");

    static bool IsIncluded(AreaReinforcement area, AreaReinforcementLayerType layer, int index)
    {
        try
        {
            return area.IsLineIncluded(layer, index);
        }
        catch (Autodesk.Revit.Exceptions.InvalidOperationException)
        {
            // The reference: a system that hosts no rebar refuses the question, and can't exclude lines either.
            return true;
        }
    }

    Bars Of(Document document, ElementId typeId, IEnumerable<IList<Curve>> bars)
    {
        var type = document.GetElement(typeId) as RebarBarType ?? throw new RefusalException($"It has no bar type.", $"Ihr fehlt der Stabtyp.");
        return new(InputReader.ProductNameOf(type, design), Units.Millimetres(type.BarNominalDiameter), [.. bars.Select(Curves.Polyline)]);
    }
}
