namespace NmrRevit.Engine.Tests.Rules;

public class GfrpRulesTests
{
    static Member Ring => Lintel with
    {
        Concrete = Class("C20/25"),
        Section = new() { Width = 240, Height = 250 },
        Layers =
        [
            Glass(12, 43) with { Offsets = [0] },
            Glass(12, 54) with { Offsets = [-66, 66] },
            Glass(12, 125) with { Offsets = [-77, 77] },
            Glass(12, 196) with { Offsets = [-66, 66] },
            Glass(12, 207) with { Offsets = [0] },
        ],
    };

    [TestCase("bending", "span 1", 36.11, 46.35)]
    [TestCase("bending", "span 2", 20.13, 23.75)]
    [TestCase("bending", "support 2", 42.10, 51.30)]
    [TestCase("shear", "support 2", 46.4, 48.1)]
    [TestCase("min-reinforcement", "span 1", 223, 670)]
    [TestCase("anchorage", "support 1", 87.7, 95)]
    [TestCase("detailing-transverse", "support 2", 151, 167.5)]
    [TestCase("detailing-laps", "support 2", 200, 450)]
    [TestCase("detailing-cover", null, 22, 25)]
    public void Source_slab_is_reproduced(string id, string place, double demand, double capacity) => GfrpSlab.Check(id, place).Compares(demand, capacity);

    [Test]
    public void Source_lintel_is_reproduced()
    {
        Lintel.Check("bending").Compares(110.0, 163.87);
        Assert.That(Lintel.Check("bending").Shown("reinforcementStrain"), Is.EqualTo(4.777).Within(0.2).Percent);
        Lintel.Under(10, v: 117.3).Check("shear").Compares(117.3, 207.7);
        Lintel.Check("min-links").Compares(0.11 * 2.6 / 160 * 250_000, 1409.1);
        Assert.That(Lintel.Run().Status, Is.EqualTo(MemberStatus.Pass));
    }

    [Test]
    public void Source_ring_beam_is_reproduced_with_two_moments_and_tension()
    {
        var result = Ring.Under(17.3, v: 27.8, n: 25, mz: 2.6).Run();
        result.Check("shear").Compares(27.8, 36.7);
        // The maker's program integrates the concrete numerically, and lies up to 1.1 % higher.
        Assert.That(new[] { result.Check("bending").Shown("concreteStrain"), result.Check("bending").Shown("reinforcementStrain") }, Is.EqualTo(new[] { -2.462, 4.898 }).Within(1.1).Percent);
    }

    [Test]
    public void Strength_is_lower_in_an_indeterminate_member()
    {
        Assert.That((GfrpSlab.Check("bending").Shown("f_d"), Lintel.Check("bending").Shown("f_d")), Is.EqualTo((370, 445)).Within(1e-9));
        Assert.That((Lintel.Under(50) with { Indeterminate = null }).Check("bending").Shown("f_d"), Is.EqualTo(370).Within(1e-9));
    }

    [Test]
    public void Studs_count_with_their_full_area_and_their_own_modulus()
    {
        // ε_w = 2.3 + 2·7.908/30 = 2.827 ‰, so f_w = 169.6; a = 1.508 mm²/mm; at M = 0, cot θ = 2.747; V_Rd,c = 32.6 kN.
        var member = Lintel with { Links = [Lintel.Links[0] with { Product = Catalogue.ComBarStud }] };
        member.Under(0, v: 100).Check("shear").Compares(100, 32.6 + 1.508 * 169.6 * 0.9 * 452.6 * 2.747 / 1000);
    }

    [Test]
    public void Shear_can_govern_inside_the_span_where_the_strut_is_steep()
    {
        var result = (Lintel with { Loads = [Point(LoadAction.Permanent, 100, 1875)] }).Run();
        // θ has reached 50°: V_Rd = 32.6 + 1.409·141.4·407.3/tan 50°.
        result.Check("shear", "span 1").Compares(67.5, 32.6 + 81.14 / Math.Tan(50 * Math.PI / 180));
    }

