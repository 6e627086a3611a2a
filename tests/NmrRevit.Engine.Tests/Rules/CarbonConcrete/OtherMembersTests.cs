using System.Text.RegularExpressions;
using NmrRevit.Engine.Numerics;
using static NmrRevit.Engine.Tests.Rules.CarbonConcrete.CarbonExamples;

namespace NmrRevit.Engine.Tests.Rules.CarbonConcrete;

/// <summary>Members that the source doesn't work, against hand calculations and what must hold for any of them.</summary>
public partial class OtherMembersTests
{
    [Test]
    public void Layer_does_not_worsen_the_curtailment_of_bars_that_carry_alone()
    {
        // The layer's own weight is left out, so that the forces are the same.
        var bare = Beam with { StrainLimitAt = default, Strengthening = null, Loads = [Beam.Loads[0]] };
        var strengthened = bare with { Strengthening = Beam.Strengthening };
        Assert.That(strengthened.Check("curtailment").Utilization, Is.LessThanOrEqualTo(bare.Check("curtailment").Utilization + 1e-9));
    }

    [Test]
    public void Two_spans_are_strengthened_for_sagging_and_keep_their_old_hogging_resistance()
    {
        var result = TwoSpans.Run();
        Assert.That(result.Status, Is.EqualTo(MemberStatus.Pass), result.Reason?.ToString());
        var load = 1.35 * 6.24 + 1.5 * 7.5;
        var force = 904.8 * 500 / 1.15;
        result.Check("bending", "support 2").Compares(load * 16 / 8 - 1.25 * load * 4 * 0.24 / 8, force * (170 - 99.0 / 238 * force / (17.0 / 21 * 17_000)) / 1e6);
        // With the imposed load on one span, the end reaction is 3/8·g·l + 7/16·q·l.
        var reaction = 4 * (3 / 8.0 * 1.35 * 6.24 + 7 / 16.0 * 1.5 * 7.5);
        var x = reaction / load;
        result.Check("bending", "span 2").Shows(("M_Ed", reaction * x / 2), ("M_0", 5.24 * (1.5 * x - x * x / 2)), ("A_nm", 140));
        result.Check("cover-separation", "support 2").Shows(("a_L", 120), ("V_Ed", 5 / 8.0 * load * 4));
    }

    [Test]
    public void Layer_does_not_make_up_for_missing_top_bars()
    {
        var result = (TwoSpans with { Layers = Sound.Layers }).Run();
        Assert.That(result.Check("bending", "support 2").Utilization, Is.EqualTo(CheckResult.NoResistance));
        Assert.That(result.Check("bending-existing", "support 2").Status, Is.EqualTo(CheckStatus.Fail));
    }

    [Test]
    public void Cantilever_gets_no_layer_and_none_of_its_weight()
    {
        var member = TwoSpans with { Spans = [4000], Supports = Supports(200, 200), RightCantilever = 1500, Loads = [] };
        var (arm, span) = (1.35 * 5, 1.35 * 5.24);
        var moment = arm * 1.5 * 1.5 / 2;
        Assert.That(member.Run().Status, Is.EqualTo(MemberStatus.Pass), member.Run().Reason?.ToString());
        member.Check("bending", "support 2").Shows(("M_Ed", moment - (arm * 1.5 + span * 2 + moment / 4) * 0.2 / 8));
        Assert.That(member.Strengthening.Pieces(member, 3000).Select(piece => (piece.Count, piece.Legs.Single(), piece.Width)), Is.EqualTo(new[] { (1, 3800.0, 3000.0) }));
    }

    [Test]
    public void Finishes_that_stay_add_to_the_pre_strain_and_to_the_work()
    {
        var result = (Slab with { Loads = [Slab.Loads[0] with { AtBonding = true }, Slab.Loads[1]] }).Run();
        result.Check("bending").Shows(("M_Ed", 91.23), ("M_0", 7.24 * 36 / 8));
        result.Check("bending-existing").Compares(1.35 * 7.24 * 36 / 8, 62.02);
    }

    [Test]
    public void Layer_that_ends_too_early_fails_its_anchorage_and_then_bending_beyond_its_end()
    {
        var shorter = Slab.With(layer => layer with { EndGap = 900 }).Run();
        shorter.Check("anchorage").Shows(("l_prov", 303));
        Assert.That(shorter.Check("anchorage").Status, Is.EqualTo(CheckStatus.Fail));
        shorter.Check("cover-separation").Compares(60.82, 0.75 * (1 + 19.6 * Math.Pow(0.5544, 0.15) / Math.Pow(1000, 0.36)) * 75.81);
        Slab.With(layer => layer with { EndGap = 1900 }).Check("bending").Compares(20.274 * 2 * 4 / 2, 62.02);
    }

