namespace NmrRevit.Building.Model;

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
    public DesignData Design { get; init; } = new();
}
