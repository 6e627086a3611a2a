using NmrRevit.Engine.Wording;
using static NmrRevit.Engine.Tests.Rules.CfrpStrips.StripExamples;

namespace NmrRevit.Engine.Tests.Rules.CfrpStrips;

/// <summary>The branches that the examples don't reach, against hand calculations.</summary>
public class StripRuleTests
{
    static Member Cantilevered => (TwoSpans with
    {
        Spans = [5000],
        RightCantilever = 2000,
        Supports = Supports(200, 300),
        Layers = [Rebar(10, 170) with { Spacing = 150 }, Rebar(10, 30) with { Spacing = 200 }],
    }).WithStrips(Soffit, Top with { From = 1000, To = null });

    static Member ContinuousBeam => (TBeam with
    {
        Spans = [7000, 7000],
        Supports = Supports(300, 300, 300),
        Layers = [Rebar(20, 550) with { Count = 5 }, Rebar(20, 50) with { Offsets = [-100, -33, 33, 100] }],
    }).WithStrips(Pair, Pair with { Face = StripFace.Top, Count = 3, EdgeDistance = null, Spacing = 300, From = 2000, To = 12_000 });

    static IEnumerable<TestCaseData> OutOfScope()
    {
        TestCaseData Case(string note, string name, Member member) => new TestCaseData(member, note).SetArgDisplayNames(name);
        var light = SingleSpan.Imposed(1);
        yield return Case("scope-concrete", "C50/60", (light with { Concrete = Class("C50/60") }).With(design => design with { MeanStrength = 58 }));
        yield return Case("scope-concrete", "lightweight", light with { Concrete = light.Concrete with { UnitWeight = 18 } });
        yield return Case("scope-substrate", "weak surface", light.With(design => design with { SurfaceTensileStrength = 1.49 }));
        yield return Case("scope-substrate", "thin cover", light with { Layers = [Rebar(12, 205) with { Spacing = 150 }] });
        yield return Case("scope-substrate", "thin cover on links", TBeam with { Layers = [Rebar(20, 573) with { Count = 5 }] });
        yield return Case("scope-actions", "moving loads", light.With(design => design with { StaticLoads = false }));
        yield return Case("scope-actions", "heavy vehicles", light with { Loads = [Uniform(LoadAction.G, 2)] });
        yield return Case("scope-exposure", "rain", light.With(design => design with { Exposure = ["XC3", "XF1"] }));
        yield return Case("scope-exposure", "sun", light.With(design => design with { Sunlight = true }));
        yield return Case("scope-temperature", "41 °C", light.With(design => design with { Temperature = 41 }));
        yield return Case("scope-temperature", "35 °C on mortar", light.With(design => design with { Temperature = 35, RepairMortar = true }));
        yield return Case("scope-temperature", "35 °C with straps", TBeam.With(design => design with { Temperature = 35 }));
        yield return Case("scope-product", "odd width", light.WithStrips(Soffit with { Width = 70 }));
        yield return Case("scope-product", "odd thickness", light.WithStrips(Soffit with { Thickness = 1 }));
        yield return Case("scope-product", "three layers", light.WithStrips(Soffit with { Layers = 3 }));
        yield return Case("scope-product", "thick S235JR", TBeam.WithStraps(straps => straps with { Steel = StrapSteel.S235JR, Thickness = 22 }));
        yield return Case("scope-geometry", "concave", light.With(design => design with { Concave = true }));
        yield return Case("scope-geometry", "slab with links", light with { Links = [Stirrups(8, 150)] });
        yield return Case("scope-geometry", "step", TBeam with { SectionChanges = [(3000, TBeam.Section with { Height = 650 })] });
        yield return Case("scope-prestrain", "bars yield", SingleSpan with { Loads = [Uniform(LoadAction.Permanent, 10) with { AtBonding = true }] });
        yield return Case("scope-crack-spacing", "plain bars", SingleSpan.With(design => design with { BarSurface = BarSurface.Plain }) with { Layers = [Rebar(14, 190) with { Spacing = 204 }] });
        yield return Case("scope-fire", "rating asked for", light with { FireMinutes = 30 });
        yield return Case("bar-diameter", "no diameter", light with { Layers = [new() { Product = Catalogue.B500, Depth = 190, Area = 754 }] });
        yield return Case("flange-connection", "no flange steel", ContinuousBeam);
        yield return Case("straps-hogging", "straps open at the top", ContinuousBeam);
        yield return Case("strengthening", "given forces", light.Under(50));
        yield return Case("no-load", "no load", light with { Loads = [], SelfWeight = false });
    }

