using static Autodesk.Revit.DB.BuiltInCategory;

namespace NmrRevit.Tests.Reading;

public class LoadTests
{
    static readonly List<Point2> Patch = Rectangle(0, 2000, 4000, 4000);

    Scene scene;
    Floor slab;

    [SetUp]
    public void DrawSlab() => slab = (scene = new()).AddSlab();

    [Test]
    public void Internal_units_become_kilonewtons_and_metres()
    {
        // A newton is 1/0.3048 kg·ft/s², so 5 kN, 5 kN/m and 5 kN/m² are 16404.2, 5000 and 1524.
        ((PointLoad)scene.AddLoad(OST_LoadCasesLive, [new(1000, 3000)], 3000, 0, slab)).ForceVector = new(0, 0, -16404.2);
        ((LineLoad)scene.AddLoad(OST_LoadCasesLive, [new(0, 3000), new(4000, 3000)], 3000, 0, slab)).ForceVector1 = new(0, 0, -5000);
        ((AreaLoad)scene.AddLoad(OST_LoadCasesLive, Patch, 3000, 0, slab)).ForceVector1 = new(0, 0, -1524);
        var loads = scene.Read().Loads;
        Assert.That(loads.Select(load => load.Value), Is.EqualTo(new[] { 5, 5, 5 }).Within(1e-5));
        Assert.That(loads.Select(load => (load.Host, load.Points.Count)), Is.EquivalentTo(new[] { ("slab", 1), ("slab", 2), ("slab", 4) }));
    }

    [TestCase(OST_LoadCasesDead, LoadAction.Permanent)]
    [TestCase(OST_LoadCasesLive, null)]
    [TestCase(OST_LoadCasesRoofLive, LoadAction.H)]
    [TestCase(OST_LoadCasesSnow, LoadAction.Snow)]
    [TestCase(OST_LoadCasesWind, LoadAction.Wind)]
    public void The_case_s_category_tells_the_action(BuiltInCategory loadCase, LoadAction? action)
    {
        scene.AddLoad(loadCase, Patch, 3000, 2, slab);
        Assert.That(scene.Read().Loads.Single().Action, Is.EqualTo(action));
    }

    [TestCase("no load case")]
    [TestCase("\"LF 1\" is none of")]
    [TestCase("horizontal part")]
    [TestCase("or a moment")]
    [TestCase("z doesn't point up")]
    [TestCase("curved")]
    [TestCase("acts upwards")]
    public void An_unusable_load_stops_its_member_hosted_or_not(string cause)
    {
        foreach (var isHosted in new[] { true, false })
        {
            DrawSlab();
            var load = (LineLoad)scene.AddLoad(cause.Contains("LF 1") ? OST_LoadCasesSeismic : OST_LoadCasesDead, [new(0, 3000), new(4000, 3000)], 3000, 2, isHosted ? [slab] : []);
            Action spoil = cause switch
            {
                "no load case" => () => load.LoadCaseId = ElementId.InvalidElementId,
                "horizontal part" => () => load.ForceVector1 = new(500, 0, -2000),
                "or a moment" => () => load.MomentVector1 = new(500, 0, 0),
                "z doesn't point up" => () => (load.OrientTo, load.WorkPlaneId) = (LoadOrientTo.WorkPlane, scene.Document.Add(new SketchPlane { Normal = XYZ.BasisY }).Id),
                "curved" => () => load.Curve = Circle(2000, 3000, 3000, 1000).First(),
                "acts upwards" => () => (load.IsUniform, load.ForceVector2) = (false, new(0, 0, 1000)),
                _ => null,
            };
            spoil?.Invoke();
            var model = scene.Read();
            Assert.That(Expect.OneUnread(model, UnreadKind.Load, cause).Host, Is.EqualTo("slab"));
            Assert.That(model.Loads, Is.Empty);
        }
    }

    [TestCase(1, 1)]
    [TestCase(-1, 0)]
    public void A_load_in_its_host_s_axes_is_read_only_if_their_z_points_up(double z, int read)
    {
        var load = scene.AddLoad(OST_LoadCasesLive, Patch, 3000, 2, slab);
        load.OrientTo = LoadOrientTo.HostLocalCoordinateSystem;
        ((AnalyticalElement)scene.Document.GetElement(load.HostElementId)).Axes = new() { BasisY = XYZ.BasisY * z, BasisZ = XYZ.BasisZ * z };
        var model = scene.Read();
        Assert.That((model.Loads.Count, model.Unread.Count), Is.EqualTo((read, 1 - read)));
    }

