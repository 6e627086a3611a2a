using Autodesk.Revit.DB.Structure;

namespace NmrRevit.Reading;

/// <summary>Finds the floors and beams that a load acts on, and the part of it that each gets.</summary>
internal sealed class LoadPlacement(BuildingModel building)
{
    /// <summary>In mm above a member's top: loads are often drawn at the level of the finished floor.</summary>
    const double Finishes = 300;

    /// <summary>In mm². An area load that only borders a floor isn't on it, and must not take the place of that floor's own load.</summary>
    const double Sliver = 10_000;

    /// <summary>The UniqueIds of the physical elements that stand for the load's analytical host.</summary>
    public static HashSet<string> AssociatedWith(LoadBase load)
    {
        var associations = AnalyticalToPhysicalAssociationManager.GetAnalyticalToPhysicalAssociationManager(load.Document);
        return load.HostElementId == ElementId.InvalidElementId || associations is null || !associations.HasAssociation(load.HostElementId)
            ? []
            : [.. associations.GetAssociatedElementIds(load.HostElementId).Select(id => load.Document.GetElement(id).UniqueId)];
    }

    /// <summary>The floors and beams that were read from these elements.</summary>
    public List<string> MembersOf(HashSet<string> elements) =>
        [.. building.Floors.Select(floor => floor.Id).Concat(building.Beams.Select(beam => beam.Id)).Where(id => elements.Contains(PartIds.UniqueIdIn(id)))];

    public List<(string Host, IReadOnlyList<Point2> Points)> Place(IReadOnlyList<Point3> shape, HashSet<string> associated)
    {
        var plan = Plan.Of(shape);
        var members = MembersOf(associated);
        if (members is [var only])
            return [(only, plan)];
        bool Counts(string id, double bottom, double top) =>
            associated.Count > 0 ? members.Contains(id) : shape.All(point => new Interval(bottom, top + Finishes).Holds(point.Z));
        var nearFloors = building.Floors.Where(floor => Counts(floor.Id, floor.Bottom, floor.Top)).OrderByDescending(floor => floor.Top).ToList();
        // An analytical member may lie beside the beams that it stands for.
        var nearBeams = building.Beams
            .Where(beam => Counts(beam.Id, beam.Start.Z + beam.Profile.Min(corner => corner.Y), beam.Start.Z) && (associated.Count > 0 || plan.All(point => IsOverWidth(beam, point))))
            .OrderByDescending(beam => beam.Start.Z);
        IEnumerable<(string, IReadOnlyList<Point2>)> OnFloors(IReadOnlyList<Point2> part) =>
            nearFloors.Where(floor => part.Count > 2 ? Plan.CommonArea(floor.Outline, part) > Sliver : floor.Outline.Touches(part, Tolerance.Length)).Select(floor => (floor.Id, part));

        return plan switch
        {
            [var point] => nearBeams.FirstOrDefault(beam => new Interval(0, Axis(beam).Length).Holds((point - beam.Start.Plan).Dot(Axis(beam).Unit))) is { } under
                ? [(under.Id, plan)]
                : [.. OnFloors(plan)],
            [var start, var end] => Divide(start, end, nearBeams, OnFloors),
            _ => [.. OnFloors(plan)],
        };
    }

    /// <summary>
    /// The highest floor under a load that is in mid-air or on a non-bearing wall. What bearing walls and columns bring down
    /// is never traced, so the check already asks the designer for it.
    /// </summary>
    public string? FloorBeneath(IReadOnlyList<Point3> shape, HashSet<string> associated) =>
        associated.Count == 0 || building.Walls.Any(wall => !wall.Bearing && associated.Contains(PartIds.UniqueIdIn(wall.Id)))
            ? building.Floors.Where(floor => floor.Bottom <= shape.Max(point => point.Z) && floor.Outline.Touches(Plan.Of(shape), Tolerance.Length)).MaxBy(floor => floor.Top)?.Id
            : null;

    /// <summary>A line load goes to the beams that it runs along, and what is left of it to the building.Floors.</summary>
    static List<(string, IReadOnlyList<Point2>)> Divide(
        Point2 start, Point2 end, IEnumerable<Beam> beams, Func<IReadOnlyList<Point2>, IEnumerable<(string, IReadOnlyList<Point2>)>> onFloors)
    {
        var direction = (end - start).Unit;
        IReadOnlyList<Point2> Part(Interval stretch) => [Units.Clean(start + direction * stretch.From), Units.Clean(start + direction * stretch.To)];
        List<(string, IReadOnlyList<Point2>)> parts = [];
        List<Interval> left = [new(0, (end - start).Length)];
        foreach (var beam in beams)
        {
            var covered = Interval.Of([(beam.Start.Plan - start).Dot(direction), (beam.End.Plan - start).Dot(direction)]);
            parts.AddRange(left.Select(covered.Within).Where(stretch => stretch.Length > Tolerance.Length).Select(stretch => (beam.Id, Part(stretch))));
            left = [.. left.SelectMany(stretch => stretch.Without([covered])).Where(stretch => stretch.Length > Tolerance.Length)];
        }
        return [.. parts, .. left.Select(Part).SelectMany(onFloors)];
    }

    static Point2 Axis(Beam beam) => beam.End.Plan - beam.Start.Plan;

    static bool IsOverWidth(Beam beam, Point2 point) => Interval.Of(beam.Profile.Select(corner => corner.X)).Holds((point - beam.Start.Plan).Cross(Axis(beam).Unit));
}
