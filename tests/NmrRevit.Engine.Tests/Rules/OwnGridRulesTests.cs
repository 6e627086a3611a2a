using NmrRevit.Engine.Checking;
using NmrRevit.Engine.Rules;
using static NmrRevit.Engine.Tests.OwnExamples;

namespace NmrRevit.Engine.Tests.Rules;

/// <summary>The expected values are those of the C³ design examples, section 5, recomputed from their inputs.</summary>
public class OwnGridRulesTests
{
    [Test]
    public void One_grid_carries_the_loads_and_fails_both_parts_of_crack_control()
    {
        var result = CarPark(1).Run();
        result.Check("bending").Compares(12.03, 16.00);
        result.Check("bending").Shows(("ε_c,Rd", -0.938), ("x", 13.56), ("f_d", 800), ("ε_Rd", 6.667));
        result.Check("shear").Compares(50.76, 52.84);
        Assert.That(result.Check("shear").Position, Is.EqualTo(110).Within(0.01));
        result.Check("crack-min-reinforcement").Compares(378.5, 190);
        result.Check("crack-min-reinforcement").Shows(("η", 0.520), ("σ", 279.7));
        result.Check("min-reinforcement").Compares(144.8, 190);
        Assert.That(result.Checks.Where(check => check.Status == CheckStatus.Fail).Select(check => check.Id), Is.EquivalentTo(new[] { "crack-min-reinforcement", "crack-width" }));
    }

    [Test]
    public void Wheel_and_area_load_together_are_no_worse_in_shear_than_the_worse_of_them()
    {
        var both = CarPark(2) with { Spans = [3500], Layers = [.. CarPark(2).Layers.Select(layer => layer with { To = null })] };
        both = both with { Loads = [.. both.Loads.Select(load => load is UniformLoad uniform ? uniform with { Intensity = 9 } : load)] };
        double Shear(Func<Load, bool> keep) => (both with { Loads = [.. both.Loads.Where(keep)] }).Check("shear").Utilization.Value;
        Assert.That(Shear(_ => true), Is.EqualTo(Math.Max(Shear(load => load is WheelLoad), Shear(load => load is UniformLoad))).Within(0.1).Percent);
    }

    [Test]
    public void Axle_spacing_on_a_beam_is_refused_rather_than_ignored() => Assert.That(
        MemberValidation.Faults(Lintel with { Loads = [new WheelLoad { Action = LoadAction.F, Force = 45e3, Spacing = 1800 }] }).Single().Field, Is.EqualTo("loads[0].spacing"));

    [Test]
    public void Two_grids_pass_with_the_sources_values()
    {
        var result = CarPark(2).Run();
        Assert.That((result.Status, result.Governing.Id), Is.EqualTo((MemberStatus.Pass, "crack-min-reinforcement")));
        result.Check("bending").Compares(12.03, 31.30);
        Assert.That(result.Check("shear").Utilization, Is.EqualTo(0.762).Within(0.001));
        // 0.5·110·0.35·28.33
        result.Check("shear-strut").Compares(53.44, 545.4);
        result.Check("crack-width").Compares(3, 5.70);
        result.Check("crack-width").Shows(("M_perm", 5.846), ("σ", 147.8), ("η", 0.276), ("Ø_lim", 20.65));
        result.Check("stress-concrete").Compares(6.26, 22.5);
        result.Check("stress-reinforcement").Compares(208.7, 640);
        result.Check("stress-reinforcement").Shows(("M_char", 8.246));
        result.Check("deflection").Compares(1.308, 9.6);
        result.Check("deflection").Shows(("M_cr", 11.47), ("E_c,eff", 12_847));
        result.Check("anchorage").Compares(76, 81.5);
        result.Check("anchorage").Shows(("V_Ed", 53.44), ("F", 59.38), ("σ", 156.3), ("l_b,rqd", 37.4));
        result.Check("detailing-cover").Compares(17, 18.5);
        result.Checks.First(check => check.Id == "detailing-spacing").Compares(24, 35);
        Assert.That(result.NoteText("draft-guideline"), Does.Contain("20 May 2022"));
        Assert.That(result.Notes.Select(note => note.Id), Is.SupersetOf(new[] { "scope-product", "scope-punching", "scope-handling", "scope-restraint" }));
    }