    [Test]
    public void A_varying_line_load_is_taken_at_its_largest()
    {
        var load = (LineLoad)scene.AddLoad(OST_LoadCasesLive, [new(0, 3000), new(4000, 3000)], 3000, 2, slab);
        (load.IsUniform, load.ForceVector2) = (false, Loading.Down(7 * Loading.PerMetre));
        Assert.That(scene.Read().Loads.Single().Value, Is.EqualTo(7));
        Assert.That(scene.RemarksOn(slab), Does.Contain("largest value"));
    }

    [Test]
    public void A_varying_area_load_is_largest_at_the_corner_that_has_no_reference_point()
    {
        var load = (AreaLoad)scene.AddLoad(OST_LoadCasesSnow, Patch, 3000, 1, slab);
        load.RefPoints = [At(0, 2000, 3000), At(4000, 2000, 3000), At(0, 4000, 3000)];
        (load.ForceVector2, load.ForceVector3) = (Loading.Down(3 * Loading.PerSquareMetre), Loading.Down(2 * Loading.PerSquareMetre));
        // 1 + (3 − 1) + (2 − 1).
        Assert.That(scene.Read().Loads.Single().Value, Is.EqualTo(4));
    }

    [Test]
    public void A_reaction_is_no_load()
    {
        scene.AddLoad(OST_LoadCasesDead, [new(1000, 3000)], 3000, -50, slab).IsReaction = true;
        var model = scene.Read();
        Assert.That(model.Loads.Count + model.Unread.Count, Is.Zero);
    }

    [Test]
    public void A_free_area_load_goes_to_every_floor_under_it_on_its_own_storey()
    {
        scene.Add(new ModelFloor("beside", "", Rectangle(4000, 0, 8000, 6000), [], 3000, 200, Members.Concrete));
        scene.Add(new ModelFloor("bordering", "", Rectangle(8500, 0, 12000, 6000), [], 3000, 200, Members.Concrete));
        scene.Add(new ModelFloor("below", "", Rectangle(0, 0, 8000, 6000), [], 0, 200, Members.Concrete));
        scene.AddLoad(OST_LoadCasesLive, Rectangle(-500, 2000, 8500, 4000), 3100, 2);
        var loads = scene.Read().Loads;
        Assert.That(loads.Select(load => load.Host), Is.EquivalentTo(new[] { "slab", "beside" }));
        Assert.That(loads.Select(load => load.Id), Is.Unique);
    }

    [Test]
    public void A_free_line_load_goes_to_the_beam_it_runs_along_and_the_rest_to_the_floor()
    {
        var beam = scene.AddBeam(0, 2500);
        scene.AddLoad(OST_LoadCasesDead, [new(500, 1050), new(4000, 1050)], 3000, 8);
        Assert.That(
            scene.Read().Loads.Select(load => (load.Host, load.Points[0].X, load.Points[1].X, load.Value)),
            Is.EqualTo(new[] { (beam.UniqueId, 500.0, 2500.0, 8.0), ("slab", 2500, 4000, 8) }));
    }

    [TestCase(1100, "beam 0 1000")]
    [TestCase(1200, "slab")]
    public void A_free_point_load_goes_to_the_beam_under_it_or_else_to_the_floor(double y, string host)
    {
        scene.AddBeam();
        scene.AddLoad(OST_LoadCasesLive, [new(2000, y)], 3000, 10);
        Assert.That(scene.Read().Loads.Single().Host, Is.EqualTo(host));
    }

    [Test]
    public void A_load_on_an_analytical_member_of_two_beams_is_shared_by_length_also_beside_them()
    {
        var (first, second) = (scene.AddBeam(0, 1500), scene.AddBeam(1500, 4000, y: 1200));
        scene.AddLoad(OST_LoadCasesDead, [new(0, 1000), new(4000, 1000)], 2750, 8, first, second);
        Assert.That(
            scene.Read().Loads.Select(load => (load.Host, load.Points[0].X, load.Points[1].X)),
            Is.EqualTo(new[] { (first.UniqueId, 0.0, 1500.0), (second.UniqueId, 1500, 4000) }));
    }

    [Test]
    public void A_load_in_mid_air_stops_the_floor_beneath_it()
    {
        scene.AddLoad(OST_LoadCasesLive, Patch, 4000, 2);
        Assert.That(Expect.OneUnread(scene.Read(), UnreadKind.Load, "lies on no floor or beam").Host, Is.EqualTo("slab"));
    }

    [Test]
    public void A_load_on_a_non_bearing_wall_stops_the_floor_that_the_wall_stands_on()
    {
        var wall = scene.Add(new ModelWall("wall", new(0, 3000), new(4000, 3000), 200, 3000, 5800, false));
        scene.AddLoad(OST_LoadCasesDead, [new(0, 3000), new(4000, 3000)], 5800, 20, wall);
        Assert.That(Expect.OneUnread(scene.Read(), UnreadKind.Load, "lies on no floor or beam").Host, Is.EqualTo("slab"));
    }
}
