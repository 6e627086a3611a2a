using static NmrRevit.Engine.Tests.Rules.CarbonConcrete.CarbonExamples;

namespace NmrRevit.Engine.Tests.Rules.CarbonConcrete;

/// <summary>Section 4 of the C³ design examples, recomputed.</summary>
public class SourceBeamTests
{
    static readonly MemberResult Result = Beam.Run();

    [Test]
    public void Beam_lies_outside_the_approval()
    {
        Assert.That(Result.NoteIds(NoteKind.NotCovered), Is.EquivalentTo(new[] { "scope-member", "scope-substrate", "scope-layers" }));
        Assert.That(Result.Notes.Single(note => note.Id == "scope-member").Text.ToString(), Does.Contain("web's sides").And.Contain("V_Rd,c").And.Contain("ZiE/vBG"));
    }

    [Test]
    public void Beam_that_fails_nothing_is_still_not_covered()
    {
        var relieved = Beam with { Concrete = Class("C50/60"), Supports = Supports(500, 500) };
        Assert.That(relieved.Run().Status, Is.EqualTo(MemberStatus.NotCovered), relieved.Run().Reason.ToString());
    }

    [Test]
    public void Bending_with_side_grids_is_reproduced()
    {
        var bending = Result.Check("bending");
        bending.Compares(1575.9, 1593.4);
        bending.Shows(("A_nm", 167.4), ("A_side", 309.6), ("d_nm", 810), ("M_0", 545.1), ("ε_c0", -0.298), ("ε_s0", 0.880), ("ε_nm0", 0.985), ("ε_nm0,linear", 0.976));
        bending.Shows(("ε_c,Rd", -2.352), ("ε_nm,Rd", 6.290), ("ε_s,Rd", 6.491), ("x", 0.244 * 810), ("F_s", 1978.7), ("F_nm", 217.6), ("F_side", 214.6), ("d_side", 602.4));
    }

    [Test]
    public void Outermost_grid_breaks_first_unless_they_are_lumped()
    {
        // It lies 5 mm below the centroid, which is 612 mm below the neutral axis.
        var bending = (Beam with { StrainLimitAt = StrainLimitAt.OuterLayer }).Check("bending");
        Assert.That(bending.Shown("F_nm"), Is.EqualTo(217.62 * 612 / 617).Within(0.1));
    }

    [Test]
    public void Soffit_grids_alone_fall_short() =>
        Beam.With(layer => layer with { SideLayers = 0, SideTop = null, SidePullOff = [] }).Check("bending").Compares(1575.9, 1492.7);

    [Test]
    public void Old_section_is_reproduced_during_the_work_in_fire_and_in_service()
    {
        Result.Check("bending-existing").Compares(735.9, 1353.8);
        Result.Check("bending-existing").Shows(("concreteStrain", -0.597), ("reinforcementStrain", 1.224));
        Result.Check("strengthening-ratio").Compares(1575.9 / 1353.8, 2);
        Result.Check("fire").Compares(1103.1, 1528);
        Result.Check("fire").Shows(("k_s", 0.95), ("concreteStrain", -0.627), ("reinforcementStrain", 1.788));
        Result.Check("stress-steel").Compares(363, 400);
        Result.Check("stress-steel").Shows(("M_char", 1120.1));
    }

    [Test]
    public void Each_coated_face_has_its_own_pull_off_tests()
    {
        var faces = Result.Checks.Where(check => check.Id == "surface-tensile-strength").ToList();
        faces[0].Shows(("m", 3.467), ("s", 0.410), ("k", 0.580), ("f_ctm,surf", 3.230));
        faces[1].Shows(("m", 3.158), ("s", 0.303), ("f_ctm,surf", 2.983));
        Result.Check("joint-shear").Shows(("k_n", 1.92), ("f_ctk,tests", 2.680), ("f_ctk", 2.0));
    }

