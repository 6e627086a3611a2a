using NmrRevit.Engine.Wording;

namespace NmrRevit.Building.Model;

/// <summary>What was taken for granted in reading the model. It goes into the results as an assumption.</summary>
/// <param name="Host">The floor or beam that it concerns; null for all.</param>
internal sealed record Remark(string? Host, Text Text);

/// <summary>A building as drawn: world coordinates in mm, with no spans or depths in it. Ids are unique across all lists.</summary>
internal sealed record BuildingModel
{
    public string Name { get; init; } = "";
    public IReadOnlyList<Floor> Floors { get; init; } = [];
    public IReadOnlyList<Beam> Beams { get; init; } = [];
    public IReadOnlyList<Wall> Walls { get; init; } = [];
    public IReadOnlyList<Column> Columns { get; init; } = [];
    public IReadOnlyList<BarSet> Bars { get; init; } = [];
    public IReadOnlyList<GridSheet> Grids { get; init; } = [];
    public IReadOnlyList<ModelLoad> Loads { get; init; } = [];
    public IReadOnlyList<UnreadElement> Unread { get; init; } = [];
    public IReadOnlyList<Remark> Remarks { get; init; } = [];
    public DesignData Design { get; init; } = new();
}
