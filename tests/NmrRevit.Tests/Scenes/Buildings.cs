using Autodesk.Revit.ApplicationServices;
using NmrRevit.Engine.Materials;

namespace NmrRevit.Tests.Scenes;

/// <summary>Draws any building model in the double, keeping its ids, so that it can pass through the real reading code.</summary>
internal static class Buildings
{
    public static Scene Draw(BuildingModel model, LanguageType language = LanguageType.English_USA)
    {
        var scene = new Scene(language);
        var design = model.Design;
        scene.Document.Title = model.Name;
        scene.Enter(scene.Document.ProjectInformation, design.Defaults);
        scene.EnterProduct(scene.Document.ProjectInformation, InputParameters.OtherTypes, design.Products.GetValueOrDefault(DesignData.OtherTypes));

        void Design(Element member, string material) =>
            scene.Enter(member, (design.Elements.GetValueOrDefault(member.UniqueId) ?? new()).Over(new() { Concrete = design.MappedClassOf(material) }));
        void Identify(Element element, string id, string type)
        {
            element.UniqueId = id;
            scene.EnterProduct(scene.Document.GetElement(element.TypeId), InputParameters.Product, design.Products.GetValueOrDefault(type));
        }

        foreach (var floor in model.Floors)
            Design(scene.Add(floor), floor.Material);
        foreach (var beam in model.Beams)
            Design(scene.Add(beam), beam.Material);
        foreach (var wall in model.Walls)
            scene.Add(wall);
        foreach (var column in model.Columns)
            scene.Add(column);
        foreach (var set in model.Bars)
            Identify(scene.AddBars<Rebar>(scene[set.Host], set.Type, set.Diameter, set.Centrelines.Select(bar => Polyline(bar))), set.Id, set.Type);
        foreach (var grid in model.Grids)
        {
            var centre = Reinforcement.Inset(grid.Path, ((GridProduct)design.ProductOf(grid.Type)).Lengthwise.Diameter / 2);
            Identify(scene.AddSheet(scene[grid.Host], grid.Type, centre, grid.Across), grid.Id, grid.Type);
        }
        foreach (var load in model.Loads)
            scene.AddLoad(CaseOf(load.Action), load.Points, scene[load.Host].get_BoundingBox(null).Max.Z * 304.8, load.Value, scene[load.Host]).UniqueId = load.Id;
        // No UniqueId holds the mark that the add-in gives an element's parts.
        foreach (var element in scene.Document.Elements)
            element.UniqueId = element.UniqueId.Replace('#', '~');
        return scene;
    }

    /// <summary>The building turned about the origin, then moved.</summary>
    public static BuildingModel Turned(this BuildingModel model, double degrees, Point2 shift)
    {
        var (sine, cosine) = Math.SinCos(degrees * Math.PI / 180);
        Point2 Turn(Point2 vector) => vector * cosine + vector.Left * sine;
        Point2 Place(Point2 point) => Turn(point) + shift;
        Point3 Lift(Point3 point) => new(Place(point.Plan).X, Place(point.Plan).Y, point.Z);
        return model with
        {
            Floors = [.. model.Floors.Select(floor => floor with { Outline = [.. floor.Outline.Select(Place)], Openings = [.. floor.Openings.Select(loop => loop.Select(Place).ToList())] })],
            Beams = [.. model.Beams.Select(beam => beam with { Start = Lift(beam.Start), End = Lift(beam.End) })],
            Walls = [.. model.Walls.Select(wall => wall with { Start = Place(wall.Start), End = Place(wall.End) })],
            Columns = [.. model.Columns.Select(column => column with { Outline = [.. column.Outline.Select(Place)] })],
            Bars = [.. model.Bars.Select(set => set with { Centrelines = [.. set.Centrelines.Select(bar => bar.Select(Lift).ToList())] })],
            Grids = [.. model.Grids.Select(grid => grid with { Path = [.. grid.Path.Select(Lift)], Across = new(Turn(grid.Across.Plan).X, Turn(grid.Across.Plan).Y, grid.Across.Z) })],
            Loads = [.. model.Loads.Select(load => load with { Points = [.. load.Points.Select(Place)] })],
        };
    }

    static BuiltInCategory CaseOf(LoadAction? action) => action switch
    {
        LoadAction.Permanent => BuiltInCategory.OST_LoadCasesDead,
        LoadAction.H => BuiltInCategory.OST_LoadCasesRoofLive,
        LoadAction.Snow => BuiltInCategory.OST_LoadCasesSnow,
        LoadAction.Wind => BuiltInCategory.OST_LoadCasesWind,
        _ => BuiltInCategory.OST_LoadCasesLive,
    };
}
