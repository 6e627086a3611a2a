using NmrRevit.Engine.Analysis;
using static NmrRevit.Engine.Tests.OwnExamples;

namespace NmrRevit.Engine.Tests.Analysis;

public class WheelTests
{
    static Member Beam => Lintel with { Spans = [4000], Loads = [Wheel()] };

    [Test]
    public void On_a_beam_it_is_a_moving_point_load()
    {
        var result = Beam.Run();
        Assert.That(new[] { result.Check("bending").Demand / 1e6, result.Check("shear", "support 1").Demand / 1e3 }, Is.EqualTo(new[] { 15.0, 15 }).Within(1e-3));
    }

    [Test]
    public void On_two_spans_it_gives_the_influence_lines_extremes()
    {
        var beam = new ContinuousBeam(Beam with { Spans = [4000, 4000], Supports = Supports(250, 250, 250) });
        var moments = new[] { beam.Moment(Situation.Characteristic, beam.Layout.Spans[0], 4000, Face.Top), beam.Moment(Situation.Characteristic, beam.Layout.Spans[0], 1729, Face.Bottom) };
        // Q·l·√3/18, and 0.2074·Q·l at 0.432·l.
        Assert.That(moments, Is.EqualTo(new[] { 40e6 * Math.Sqrt(3) / 18, 0.20743 * 40e6 }).Within(0.01).Percent);
    }

    [TestCase(2, 15 + 15)]
    [TestCase(8, 24 + 15)]
    public void It_replaces_its_actions_uniform_load_but_not_its_point_loads(double uniform, double moment) =>
        Assert.That((Beam with { Loads = [Wheel(), Uniform(LoadAction.F, uniform), Point(LoadAction.F, 10, 2000)] }).Check("bending").Demand, Is.EqualTo(moment * 1e6).Within(0.01).Percent);

    [Test]
    public void Other_actions_and_other_wheels_act_with_it()
    {
        // 1.5·(10 + 5 + 0.5·4)
        var member = Beam with { Loads = [Wheel(), Wheel(5), Uniform(LoadAction.Snow, 2)] };
        Assert.That(member.Check("bending").Demand, Is.EqualTo(25.5e6).Within(0.01).Percent);
    }

    [TestCase(2400, 1800, 1000)]
    [TestCase(800, 1800, 310 + 2.5 * 200)]
    [TestCase(2400, 1000, 600)]
    public void The_effective_width_grows_with_the_span_up_to_the_next_wheel(double span, double spacing, double width)
    {
        var slab = CarPark(1) with { Spans = [span], SelfWeight = false, Loads = [Wheel() with { Spacing = spacing }], Layers = [CarPark(1).Layers[0] with { To = null }] };
        Assert.That(slab.Check("bending").Demand, Is.EqualTo(15e3 * span / 4 * 1000 / width).Within(0.01).Percent);
    }

    [Test]
    public void Where_no_width_is_given_the_narrow_one_carries_the_moment_too()
    {
        var slab = CarPark(2) with { SelfWeight = false, Loads = [Wheel()] };
        var cantilever = (slab with { RightCantilever = 600 }).WithLayer(layer => layer with { Depth = 20, To = null }).Run();
        var steel = (SteelSlab with { SelfWeight = false, Loads = [Wheel()] }).Run();
        // At the tip, less C·t/8 with C = 1.25·Q.
        Assert.That(cantilever.Check("bending", "support 2").Demand, Is.EqualTo(15e3 / 0.31 * (600 - 1.25 * 100 / 8)).Within(0.01).Percent);
        Assert.That(steel.Check("bending").Demand, Is.EqualTo(15e3 / 0.37 * 1500).Within(0.01).Percent);
        Assert.That(new[] { cantilever, steel }.Select(result => result.NoteText("wheel-widths")), Is.All.Contains("On the safe side"));
    }

    [Test]
    public void With_a_catalogue_grid_it_runs_up_to_the_axis_with_the_makers_slenderness()
    {
        var shear = (CarPark(1) with { Layers = [Grid(110)] }).Check("shear");
        shear.Shows(("V_Ed", 53.44), ("λ", 12.03 / 53.44 / 0.11));
    }

    [Test]
    public void A_light_wheel_does_not_hide_the_area_loads_shear() =>
        (CarPark(1) with { Loads = [Uniform(LoadAction.F, 3), Wheel(1.5)] }).Check("shear").Compares(10.45, 29.21);

