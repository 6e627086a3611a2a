using NmrRevit.Reading;

namespace NmrRevit.Tests.Reading;

public class SupportTests
{
    static readonly ModelWall Plain = new("wall", new(0, 0), new(5000, 0), 300, 0, 2800, true);

    Scene scene;

    [SetUp]
    public void OpenProject() => scene = new();

    [TestCase(true)]
    [TestCase(false)]
    public void A_wall_is_read_whether_it_bears_or_not(bool bearing)
    {
        scene.Add(Plain with { Bearing = bearing });
        Assert.That(scene.Read().Walls, Is.EqualTo(new[] { Plain with { Bearing = bearing } }));
    }

    [TestCase(true, 175, -52.5)]
    [TestCase(false, 300, 0)]
    public void A_layered_wall_supports_with_its_structural_layer_and_weighs_with_all(bool bearing, double thickness, double y)
    {
        // The exterior face is at y = 150: 115 mm of insulation, then the masonry from y = 35 to -140.
        scene.Add(Plain with { Bearing = bearing }).WallType.Structure = new(
        [
            scene.Layer(115, "Dämmung", MaterialFunctionAssignment.Substrate),
            scene.Layer(175, "Kalksandstein", MaterialFunctionAssignment.Structure),
            scene.Layer(10, "Putz", MaterialFunctionAssignment.Finish1),
        ], -1);
        var wall = scene.Read().Walls.Single();
        Assert.That((wall.Thickness, wall.Start.Y), Is.EqualTo((thickness, y)));
    }

    [Test]
    public void A_wall_reaches_the_slab_only_where_its_top_does()
    {
        (double X, double Z)[] face = [(0, 0), (5000, 0), (5000, 2800), (3000, 2800), (3000, 900), (2000, 900), (2000, 2800), (0, 2800)];
        scene.Add(Plain).Body = [Solid.Extrusion([CurveLoop.Through([.. face.Select(corner => At(corner.X, -150, corner.Z))])], At(0, 300, 0))];
        Assert.That(scene.Read().Walls.Select(wall => (wall.Start.X, wall.End.X, wall.Top)), Is.EqualTo(new[] { (0.0, 2000.0, 2800.0), (2000, 3000, 900), (3000, 5000, 2800) }));
    }

    [Test]
    public void A_window_does_not_divide_a_wall_and_that_is_told()
    {
        static CurveLoop Upright(List<Point2> corners) => CurveLoop.Through([.. corners.Select(corner => At(corner.X, -150, corner.Y))]);
        var wall = scene.Add(Plain);
        scene.Document.Add(new Opening { Host = wall });
        wall.Body = [Solid.Extrusion([Upright(Rectangle(0, 0, 5000, 2800)), Upright(Rectangle(2000, 900, 3000, 2100))], At(0, 300, 0))];
        var model = ModelReader.Read(scene.Document);
        Assert.That(model.Building.Walls, Is.EqualTo(new[] { Plain }));
        Assert.That(model.Omissions.ToString(), Does.Contain("lintels are not checked"));
    }

    [TestCase("curved")]
    [TestCase("slanted")]
    [TestCase("edited profile")]
    [TestCase("top is sloped")]
    public void An_irregular_wall_is_unread(string cause)
    {
        var wall = scene.Add(Plain);
        if (cause == "curved")
            wall.Location = new LocationCurve(Circle(0, 0, 0, 4000).First());
        else if (cause == "slanted")
            wall.CrossSection = WallCrossSection.SingleSlanted;
        else if (cause == "edited profile")
            wall.SketchId = new(9L);
        else
            wall.Body = [Solid.Extrusion([CurveLoop.Through([At(0, -150, 0), At(5000, -150, 0), At(5000, -150, 2800)])], At(0, 300, 0))];
        Assert.That(Expect.OneUnread(scene.Read(), UnreadKind.Support, cause).Box, Is.Not.Null);
    }

    [Test]
    public void A_wall_without_a_solid_is_unread()
    {
        scene.Add(Plain).Body = [];
        Expect.OneUnread(scene.Read(), UnreadKind.Support, "no solid");
    }

    [Test]
    public void A_stacked_wall_counts_through_its_members_alone()
    {
        scene.Add(Plain with { Id = "stack" }).IsStackedWall = true;
        scene.Add(Plain);
        Assert.That(scene.Read().Walls, Is.EqualTo(new[] { Plain }));
    }

    [Test]
    public void Curtain_walls_and_stairs_are_named_as_not_read()
    {
        scene.Add(Plain).WallType.Kind = WallKind.Curtain;
        scene.Document.Add(new Element { Category = new(BuiltInCategory.OST_Stairs) });
        var model = ModelReader.Read(scene.Document);
        Assert.That(model.Building.Walls, Is.Empty);
        Assert.That(model.Omissions.ToString(), Does.StartWith("Not read: stairs, curtain walls."));
    }

    [Test]
    public void A_column_has_its_uncut_section_and_its_built_height()
    {
        scene.Add(new Column("column", Rectangle(100, 200, 400, 600), 0, 3000)).Body = [Block(Rectangle(100, 200, 250, 600), 0, 2800)];
        var column = scene.Read().Columns.Single();
        Assert.That(Bounds(column.Outline), Is.EqualTo(new[] { 100, 200, 400, 600 }));
        Assert.That((column.Bottom, column.Top), Is.EqualTo((0.0, 2800.0)));
    }

    [Test]
    public void A_round_column_is_a_polygon_of_24_corners()
    {
        scene.Add(new Column("column", Rectangle(0, 0, 400, 400), 0, 3000)).Original = [Solid.Extrusion([Circle(200, 200, 0, 200)], At(0, 0, 3000))];
        var outline = scene.Read().Columns.Single().Outline;
        Assert.That(outline, Has.Count.EqualTo(24));
        Assert.That(Bounds(outline), Is.EqualTo(new[] { 0, 0, 400, 400 }).Within(1e-5));
    }

    [Test]
    public void A_slanted_column_is_unread()
    {
        scene.Add(new Column("column", Rectangle(0, 0, 400, 400), 0, 3000)).Original = [Solid.Extrusion([Loop(Rectangle(0, 0, 400, 400), 0)], At(300, 0, 3000))];
        Expect.OneUnread(scene.Read(), UnreadKind.Support, "slanted");
    }

    [Test]
    public void What_is_demolished_or_in_a_secondary_option_is_no_structure()
    {
        scene.Add(Plain with { Id = "demolished" }).DemolishedPhaseId = new(5L);
        scene.Add(Plain with { Id = "secondary" }).DesignOption = new() { IsPrimary = false };
        scene.Add(Plain with { Id = "primary" }).DesignOption = new() { IsPrimary = true };
        var slab = scene.AddSlab();
        slab.DemolishedPhaseId = new(5L);
        scene.AddBars<Rebar>(slab, "ComBAR", 12, Polyline(new(20, 100, 2830), new(3980, 100, 2830)));
        var model = scene.Read();
        Assert.That(model.Walls.Single().Id, Is.EqualTo("primary"));
        Assert.That(model.Floors.Count + model.Bars.Count + model.Unread.Count, Is.Zero);
    }
}