    [Test]
    public void Short_layer_that_the_span_can_do_without_only_warns()
    {
        var result = (Sound.With(layer => layer with { EndGap = 1700 }) with { Loads = [] }).Run();
        result.Check("anchorage").Shows(("l_prov", 200));
        Assert.That((result.Check("anchorage").Status, result.Status), Is.EqualTo((CheckStatus.Warning, MemberStatus.Pass)));
    }

    [Test]
    public void Weak_or_scattered_surface_fails_and_weakens_the_joint()
    {
        // m = 1.2, s = 0.2 and t = 2.920.
        var result = Sound.With(layer => layer with { SoffitPullOff = [1.0, 1.2, 1.4] }).Run();
        result.Check("surface-tensile-strength").Compares(1, 1.2 - 2.92 / Math.Sqrt(3) * 0.2);
        result.Check("joint-shear").Shows(("v_Rd", 0.4 * 0.85 / 1.5 * (1.2 - 2.92 * Math.Sqrt(4 / 3.0) * 0.2)));
        Assert.That(result.Status, Is.EqualTo(MemberStatus.Fail));
    }

    [Test]
    public void Joint_that_fails_with_the_peaks_forces_is_checked_section_by_section()
    {
        // f_ctk = 0.4 leaves v_Rd = 0.091, below the 0.111 of the peak's β with the support's shear.
        var result = Slab.With(layer => layer with { SoffitPullOff = [0.4, 0.4, 0.4] }).Run();
        var joint = result.Check("joint-shear");
        var x = joint.Position.Value / 1000;
        joint.Shows(("M", 20.274 * x * (6 - x) / 2), ("V_Ed", 20.274 * Math.Abs(3 - x)), ("v_Rd", 0.0907));
        Assert.That(result.Check("joint-shear-gradient").Status, Is.EqualTo(CheckStatus.Fail));
    }

    [Test]
    public void Under_a_point_load_the_grid_takes_all_the_growth_once_the_steel_yields()
    {
        var member = Slab with { SelfWeight = false, Loads = [Uniform(LoadAction.Permanent, 0) with { AtBonding = true }, Point(LoadAction.A, 36, 3000)] };
        // V = 27 kN/m over a lever arm below d_nm, and above d_nm − x.
        Assert.That(member.Check("joint-shear-gradient").Demand, Is.InRange(27 / 205.0, 27 / 140.0));
    }

    [Test]
    public void Curtailed_bars_must_carry_the_shifted_moment_in_fire()
    {
        var member = Slab with { Layers = [Rebar(12, 170) with { Spacing = 240 }, Rebar(12, 170) with { Spacing = 240, From = 1200, To = 4800 }] };
        var force = 471.2 * 0.92 * 500;
        member.Check("fire").Compares(0.7 * 20.274 * 1.37 * 4.63 / 2, force * (170 - 99.0 / 238 * force / (17.0 / 21 * 20_000)) / 1e6);
    }

    [TestCase(20, 1)]
    [TestCase(450, 0.635)]
    [TestCase(600, 0.335)]
    [TestCase(1200, 0)]
    public void Hot_steel_follows_curve_3(double temperature, double share) =>
        Assert.That(Slab.With(layer => layer with { Fire = Fire(temperature) }).Check("fire").Shown("k_s"), Is.EqualTo(share).Within(1e-9));

    [TestCase(2, 2.920)]
    [TestCase(3, 2.353)]
    [TestCase(9, 1.833)]
    [TestCase(30, 1.697)]
    [TestCase(120, 1.658)]
    public void Quantiles_are_those_of_the_tables(int freedom, double quantile) => Assert.That(StudentT.UpperFivePercent(freedom), Is.EqualTo(quantile).Within(0.0005));

    [Test]
    public void Resistance_agrees_with_the_closed_formulas_for_a_rectangle()
    {
        var random = new Random(182);
        for (var i = 0; i < 20; i++)
        {
            var (height, concrete) = (random.Between(140, 320), ConcreteClass.All[random.Next(1, 9)]);
            var (area, d) = (random.Between(2, 9) * height, height - 30);
            var member = Sound with { Concrete = new() { Class = concrete }, Section = new() { Height = height }, Layers = [Rebar(12, d) with { Area = area }] };
            var section = member.SectionAt(2000, random.Between(0, 250) * area * d / 1e6);
            var expected = ByClosedFormulas(0.85 * concrete.Strength / 1.5, area, d, height + 5, section.PreStrain(height + 5) * 1e3);
            Assert.That(section.Failure.Moment, Is.EqualTo(expected).Within(0.01).Percent);
        }
    }