    [Test]
    public void The_area_load_alone_gives_the_sources_values()
    {
        var (one, two) = (CarPark(1).WithoutWheel().Run(), CarPark(2).WithoutWheel().Run());
        one.Check("bending").Compares(6.273, 16.00);
        one.Check("shear").Compares(10.45, 29.21);
        one.Check("shear").Shows(("λ", 5.45), ("k", 0.803), ("k_λ", 1.849));
        two.Check("stress-reinforcement").Shows(("M_char", 4.406));
        two.Check("crack-width").Shows(("M_perm", 3.542));
        two.Check("deflection").Compares(0.904, 9.6);
        two.Check("anchorage").Shows(("F", 11.62), ("σ", 30.6), ("l_b,rqd", 7.32));
    }

    [TestCase(200, 48.57, 1.025, 51.39)]
    [TestCase(300, 46.13, 1.344, 48.98)]
    [TestCase(600, 38.82, 2.348, 42.39)]
    [TestCase(900, 31.51, 3.385, 36.96)]
    [TestCase(1200, 24.19, 4.521, 32.27)]
    public void A_wheels_shear_is_checked_at_every_section(double x, double shear, double slenderness, double resistance)
    {
        // A point load of nothing puts a section there.
        var member = new LoadedMember(RuleSets.For(CarPark(1) with { Loads = [.. CarPark(1).Loads, Point(LoadAction.Permanent, 0, x)] }));
        var demand = new ShearChecks(member).Inner(member.Layout.Spans[0]).Where(section => section.Position == x).MaxBy(section => section.Shear);
        var found = new[] { demand.Shear / 1000, demand.ShearSpan / 110, member.Rules.Shear(Sheet.Scratch, demand).Capacity / 1000 };
        Assert.That(found, Is.EqualTo(new[] { shear, slenderness, resistance }).Within(0.1).Percent);
    }

    [Test]
    public void The_simplified_slenderness_of_given_forces_fails_as_in_the_source()
    {
        var result = CarPark(1).Under(12.03, v: 53.44).Run();
        result.Check("shear").Compares(53.44, 44.2);
        result.Check("crack-min-reinforcement").Compares(378.5, 190);
    }

    [Test]
    public void The_full_strength_needs_the_sources_bond_length()
    {
        var member = new LoadedMember(RuleSets.For(CarPark(1)));
        Assert.That(member.Rules.BondLength(member.Reinforcement.Plies[0]), Is.EqualTo(191.5).Within(0.05));
    }

    [Test]
    public void Creep_follows_the_given_humidity_and_age()
    {
        var result = (CarPark(2) with { Concrete = CarPark(2).Concrete with { Creep = null, Humidity = 80, AgeAtLoading = 3 } }).Run();
        Assert.That(result.Check("deflection").Shown("φ"), Is.EqualTo(1.893).Within(0.001));
        Assert.That(result.NoteText("creep"), Does.Contain("80 % humidity and loading at 3 days"));
    }

    [Test]
    public void The_examples_margin_is_lost_with_a_thicker_strand_a_true_depth_or_a_shorter_grid()
    {
        var grid = Catalogue.ExampleGrid;
        CarPark(2, grid with { Lengthwise = grid.Lengthwise with { StrandDiameter = 3.03 } }).Check("crack-min-reinforcement").Compares(380.4, 380);
        // d = 102.5, so the demand grows by √(27.5/20).
        CarPark(1).WithLayer(layer => layer with { Depth = 95 }).Check("crack-min-reinforcement").Compares(443.9, 380);
        CarPark(1).WithLayer(layer => layer with { From = 400, To = 2000 }).Check("crack-min-reinforcement").Compares(378.5, 190);
    }

    [Test]
    public void An_agreed_crack_width_changes_both_parts()
    {
        var result = (CarPark(2) with { CrackWidth = 0.1 }).Run();
        result.Check("crack-min-reinforcement").Compares(2 * 378.5, 380);
        result.Check("crack-width").Compares(3, 5.70 / 4);
    }

    [Test]
    public void The_approvals_values_prevail()
    {
        var result = CarPark(2, Catalogue.ExampleGrid with { BondCover = 15, MinAnchorage = 40, BondFactor = 0.5 }).Run();
        result.Check("detailing-cover").Compares(20, 18.5);
        result.Check("anchorage").Compares(2 * 37.4, 81.5);
    }