    [TestCaseSource(nameof(OutOfScope))]
    public void What_the_approval_leaves_out_never_passes_and_every_result_says_that_it_has_expired(Member member, string note)
    {
        var result = member.Run();
        Assert.That(result.Status, Is.Not.EqualTo(MemberStatus.Pass));
        Assert.That(result.Notes.Where(found => found.Kind >= NoteKind.NotCovered).Select(found => found.Id), Does.Contain(note));
        Assert.That(result.Notes.Single(found => found.Id == "approval-expired").Text.In(Language.German), Does.Contain("29. Oktober 2012 abgelaufen"));
    }

    [Test]
    public void Protection_brings_a_member_back_into_scope_and_chlorides_limit_the_rare_stress()
    {
        var result = SingleSpan.With(design => design with { Exposure = ["XD1"], KeptDry = true, Sunlight = true, UvCoating = true, Temperature = 40, CreepMatters = false }).Run();
        Assert.That(result.Status, Is.EqualTo(MemberStatus.Pass));
        // σ_c = σ_s·(E_cm/E_s)·x/(d − x) = 365.2·0.14155·41.6/148.4
        result.Check("stress-concrete").Compares(14.49, 18);
    }

    [Test]
    public void A_member_that_needs_its_strips_in_a_fire_fails_unless_they_are_protected()
    {
        // (7 + 0.9·10)·4.5 = 72 kNm
        var store = SingleSpan with { FireMinutes = 90, Loads = [SingleSpan.Loads[0], Uniform(LoadAction.E, 10)] };
        store.Check("fire", "span 1").Compares(72, 67.91);
        Assert.That(store.With(design => design with { FireProtection = true }).Check("fire").Status, Is.EqualTo(CheckStatus.NotChecked));
    }

    [Test]
    public void In_a_fire_one_action_leads_with_its_frequent_value() =>
        // (7 + 0.5·4 + 0.8·1)·4.5
        (SingleSpan with { FireMinutes = 30, Loads = [SingleSpan.Loads[0], Uniform(LoadAction.A, 4), Uniform(LoadAction.E, 1)] }).Check("fire", "span 1").Shows(("M_fi", 44.1));

    [Test]
    public void Without_a_monolithic_joint_the_moment_at_the_axis_counts_in_full()
    {
        var result = (TwoSpans with { Supports = Supports(200, 300, 200) }).Run();
        result.Check("bending", "support 2").Shows(("M_Ed", 73.24), ("M_0", 22.5));
        result.Check("inter-crack-bond").Shows(("M_2", 73.24), ("x_2", 5830));
    }

    [Test]
    public void The_face_of_a_monolithic_support_keeps_65_percent_of_the_fixed_end_moment() =>
        // Under 8.775 kN/m² the face has 39.49 − 32.91 + 4.39 = 10.97 kNm, and the clear span is 4.9 m.
        (TwoSpans.Imposed(0) with { Supports = [new() { Width = 200 }, new() { Width = 2000, Monolithic = true }, new() { Width = 200 }] })
            .Check("bending", "support 2").Shows(("M_Ed", 0.65 * 8.775 * 4.9 * 4.9 / 12));

