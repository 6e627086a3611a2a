namespace NmrRevit.Tests.Reading;

public class FloorTests
{
    Scene scene;
    Floor slab;

    [SetUp]
    public void DrawSlab() => slab = (scene = new()).AddSlab();

    [Test]
    public void Feet_become_millimetres()
    {
        slab.Body = [Solid.Extrusion([CurveLoop.Through([new(0, 0, 9), new(10, 0, 9), new(10, 20, 9), new(0, 20, 9)])], new(0, 0, 0.5))];
        slab.FloorType.Structure = new([new(0.5, MaterialFunctionAssignment.Structure, scene.MaterialId("Beton C25/30"))], -1);
        var floor = scene.Read().Floors.Single();
        Assert.That(Bounds(floor.Outline), Is.EqualTo(new[] { 0, 0, 3048, 6096 }));
        Assert.That((floor.Id, floor.Top, floor.Thickness, floor.Material), Is.EqualTo(("slab", 2895.6, 152.4, "Beton C25/30")));
    }

    [Test]
    public void A_shaft_that_the_sketch_lacks_is_an_opening()
    {
        slab.Body = [Block(Rectangle(0, 0, 4000, 6000), 2800, 3000, Rectangle(1000, 1000, 2000, 2500))];
        var floor = scene.Read().Floors.Single();
        Assert.That(Bounds(floor.Outline), Is.EqualTo(new[] { 0, 0, 4000, 6000 }));
        Assert.That(Bounds(floor.Openings.Single()), Is.EqualTo(new[] { 1000, 1000, 2000, 2500 }));
    }

    [Test]
    public void A_round_opening_has_a_corner_every_15_degrees()
    {
        slab.Body = [Solid.Extrusion([Loop(Rectangle(0, 0, 4000, 6000), 2800), Circle(2000, 2000, 2800, 300)], At(0, 0, 200))];
        var radii = scene.Read().Floors.Single().Openings.Single().Select(corner => (corner - new Point2(2000, 2000)).Length);
        Assert.That(radii, Is.EqualTo(Enumerable.Repeat(300.0, 24)).Within(1e-5));
    }

    [Test]
    public void Separate_pieces_each_get_the_inputs_and_their_own_bars()
    {
        slab.Body.Add(Block(Rectangle(5000, 0, 7000, 6000), 2800, 3000));
        scene.Enter(slab, new ElementDesign { Imposed = 3 });
        scene.AddBars<Rebar>(slab, "ComBAR", 12, Polyline(new(20, 100, 2830), new(3980, 100, 2830)), Polyline(new(5020, 100, 2830), new(6980, 100, 2830)));
        var model = scene.Read();
        Assert.That(model.Floors.Select(floor => (floor.Id, Bounds(floor.Outline)[0], model.Design.Elements[floor.Id].Imposed)), Is.EqualTo(new[] { ("slab#1", 0.0, 3.0), ("slab#2", 5000, 3) }));
        Assert.That(model.Bars.Select(set => (set.Host, set.Centrelines.Single()[0].X)), Is.EqualTo(new[] { ("slab#1", 20.0), ("slab#2", 5020) }));
        Assert.That(model.Bars.Select(set => set.Id), Is.Unique);
    }

    [Test]
    public void A_slab_that_a_joined_beam_and_column_cut_is_whole_again_but_keeps_its_shaft()
    {
        var column = scene.Add(new Column("column", Rectangle(500, 4000, 800, 4300), 0, 3000));
        slab.CutBy.AddRange([scene.AddBeam(), column]);
        slab.Body =
        [
            Block(Rectangle(0, 0, 4000, 850), 2800, 3000),
            Block(Rectangle(0, 1150, 4000, 6000), 2800, 3000, Rectangle(500, 4000, 800, 4300), Rectangle(2000, 2000, 3000, 3000)),
        ];
        var floor = scene.Read().Floors.Single();
        Assert.That(Bounds(floor.Outline), Is.EqualTo(new[] { 0, 0, 4000, 6000 }));
        Assert.That(Bounds(floor.Openings.Single()), Is.EqualTo(new[] { 2000, 2000, 3000, 3000 }));
        Assert.That(scene.RemarksOn(slab), Does.Contain("run through the joined"));
    }

    [Test]
    public void A_full_circle_in_the_sketch_of_a_slab_that_joins_cut_is_an_opening()
    {
        var outline = Rectangle(0, 0, 4000, 6000);
        var circle = Arc.Create(At(2000, 2000, 3000), Feet(300), 0, Math.Tau, XYZ.BasisX, XYZ.BasisY);
        ((Sketch)scene.Document.GetElement(slab.SketchId)).Profile = new([new(Loop(outline, 3000)), new([circle])]);
        slab.CutBy.Add(scene.Add(new Column("column", Rectangle(500, 4000, 800, 4300), 0, 3000)));
        slab.Body = [Solid.Extrusion([Loop(outline, 2800), Circle(2000, 2000, 2800, 300), Loop(Rectangle(500, 4000, 800, 4300), 2800)], At(0, 0, 200))];
        Assert.That(Bounds(scene.Read().Floors.Single().Openings.Single()), Is.EqualTo(new[] { 1700, 1700, 2300, 2300 }));
    }

