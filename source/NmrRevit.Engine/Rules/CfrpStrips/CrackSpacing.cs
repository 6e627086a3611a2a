using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using static System.Math;

namespace NmrRevit.Engine.Rules.CfrpStrips;

/// <summary>The largest crack spacing a_r (2.5.1).</summary>
/// <param name="AsPrinted">Without the cap on the bond of ribbed bars. It is shown, and decides nothing.</param>
internal readonly record struct CrackSpacing(double Length, double AsPrinted)
{
    /// <summary>M_cr, equations (17) and (18).</summary>
    public static double CrackingMoment(Sheet sheet, Cut cut, StripStrengthening design)
    {
        var f_surf = sheet.Given("f_surf", design.SurfaceTensileStrength, Unit.Stress);
        var W = sheet.Given("W", cut.SectionModulus, Unit.SectionModulus);
        return sheet.Let("M_cr", 1.3 * f_surf * W, Unit.Moment);
    }

    /// <param name="uniformShare">Of the support's reaction, from uniform loads.</param>
    public static CrackSpacing Of(Sheet sheet, Cut cut, StripStrengthening design, BarSurface surface, double uniformShare)
    {
        var M_cr = CrackingMoment(sheet, cut, design);
        var z_s = Approval.Lever(sheet, cut);
        var (f_b, f_b_0) = Bond(sheet, cut, design, surface, M_cr, z_s);
        var Σd_s = sheet.Given("Σd_s", cut.Tension.Sum(ply => ply.Area / BarProduct.Area(ply.Diameter!.Value) * ply.Diameter.Value), Unit.Length);
        var l_e = sheet.Let("l_e", M_cr / (z_s * PI * f_b * Σd_s), Unit.Length);
        var k_A = sheet.Given("k_A", uniformShare);
        var a_r = sheet.Let("a_r", (1.5 + 0.5 * k_A) * l_e, Unit.Length);
        return new(a_r, surface == BarSurface.Ribbed ? sheet.Let("a_r,0", a_r * f_b / f_b_0, Unit.Length) : a_r);
    }

    /// <summary>
    /// As printed, Teilschema 1 gives ribbed bars several times their known mean bond, and a short spacing flatters every rule that
    /// uses it. The cap is that of the later DAfStb guideline as recalled, and not in the approval.
    /// </summary>
    static (double Capped, double AsPrinted) Bond(Sheet sheet, Cut cut, StripStrengthening design, BarSurface surface, double M_cr, double z_s)
    {
        var good = cut.Tension.All(ply => ply.HasGoodBond);
        if (surface != BarSurface.Ribbed)
        {
            var f_b = sheet.Given("f_b", Approval.BarBond(cut.Concrete, surface, good), Unit.Stress);
            return (f_b, f_b);
        }
        var f_cm = sheet.Given("f_cm", design.MeanStrength, Unit.Stress);
        var A_s = sheet.Given("A_s", cut.Area, Unit.Area);
        var f_yd = sheet.Given("f_yd", cut.Tension.Min(ply => ((Steel)ply.Product).DesignStrength), Unit.Stress);
        var σ_sr = sheet.Let("σ_sr", Min(M_cr / (z_s * A_s), f_yd), Unit.Stress, Mark.Reading);
        var f_b_0 = good ? sheet.Let("f_b,0", 0.21 * Sqrt(f_cm * σ_sr), Unit.Stress) : sheet.Let("f_b,0", 0.13 * Sqrt(f_cm * σ_sr), Unit.Stress);
        var η_1 = sheet.Given("η_1", good ? 1 : 0.7);
        return (sheet.Let("f_b", Min(f_b_0, η_1 * 0.43 * Pow(f_cm, 2.0 / 3)), Unit.Stress, Mark.Unconfirmed), f_b_0);
    }
}