    [Test]
    public void A_point_load_beside_the_support_counts_in_full_with_it()
    {
        var slab = CarPark(1) with { Loads = [Wheel(), Point(LoadAction.Permanent, 10, 80)] };
        Assert.That(slab.Check("shear", "support 1").Demand, Is.EqualTo(50_760 + 13_500 * 2320 / 2400.0).Within(0.05).Percent);
    }

    [Test]
    public void A_wheel_of_next_to_nothing_changes_next_to_nothing()
    {
        var (plain, loaded) = (Lintel.Run(), (Lintel with { Loads = [.. Lintel.Loads, Wheel(0.1)] }).Run());
        string[] ids = ["bending", "curtailment", "shear", "shear-strut", "anchorage", "deflection"];
        Assert.That(ids.Select(id => loaded.Check(id).Utilization.Value), Is.EqualTo(ids.Select(id => plain.Check(id).Utilization.Value)).Within(0.5).Percent);
    }

    [Test]
    public void A_strengthened_member_under_a_wheel_is_not_checked()
    {
        var result = (SteelSlab with { Loads = [Wheel()], Strengthening = new CarbonConcreteLayer { SoffitLayers = 2 } }).Run();
        Assert.That(result.Status, Is.EqualTo(MemberStatus.NotChecked));
        Assert.That(result.Notes.Select(note => note.Id), Is.EqualTo(new[] { "wheel-load" }), result.Reason.ToString());
    }

    [Test]
    public void It_finds_no_less_than_a_point_load_tried_everywhere()
    {
        var random = new Random(31);
        for (var trial = 0; trial < 12; trial++)
        {
            var member = RandomBeam(random);
            var beam = new ContinuousBeam(member);
            var (layout, segment) = (beam.Layout, beam.Layout.Segments[random.Next(beam.Layout.Segments.Count)]);
            var x = random.Between(segment.ClearStart, segment.ClearEnd);
            var places = Enumerable.Range(0, 401).Select(i => layout.Start + layout.Length * i / 400).Concat([x - 0.01, x + 0.01]).Concat(layout.Bearings.Select(bearing => bearing.Axis));
            var standing = places.Select(at => new ContinuousBeam(member with { Loads = [Point(LoadAction.F, 10, at)] }).Cases[0]).ToList();
            (Func<LoadCase, double> Of, double Scale)[] effects =
                [(load => load.Moment(segment, x), 1e7), (load => -load.Moment(segment, x), 1e7), (load => load.Shear(segment, x), 1e4), (load => -load.Shear(segment, x), 1e4)];
            foreach (var (effect, scale) in effects)
                Assert.That(beam.Worst(Situation.Characteristic, effect).Value / scale, Is.EqualTo(Math.Max(0, standing.Max(effect)) / scale).Within(1e-3), $"trial {trial}");
        }
    }

    [Test]
    public void A_mirrored_member_has_the_same_results_and_a_heavier_wheel_no_better_ones()
    {
        var random = new Random(32);
        for (var trial = 0; trial < 6; trial++)
        {
            var member = RandomBeam(random) with { SelfWeight = true, Loads = [Wheel(30), Uniform(LoadAction.F, 10)] };
            if (trial % 2 == 0)
                member = member with { Kind = MemberKind.Slab, Section = new() { Height = 200 }, Links = [], Layers = [.. new[] { 25, 175 }.Select(depth => Grid(depth) with { Product = Product.From(Catalogue.ExampleGrid) })] };
            var mirrored = member with { Spans = [.. member.Spans.Reverse()], LeftCantilever = member.RightCantilever, RightCantilever = member.LeftCantilever };
            var (result, other, heavier) = (member.Run(), mirrored.Run(), (member with { Loads = [Wheel(40), Uniform(LoadAction.F, 10)] }).Run());
            foreach (var id in new[] { "bending", "shear", "curtailment", "deflection" })
            {
                Assert.That(other.Check(id).Utilization, Is.EqualTo(result.Check(id).Utilization).Within(0.1).Percent, $"{id}, trial {trial}");
                Assert.That(heavier.Check(id).Utilization, Is.GreaterThanOrEqualTo(result.Check(id).Utilization - 1e-9), $"{id}, trial {trial}");
            }
        }
    }

    static Member RandomBeam(Random random)
    {
        double[] spans = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => random.Between(2000, 5000))];
        return Beam with { Spans = spans, Supports = Supports([.. spans.Append(0).Select(_ => 250.0)]), RightCantilever = random.Next(2) * random.Between(600, 1200) };
    }
}
