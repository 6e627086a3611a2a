using static NmrRevit.Engine.Tests.Rules.CarbonConcrete.CarbonExamples;

namespace NmrRevit.Engine.Tests.Rules.CarbonConcrete;

/// <summary>Section 3 of the C³ design examples, recomputed.</summary>
public class SourceSlabTests
{
    static readonly MemberResult Result = Slab.Run();

    /// <summary>The recomputation rounds the bars to 942 mm²/m, and its variants keep the loads of one grid.</summary>
    static Member Rounded => Slab with
    {
        SelfWeight = false,
        Loads = [Uniform(LoadAction.Permanent, 5.24) with { AtBonding = true }, .. Slab.Loads],
        Layers = [Rebar(12, 170) with { Area = 942 }],
    };

    [Test]
    public void Slab_is_two_thousandths_short_and_fails()
    {
        var bending = Result.Check("bending");
        bending.Compares(91.23, 91.04);
        Assert.That(bending.Utilization, Is.EqualTo(1.002).Within(0.0003));
        Assert.That((bending.Status, Result.Status), Is.EqualTo((CheckStatus.Fail, MemberStatus.Fail)));
        Assert.That(Result.NoteIds(NoteKind.NotCovered), Is.Empty);
    }

    [Test]
    public void Pre_strain_is_that_of_the_cracked_section_under_its_own_and_the_layers_weight() =>
        Result.Check("bending").Shows(("M_0", 23.58), ("ε_c0", -0.331), ("ε_s0", 0.816), ("ε_nm0", 1.052), ("ε_nm0,linear", 1.015));

    [Test]
    public void Grid_governs_the_failure_state()
    {
        Result.Check("bending").Shows(("A_nm,req", 119), ("ε_c,Rd", -3.403), ("ε_nm,Rd", 6.290), ("ε_s,Rd", 5.51), ("x", 0.317 * 205), ("F_s", 409.6), ("F_nm", 182.0));
        Assert.That(Result.NoteIds(NoteKind.Notice), Does.Contain("limit-grid"));
    }

    [Test]
    public void Old_section_carries_the_work_and_sets_the_ratio()
    {
        Result.Check("bending-existing").Compares(31.83, 62.02);
        Result.Check("bending-existing").Shows(("concreteStrain", -0.675), ("reinforcementStrain", 1.140), ("reinforcementStress", 214.7e3 / 942));
        Result.Check("strengthening-ratio").Compares(1.471, 2);
        Assert.That(Result.Check("strengthening-ratio").Mark, Is.EqualTo(Mark.Unconfirmed));
    }

    [Test]
    public void Pull_off_tests_give_the_expected_and_the_characteristic_value()
    {
        Result.Check("surface-tensile-strength").Compares(1, 1.992);
        Result.Check("surface-tensile-strength").Shows(("m", 2.22), ("k", 0.953));
        Result.Check("joint-shear").Shows(("k_n", 2.33), ("f_ctk,tests", 1.662), ("f_ctk", 1.5));
    }

    [TestCase(150, 0.95, 70.92)]
    [TestCase(180, 0.92, 68.84)]
    [TestCase(231, 0.869, 65.2)]
    public void Fire_is_carried_by_the_hot_bars_alone(double temperature, double share, double resistance)
    {
        var fire = Slab.With(layer => layer with { Fire = Fire(temperature) }).Check("fire");
        fire.Compares(63.86, resistance);
        fire.Shows(("k_s", share));
    }

    [Test]
    public void Strains_in_fire_are_reproduced() => Result.Check("fire").Shows(("concreteStrain", -0.972), ("reinforcementStrain", 2.231));

    [Test]
    public void Shear_joint_and_cover_separation_are_reproduced()
    {
        Result.Check("shear").Compares(55.35, 75.80);
        Result.Check("shear").Shows(("v_min", 75.26 / 170));
        Result.Check("joint-shear").Compares(0.1106, 0.340);
        Result.Check("joint-shear").Shows(("β", 0.308), ("z", 153.9));
        Assert.That(Result.Check("joint-shear-gradient").Demand, Is.EqualTo(0.14).Within(0.005));
        Result.Check("cover-separation").Compares(60.82, 251.2);
        Assert.That(Result.Checks.Select(check => check.Id), Does.Not.Contain("end-peeling"));
    }

    [Test]
    public void Anchorage_is_measured_to_the_end_of_the_layer()
    {
        var anchorage = Result.Check("anchorage");
        anchorage.Shows(("x_0", 1302), ("a_l", 205), ("l_prov", 1202));
        // The stress is nearly proportional to the moment, and 512 N/mm² at 62.7 kNm/m.
        anchorage.Compares(512 * 62.05 / 62.7 * 1.8 / 4.7 + 205, 1202);
    }

    [Test]
    public void State_at_the_sources_estimate_of_the_old_resistance_is_reproduced()
    {
        var (without, with) = (Rounded.SectionAt(1300, 0).Under(62.7e6), Rounded.SectionAt(1300, 23.58 * 62.7 / 91.23).Under(62.7e6));
        double[] found = [without.ConcreteStrain * 1e3, without.SteelStrain * 1e3, without.GridStrain * 206_667, with.GridStrain * 206_667];
        Assert.That(found, Is.EqualTo(new[] { -1.322, 1.830, 512, 391 }).Within(0.5).Percent);
    }

    [Test]
    public void Old_bars_are_overstressed_in_service_though_the_source_assumes_otherwise()
    {
        var stress = Result.Check("stress-steel");
        stress.Compares(448, 400);
        stress.Shows(("M_char", 64.08), ("σ_s,withLayer", 393));
        Assert.That(Result.Check("crack-width").Status, Is.EqualTo(CheckStatus.NotChecked));
    }

    [TestCase(23.58, 91.04)]
    [TestCase(23.58 * 1.015 / 1.052, 91.03)]
    [TestCase(0, 90.89)]
    public void Resistance_follows_the_pre_strain(double bondingMoment, double resistance) =>
        Assert.That(Rounded.SectionAt(3000, bondingMoment).Failure.Moment / 1e6, Is.EqualTo(resistance).Within(0.01));

    [Test]
    public void Second_grid_makes_the_concrete_govern()
    {
        var result = Rounded.With(layer => layer with { SoffitLayers = 2 }).Run();
        Assert.That(result.Check("bending").Capacity / 1e6, Is.EqualTo(107.37).Within(0.02));
        Assert.That(result.NoteIds(NoteKind.Notice), Does.Contain("limit-concrete"));
    }

    [Test]
    public void Beam_counts_whole_strands_instead_of_the_nominal_area()
    {
        // 80 strands fill 1016 mm, which is 141.7 mm²/m.
        var band = Rounded with { Kind = MemberKind.Beam, Section = new() { Width = 1016, Height = 200 }, Layers = [Rebar(12, 170) with { Area = 942 * 1.016 }] };
        Assert.That(band.SectionAt(3000, 23.58 * 1.016).Failure.Moment / 1.016e6, Is.EqualTo(91.38).Within(0.02));
    }
}
