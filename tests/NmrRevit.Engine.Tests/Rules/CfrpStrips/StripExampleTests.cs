using NmrRevit.Engine.Rules;
using NmrRevit.Engine.Rules.CfrpStrips;
using static NmrRevit.Engine.Tests.Rules.CfrpStrips.StripExamples;

namespace NmrRevit.Engine.Tests.Rules.CfrpStrips;

public class StripExampleTests
{
    static readonly Dictionary<string, MemberResult> Results = new[] { SingleSpan, TBeam, TwoSpans }.ToDictionary(member => member.Id, member => member.Run());
    static readonly Dictionary<string, MemberResult> InFire = new[] { SingleSpan, TBeam, TwoSpans }.ToDictionary(member => member.Id, member => (member with { FireMinutes = 30 }).Run());

    [TestCase("A", "anchorage-end-strap", 0.931)]
    [TestCase("B", "stress-steel", 0.958)]
    [TestCase("C", "inter-crack-bond", 0.958)]
    public void The_examples_pass_with_their_fire_rating_open(string example, string governing, double utilization)
    {
        var result = Results[example];
        Assert.That((result.Status, result.Governing.Id, result.Check("fire").Status), Is.EqualTo((MemberStatus.Pass, governing, CheckStatus.NotChecked)));
        result.Governing.Shows(("u", utilization));
    }

    [TestCase("A", "span 1", 0)]
    [TestCase("B", "span 1", 1)]
    [TestCase("C", "span 1", 2)]
    [TestCase("C", "support 2", 3)]
    public void The_peak_sections_match(string example, string place, int column)
    {
        var result = Results[example];
        double Of(params double[] row) => row[column];
        result.Check("bending", place).Shows(
            ("A_s", Of(754.0, 1570.8, 523.6, 754.0)),
            ("A_L", Of(154.3, 280.0, 192.0, 400.0)),
            ("E_cm", Of(28309, 26663, 28309, 28309)),
            ("M_Ed", Of(76.28, 487.20, 47.77, 64.27)),
            ("M_0", Of(24.75, 136.00, 12.58, 19.74)),
            ("M_Rd0", Of(59.04, 363.69, 37.11, 52.48)),
            ("ε_0", Of(1.115, 0.919, 0.918, 1.020)),
            ("β", Of(0.372, 0.332, 0.302, 0.333)),
            ("ε_lim", Of(7.5, 7.5, 7.5, 7.5)),
            ("x", Of(44.3, 90.4, 39.6, 56.0)),
            ("ε_c,Rd", Of(-1.855, -1.272, -1.769, -2.828)),
            ("M_a", Of(88.32, 512.65, 70.99, 119.41)),
            ("M_b", Of(88.59, 514.31, 71.22, 119.60)),
            ("M_Rd", Of(88.32, 512.65, 70.99, 104.96)),
            ("u", Of(0.864, 0.950, 0.673, 0.612)));
        result.Check("strengthening-ratio", place).Shows(
            ("η_B", Of(1.292, 1.340, 1.287, 1.225)),
            ("u", Of(0.646, 0.670, 0.644, 0.612)));
        result.Check("strip-strain", place).Shows(
            ("x", Of(47.2, 93.5, 45.0, 56.7)),
            ("ε_Ld", Of(3.895, 5.279, 2.231, 1.563)),
            ("u", Of(0.623, 0.845, 0.357, 0.250)));
        Assert.That(result.Check("bending", place).Position, Is.EqualTo(Of(3000, 4000, 2423, 5850)).Within(1));
    }

    [TestCase("A", "span 1", 0)]
    [TestCase("B", "span 1", 1)]
    [TestCase("C", "span 1", 2)]
    [TestCase("C", "support 2", 3)]
    public void The_crack_spacings_match(string example, string place, int column)
    {
        var result = Results[example];
        double Of(params double[] row) => row[column];
        result.Check("bending", place).Shows(
            ("z_s", Of(161.5, 467.5, 144.5, 144.5)),
            ("M_cr", Of(29.36, 77.86, 24.27, 24.27)),
            ("σ_sr", Of(241.1, 106.0, 320.7, 222.7)),
            ("f_b", Of(4.860, 4.424, 4.860, 4.860)),
            ("l_e", Of(148.8, 119.8, 165.0, 137.5)),
            ("a_r", Of(297.7, 239.7, 330.0, 275.0)),
            ("f_b,0", Of(20.10, 12.42, 23.18, 19.32)),
            ("a_r,0", Of(72.0, 85.4, 69.2, 69.2)));
    }

