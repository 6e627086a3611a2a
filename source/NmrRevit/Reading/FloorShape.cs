namespace NmrRevit.Reading;

/// <summary>A floor's outlines and levels, over all its layers.</summary>
/// <param name="Restored">Whether parts that joined beams, walls or columns cut out of it were put back.</param>
internal sealed record FloorShape(IReadOnlyList<Region> Pieces, Interval Height, bool Restored)
{
    /// <summary>In mm: clear of a cutter's face and its tolerance.</summary>
    const double Beside = 5;

    public static FloorShape Of(Floor floor)
    {
        var facets = Facet.AsBuilt(floor);
        if (facets.Count == 0)
            throw new RefusalException($"The floor has no solid.", $"Die Decke hat keinen Volumenkörper.");
        var height = Facet.ExtentOf(facets, Facet.Up);
        var cutters = Cutters(floor);
        bool IsInCutter(Point2 point) => cutters.Any(cutter => Plan.Holds(cutter, point));
        bool IsJoinCut(IReadOnlyList<Point2> loop) => cutters.Any(cutter => loop.All(corner => Plan.Holds(cutter, corner)));

        var irregular = facets.Where(facet => !facet.RunsAlong(Facet.Up) && !facet.Closes(height, Facet.Up)).ToList();
        if (irregular.Any(facet => !facet.Faces(Facet.Up) && !facet.Faces(Facet.Up * -1)))
            throw new RefusalException($"The floor is sloped or shaped.", $"Die Decke ist geneigt oder verformt.");
        if (!irregular.SelectMany(facet => facet.Loops).SelectMany(loop => Plan.Samples(Plan.Of(loop))).All(IsInCutter))
            throw new RefusalException($"The floor has a recess or a step.", $"Die Decke hat eine Vertiefung oder einen Versprung.");

        var built = Plan.Regions(facets.Where(facet => facet.Faces(Facet.Up) && facet.Closes(height, Facet.Up)).SelectMany(facet => facet.Loops).Select(Plan.Of));
        if (cutters.Count == 0)
            return new(built, height, false);

        // The sketch knows no joins, but no shafts either: those come from the faces.
        var drawn = ((Sketch)floor.Document.GetElement(floor.SketchId)).Profile.Cast<CurveArray>().Select(loop => Plan.Of(Curves.Loop(loop.Cast<Curve>()))).ToList();
        bool IsDrawn(Point2 point) => drawn.Any(loop => Plan.IsOnEdge(loop, point));
        var shafts = built.SelectMany(region => region.Openings).Where(loop => !IsJoinCut(loop) && !Plan.Samples(loop).All(IsDrawn)).ToList();
        var restored = Plan.Regions([.. drawn, .. shafts]);
        var isNotched = shafts.Any(loop => loop.Any(IsDrawn)) || !built.SelectMany(region => Plan.Samples(region.Outline)).All(point => IsDrawn(point) || IsInCutter(point));
        // A shaft that fills a bay between cutters leaves no edge of its own.
        var lacksBay = cutters.SelectMany(PointsBeside).Any(point => restored.Any(region => region.Holds(point)) && !built.Any(region => region.Holds(point)) && !IsInCutter(point));
        if (isNotched || lacksBay)
            throw new RefusalException(
                $"Joined elements cut the floor, and so does an opening at an edge. Let the floor cut them, or draw the opening in its sketch.",
                $"Verbundene Elemente schneiden die Decke, ebenso eine Öffnung an einem Rand. Lassen Sie die Decke diese schneiden, oder zeichnen Sie die Öffnung in ihre Skizze.");
        return new(restored, height, true);
    }

    /// <param name="hull">Anticlockwise.</param>
    static IEnumerable<Point2> PointsBeside(List<Point2> hull) =>
        hull.Edges().SelectMany(edge => Enumerable.Range(1, 9).Select(tenths => edge.Start + (edge.End - edge.Start) * (tenths / 10.0) - (edge.End - edge.Start).Unit.Left * Beside));

    /// <summary>The footprints of the beams, walls and columns that take their volume out of the floor.</summary>
    static List<List<Point2>> Cutters(Floor floor) =>
    [
        .. Elements.Cutting(floor)
            .Where(other => Elements.CategoryOf(other) is BuiltInCategory.OST_StructuralFraming or BuiltInCategory.OST_Walls or BuiltInCategory.OST_StructuralColumns)
            .Select(other => Plan.Of(Facet.AsBuilt(other).SelectMany(facet => facet.Points)))
            .Where(points => points.Count > 0)
            .Select(Plan.Hull),
    ];
}