    [Test]
    public void Shear_and_joint_are_reproduced()
    {
        Result.Check("shear").Compares(499.2, 526.5);
        Result.Check("shear").Shows(("V_Rd,c", 142.0), ("v_min", 84.8e3 / (400 * 744)), ("V_Rd,cc", 199.7), ("cotθ", 2));
        Result.Check("shear-strut").Compares(585.4, 1365.8);
        Result.Check("joint-shear").Compares(0.187, 0.453);
        Result.Check("joint-shear").Shows(("β", 0.099), ("z", 661));
        Assert.That(Result.Check("joint-shear-gradient").Demand, Is.EqualTo(0.36).Within(0.005));
    }

    [Test]
    public void Peeling_is_governed_by_the_earlier_crack()
    {
        // A flange of 1000 × 250 on a web of 430 × 570 has I = 0.028743 m⁴ and its centroid 492.0 mm above the underside.
        // The grids' force is in proportion to the 42.4 kN at 503.3 kNm.
        var peeling = Result.Check("end-peeling");
        peeling.Shows(("f_ct", 2.0), ("W", 58_417), ("x_cr", 203.2), ("a_l", 729), ("M_Ed", 501.4));
        peeling.Compares(42.4e3 * 501.4 / 503.3 / (2 * 400 * 103.2), 1.133);
        Assert.That(Result.Checks.Select(check => check.Id), Does.Not.Contain("cover-separation"));
    }

    [TestCase(549.7, -0.488, 1.340, 46.4)]
    [TestCase(503.3, -0.445, 1.226, 42.4)]
    public void States_at_the_sources_first_cracks_are_reproduced(double moment, double concrete, double grid, double force)
    {
        var state = Beam.SectionAt(300, 0).Under(moment * 1e6);
        Assert.That(new[] { state.ConcreteStrain * 1e3, state.GridStrain * 1e3, state.SoffitForce / 1e3 }, Is.EqualTo(new[] { concrete, grid, force }).Within(0.5).Percent);
    }

    [Test]
    public void Peeling_is_not_verifiable_where_the_crack_comes_before_the_layer()
    {
        var result = Beam.With(layer => layer with { EndGap = 250 }).Run();
        Assert.That(result.Check("end-peeling").Status, Is.EqualTo(CheckStatus.NotChecked));
        Assert.That(result.NoteIds(NoteKind.NotChecked), Does.Contain("end-peeling"));
    }

    [Test]
    public void Grid_is_anchored_from_where_the_old_bars_no_longer_suffice()
    {
        // 585.4·x − 102.07·x²/2 = 1353.8 gives 3.213 m.
        Result.Check("anchorage").Shows(("x_0", 3213), ("l_prov", 3113), ("a_l", 729));
        var curtailed = (Beam with { Layers = [Beam.Layers[0], Beam.Layers[1] with { From = 2500, To = 7500 }] }).Run();
        curtailed.Check("anchorage").Shows(("x_0", 1935), ("M_Ed", 941.8));
        // M_Ed(2.5 + 0.729 m)
        curtailed.Check("detailing-curtailment").Shows(("M_Ed", 1358.1), ("M_Rd0", 941.8));
        Assert.That(curtailed.Check("detailing-curtailment").Status, Is.EqualTo(CheckStatus.Fail));
    }

    [Test]
    public void Thick_bars_are_not_anchored_in_the_narrow_supports()
    {
        // F = V_Ed·cot θ/2 = 585.4 kN needs 1346 of 3079 mm², with l_b,rqd = 7·434.8/3.
        Result.Check("detailing-steel-anchorage").Compares(2 / 3.0 * 1014.5 * 1346.4 / 3078.8, 180);
    }

    [Test]
    public void Layer_weighs_what_the_source_takes_and_is_cut_to_the_clear_span()
    {
        Assert.That(Beam.Strengthening.Weight(Beam.Section, MemberKind.Beam), Is.EqualTo(0.61).Within(0.01));
        var member = Beam.With(layer => layer with { EndGap = 50 });
        var pieces = member.Strengthening.Pieces(member, 400).Select(piece => (piece.Count, piece.Legs.Single(), piece.Width));
        Assert.That(pieces, Is.EqualTo(new[] { (3, 9700.0, 400.0), (4, 9700.0, 550.0) }));
    }
}