    [Test]
    public void More_than_twice_the_existing_resistance_fails_whatever_the_strips_carry()
    {
        // (9.45 + 1.5·12)·4.5 = 123.5 kNm
        var result = SingleSpan.Imposed(12).WithStrips(Soffit with { Width = 150, Spacing = 200 }).Run();
        result.Check("strengthening-ratio").Compares(123.6 / 59.04, 2);
        result.Check("bending").Compares(123.6, 2 * 59.04);
    }

    [Test]
    public void A_moment_that_no_strains_balance_fails_with_its_reason()
    {
        var result = SingleSpan.Imposed(200).Run();
        Assert.That(result.Check("strip-strain").Reason.ToString(), Does.Contain("can't carry"));
        Assert.That((result.Status, result.Check("anchorage").Status), Is.EqualTo((MemberStatus.Fail, CheckStatus.Fail)));
    }

    [Test]
    public void Curtailed_bars_are_checked_where_they_stop()
    {
        var half = Rebar(12, 190) with { Spacing = 300 };
        var result = (SingleSpan with { Layers = [half, half with { From = 2000, To = 4000 }] }).Run();
        // 16.95·2.19·3.81/2 on 377 mm², which resist 163.9 kN·(0.190 − 0.006) m
        result.Check("strengthening-ratio").Shows(("M_Ed", 70.72), ("M_Rd0", 30.2));
        Assert.That((result.Check("bending").Status, result.Check("curtailment").Status), Is.EqualTo((CheckStatus.Pass, CheckStatus.Fail)));
    }

    [Test]
    public void Bars_that_hardly_reach_the_support_fail_their_anchorage() =>
        Assert.That((SingleSpan with { Layers = [SingleSpan.Layers[0] with { From = 60 }] }).Run().Governing.Id, Is.EqualTo("detailing-steel-anchorage"));

    [Test]
    public void A_face_without_bars_fails_even_with_strips_on_it() =>
        Assert.That((TwoSpans with { Layers = [TwoSpans.Layers[0]] }).Check("bending", "support 2").Utilization, Is.EqualTo(CheckResult.NoResistance));

    [Test]
    public void Strips_that_stop_short_leave_the_existing_section_alone_up_to_point_E()
    {
        var result = SingleSpan.WithStrips(Soffit with { From = 1500 }).Run();
        // E lies at 1691, so the moment is that at 1881: 16.95·1.881·4.119/2. M_0 = 21.3 kNm leaves the slab uncracked there.
        result.Check("bending-existing").Compares(65.66, 59.04);
        result.Check("anchorage", "support 1").Shows(("ε_0", 0));
        result.Check("detailing-end").Compares(1400, 50);
    }

    [Test]
    public void Concrete_that_is_cracked_at_bonding_keeps_its_pre_strain_at_point_E() =>
        // M_0 = 8·2.381·3.619/2 = 34.47 kNm exceeds M_cr = 29.36, and ε_0 = 1.115·34.47/24.75.
        (SingleSpan with { Loads = [Uniform(LoadAction.Permanent, 2.5) with { AtBonding = true }] }).WithStrips(Soffit with { From = 2000 })
            .Check("anchorage", "support 1").Shows(("M_0", 34.47), ("ε_0", 1.553));

    [Test]
    public void Local_strips_need_their_length_beyond_the_area_and_carry_no_more_than_their_bond()
    {
        // With q = 2.6 the moment 13.35·x·(6 − x)/2 exceeds 59.04 from x = 2606 on, and the shifted one from 2416.
        var result = SingleSpan.Imposed(2.6).WithStrips(Soffit with { From = 2200, To = 3800, Local = true }).Run();
        result.Check("detailing-local").Shows(("l_req", 220 + 191), ("T_d", 30.40 / 1.5));
        Assert.That(result.Check("detailing-local").Shown("l_prov"), Is.EqualTo(216).Within(5));
        Assert.That(result.Checks.Select(check => check.Id), Does.Not.Contain("detailing-end"));
        // The peak's strain of 3.895 ‰ in 90·1.2 mm² is 67.3 kN, and more without the pre-strain.
        Assert.That(SingleSpan.WithStrips(Soffit with { Local = true }).Check("detailing-local").Utilization, Is.GreaterThan(67.3 / 20.27));
    }

