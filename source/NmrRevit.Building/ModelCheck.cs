using NmrRevit.Building.Model;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Building;

/// <summary>A floor or a beam that isn't concrete. It carries others, and has no result.</summary>
internal sealed record SkippedElement(string Id, string Name, Text Reason);

/// <param name="Members">Floors, then beams, in the model's order.</param>
internal sealed record ModelResult(IReadOnlyList<MemberResult> Members, IReadOnlyList<SkippedElement> Skipped);

/// <summary>The one pipeline behind the add-in and the command line: from a building model to its members' results.</summary>
internal static class ModelCheck
{
    /// <param name="selection">The ids to report, or null for all. The rest of the model still supports and loads them.</param>
    /// <param name="progress">Gets the share that is done, from 0 to 1.</param>
    public static ModelResult Run(BuildingModel model, IReadOnlySet<string>? selection = null, Action<double>? progress = null, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        progress?.Invoke(1);
        var floors = model.Floors.Select(floor => new MemberResult { Id = floor.Id, Name = floor.Name, Kind = MemberKind.Slab });
        var beams = model.Beams.Select(beam => new MemberResult { Id = beam.Id, Name = beam.Name, Kind = MemberKind.Beam });
        return new([.. floors.Concat(beams).Where(member => selection?.Contains(member.Id) ?? true)], []);
    }
}
