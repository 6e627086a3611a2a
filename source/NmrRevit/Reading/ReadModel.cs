namespace NmrRevit.Reading;

/// <summary>A Revit project as it was read.</summary>
/// <param name="Remarks">What reading took for granted, by the UniqueId of the floor or beam that it concerns.</param>
/// <param name="CutSheets">Likewise, the sheets that were read smaller than they are. The bending list must tell of these too.</param>
/// <param name="Omissions">What the project holds that may load or support any member, but is not read.</param>
internal sealed record ReadModel(BuildingModel Building, ILookup<string, Text> Remarks, ILookup<string, Text> CutSheets, Text? Omissions)
{
    /// <summary>The building model's ids for these floors and beams, read or not.</summary>
    public HashSet<string> IdsOf(IEnumerable<Element> members)
    {
        var wanted = members.Select(member => member.UniqueId).ToHashSet();
        return [.. wanted, .. Building.Floors.Select(floor => floor.Id).Where(id => wanted.Contains(PartIds.UniqueIdIn(id)))];
    }
}
