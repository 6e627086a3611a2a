using NmrRevit.Engine.Members;

namespace NmrRevit.Reading;

/// <summary>A floor's screed and finishes. They are no part of the slab, so the permanent load has to hold them.</summary>
internal static class OtherLayers
{
    /// <summary>In kN/m²: loads are typed to two decimals.</summary>
    const double Rounding = 0.005;

    /// <returns>What to tell the designer, or null if there are no such layers.</returns>
    /// <exception cref="RefusalException">The permanent load can't hold them.</exception>
    public static Text? Account(Floor floor, ModelFloor piece, IEnumerable<ModelLoad> loads, DesignData design)
    {
        var others = Layering.Of(floor.FloorType).Others.ToList();
        if (others.Count == 0)
            return null;
        var named = Text.Join(", ", others.Select(layer => Text.Of($"{layer.Thickness:0.#} mm {layer.Material?.Name}", $"{layer.Thickness:0.#} mm {layer.Material?.Name}")));
        var weight = others.Sum(layer => layer.Weight ?? 0);
        var drawn = loads.Where(load => load.Host == piece.Id && load.Action == LoadAction.Permanent && load.Points.Count > 2).ToList();
        var permanent = drawn.Count > 0
            ? drawn.Sum(load => load.Value * Plan.CommonArea(piece.Outline, load.Points) / Plan.Area(piece.Outline))
            : design.Elements.GetValueOrDefault(piece.Id)?.Permanent ?? design.Defaults.Permanent ?? 0;

        var known = weight > 0 ? Text.Of($"; by their densities at least {weight:0.00} kN/m²", $"; nach ihren Rohdichten mindestens {weight:0.00} kN/m²") : Text.Verbatim("");
        return permanent > 0 && permanent >= weight - Rounding
            ? Text.Of(
                $"The permanent load of {permanent:0.00} kN/m² is taken to hold the floor's other layers ({named}{known}).",
                $"Die ständige Last von {permanent:0.00} kN/m² gilt einschließlich der übrigen Schichten der Decke ({named}{known}).")
            : throw new RefusalException(
                $"The permanent load of {permanent:0.00} kN/m² can't hold the floor's other layers ({named}{known}).",
                $"Die ständige Last von {permanent:0.00} kN/m² deckt die übrigen Schichten der Decke nicht ab ({named}{known}).");
    }
}
