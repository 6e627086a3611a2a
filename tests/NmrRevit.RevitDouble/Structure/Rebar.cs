namespace Autodesk.Revit.DB.Structure;

public class RebarBarType : ElementType
{
    public double BarNominalDiameter { get; internal set; }
}

/// <summary>What the double's kinds of reinforcement share. Revit has no such class.</summary>
public abstract class HostedReinforcement : Element
{
    internal Element Host { get; set; }

    public ElementId GetHostId() => Host.Id;
}

/// <summary>A set's positions, of which some may be excluded. The curve getters return those too. Revit has no such class.</summary>
public abstract class BarPositions : HostedReinforcement
{
    public int NumberOfBarPositions => Positions.Count;

    internal List<IList<Curve>> Positions { get; set; } = [];
    internal HashSet<int> Excluded { get; } = [];

    public bool DoesBarExistAtPosition(int position) => !Excluded.Contains(Valid(position));

    private protected IList<Curve> CurvesAt(int position, bool isSimplified) =>
        isSimplified ? throw new NotSupportedException("The double holds bars only as they are built.") : [.. Positions[Valid(position)]];

    int Valid(int position) => position >= 0 && position < Positions.Count ? position : throw new ArgumentOutOfRangeException("There is no such bar position.");
}

public class Rebar : BarPositions
{
    public IList<Curve> GetTransformedCenterlineCurves(bool adjustForSelfIntersection, bool suppressHooks, bool suppressBendRadius, MultiplanarOption multiplanar, int position) =>
        CurvesAt(position, adjustForSelfIntersection || suppressHooks || suppressBendRadius || multiplanar != MultiplanarOption.IncludeAllMultiplanarCurves);
}

public class RebarInSystem : BarPositions
{
    public IList<Curve> GetTransformedCenterlineCurves(bool adjustForSelfIntersection, bool suppressHooks, bool suppressBendRadius, int position) =>
        CurvesAt(position, adjustForSelfIntersection || suppressHooks || suppressBendRadius);
}

public class RebarContainer : HostedReinforcement;

public class PathReinforcement : HostedReinforcement
{
    /// <summary>Empty where the project's systems host no structural rebar.</summary>
    internal List<RebarInSystem> Bars { get; } = [];

    public IList<ElementId> GetRebarInSystemIds() => [.. Bars.Select(set => set.Id)];
}

public class AreaReinforcement : HostedReinforcement
{
    /// <summary>Empty where the project's systems host no structural rebar.</summary>
    internal List<RebarInSystem> Bars { get; } = [];

    /// <summary>The active layers.</summary>
    internal Dictionary<AreaReinforcementLayerType, List<Line>> Layers { get; } = [];

    /// <summary>Null for a Revit that, as its reference says, won't tell of excluded lines unless the system hosts rebar.</summary>
    internal HashSet<Line> Excluded { get; set; }

    public IList<ElementId> GetRebarInSystemIds() => [.. Bars.Select(set => set.Id)];

    public bool IsLayerActive(AreaReinforcementLayerType layer) => Layers.ContainsKey(layer);

    public int GetNumberOfLines(AreaReinforcementLayerType layer) => LinesOf(layer).Count;

    public Line GetLineFromLayerAtIndex(AreaReinforcementLayerType layer, int index) =>
        LinesOf(layer).ElementAtOrDefault(index) ?? throw new ArgumentOutOfRangeException("There is no such line.");

    public bool IsLineIncluded(AreaReinforcementLayerType layer, int index) =>
        !(Excluded ?? throw new InvalidOperationException("The system hosts no rebar.")).Contains(GetLineFromLayerAtIndex(layer, index));

    List<Line> LinesOf(AreaReinforcementLayerType layer) => Layers.GetValueOrDefault(layer) ?? throw new InapplicableDataException("The layer is not active.");
}
