namespace NmrRevit.Tests.Reading;

public class RebarTests
{
    Scene scene;
    Floor slab;

    [SetUp]
    public void DrawSlab() => slab = (scene = new()).AddSlab();

    [Test]
    public void Excluded_positions_are_no_bars()
    {
        scene.AddBars<Rebar>(slab, "ComBAR 12", 12, Bar(100), Bar(200), Bar(300)).Excluded.Add(1);
        var set = scene.Read().Bars.Single();
        Assert.That((set.Host, set.Type, set.Diameter), Is.EqualTo(("slab", "ComBAR 12", 12.0)));
        Assert.That(set.Centrelines.Select(bar => bar[0].Y), Is.EqualTo(new[] { 100, 300 }));
    }

    [Test]
    public void A_bend_comes_in_steps_of_15_degrees_whichever_way_its_curves_run()
    {
        var curves = Filleted([new(0, 100, 2830), new(1000, 100, 2830), new(1000, 100, 2970)], 40);
        scene.AddBars<Rebar>(slab, "B500B", 10, [[curves[0].CreateReversed(), curves[1].CreateReversed(), curves[2]]]);
        var bar = scene.Read().Bars.Single().Centrelines.Single();
        var arc = Enumerable.Range(0, 7).Select(step => new Point3(960 + 40 * Math.Sin(step * Math.PI / 12), 100, 2870 - 40 * Math.Cos(step * Math.PI / 12)));
        Assert.That(Figures(bar), Is.EqualTo(Figures([new(0, 100, 2830), .. arc, new(1000, 100, 2970)])).Within(1e-5));
    }

    [Test]
    public void A_shape_that_Revit_cannot_solve_stops_its_host()
    {
        scene.AddBars<Rebar>(slab, "ComBAR", 12, Bar(100), []);
        Assert.That(Expect.OneUnread(scene.Read(), UnreadKind.Reinforcement, "no connected line").Host, Is.EqualTo("slab"));
    }

    [Test]
    public void The_product_parameter_overrules_the_type_name()
    {
        var set = scene.AddBars<Rebar>(slab, "12 B500B", 12, Bar(100));
        scene.Enter(scene.Document.GetElement(set.TypeId), InputParameters.Product, " combar ");
        Assert.That(scene.Read().Bars.Single().Type, Is.EqualTo("ComBAR"));
    }

    [Test]
    public void A_misspelt_product_does_not_fall_back_on_that_of_other_types()
    {
        var set = scene.AddBars<Rebar>(slab, "Stab 12", 12, Bar(100));
        scene.Enter(scene.Document.ProjectInformation, InputParameters.OtherTypes, "B500");
        scene.Enter(scene.Document.GetElement(set.TypeId), InputParameters.Product, "CombAT");
        Expect.OneUnread(scene.Read(), UnreadKind.Reinforcement, "The nearest are: ComBAR");
    }

    [Test]
    public void Area_and_path_reinforcement_that_host_rebar_count_once()
    {
        var area = AddArea(2830);
        area.Bars.Add(scene.AddBars<RebarInSystem>(slab, "ComBAR", 8, Bar(100), Bar(200), Bar(300)));
        scene.Document.Add(new PathReinforcement { Host = slab }).Bars.Add(scene.AddBars<RebarInSystem>(slab, "ComBAR", 12, Bar(150)));
        var model = scene.Read();
        Assert.That(model.Bars.Select(set => (set.Diameter, set.Centrelines.Count)), Is.EqualTo(new[] { (8.0, 3), (12, 1) }));
        Assert.That(model.Unread, Is.Empty);
    }

    [Test]
    public void Area_reinforcement_without_rebar_is_read_from_its_active_layers()
    {
        var area = AddArea(2830);
        area.Layers[AreaReinforcementLayerType.TopOrFrontMinor] = [LineOf(new(100, 20, 2970), new(100, 5980, 2970))];
        area.Values[BuiltInParameter.REBAR_SYSTEM_BAR_TYPE_TOP_DIR_2] = scene.BarType("B500B", 10).Id;
        Assert.That(
            scene.Read().Bars.Select(set => (set.Type, set.Diameter, set.Centrelines.Count, set.Centrelines[0][0].Z)),
            Is.EquivalentTo(new[] { ("ComBAR", 8.0, 3, 2830.0), ("B500B", 10, 1, 2970) }));
    }

    [Test]
    public void An_excluded_line_of_area_reinforcement_is_no_bar()
    {
        var area = AddArea(2830);
        area.Excluded = [area.Layers.Single().Value[0]];
        Assert.That(scene.Read().Bars.Single().Centrelines.Select(bar => bar[0].Y), Is.EqualTo(new[] { 200, 300 }));
    }

    [TestCase(2800)]
    [TestCase(2970)]
    public void Lines_that_cannot_be_the_bottom_bars_give_no_depth(double z)
    {
        AddArea(z);
        Expect.OneUnread(scene.Read(), UnreadKind.Reinforcement, "doesn't tell where");
    }

    [Test]
    public void Path_reinforcement_without_rebar_stops_its_host()
    {
        scene.Document.Add(new PathReinforcement { Host = slab });
        Assert.That(Expect.OneUnread(scene.Read(), UnreadKind.Reinforcement, "host structural rebar").Host, Is.EqualTo("slab"));
    }

    [Test]
    public void A_rebar_container_stops_its_host()
    {
        scene.Document.Add(new RebarContainer { Host = slab });
        Assert.That(Expect.OneUnread(scene.Read(), UnreadKind.Reinforcement, "containers").Host, Is.EqualTo("slab"));
    }

    [Test]
    public void The_bars_of_an_unread_member_are_read_and_those_of_columns_are_not()
    {
        slab.IsCorrupt = true;
        scene.AddBars<Rebar>(slab, "ComBAR", 12, Bar(100));
        scene.AddBars<Rebar>(scene.Add(new Column("column", Rectangle(0, 0, 300, 300), 0, 2800)), "B500B", 16, Bar(200));
        Assert.That(scene.Read().Bars.Single().Host, Is.EqualTo("slab"));
    }

    static List<Curve> Bar(double y, double z = 2830) => Polyline(new(20, y, z), new(3980, y, z));

    AreaReinforcement AddArea(double z)
    {
        var area = scene.Document.Add(new AreaReinforcement { Host = slab });
        area.Layers[AreaReinforcementLayerType.BottomOrBackMajor] = [.. new[] { 100, 200, 300 }.Select(y => (Line)Bar(y, z)[0])];
        area.Values[BuiltInParameter.REBAR_SYSTEM_BAR_TYPE_BOTTOM_DIR_1] = scene.BarType("ComBAR", 8).Id;
        return area;
    }
}
