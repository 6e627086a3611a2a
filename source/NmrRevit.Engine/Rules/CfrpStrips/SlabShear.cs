using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Results;
using static System.Math;

namespace NmrRevit.Engine.Rules.CfrpStrips;

/// <summary>The shear checks of a slab without links (2.6.1).</summary>
internal sealed class SlabShear(StripMember member)
{
    /// <summary>Equation (30) falls steadily up to this spacing, and then turns up or goes negative.</summary>
    const double WidestCracks = 900;

    static readonly Rule ShearRule = new(CheckIds.Shear, $"{Approval.Annex}, (28)–(32)", Unit.Force, Mark.Reading);
    static readonly Rule StressRule = new(CheckIds.ShearSlab, $"{Approval.Annex}, (33)", Unit.Force, Mark.Reading);
    static readonly Rule StrutRule = new(CheckIds.ShearStrut, "DIN 1045-1, 10.3.4", Unit.Force, Mark.Standard);

    public void Check(CheckList list)
    {
        var sections = member.ShearCases.Where(shear => !shear.Demand.Cut.IsBare).ToList();
        StripShear.Add(list, sections, Resistance);
        StripShear.Add(list, sections.Select(AtPointE), Stress);
        StripShear.Add(list, sections, (sheet, shear) => StripShear.Strut(sheet, StrutRule, shear.Demand, 1, 0));
        if (member.Zones.Where(zone => zone.StripStrain >= Approval.WideCracks).Max(zone => (double?)zone.Cracks.Length) is > WidestCracks and var spacing)
            list.Add(Note.NotCovered("scope-crack-spacing",
                $"Cracks lie up to {spacing:0} mm apart. Equation (30) for the shear resistance makes sense up to {WidestCracks:0} mm.",
                $"Der Rissabstand beträgt bis zu {spacing:0} mm. Gleichung (30) für den Querkraftwiderstand ist bis {WidestCracks:0} mm sinnvoll."));
    }

    /// <summary>v_Rd,ct by equation (30), which takes the crack spacing in metres.</summary>
    public static double CrackedStrength(Sheet sheet, double strength, double crackSpacing)
    {
        var f_ck = sheet.Given("f_ck", strength, Unit.Stress);
        var a = sheet.Given("a", Min(crackSpacing, WidestCracks) / 1000);
        var k_30 = sheet.Let("k_30", 0.3129 * Pow(a, 4) - 0.8216 * Pow(a, 3) + 0.7847 * Pow(a, 2) - 0.3308 * a + 0.0591);
        return sheet.Let("v", f_ck * k_30 - 3.8925 * Pow(a, 4) + 9.0611 * Pow(a, 3) - 7.0426 * Pow(a, 2) + 1.9275 * a - 0.0435, Unit.Stress);
    }

    /// <summary>Equation (32), with the crack spacing and the strain on the sheet.</summary>
    public static double ModifiedSpacing(Sheet sheet, double a_r, double ε_Ld, double crackWidth)
    {
        var w_0 = sheet.Given("w_0", crackWidth, Unit.Length);
        return sheet.Let("a_r,mod", Min(a_r, (a_r * 1.2 * ε_Ld + w_0) / 0.0085), Unit.Length);
    }

    Verdict Resistance(Sheet sheet, ShearCase shear)
    {
        var cut = shear.Demand.Cut;
        var V_Ed = sheet.Given("V_Ed", shear.Demand.Shear, Unit.Force);
        var V_70 = StripShear.ConcreteResistance(sheet, member.Bars, shear.Demand);
        var ε_Ld = sheet.Given("ε_Ld", shear.Zone.StripStrain, Unit.Strain, Mark.Reading);
        if (ε_Ld < Approval.WideCracks)
            return ShearRule.Compare(V_Ed, V_70);
        var a_r = sheet.Given("a_r", shear.Zone.Cracks.Length, Unit.Length);
        var v = CrackedStrength(sheet, cut.Concrete.Strength, member.Design.CrackWidth is { } width && double.IsFinite(ε_Ld) ? ModifiedSpacing(sheet, a_r, ε_Ld, width) : a_r);
        var (b_w, z_s) = (cut.Width, Approval.Lever(sheet, cut));
        var V_29 = sheet.Let("V_29", v * b_w * z_s, Unit.Force);
        return ShearRule.Compare(V_Ed, sheet.Let("V_Rd,ct", Min(V_70, V_29), Unit.Force));
    }

    /// <summary>At an end support equation (33) takes the shear at E, in place of that at all sections before it.</summary>
    ShearCase AtPointE(ShearCase shear)
    {
        var direction = shear.Segment.DirectionFrom(shear.Bearing);
        var anchor = member.Stretches.SelectMany(stretch => stretch.Anchors)
            .Where(end => end.Run.Face == Face.Bottom && end.Direction == -direction && member.PlaceOfEnd(end.Run, end.Start) == shear.Bearing.Place)
            .MinBy(end => end.Point * direction);
        if (anchor is null || (shear.Place != shear.Bearing.Place && (shear.Demand.Position - anchor.Point) * direction > 0))
            return shear;
        return shear with { Place = shear.Bearing.Place, Demand = shear.Demand with { Position = anchor.Point, Shear = member.Forces.Shear(shear.Segment, anchor.Point) } };
    }

    /// <summary>The strips' force can't spread wider than their spacing, so m is at least 1.</summary>
    static Verdict Stress(Sheet sheet, ShearCase shear)
    {
        var (cut, zone) = (shear.Demand.Cut, shear.Zone);
        var V_Ed = sheet.Given("V_Ed", shear.Demand.Shear, Unit.Force);
        var (b_w, z_s) = (sheet.Given("b_w", cut.Width, Unit.Length), Approval.Lever(sheet, cut));
        var τ_VP = sheet.Given("τ_VP", Approval.BasicShearStress(cut.Concrete), Unit.Stress);
        if (zone.Section.Strips.Count == 0)
            return StressRule.Compare(V_Ed, sheet.Let("V_lim", τ_VP * z_s * b_w, Unit.Force));
        var (η_B, h, x) = (sheet.Given("η_B", zone.Ratio), sheet.Given("h", cut.Height, Unit.Length), sheet.Given("x", zone.NeutralAxis, Unit.Length, Mark.Reading));
        var set = zone.Section.Strips.Select(run => run.Set).MaxBy(strips => strips.Spacing / (strips.Width + 2 * (h - x)))!;
        var (s_L, b_L) = (sheet.Given("s_L", set.Spacing!.Value, Unit.Length), sheet.Given("b_L", set.Width, Unit.Length));
        var m = sheet.Let("m", Max(1, s_L / (b_L + 2 * (h - x))), mark: Mark.Reading);
        return StressRule.Compare(V_Ed, sheet.Let("V_lim", τ_VP * η_B * z_s * b_w / (1 + (η_B - 1) * m), Unit.Force));
    }
}