    [TestCase("A", "span 1", 0)]
    [TestCase("B", "span 1", 1)]
    [TestCase("C", "span 1", 2)]
    [TestCase("C", "support 2", 3)]
    public void Service_stresses_and_fire_match(string example, string place, int column)
    {
        var result = Results[example];
        double Of(params double[] row) => row[column];
        result.Check("stress-steel", place).Shows(
            ("M_rare", Of(54.00, 344.00, 33.48, 45.41)),
            ("x", Of(41.6, 88.8, 34.6, 41.2)),
            ("σ_s", Of(365.2, 383.2, 327.8, 300.9)),
            ("u", Of(0.913, 0.958, 0.820, 0.752)));
        result.Check("stress-concrete", place).Shows(
            ("M_perm", Of(45.00, 283.20, 26.63, 37.51)),
            ("σ_c", Of(12.20, 8.16, 9.59, 11.49)),
            ("u", Of(0.904, 0.725, 0.710, 0.851)));
        InFire[example].Check("fire", place).Shows(
            ("M_fi", Of(47.25, 298.40, 28.34, 39.49)),
            ("M_Rd0,fi", Of(67.91, 418.28, 42.68, 60.37)),
            ("u", Of(0.696, 0.713, 0.664, 0.654)));
    }

    [TestCase("A", "support 1", 0)]
    [TestCase("B", "support 1", 1)]
    [TestCase("C", "support 1", 2)]
    [TestCase("C", "span 1", 3)]
    [TestCase("C", "support 2", 4)]
    public void The_strip_ends_match(string example, string place, int column)
    {
        var result = Results[example];
        double Of(params double[] row) => row[column];
        result.Check("anchorage", place).Shows(
            ("z_m", Of(165.1, 472.8, 150.3, 150.3, 152.1)),
            ("a_l", Of(190.0, 472.8, 170.0, 170.0, 170.0)),
            ("T_max", Of(30.40, 33.89, 27.02, 27.02, 33.78)),
            ("l_max", Of(191.0, 222.1, 191.0, 191.0, 191.0)),
            ("x_start", Of(130, 200, 130, 5072, 3465)),
            ("x_E", Of(321, 422, 321, 4881, 3656)),
            ("M_Ed", Of(23.77, 193.61, 17.40, 6.30, 2.37)),
            ("M_0", Of(7.71, 54.05, 4.92, 0, 0)),
            ("F_LEd", Of(15.73, 25.84, 14.33, 5.17, 1.54)),
            ("u", Of(0.776, 0.953, 0.795, 0.287, 0.068)));
        result.Check("anchorage-durability", place).Shows(
            ("M_Gd", Of(13.25, 103.01, 8.64, 0, 0)),
            ("F_LGd", Of(8.75, 13.72, 7.10, 0, 0)),
            ("u", Of(0.719, 0.844, 0.657, 0, 0)));
        var atE = result.Check("anchorage", place);
        Assert.That(atE.Shown("M_Ed") / atE.Shown("M_Rd0"), Is.EqualTo(Of(0.403, 0.532, 0.469, 0.170, 0.045)).Within(0.0005));
    }

    [Test]
    public void The_existing_section_carries_up_to_point_E()
    {
        Results["A"].Check("bending-existing").Shows(("u", 0.403));
        Results["B"].Check("bending-existing").Shows(("u", 0.532));
        Results["C"].Check("bending-existing", "span 1").Shows(("u", 0.469));
        Results["C"].Check("bending-existing", "support 2").Shows(("u", 0.045));
    }

