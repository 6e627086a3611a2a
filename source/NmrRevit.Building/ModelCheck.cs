using NmrRevit.Building.Beams;
using NmrRevit.Building.Floors;
using NmrRevit.Building.Geometry;
using NmrRevit.Building.Model;
using NmrRevit.Building.Structure;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Building;

/// <summary>A floor or a beam that isn't concrete. It carries others, and has no result.</summary>
internal sealed record SkippedElement(string Id, string Name, Text Reason);

/// <param name="Members">Floors, then beams, in the model's order; then the unread ones.</param>
internal sealed record ModelResult(IReadOnlyList<MemberResult> Members, IReadOnlyList<SkippedElement> Skipped, IReadOnlyList<StrengtheningOrder> Strengthenings);

/// <summary>The one pipeline behind the add-in and the command line: from a building model to its members' results.</summary>
internal sealed class ModelCheck
{
    readonly Site site;
    readonly List<BeamLine> lines;
    readonly Dictionary<string, MemberResult> results = [];
    readonly List<SkippedElement> skipped = [];
    readonly List<StrengtheningOrder> strengthenings = [];
    readonly IReadOnlySet<string>? selection;
    readonly Action step;

    ModelCheck(BuildingModel model, IReadOnlySet<string>? selection, Action<double>? progress, CancellationToken cancellation)
    {
        (site, this.selection) = (new(model), selection);
        lines = BeamLines.Find(site);
        Junctions.Resolve(lines);
        var done = 0;
        step = () =>
        {
            cancellation.ThrowIfCancellationRequested();
            progress?.Invoke((double)++done / (site.Slabs.Count + lines.Count));
        };
    }

    /// <param name="selection">The ids to report, or null for all. The rest of the model still supports and loads them.</param>
    /// <param name="progress">Gets the share that is done, from 0 to 1.</param>
    public static ModelResult Run(BuildingModel model, IReadOnlySet<string>? selection = null, Action<double>? progress = null, CancellationToken cancellation = default)
    {
        var check = new ModelCheck(model, selection, progress, cancellation);
        check.CheckBeams(check.CheckFloors());
        var unread = check.site.Unread.Where(element => element.Kind is UnreadKind.Floor or UnreadKind.Beam && (selection?.Contains(element.Id) ?? true)).ToList();
        foreach (var element in unread)
            check.Report(MemberResult.NotChecked(element.Id, element.Kind == UnreadKind.Floor ? MemberKind.Slab : MemberKind.Beam, Obstacles.Unreadable(element)) with { Name = element.Name });
        var order = model.Floors.Select(floor => floor.Id).Concat(model.Beams.Select(beam => beam.Id)).Concat(unread.Select(element => element.Id)).Distinct();
        return new([.. order.Select(check.results.GetValueOrDefault).OfType<MemberResult>()], check.skipped, check.strengthenings);
    }

    /// <returns>For each line, the floors that rest on it.</returns>
    ILookup<BeamLine, FloorSupports> CheckFloors()
    {
        var index = new SpaceIndex<BeamLine>(lines, line => line.Box);
        var floors = new Dictionary<Slab, FloorAnalysis>();
        void Failed(Slab slab, Note reason)
        {
            if (IsWanted(slab.Id))
                Report(MemberResult.NotChecked(slab.Id, MemberKind.Slab, reason) with { Name = slab.Floor.Name });
            foreach (var line in index.Touching(slab.Box.Grown(Tolerance.Contact)))
                line.Doubts.Add(Obstacles.UnknownLoad(slab.Id));
        }
        foreach (var slab in site.Slabs)
            Guarded(() => floors[slab] = new(slab, site, index), reason => Failed(slab, reason));
        foreach (var (slab, floor) in floors)
        {
            Guarded(() =>
            {
                floor.HandDown(other => floors.GetValueOrDefault(other)?.HasStrips == true);
                if (!IsListed(slab.Id, slab.Floor.Name, slab.Floor.Material, slab.Material))
                    return;
                Report(floor.Result);
                if (site.Design.StrengtheningOf(slab.Id, floor: true) is not null)
                    strengthenings.Add(floor.StrengtheningOrder);
            }, reason => Failed(slab, reason));
            step();
        }
        return floors.Values.SelectMany(floor => floor.Supports.Lines.Where(support => support.Beam is not null), (floor, support) => (floor.Supports, support.Beam))
            .ToLookup(pair => pair.Beam!, pair => pair.Supports);
    }

    void CheckBeams(ILookup<BeamLine, FloorSupports> floors)
    {
        foreach (var line in LoadOrder.Of(lines))
        {
            Guarded(() =>
            {
                var analysis = new BeamAnalysis(line, site, [.. floors[line]]);
                analysis.HandDown();
                BeamResults? checks = null;
                foreach (var part in line.Parts.Where(part => IsListed(part.Shape.Id, part.Shape.Beam.Name, part.Shape.Beam.Material, part.Shape.Material)))
                {
                    checks ??= new(analysis, site);
                    Report(checks.Of(part));
                    if (site.Design.StrengtheningOf(part.Shape.Id, floor: false) is not null)
                        strengthenings.Add(checks.StrengtheningOrder(part));
                }
            }, reason =>
            {
                foreach (var shape in line.Parts.Select(part => part.Shape).Where(shape => IsWanted(shape.Id)))
                    Report(MemberResult.NotChecked(shape.Id, MemberKind.Beam, reason) with { Name = shape.Beam.Name });
                foreach (var seat in line.Seats.SelectMany(line.BeamsUnder))
                    seat.Carrier.Doubts.Add(Obstacles.UnknownLoad(line.Parts[0].Shape.Id));
            });
            step();
        }
    }

    /// <summary>One bad element never stops the others.</summary>
    static void Guarded(Action work, Action<Note> failed)
    {
        try
        {
            work();
        }
        catch (Exception error) when (error is not (OperationCanceledException or OutOfMemoryException))
        {
            failed(Obstacles.Crashed(error));
        }
    }

    bool IsWanted(string id) => selection?.Contains(id) ?? true;

    /// <summary>An element with reinforcement is listed whatever its material is called, so that it can't drop out unnoticed.</summary>
    bool IsListed(string id, string name, string materialName, Material material)
    {
        if (!IsWanted(id))
            return false;
        if (material.IsConcrete || site.IsReinforced(id))
            return true;
        skipped.Add(new(id, name, Text.Of($"The material \"{materialName}\" isn't known as concrete.", $"Das Material „{materialName}“ ist nicht als Beton bekannt.")));
        return false;
    }

    /// <summary>What a strengthening's rules have to say stands in the result even if it never got to them.</summary>
    void Report(MemberResult result)
    {
        var notices = site.Design.StrengtheningOf(result.Id, result.Kind == MemberKind.Slab)?.Notices.ExceptBy(result.Notes.Select(note => note.Id), note => note.Id) ?? [];
        results[result.Id] = result with { Notes = [.. result.Notes, .. notices, .. site.ReadingNotes(result.Id)] };
    }
}