    [Test]
    public void Strips_are_lapped_only_where_their_force_is_small()
    {
        CheckResult Lapped(double at, double length) => TwoSpans.WithStrips(Soffit, Top with { Laps = [new() { At = at, Length = length }] }).Check("detailing-lap");
        // 1.4·√(160 000·1.2/√(38·3))
        Lapped(3600, 200).Compares(187.7, 200);
        Assert.That((Lapped(3600, 180).Status, Lapped(5500, 200).Status), Is.EqualTo((CheckStatus.Fail, CheckStatus.Fail)));
        Assert.That(Lapped(5500, 200).Capacity, Is.EqualTo(0.6 * 33_780 / 1.5).Within(0.1).Percent);
    }

    [TestCase(2460, CheckStatus.Pass)]
    [TestCase(2470, CheckStatus.Fail)]
    [TestCase(4000, CheckStatus.Fail)]
    public void Top_strips_run_a_metre_past_the_zero_point(double from, CheckStatus status) =>
        Assert.That(TwoSpans.WithStrips(Soffit, Top with { From = from }).Check("detailing-end", "support 2").Status, Is.EqualTo(status));

    [Test]
    public void Strips_keep_the_cover_from_the_edge()
    {
        SingleSpan.WithStrips(Soffit with { EdgeDistance = 20 }).Check("detailing-edge").Compares(24, 20);
        TBeam.With(design => design with { NominalCover = 45 }).Check("detailing-edge").Compares(45, 40);
    }

    [Test]
    public void A_cantilever_has_its_cracked_element_and_its_own_spacing()
    {
        var result = Cantilevered.Run();
        // 16.275·2²/2
        result.Check("bending", "support 2").Shows(("M_Ed", 32.55));
        result.Check("inter-crack-bond").Shows(("M_2", 32.55), ("M_0,2", 10));
        result.Check("detailing-spacing", "support 2").Compares(300, 800);
        Assert.That(result.Checks.Where(check => check.Id is "detailing-end" or "shear").Select(check => check.Status), Is.All.EqualTo(CheckStatus.Pass));
    }

    [Test]
    public void Point_loads_shorten_the_crack_spacing() =>
        // Of the reaction 28.35 + 22.5, the first part is uniform.
        (SingleSpan with { Loads = [SingleSpan.Loads[0], Point(LoadAction.C, 30, 3000)] }).Check("bending").Shows(("a_r", (1.5 + 0.5 * 28.35 / 50.85) * 148.8));

    [TestCase(BarSurface.Plain, 1.68)]
    [TestCase(BarSurface.Indented, 2.52)]
    public void Bars_without_ribs_take_their_bond_from_the_table(BarSurface surface, double bond) =>
        SingleSpan.With(design => design with { BarSurface = surface }).Check("bending").Shows(("a_r", 297.7 * 4.860 / bond));

    [Test]
    public void Top_bars_in_a_deep_beam_have_moderate_bond() => ContinuousBeam.Check("bending", "support 2").Shows(("f_b", 0.7 * 4.424));

    [Test]
    public void A_known_crack_width_modifies_the_spacing_in_shear() =>
        SingleSpan.With(design => design with { CrackWidth = 0.2 }).Check("shear").Shows(("a_r,mod", (297.7 * 1.2 * 0.003895 + 0.2) / 0.0085));

    [Test]
    public void An_indirect_support_takes_the_shear_at_its_axis() =>
        (SingleSpan with { Supports = [new() { Width = 200, Direct = false }, new() { Width = 200 }] }).Check("shear", "support 1").Shows(("V_Ed", 16.95 * 3));