    [Test]
    public void The_cross_strands_set_the_least_anchorage_and_must_carry_a_fifth()
    {
        var crosswise = new GridStrands { Area = 31, StrandDiameter = 2, StrandArea = 3.1, Spacing = 100, ClearSpacing = 98 };
        var result = CarPark(2, Catalogue.ExampleGrid with { Crosswise = crosswise }).Run();
        result.Check("anchorage").Compares(200, 81.5);
        result.Check("detailing-transverse").Compares(76, 62);
    }

    [Test]
    public void A_deeper_slab_needs_its_cover_allowance_given()
    {
        var deep = CarPark(1) with { Section = new() { Height = 160 }, Layers = [CarPark(1).Layers[0] with { Depth = 140 }] };
        Assert.That(deep.Check("detailing-cover").Status, Is.EqualTo(CheckStatus.NotChecked));
        (deep with { CoverAllowance = 10 }).Check("detailing-cover").Compares(22, 18.5);
    }

    [Test]
    public void A_cracked_slab_never_gets_the_uncracked_deflection()
    {
        // Uncracked, 3.12 + 0.6·15 kN/m² would give 0.904·12.12/4.92 = 2.23 mm.
        Assert.That((CarPark(2) with { Loads = [Uniform(LoadAction.F, 15)] }).Check("deflection").Demand, Is.GreaterThan(2 * 2.23));
    }

    [TestCase(110, CheckStatus.Fail, MemberStatus.Fail)]
    [TestCase(400, CheckStatus.NotChecked, MemberStatus.NotCovered)]
    public void A_lap_along_the_span_fails_below_three_meshes_and_never_passes(double length, CheckStatus lap, MemberStatus status)
    {
        Layer[] halves = [CarPark(1).Layers[0] with { To = 1200 + length }, CarPark(1).Layers[0] with { From = 1200 }];
        var result = (CarPark(2) with { Layers = [.. halves, .. halves] }).Run();
        Assert.That((result.Check("detailing-laps", "span 1").Status, result.Status), Is.EqualTo((lap, status)));
    }

    static IEnumerable<TestCaseData> OutsideTheScope()
    {
        TestCaseData Case(string name, Member member, string note) => new TestCaseData(member, note).SetArgDisplayNames(name);
        var slab = CarPark(2).WithoutWheel();
        yield return Case("two spans", slab with { Spans = [1200, 1200], Supports = Supports(100, 100, 100) }, "scope-member");
        yield return Case("cantilever", slab with { RightCantilever = 300 }, "scope-member");
        yield return Case("beam", slab with { Kind = MemberKind.Beam }, "scope-member");
        yield return Case("links", slab with { Links = Lintel.Links }, "scope-member");
        yield return Case("axial force", slab.Under(5, n: -10), "scope-member");
        yield return Case("indeterminate", slab.Under(5) with { Indeterminate = null }, "scope-member");
        yield return Case("fire", slab with { FireMinutes = 30 }, "scope-fire");
        yield return Case("aramid", CarPark(2, Catalogue.ExampleGrid with { Fibre = FibreKind.Aramid }), "scope-fibre");
        // x is 19 mm, and 2.5 % of that is 475 mm²/m.
        yield return Case("compression zone", slab with { Layers = [.. slab.Layers, .. Enumerable.Repeat(slab.Layers[0] with { Depth = 10 }, 3)] }, "scope-compression-reinforcement");
        yield return Case("with a catalogue grid", slab.WithLayer(layer => layer with { Product = Q48, Depth = 20 }), "mixed-reinforcement");
        yield return Case("two bases", slab.WithLayer(layer => layer with { Product = Product.From(Catalogue.ExampleGrid with { AreaBasis = AreaBasis.Fibre }) }), "mixed-reinforcement");
        yield return Case("impossible", CarPark(2, Catalogue.ExampleGrid with { Strength = double.NaN }), "invalid-member");
    }

    [TestCaseSource(nameof(OutsideTheScope))]
    public void What_lies_outside_the_scope_never_passes(Member member, string note) =>
        Assert.That(member.Run().Notes.Single(found => found.Id == note).Kind, Is.AnyOf(NoteKind.NotCovered, NoteKind.NotChecked));

    [Test]
    public void Another_grid_may_lie_at_the_other_face()
    {
        var top = Product.From(Catalogue.ExampleGrid with { Name = "Top", Strength = 1200 });
        Assert.That(CarPark(2).WithLayer(layer => layer with { Product = top, Depth = 20 }).Run().Status, Is.EqualTo(MemberStatus.Pass));
    }
}
