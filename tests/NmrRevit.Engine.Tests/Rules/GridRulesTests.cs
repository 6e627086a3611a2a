namespace NmrRevit.Engine.Tests.Rules;

public class GridRulesTests
{
    [TestCase("bending", 18.82, 21.88)]
    [TestCase("min-reinforcement", 140.0, 144)]
    [TestCase("shear", 19.81, 32.8)]
    [TestCase("shear-strut", 19.81, 719)]
    [TestCase("stress-concrete", 10.75, 22.5)]
    [TestCase("stress-reinforcement", 742, 969.2)]
    [TestCase("crack-min-reinforcement", 97.5, 144)]
    [TestCase("anchorage", 100, 180)]
    [TestCase("detailing-cover", 17, 19.25)]
    [TestCase("detailing-spacing", 12, 13.5)]
    public void Source_example_is_reproduced(string id, double demand, double capacity) => GridSlab.Check(id).Compares(demand, capacity);

    [Test]
    public void Source_example_passes_with_its_notices_and_intermediate_values()
    {
        var result = GridSlab.Run();
        Assert.That((result.Status, result.Governing.Id), Is.EqualTo((MemberStatus.Pass, "min-reinforcement")));
        Assert.That(result.Notes.Select(note => note.Id), Is.SupersetOf(new[] { "draft-guideline", "no-approval", "fine-concrete" }));
        Assert.That(new[] { result.Check("anchorage").Shown("l_b,rqd"), result.Check("deflection").Shown("shortTerm") }, Is.EqualTo(new[] { 60.1, 1.13 }).Within(0.3).Percent);
    }

    [Test]
    public void Outer_layer_breaks_before_the_centroid_reaches_its_limit()
    {
        (GridSlab with { StrainLimitAt = StrainLimitAt.Centroid }).Check("bending").Compares(18.82, 24.23);
        Assert.That(GridSlab.Check("bending").Shown("ε_Rd"), Is.EqualTo(5.86).Within(0.005));
    }

    [Test]
    public void Top_grid_of_the_source_resists_31_percent_and_a_short_one_only_warns()
    {
        Member With(double to) => GridSlab with { Layers = [.. GridSlab.Layers, new() { Product = Catalogue.Find("Q 31 C s28 F70"), Depth = 20, From = -90, To = to }] };
        Assert.That(With(710).Check("detailing-end-top", "support 1").Shown("ratio"), Is.EqualTo(0.31).Within(0.005));
        Assert.That((With(600).Check("detailing-end-top", "support 1").Status, With(600).Run().Status), Is.EqualTo((CheckStatus.Warning, MemberStatus.Pass)));
    }

    [Test]
    public void Turned_R_grid_carries_with_its_crosswise_strands_and_one_with_too_few_fails()
    {
        Member With(string grid, LayerDirection direction) => GridSlab with { Layers = [new() { Product = Catalogue.Find(grid), Depth = 160, Direction = direction }] };
        Assert.That(With("R 87/18 CC s23/53 F196/40", LayerDirection.Transverse).Check("bending").Shown("A"), Is.EqualTo(40 / 2.25).Within(1e-9));
        With("R 142/25 CC s13/18 F320/56", LayerDirection.Longitudinal).Check("detailing-transverse").Compares(28.4, 56 / 2.25);
    }

    [Test]
    public void Cracked_slab_is_checked_by_the_limit_diameter()
    {
        // m = 28.1 > m_cr = 22.1. With one layer of 146.67 mm²/m at d = 160 and m_perm = 15.34 kNm/m, ε_c = 0.516 ‰ gives z = 152.8 and σ = 684.5.
        var check = (GridSlab with
        {
            Layers = [new() { Product = Catalogue.Find("Q 151 C s12,7 F330"), Depth = 160 }],
            Loads = [Uniform(LoadAction.Permanent, 1), Uniform(LoadAction.A, 10)],
        }).Check("crack-width");
        var (σ, τ) = (684.5, 10 / (Math.PI * 1.6));
        Assert.That(check.Capacity, Is.EqualTo(σ * 146.67 / (2.5 * 20 * 1000 * 4.1) * 2 * 0.4 * τ * 206_667 / (σ * σ)).Within(1).Percent);
        Assert.That((check.Status, check.Mark), Is.EqualTo((CheckStatus.Fail, Mark.Reading)));
    }

    [Test]
    public void Shear_at_an_inner_support_takes_the_top_grids_and_the_larger_moment()
    {
        // p = 10.425: v = 5/8·p·l = 24.76, m = 18.82 − 49.52·0.2/8 = 17.58, λ = 4.438, k_λ = 2.062, k = 0.7454, ρ = 48/160000.
        var member = GridSlab with { Spans = [3800, 3800], Supports = Supports(200, 200, 200), Layers = [.. GridSlab.Layers, Grid(20)] };
        member.Check("shear", "support 2").Compares(24.76, 0.155 / 1.5 * 0.7454 * 2.062 * Math.Cbrt(0.03 * 1.0333 * 50) * 160);
    }

    [Test]
    public void Lap_along_the_span_counts_once_and_needs_the_anchorage_of_its_stress()
    {
        var member = GridSlab with { Layers = [Grid(130), Grid(145), Grid(160) with { To = 2050 }, Grid(160) with { From = 1750 }] };
        member.Check("bending").Compares(18.82, 21.88);
        // σ ≈ 1212·18.82/21.88 = 1042 N/mm², so l = 1042·1.85/4.7 = 410 mm.
        Assert.That(member.Check("detailing-laps", "span 1").Demand, Is.EqualTo(410).Within(1).Percent);
        Assert.That(member.Check("detailing-laps", "span 1").Status, Is.EqualTo(CheckStatus.Fail));
    }

    [Test]
    public void Bend_carries_force_only_with_its_factor()
    {
        var member = GridSlab with { Layers = [.. GridSlab.Layers.Select(layer => layer with { BentAtStart = 400 })] };
        Assert.That(member.Check("anchorage", "support 1").Shown("l_b,rqd"), Is.EqualTo(60.1).Within(0.1));
        Assert.That((member with { BendFactor = 0.1 }).Check("anchorage", "support 1").Shown("l_b,rqd"), Is.EqualTo(60.15 - 121.15 * 1.85 / 4.7).Within(0.1));
    }

    [Test]
    public void Coarse_aggregate_and_touching_layers_fail()
    {
        (GridSlab with { Concrete = Class("C50/60") }).Check("detailing-cover").Compares(29, 19.25);
        Assert.That((GridSlab with { Layers = [Grid(145), Grid(160), Grid(160)] }).Check("detailing-spacing").Status, Is.EqualTo(CheckStatus.Fail));
    }
}