    [Test]
    public void A_beam_with_little_shear_needs_no_straps_unless_its_links_miss_the_minimum()
    {
        var light = (TBeam with { Loads = [TBeam.Loads[0], Uniform(LoadAction.C, 2)] }).With(design => design with { Straps = null });
        // 25.95·3.3 against equation (43), and against (42) without a flange
        light.Check("straps").Compares(85.64, 144.8);
        (light with { Section = new() { Width = 300, Height = 600 } }).Check("straps").Compares(85.64, 0.9 * 0.54 * 1.35 * 300 * 0.4675);
        // 0.188 mm²/mm carry 115 kN, but the minimum is 0.246.
        var sparse = (light with { Links = [Stirrups(6, 300)] }).Run();
        Assert.That((sparse.Check("shear").Status, sparse.Check("straps").Status), Is.EqualTo((CheckStatus.Pass, CheckStatus.Fail)));
    }

    [Test]
    public void Straps_that_are_only_bonded_carry_no_missing_shear_and_lie_closer()
    {
        var result = TBeam.WithStraps(straps => straps with { Anchored = false }).Run();
        result.Check("shear", "support 1").Compares(200.97, 194.58);
        result.Check("detailing-straps").Compares(500, 300);
        Assert.That(result.Check("straps-anchorage").Reason.ToString(), Does.Contain("anchored in the compression zone"));
    }

    [Test]
    public void Straps_that_enclose_the_top_serve_over_a_support() => Assert.That(
        ContinuousBeam.WithStraps(straps => straps with { EncloseTop = true }).With(design => design with { FlangeSteel = 0.5 }).Run().Notes.Select(note => note.Kind), Has.None.EqualTo(NoteKind.NotChecked));

    [Test]
    public void S235JR_counts_with_80_percent() => TBeam.WithStraps(straps => straps with { Steel = StrapSteel.S235JR }).Check("straps").Compares(50.95, 0.8 * 174.8);

    [Test]
    public void A_glued_lap_closes_a_strap_over_the_width_of_the_strips() => TBeam.WithStraps(straps => straps with { Lap = 150 }).Check("detailing-straps").Compares(200, 150);

    [Test]
    public void Each_zone_of_links_is_checked() =>
        // 2·28.27/300·434.8·467.5·1.428 against the shear at x = 2000
        (TBeam with { Links = [Stirrups(8, 150) with { To = 2000 }, Stirrups(6, 300) with { From = 2000, To = 5000 }, Stirrups(8, 150) with { From = 5000 }] })
            .Check("shear", "span 1").Compares(121.8, 54.72);

    [Test]
    public void Inclined_links_add_their_share_and_relieve_the_strut()
    {
        var result = TBeam.With(design => design with { InclinedLinks = [new() { Links = Stirrups(8, 150), Angle = 45 }] }).Run();
        // They carry 194.58·(2.428/1.428)·sin 45° = 233.9 kN, on a strut of 700.1·2.428/1.428 = 1190.4 kN.
        result.Check("shear", "support 1").Shows(("V_s", 194.58 + 233.9));
        result.Check("shear-strut", "support 1").Shows(("u", 234.47 * (369.4 / 700.1 + 233.9 / 1190.4) / (369.4 + 233.9)));
    }

    [Test]
    public void Strips_on_a_flange_load_its_joint_with_the_web()
    {
        var beam = ContinuousBeam.With(design => design with { FlangeSteel = 0.2 });
        var (joint, peak) = (beam.Check("flange-connection"), beam.Check("inter-crack-bond"));
        // One strip of 140 mm² lies on each outstand, and no bar does.
        Assert.That(Math.Max(joint.Shown("F_1"), joint.Shown("F_2")), Is.EqualTo(0.140 * peak.Shown("σ_2")).Within(0.5).Percent);
        joint.Shows(("F_Rd", 0.2 * 0.4348 * joint.Shown("a_v")));
        beam.With(design => design with { FlangeSteel = 5 }).Check("flange-connection").Shows(("F_Rd", 0.375 * 0.014167 * 150 * joint.Shown("a_v")));
    }

