namespace NmrRevit.Reading;

/// <summary>Reads the structural layer of a floor.</summary>
internal static class FloorReader
{
    public static List<ModelFloor> Read(Floor floor, Action<Text> remark)
    {
        var layering = Layering.Of(floor.FloorType);
        if (layering.Layers.Any(layer => layer.Function == MaterialFunctionAssignment.StructuralDeck))
            throw new RefusalException($"The floor has a profiled deck.", $"Die Decke hat ein Profilblech.");
        var carrying = layering.Carrying ?? throw new RefusalException(
            $"Its type doesn't tell which layer carries. Tick \"Structural Material\" for one.",
            $"Ihr Typ sagt nicht, welche Schicht trägt. Markieren Sie eine als tragendes Material.");
        var shape = FloorShape.Of(floor);
        if (!Tolerance.Same(shape.Height.Length, layering.Thickness))
            throw new RefusalException(
                $"The floor is {shape.Height.Length:0} mm thick, but its layers add up to {layering.Thickness:0} mm.",
                $"Die Decke ist {shape.Height.Length:0} mm dick, ihre Schichten ergeben aber {layering.Thickness:0} mm.");
        if (shape.Restored)
            remark(Text.Of(
                $"The floor is taken to run through the joined beams, walls and columns that cut it.",
                $"Die Decke wird als durchlaufend durch die verbundenen Träger, Wände und Stützen angenommen, die sie schneiden."));

        var layer = layering.Layers[carrying];
        var top = Units.Clean(shape.Height.To - layering.DepthTo(carrying));
        return [.. shape.Pieces.Select((piece, index) =>
            new ModelFloor(PartIds.Of(floor, index, shape.Pieces.Count), floor.Name, piece.Outline, piece.Openings, top, layer.Thickness, layer.Material?.Name ?? ""))];
    }
}