    [Test]
    public void The_slabs_need_no_end_straps()
    {
        Results["A"].Check("anchorage-end-strap").Shows(("V_Ed", 49.16), ("V_lim", 130.8), ("u_V", 0.376), ("u_T", 0.931));
        Results["C"].Check("anchorage-end-strap", "support 1").Shows(("V_Ed", 37.80), ("V_lim", 117.0), ("u_V", 0.323), ("u", 0.954));
        Results["C"].Check("anchorage-end-strap", "span 1").Shows(("u", 0.345));
        Results["C"].Check("anchorage-end-strap", "support 2").Shows(("u", 0.082));
        var top = Results["C"].Check("detailing-end", "support 2");
        Assert.That(top.Shown("x_0") - top.Demand, Is.EqualTo(2465).Within(2));
    }

    [Test]
    public void The_beam_needs_its_end_straps()
    {
        Results["B"].Check("straps-end").Shows(("V_Ed", 234.47), ("V_lim", 102.2), ("u_V", 2.293), ("u_T", 1.144), ("M_end", 150.1), ("F_B1", 40.03), ("u", 0.306));
        Results["B"].Checks.First(check => check.Id == "straps-anchorage" && check.Position < 500).Shows(("F_fastener", 13.34));
        var unstrapped = TBeam.WithStraps(straps => straps with { AtStripEnds = false }).Run();
        unstrapped.Check("anchorage-end-strap").Shows(("u", 2.293));
        unstrapped.Check("anchorage").Shows(("u", 1.144));
    }

    [Test]
    public void Slab_shear_and_strip_spacing_match()
    {
        Results["A"].Check("shear").Shows(("V_Ed", 45.93), ("V_70", 86.77), ("V_29", 71.55), ("u", 0.642));
        Results["C"].Check("shear", "support 1").Shows(("V_Ed", 35.04), ("V_70", 71.35), ("u", 0.491));
        Results["C"].Check("shear", "support 2").Shows(("V_Ed", 55.82), ("V_70", 80.57), ("u", 0.693));
        Results["A"].Check("shear-slab").Shows(("V_Ed", 45.41), ("x", 47.2), ("V_lim", 115.0), ("u", 0.395));
        Results["C"].Check("shear-slab", "support 1").Shows(("V_Ed", 34.21), ("x", 45.0), ("V_lim", 110.1), ("u", 0.311));
        Results["C"].Check("shear-slab", "support 2").Shows(("V_Ed", 55.82), ("x", 56.7), ("V_lim", 117.0), ("u", 0.477));
        Results["A"].Check("shear-strut").Shows(("V_Rd,max", 1030));
        Results["C"].Check("shear-strut", "support 1").Shows(("V_Rd,max", 921));
        Results["C"].Check("shear-strut", "support 2").Shows(("V_Rd,max", 921));
        Results["A"].Check("detailing-spacing").Shows(("s_max", 1100), ("u", 0.636));
        Results["C"].Check("detailing-spacing", "span 1").Shows(("s_max", 1000), ("u", 0.500));
        Results["C"].Check("detailing-spacing", "support 2").Shows(("s_max", 1000), ("u", 0.300));
    }

    [Test]
    public void Beam_shear_matches()
    {
        var result = Results["B"];
        result.Check("shear", "support 1").Shows(
            ("V_Ed", 200.97), ("τ", 1.433), ("V_Rd,c", 98.42), ("cot_34", 2.352), ("ν", 0.2999), ("cotθ", 1.428), ("V_s", 194.58), ("V_lim", 144.8), ("V_Rd,L", 174.8), ("u", 0.544));
        result.Check("shear-strut").Shows(("V_Rd,max", 700.1), ("u", 0.335));
        result.Check("shear-limit").Shows(("V_lim", 388.1), ("u", 0.604));
        result.Check("straps-share").Shows(("V_45", 50.95), ("V_46", 6.39), ("V_L,max", 70.05), ("u", 0.727));
        result.Check("straps").Shows(("u", 0.291));
        result.Check("detailing-straps").Shows(("l_lap", 200), ("u", 0.833));
        var leg = result.Checks.First(check => check.Id == "straps-anchorage" && Math.Abs(check.Position.Value - 700) < 1);
        leg.Shows(("V_47", 160.9), ("F", 19.07), ("F_fastener", 12.72), ("T_max", 44.02), ("l_max", 480.9), ("T_k", 31.56));
        Assert.That(leg.Shown("F") / leg.Shown("T_d"), Is.EqualTo(0.907).Within(0.001));
    }

