namespace NmrRevit.Engine.Tests.Rules;

public class SteelRulesTests
{
    [Test]
    public void Slab_of_the_design_examples_is_reproduced()
    {
        SteelSlab.Check("bending").Compares(91.23, 62.02);
        SteelSlab.Check("shear").Compares(55.35, 75.80);
        SteelSlab.Check("min-reinforcement").Compares(2.2 * 200 * 200 / 6 * 1000 / (500 * 0.9 * 170), 942.5);
    }

    [Test]
    public void Beam_of_the_design_examples_is_reproduced()
    {
        SteelBeam.Check("bending").Compares(1575.9, 1353.8);
        SteelBeam.Check("shear", "support 1").Compares(499.2, 526.5);
        SteelBeam.Check("shear-strut", "support 1").Compares(585.4, 1365.8);
        Assert.That(SteelBeam.Check("shear", "support 1").Shown("V_Rd,c"), Is.EqualTo(142.0).Within(0.1));
    }

    [Test]
    public void Stress_is_that_of_the_cracked_elastic_section()
    {
        // n = 6.67 gives x = 40.4; the characteristic moment is 64.08 kNm/m.
        SteelSlab.Check("stress-reinforcement").Compares(64.08e6 / (942.5 * (170 - 40.4 / 3)), 400);
    }

    [Test]
    public void Hook_shortens_the_anchorage()
    {
        // l_b,rqd = 3·434.8/2.25 = 579.7, and the minimum of 0.3·α_1·l_b,rqd governs.
        SteelSlab.Check("anchorage").Compares(2 / 3.0 * 0.3 * 579.7, 180);
        (SteelSlab with { Layers = [SteelSlab.Layers[0] with { BentAtStart = 100 }] }).Check("anchorage", "support 1").Compares(2 / 3.0 * 0.3 * 0.7 * 579.7, 180);
    }

    [Test]
    public void Beam_without_links_or_with_a_gap_in_them_fails()
    {
        var light = SteelBeam with { Loads = [Uniform(LoadAction.Permanent, 12)] };
        Assert.That((light with { Links = [] }).Check("detailing-links").Status, Is.EqualTo(CheckStatus.Fail));
        Assert.That((SteelBeam with { Links = [SteelBeam.Links[0] with { From = 500 }] }).Check("shear", "support 1").Capacity, Is.EqualTo(142.0e3).Within(100));
    }

    [Test]
    public void Older_grade_counts_with_its_own_strength()
    {
        var force = 942.5 * 420 / 1.15;
        var member = SteelSlab with { Layers = [SteelSlab.Layers[0] with { Product = Catalogue.Find("BSt 420") }] };
        member.Check("bending").Compares(91.23, force * (170 - 99.0 / 238 * force / (17.0 / 21 * 1000 * 11.333)) / 1e6);
    }
}