    [Test]
    public void Mirrored_member_has_the_same_utilizations_and_more_load_never_lowers_them()
    {
        var random = new Random(31);
        for (var i = 0; i < 4; i++)
        {
            var (left, right, arm, at, from) = (random.Between(3500, 5000), random.Between(3500, 5000), random.Between(600, 1200), random.Between(800, 3000), random.Between(400, 900));
            var length = left + right;
            Member Build(bool mirrored, double force)
            {
                double X(double x) => mirrored ? length - x : x;
                return TwoSpans.With(layer => layer with { EndGap = 50 }) with
                {
                    Spans = mirrored ? [right, left] : [left, right],
                    LeftCantilever = mirrored ? 0 : arm,
                    RightCantilever = mirrored ? arm : 0,
                    Loads = [.. TwoSpans.Loads, Point(LoadAction.E, force, X(at))],
                    Layers = [.. TwoSpans.Layers, Rebar(8, 170) with { Spacing = 300, From = Math.Min(X(from), X(left - from)), To = Math.Max(X(from), X(left - from)) }],
                };
            }
            var (result, mirror, heavier) = (Build(false, 15).Run(), Build(true, 15).Run(), Build(false, 20).Run());
            foreach (var id in result.Checks.Where(check => check.Utilization is not null).Select(check => check.Id).Distinct())
                Assert.That(mirror.Check(id).Utilization, Is.EqualTo(result.Check(id).Utilization).Within(0.5).Percent, id);
            foreach (var id in new[] { "bending", "curtailment", "strengthening-ratio", "joint-shear", "cover-separation", "stress-steel" })
                Assert.That(heavier.Check(id).Utilization, Is.GreaterThanOrEqualTo(result.Check(id).Utilization), id);
        }
    }

    [Test]
    public void Every_check_has_its_clause_and_title_and_its_formulas_use_only_earlier_symbols()
    {
        string[] functions = ["Min", "Max", "Sqrt", "Cbrt", "Pow"];
        var members = new[] { Slab, Beam, TwoSpans.With(layer => layer with { SoffitPullOff = [] }) };
        foreach (var check in members.SelectMany(member => member.Run().Checks).Where(check => check.Status != CheckStatus.NotChecked))
        {
            Assert.That(check.Clause, Is.Not.Empty, check.Id);
            Assert.That(check.Title.ToString(), Is.Not.EqualTo(check.Id));
            for (var i = 0; i < check.Values.Count; i++)
            {
                var used = Symbol().Matches(check.Values[i].Formula ?? "").Select(match => match.Value).Except(functions);
                Assert.That(used.Distinct(), Is.SubsetOf(check.Values.Take(i).Select(value => value.Symbol.Replace(',', '_'))), $"{check.Id}: {check.Values[i].Formula}");
            }
        }
    }

    /// <summary>Bisects the neutral axis of a slab with one grid, with α_R and k_a of the parabola-rectangle. Strains are in ‰.</summary>
    static double ByClosedFormulas(double f_cd, double area, double d, double d_nm, double preStrain)
    {
        var (low, high, moment) = (0.0, d, 0.0);
        while (high - low > 1e-9)
        {
            var x = (low + high) / 2;
            var e = Math.Min(3.5, (1300 / 206.667 + preStrain) * x / (d_nm - x));
            var (α_R, k_a) = e <= 2 ? (e / 2 - e * e / 12, (8 - e) / (24 - 4 * e)) : (1 - 2 / (3 * e), (3 * e * e - 4 * e + 2) / (6 * e * e - 4 * e));
            var (steel, grid) = (area * Math.Min(500 / 1.15, 200 * e * (d - x) / x), 140 * 206.667 * (e * (d_nm - x) / x - preStrain));
            (low, high) = α_R * 1000 * x * f_cd < steel + grid ? (x, high) : (low, x);
            moment = steel * (d - k_a * x) + grid * (d_nm - k_a * x);
        }
        return moment;
    }

    [GeneratedRegex(@"(?<![\w.])\p{L}\w*")]
    private static partial Regex Symbol();
}
