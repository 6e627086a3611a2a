namespace NmrRevit.Reading;

/// <summary>A Revit project as it was read.</summary>
/// <param name="CutSheets">The sheets that were read smaller than they are, by the UniqueId of their host. The bending list must tell of these.</param>
/// <param name="Omissions">What the project holds that may load or support any member, but is not read.</param>
internal sealed record ReadModel(BuildingModel Building, ILookup<string, Text> CutSheets, Text? Omissions)
{
    /// <summary>The building model's ids for these floors and beams, read or not.</summary>
    public HashSet<string> IdsOf(IEnumerable<Element> members)
    {
        var wanted = members.Select(member => member.UniqueId).ToHashSet();
        return [.. wanted, .. Building.Floors.Select(floor => floor.Id).Where(id => wanted.Contains(PartIds.UniqueIdIn(id)))];
    }
}
