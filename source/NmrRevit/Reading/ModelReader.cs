using Autodesk.Revit.DB.Structure;

namespace NmrRevit.Reading;

/// <summary>Reads a whole project, since any element may support or load the ones that are checked. It changes nothing.</summary>
internal static class ModelReader
{
    public static ReadModel Read(Document document)
    {
        var findings = new Findings();
        var building = new ReinforcementReader(document, StructureReader.Read(document, findings), findings).Read();
        var loads = ReadLoads(document, new LoadPlacement(building), findings);
        foreach (var piece in building.Floors)
            AccountForLayers((Floor)document.GetElement(PartIds.UniqueIdIn(piece.Id)), piece, loads, building.Design, findings);
        var (own, cutSheets, omissions) = (findings.Remarks, findings.CutSheets, Omissions.In(document));
        var remarks = building.Floors.Select(floor => floor.Id).Concat(building.Beams.Select(beam => beam.Id))
            .SelectMany(id => own[PartIds.UniqueIdIn(id)].Concat(cutSheets[PartIds.UniqueIdIn(id)]), (id, text) => new Remark(id, text))
            .Concat(omissions is null ? [] : [new(null, omissions)]);
        return new(building with { Name = document.Title, Loads = loads, Unread = findings.Unread, Remarks = [.. remarks] }, cutSheets, omissions);
    }

    static List<ModelLoad> ReadLoads(Document document, LoadPlacement placement, Findings findings)
    {
        List<ModelLoad> loads = [];
        List<LoadBase> drawn = [.. document.All<AreaLoad>(), .. document.All<LineLoad>(), .. document.All<PointLoad>()];
        foreach (var load in drawn.Where(load => !load.IsReaction && Elements.IsBuilt(load)))
        {
            // Filled as soon as anything is known, so that a load that fails later still stops its members from passing.
            List<string> hosts = [];
            findings.Try(load, UnreadKind.Load, () => loads.AddRange(ReadLoad(load, placement, hosts, findings)), hosts);
        }
        return loads;
    }

    static List<ModelLoad> ReadLoad(LoadBase load, LoadPlacement placement, List<string> hosts, Findings findings)
    {
        var associated = LoadPlacement.AssociatedWith(load);
        hosts.AddRange(placement.MembersOf(associated));
        var shapes = LoadReader.Shapes(load).Select(shape => (Shape: shape, Parts: placement.Place(shape, associated))).ToList();
        var parts = shapes.SelectMany(shape => shape.Parts).ToList();
        var astray = shapes.Where(shape => shape.Parts.Count == 0).Select(shape => shape.Shape).ToList();
        var beneath = astray.Select(shape => placement.FloorBeneath(shape, associated)).OfType<string>();
        hosts.AddRange([.. parts.Select(part => part.Host).Concat(beneath).Except(hosts)]);
        if (astray.Count > 0)
            throw new RefusalException($"The load lies on no floor or beam that was read.", $"Die Last liegt auf keiner gelesenen Decke und keinem gelesenen Träger.");

        var action = LoadReader.ActionOf(load);
        var size = LoadReader.SizeOf(load, remark => hosts.ForEach(host => findings.Remark(host, remark)));
        return [.. parts.Select((part, index) => new ModelLoad(PartIds.Of(load, index, parts.Count), part.Host, action, part.Points, size))];
    }

    static void AccountForLayers(Floor floor, ModelFloor piece, List<ModelLoad> loads, DesignData design, Findings findings)
    {
        try
        {
            if (OtherLayers.Account(floor, piece, loads, design) is { } remark)
                findings.Remark(piece.Id, remark);
        }
        catch (RefusalException refusal)
        {
            findings.Add(new(piece.Id + "#layers", floor.Name, UnreadKind.Load, refusal.Reason, piece.Id));
        }
    }
}