    [Test]
    public void Point_load_near_a_support_counts_in_full_and_raises_the_resistance_only_if_asked()
    {
        var member = Lintel with { Loads = [Point(LoadAction.Permanent, 100, 375)] };
        Assert.That(member.Check("shear", "support 1").Demand, Is.EqualTo(1.35 * 90e3).Within(1e-6));
        var plain = (Lintel with { Links = [] }).Under(10, v: 50);
        (plain with { Forces = [plain.Forces[0] with { LoadDistance = 452.6 * 1.5 }] }).Check("shear").Compares(50, 2 * 32.6);
    }

    [Test]
    public void Bars_that_start_just_before_the_section_add_next_to_nothing_to_the_shear_resistance()
    {
        var plain = Lintel with { Links = [], Layers = [Glass(16, 470) with { Count = 3 }] };
        var stub = plain with { Layers = [.. plain.Layers, Glass(16, 470) with { Count = 3, From = 125 + 470 - 78.76, To = 3000 }] };
        // A tenth of their bond length of 787.6 mm.
        Assert.That(stub.Check("shear", "support 1").Capacity / plain.Check("shear", "support 1").Capacity, Is.EqualTo(Math.Cbrt(1.1)).Within(1e-4));
    }

    [Test]
    public void Indirect_support_takes_the_shear_at_its_face_and_the_whole_anchorage()
    {
        var member = Lintel with { Supports = [new() { Width = 250, Direct = false }, new() { Width = 250 }] };
        Assert.That(member.Check("shear", "support 1").Demand, Is.EqualTo(62.55 * 1750).Within(1));
        member.Check("anchorage", "support 1").Compares(0.3 * 4 * 445 / 2.26, 230);
    }

    [Test]
    public void Crack_width_follows_the_annex_with_the_modulus_of_the_bar()
    {
        // Ø8/75 at d = 201, n = 2: x = 21.91, z = 193.7, so 20 kNm/m gives σ = 154.1. h_c,ef = 72.5, ρ = 0.009244.
        // Δε = 0.6·σ/E = 1.541 ‰, and s_r = min(240.4; 154.1·8/(3.6·2.2) = 155.7).
        var member = GfrpSlab with { Spans = [4000], Supports = Supports(200, 200), SelfWeight = false, Loads = [Uniform(LoadAction.Permanent, 10)], Layers = [Glass(8, 201) with { Spacing = 75 }] };
        member.Check("crack-width").Compares(0.2399, 0.4);
    }

    [Test]
    public void Lap_in_the_span_needs_the_length_for_its_stress()
    {
        var member = Lintel with { Layers = [Glass(16, 470) with { Count = 5, To = 2375 }, Glass(16, 470) with { Count = 5, From = 1375 }] };
        var lap = member.Check("detailing-laps");
        // All bars of Ø16 are lapped: α_6 = 2.0. σ = 110e6/(1005·426) = 257 N/mm².
        Assert.That(lap.Demand, Is.EqualTo(2.0 * 4 * 257 / 2.26).Within(1).Percent);
    }

    [Test]
    public void Top_bars_of_a_deep_beam_have_poor_bond()
    {
        var member = Lintel with { RightCantilever = 1500, Layers = [Glass(16, 470) with { Count = 5 }, Glass(16, 50) with { Count = 5, From = 3750 - 500 }] };
        var rules = new Engine.Rules.GfrpBars.GfrpRules(member);
        Assert.That(member.Layers.Select(layer => rules.BondLength(new(layer, member, new(member)))), Is.EqualTo(new[] { 787.6, 787.6 / 0.7 }).Within(0.1));
    }

    [Test]
    public void Notices_name_the_short_anchorage_and_the_unconfirmed_links()
    {
        Assert.That(GfrpSlab.Run().Notes.Select(note => note.Id), Does.Contain("anchorage-approval-minimum"));
        Assert.That(Lintel.Run().Notes.Select(note => note.Id), Does.Contain("links-guideline").And.Not.Contain("anchorage-approval-minimum"));
        Assert.That((Lintel with { Links = [Lintel.Links[0] with { Diameter = 16 }] }).Check("shear").Mark, Is.EqualTo(Mark.Unconfirmed));
    }
}