    [TestCase(1620, CheckStatus.Fail)]
    [TestCase(1624, CheckStatus.Pass)]
    public void The_beam_needs_straps_up_to_1622_mm(double length, CheckStatus status) =>
        Assert.That(TBeam.WithStraps(straps => straps with { Length = length }).Check("straps").Status, Is.EqualTo(status));

    [Test]
    public void The_cracked_element_matches() => Results["C"].Check("inter-crack-bond").Shows(
        ("x_2", 5680), ("M_2", 64.27), ("M_0,2", 19.74), ("σ_2", 250.1), ("x_1", 5405), ("M_1", 48.77), ("M_0,1", 14.98), ("σ_1", 188.2),
        ("f_bLk", 2.991), ("G_f", 0.2767), ("σ_k", 391.7), ("σ_Rd", 261.2), ("u", 0.958), ("σ_2,T3", 243.7), ("σ_1,T3", 184.9), ("u_T3", 0.942), ("u_0", 0.845));

    [TestCase(500, 1.9, 0.55, 5.192)]
    [TestCase(220, 1.5, 0.55, 5.5)]
    [TestCase(500, 1.75, 0.7, 7.5)]
    [TestCase(500, 1.75001, 0.7, 5.075)]
    public void The_strain_limit_takes_the_least_of_its_three_equations(double yield, double ratio, double barUse, double limit) =>
        Assert.That(1000 * StripBending.StrainLimit(Sheet.Scratch, yield, 0.015, ratio, barUse, 1.1), Is.EqualTo(limit).Within(0.1).Percent);

    [Test]
    public void Two_layers_anchor_with_their_total_thickness_and_a_capped_pull_off_strength() => SingleSpan
        .WithStrips(Soffit with { Type = StripType.Modulus200, Width = 100, Thickness = 1.4, Layers = 2 })
        .With(design => design with { MeanStrength = 43, SurfaceTensileStrength = 3.5, AnchorageLength = 150 })
        .Check("anchorage", "support 1").Shows(("T_max", 60.53), ("l_max", 310.9), ("T_k", 44.32), ("x_E", 280));

    [Test]
    public void The_shear_strength_between_wide_cracks_matches()
    {
        Assert.That(SlabShear.CrackedStrength(Sheet.Scratch, 20, 300), Is.EqualTo(0.3307).Within(0.0001));
        Assert.That(SlabShear.ModifiedSpacing(Sheet.Scratch, 300, 0.005 / 1.2, 0.2), Is.EqualTo(200).Within(0.01));
    }

    [Test]
    public void Bond_alone_holds_the_straps_in_case_2()
    {
        var beam = TBeam.WithStraps(straps => straps with { Width = 100, Thickness = 6, Spacing = 300, Anchored = false });
        var section = new StripMember(beam, beam.Design()).ShearCases[0];
        var shear = section with
        {
            Demand = section.Demand with { Shear = 150e3, Links = [Stirrups(8, 2 * Math.PI * 16 / 0.5)] },
            SupportShear = 150e3,
            Zone = section.Zone with { Ratio = 1.4, StripStrain = 0.002 },
        };
        var list = new CheckList(MemberKind.Beam);
        list.Add(Place.Member, sheet =>
        {
            var truss = new Truss(sheet, beam.Design(), shear);
            return StrapAnchorage.Check(sheet, beam.Design(), truss, truss.LegForce(sheet));
        });
        list.Checks[0].Shows(("cotθ", 3), ("V_s", 304.9), ("V_EdL", 42.86), ("F", 4.584), ("T_k", 53.99), ("u", 0.127));
    }
}
