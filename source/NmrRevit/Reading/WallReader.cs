using Autodesk.Revit.DB.Structure;

namespace NmrRevit.Reading;

/// <summary>Reads a wall as one part for each level of its top. Doors and windows are left out.</summary>
internal static class WallReader
{
    public static List<ModelWall> Read(Wall wall)
    {
        if (wall.Location is not LocationCurve { Curve: Line line })
            throw new RefusalException($"The wall is curved.", $"Die Wand ist gekrümmt.");
        if (wall.CrossSection != WallCrossSection.Vertical)
            throw new RefusalException($"The wall is slanted or tapered.", $"Die Wand ist geneigt oder verjüngt.");
        if (wall.SketchId != ElementId.InvalidElementId)
            throw new RefusalException($"The wall has an edited profile.", $"Die Wand hat ein bearbeitetes Profil.");
        var facets = Facet.AsBuilt(wall);
        if (facets.Count == 0)
            throw new RefusalException($"The wall has no solid.", $"Die Wand hat keinen Volumenkörper.");

        var axis = ((Curves.End(line) - Curves.Start(line)) with { Z = 0 }).Unit;
        var side = axis.Cross(Facet.Up);
        var outwards = side.Dot(Units.Direction(wall.Orientation)) > 0 ? side : side * -1;
        var bearing = IsBearing(wall);
        var whole = Facet.ExtentOf(facets, outwards);
        var thickness = bearing ? CarryingLayer(wall, whole) : whole;
        var bottom = Facet.ExtentOf(facets, Facet.Up).From;

        Point2 At(double along) => Units.Clean((axis * along + outwards * thickness.Middle).Plan);
        var tops = Tops(facets, axis);
        return [.. tops.Select((top, index) =>
            new ModelWall(PartIds.Of(wall, index, tops.Count), At(top.Stretch.From), At(top.Stretch.To), Units.Clean(thickness.Length), bottom, top.Level, bearing))];
    }

    public static bool IsBearing(Wall wall) =>
        wall.get_Parameter(BuiltInParameter.WALL_STRUCTURAL_SIGNIFICANT)?.AsInteger() == 1 && wall.StructuralUsage != StructuralWallUsage.NonBearing;

    /// <summary>Plaster and insulation don't widen a support.</summary>
    static Interval CarryingLayer(Wall wall, Interval whole)
    {
        var layering = Layering.Of(wall.WallType);
        if (layering.Layers.Count == 1 && whole.Length <= layering.Thickness + Tolerance.Length)
            return whole;
        if (layering.Carrying is not { } carrying || !Tolerance.Same(whole.Length, layering.Thickness))
            throw new RefusalException($"It is unclear where the wall's structural layer lies.", $"Es ist unklar, wo die tragende Schicht der Wand liegt.");
        var outer = whole.To - layering.DepthTo(carrying);
        return new(outer - layering.Layers[carrying].Thickness, outer);
    }

    /// <summary>The highest face at each place along the wall, so that it supports nothing where its top is cut away.</summary>
    static List<(Interval Stretch, double Level)> Tops(List<Facet> facets, Point3 axis)
    {
        var upward = facets.Where(facet => facet.Normals.Any(normal => normal.Z > Tolerance.Angle))
            .Select(facet => (Stretch: facet.Points.Along(axis), Level: facet.Points.Max(point => point.Z), IsLevel: facet.Faces(Facet.Up)))
            .ToList();
        var ends = upward.SelectMany(face => new[] { face.Stretch.From, face.Stretch.To }).Order().ToList();
        List<(Interval Stretch, double Level)> tops = [];
        foreach (var stretch in ends.Zip(ends.Skip(1), (from, to) => new Interval(from, to)).Where(stretch => stretch.Length > Tolerance.Length))
        {
            var above = upward.Where(face => face.Stretch.From < stretch.Middle && stretch.Middle < face.Stretch.To).ToList();
            if (above.Count == 0)
                continue;
            var top = above.MaxBy(face => face.Level);
            if (!top.IsLevel)
                throw new RefusalException($"The wall's top is sloped.", $"Die Oberkante der Wand ist geneigt.");
            if (tops is [.., var last] && Tolerance.Same(last.Level, top.Level) && last.Stretch.Holds(stretch.From))
                tops[^1] = (last.Stretch with { To = stretch.To }, last.Level);
            else
                tops.Add((stretch, top.Level));
        }
        return tops;
    }
}
