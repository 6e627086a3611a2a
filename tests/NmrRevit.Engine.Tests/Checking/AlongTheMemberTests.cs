namespace NmrRevit.Engine.Tests.Checking;

public class AlongTheMemberTests
{
    [Test]
    public void Face_in_tension_without_reinforcement_fails()
    {
        var result = (GridSlab with { Spans = [3800, 3800], Supports = Supports(200, 200, 200) }).Run();
        Assert.That((result.Status, result.Check("bending", "support 2").Capacity, result.Utilization), Is.EqualTo((MemberStatus.Fail, 0, CheckResult.NoResistance)));
    }

    [Test]
    public void Wind_that_lifts_a_span_needs_top_reinforcement()
    {
        // 1.5·6 − 1.0·4.5 = 4.5 kN/m² upwards.
        var check = (GridSlab with { Loads = [Uniform(LoadAction.Wind, -6)] }).Check("bending", "span 1");
        Assert.That((check.Demand, check.Status), Is.EqualTo((4.5 * 3800 * 3800 / 8, CheckStatus.Fail)).Within(1));
    }

    [Test]
    public void Bars_that_end_too_early_fail_curtailment_though_bending_holds()
    {
        var member = SteelSlab with
        {
            Loads = [Uniform(LoadAction.Permanent, 4)],
            Layers = [Rebar(12, 170) with { Spacing = 240 }, Rebar(12, 170) with { Spacing = 240, From = 1500, To = 4500 }],
        };
        var (result, x) = (member.Run(), 1.5 + 0.17);
        // The bars that go on: F = 204.9 kN, x = 22.33, z = 160.7. Their 25 ‰ and the concrete's 3.5 ‰ come at nearly the same time.
        result.Check("curtailment").Compares(12.15 * x * (6 - x) / 2, 32.93);
        Assert.That(result.Check("bending").Status, Is.EqualTo(CheckStatus.Pass));
    }

    [Test]
    public void Short_patch_near_a_support_counts_in_full_like_a_point_load()
    {
        var member = Lintel with { Loads = [Uniform(LoadAction.Permanent, 10), Uniform(LoadAction.Permanent, 500) with { From = 275, To = 475 }] };
        Assert.That(member.Check("shear", "support 1").Demand, Is.EqualTo(1.35 * (90e3 + 10 * (1875 - 125 - 452.6))).Within(1));
    }

    [TestCase(4000)]
    [TestCase(4000.5)]
    public void Load_over_a_support_does_not_round_its_moment(double at)
    {
        var member = Lintel with { Spans = [4000, 4000], Supports = Supports(250, 400, 250), Loads = [Uniform(LoadAction.Permanent, 10), Point(LoadAction.Permanent, 100, at)] };
        Assert.That(member.Check("bending", "support 2").Demand / 1e6, Is.EqualTo(1.35 * (20 - 50 * 0.4 / 8)).Within(0.05));
    }

    [Test]
    public void Layer_that_stops_before_the_support_fails_anchorage() =>
        Assert.That((SteelSlab with { Layers = [SteelSlab.Layers[0] with { From = 150 }] }).Check("anchorage", "support 1").Utilization, Is.EqualTo(CheckResult.NoResistance));

    [Test]
    public void Uncracked_deflections_are_those_of_beam_theory()
    {
        var member = GridSlab with { Concrete = GridSlab.Concrete with { Creep = 2 }, SelfWeight = false, Layers = [Grid(160), Grid(20)] };
        var stiffness = 37_000 / 3.0 * 1000 * Math.Pow(180, 3) / 12;
        (member with { Loads = [Uniform(LoadAction.Permanent, 5), Uniform(LoadAction.C, 2)] }).Check("deflection").Compares(5 * 6.2 * Math.Pow(3800, 4) / 384 / stiffness, 15.2);
        // The imposed load on the span would lift the tip, so it is left off.
        (member with { RightCantilever = 1200, Loads = [Point(LoadAction.Permanent, 5, 5000), Uniform(LoadAction.C, 2) with { To = 3800 }] })
            .Check("deflection", "cantilever 2").Compares(5000 * 1200.0 * 1200 * (1200 + 3800) / 3 / stiffness, 12);
    }

    [Test]
    public void Cracked_deflection_interpolates_the_curvature()
    {
        // Two loads next to the supports give a constant moment of 40 kNm/m, and w = κ·l²/8.
        var member = SteelSlab with
        {
            Concrete = Class("C20/25") with { Creep = 2 },
            Supports = Supports(20, 20),
            SelfWeight = false,
            Loads = [Point(LoadAction.Permanent, 1600, 25), Point(LoadAction.Permanent, 1600, 5975)],
            Layers = [SteelSlab.Layers[0] with { From = -10, To = 6010 }],
        };
        var n = 20 * 942.48 / 1000;
        var x = n * (Math.Sqrt(1 + 2 * 170 / n) - 1);
        var (cracked, uncracked) = (40e6 / (200_000 * 942.48 * (170 - x) * (170 - x / 3)), 40e6 / (10_000 * 1000 * 8e6 / 12));
        var ζ = 1 - 0.5 * Math.Pow(14.667 / 40, 2);
        member.Check("deflection").Compares((ζ * cracked + (1 - ζ) * uncracked) * 36e6 / 8, 24);
    }

    [Test]
    public void Mirrored_member_has_the_same_utilizations_and_more_load_never_lowers_bending()
    {
        var random = new Random(4);
        for (var trial = 0; trial < 16; trial++)
        {
            double[] spans = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => random.Between(3000, 6000))];
            var (length, arm, at, end) = (spans.Sum(), trial % 2 * random.Between(800, 1500), random.Between(500, 2500), random.Between(2000, 2900));
            var (product, widths) = (trial % 4 < 2 ? (Product)Catalogue.ComBar : Catalogue.B500, spans.Append(0).Select(_ => random.Between(200, 400)).ToArray());
            Member Build(bool mirrored, double imposed)
            {
                double At(double x) => mirrored ? length - x : x;
                return Lintel with
                {
                    Spans = mirrored ? [.. spans.Reverse()] : spans,
                    Supports = Supports(mirrored ? [.. widths.Reverse()] : widths),
                    LeftCantilever = mirrored ? 0 : arm,
                    RightCantilever = mirrored ? arm : 0,
                    Loads = [Uniform(LoadAction.Permanent, 12), Uniform(LoadAction.B, imposed), Point(LoadAction.E, 20, At(at))],
                    Layers = [.. new[] { Glass(16, 470) with { Count = 3 }, Glass(16, 50) with { Count = 4 }, Glass(12, 440) with { Count = 2, From = Math.Min(At(400), At(end)), To = Math.Max(At(400), At(end)) } }
                        .Select(layer => layer with { Product = product })],
                    Links = [Lintel.Links[0] with { Product = product }],
                };
            }
            var (plain, mirror, heavier) = (Build(false, 8).Run(), Build(true, 8).Run(), Build(false, 12).Run());
            foreach (var id in plain.Checks.Select(check => check.Id).Distinct())
                Assert.That(mirror.Worst(id)?.Utilization ?? 0, Is.EqualTo(plain.Worst(id)?.Utilization ?? 0).Within(0.1).Percent, id);
            Assert.That(heavier.Worst("bending").Utilization, Is.GreaterThanOrEqualTo(plain.Worst("bending").Utilization));
        }
    }
}