    static IEnumerable<TestCaseData> Impossible()
    {
        TestCaseData Case(string field, string cause, Member member) => new TestCaseData(member, "strengthening." + field, cause).SetArgDisplayNames(field, cause);
        yield return Case("strips[0].width", "metres", SingleSpan.WithStrips(Soffit with { Width = 0.09 }));
        yield return Case("strips[0].spacing", "metres", SingleSpan.WithStrips(Soffit with { Spacing = 0.7 }));
        yield return Case("strips[1].from", "metres", TwoSpans.WithStrips(Soffit, Top with { From = 2.4 }));
        yield return Case("endGap", "metres", SingleSpan.With(design => design with { EndGap = 0.03 }));
        yield return Case("meanStrength", "outside 30", SingleSpan.With(design => design with { MeanStrength = 25 }));
        yield return Case("surfaceTensileStrength", "outside", SingleSpan.With(design => design with { SurfaceTensileStrength = double.NaN }));
        yield return Case("exposure", "no exposure class", SingleSpan.With(design => design with { Exposure = ["dry"] }));
        yield return Case("strips", "at least one", SingleSpan.WithStrips());
        yield return Case("strips[0]", "need a spacing", SingleSpan.WithStrips(Pair));
        yield return Case("strips[0]", "need a count", TBeam.WithStrips(Soffit));
        yield return Case("strips[0]", "don't fit", TBeam.WithStrips(Pair with { Count = 3 }));
        yield return Case("strips[0]", "No length", SingleSpan.WithStrips(Soffit with { From = 4000, To = 2000 }));
        yield return Case("strips[0].laps", "outside the strips", SingleSpan.WithStrips(Soffit with { Laps = [new() { At = 3, Length = 200 }] }));
        yield return Case("straps", "slab", SingleSpan.With(design => design with { Straps = TBeam.Design().Straps with { BondedLength = null } }));
        yield return Case("straps.spacing", "need a spacing", TBeam.WithStraps(straps => straps with { Spacing = null }));
        yield return Case("inclinedLinks[0].spacing", "metres", TBeam.With(design => design with { InclinedLinks = [new() { Links = Stirrups(8, 0.15), Angle = 45 }] }));
    }

    [TestCaseSource(nameof(Impossible))]
    public void Impossible_input_is_refused_with_field_and_cause(Member member, string field, string cause) =>
        Assert.That(MemberValidation.Faults(member).Where(fault => fault.Field == field).Select(fault => fault.Cause.ToString()), Has.Some.Contains(cause));

    [Test]
    public void Strips_and_straps_are_listed_as_pieces()
    {
        static string[] Pieces(Member member, double width) =>
            [.. member.Strengthening.Pieces(member, width).Select(piece => FormattableString.Invariant($"{piece.Count} × {piece.Product}: {string.Join("+", piece.Legs)} at {piece.At}"))];
        // Each row has five straps over 1550 mm, and each end two more.
        Assert.That(string.Join("; ", Pieces(TBeam, 300)), Is.EqualTo("2 × Sto S&P 150/2000, 1.4 mm: 7600 at 4000; 14 × S235J2, 5 mm: 455+310+455 at 4000"));
        Assert.That(string.Join("; ", Pieces(TwoSpans.WithStrips(Soffit with { Layers = 2 }, Top with { Laps = [new() { At = 3000, Length = 200 }] }), 3000)).Replace("Sto S&P 150/2000, 1.2 mm: ", ""),
            Is.EqualTo("10 × 5690 at 2975; 10 × 5690 at 9025; 10 × 700 at 2750; 10 × 6700 at 6250"));
    }
}