    [Test]
    public void A_shaft_at_the_edge_of_a_slab_that_joins_cut_is_never_filled_in()
    {
        slab.CutBy.Add(scene.AddBeam());
        slab.Body =
        [
            Block(Rectangle(0, 0, 4000, 850), 2800, 3000),
            Block([new(0, 1150), new(4000, 1150), new(4000, 5000), new(3000, 5000), new(3000, 6000), new(0, 6000)], 2800, 3000),
        ];
        Expect.OneUnread(scene.Read(), UnreadKind.Floor, "opening at an edge");
    }

    [Test]
    public void A_shaft_that_fills_a_bay_between_cutting_beams_is_never_filled_in()
    {
        slab.CutBy.AddRange([scene.AddBeam(y: 1000), scene.AddBeam(y: 3000)]);
        slab.Body = [Block(Rectangle(0, 0, 4000, 850), 2800, 3000), Block(Rectangle(0, 3150, 4000, 6000), 2800, 3000)];
        Expect.OneUnread(scene.Read(), UnreadKind.Floor, "opening at an edge");
    }

    [Test]
    public void A_sloped_floor_is_unread_with_its_box()
    {
        slab.Body = [Block(Rectangle(0, 0, 4000, 6000), 2800, 3000).Transformed(new() { BasisX = new(0.8, 0, 0.6), BasisZ = new(-0.6, 0, 0.8) })];
        var box = Expect.OneUnread(scene.Read(), UnreadKind.Floor, "sloped").Box.Value;
        Assert.That(Figures(box.Min, box.Max), Is.EqualTo(new[] { -1800, 0, 2240, 1520, 6000, 4800 }).Within(1e-5));
    }

    [Test]
    public void A_floor_with_a_recess_is_unread()
    {
        slab.Body = [Block(Rectangle(0, 0, 3000, 6000), 2800, 3000), Block(Rectangle(3000, 0, 4000, 6000), 2800, 2950)];
        Expect.OneUnread(scene.Read(), UnreadKind.Floor, "recess");
    }

    [Test]
    public void A_floor_thinner_than_its_type_is_unread()
    {
        slab.Body = [Block(Rectangle(0, 0, 4000, 6000), 2850, 3000)];
        Expect.OneUnread(scene.Read(), UnreadKind.Floor, "150 mm thick, but its layers add up to 200 mm");
    }

    [Test]
    public void An_exception_from_Revit_costs_only_its_element()
    {
        scene.AddBeam();
        slab.IsCorrupt = true;
        var model = scene.Read();
        Expect.OneUnread(model, UnreadKind.Floor, "The geometry could not be created.");
        Assert.That(model.Beams, Has.Count.EqualTo(1));
    }

    [Test]
    public void An_imported_shape_among_the_floors_is_unread()
    {
        scene.Document.Add(new Element { Category = new(BuiltInCategory.OST_Floors), Body = [Block(Rectangle(0, 0, 100, 100), 0, 100)] });
        Expect.OneUnread(scene.Read(), UnreadKind.Floor, "imported");
    }

    [Test]
    public void Only_the_structural_layer_is_the_slab_and_the_screed_is_told_of()
    {
        AddScreed(2000);
        scene.Enter(slab, new ElementDesign { Permanent = 1.5 });
        var model = scene.Read();
        Assert.That((model.Floors[0].Top, model.Floors[0].Thickness, model.Floors[0].Material), Is.EqualTo((2940.0, 140.0, Members.Concrete)));
        Assert.That(model.Unread, Is.Empty);
        // 0.06 m at 20 kN/m³.
        Assert.That(scene.RemarksOn(slab), Does.Contain("60 mm Estrich").And.Contain("1.20 kN/m²"));
    }

    [TestCase(2000, 1.1)]
    [TestCase(null, 0.0)]
    public void A_permanent_load_too_small_for_the_screed_stops_the_floor(double? density, double permanent)
    {
        AddScreed(density);
        scene.Enter(scene.Document.ProjectInformation, new ElementDesign { Permanent = permanent });
        Assert.That(Expect.OneUnread(scene.Read(), UnreadKind.Load, "can't hold the floor's other layers").Host, Is.EqualTo("slab"));
    }

    [Test]
    public void Two_structural_layers_of_which_none_is_marked_are_not_guessed_at()
    {
        slab.FloorType.Structure = new([scene.Layer(60, "Aufbeton", MaterialFunctionAssignment.Structure), scene.Layer(140, "Holz", MaterialFunctionAssignment.Structure)], -1);
        Expect.OneUnread(scene.Read(), UnreadKind.Floor, "which layer carries");
    }

    [Test]
    public void A_floor_on_a_profiled_deck_is_unread()
    {
        slab.FloorType.Structure = new([scene.Layer(200, Members.Concrete, MaterialFunctionAssignment.Structure), scene.Layer(0, "Blech", MaterialFunctionAssignment.StructuralDeck)], 0);
        Expect.OneUnread(scene.Read(), UnreadKind.Floor, "profiled deck");
    }

    void AddScreed(double? density) =>
        slab.FloorType.Structure = new([scene.Layer(60, "Estrich", MaterialFunctionAssignment.Finish1, density), scene.Layer(140, Members.Concrete, MaterialFunctionAssignment.Structure)], 1);
}
