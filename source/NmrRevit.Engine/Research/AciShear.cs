using NmrRevit.Engine.Results;
using NmrRevit.Engine.Rules;
using static System.Math;

namespace NmrRevit.Engine.Research;

/// <summary>The guide ACI 440.1R-06 and the code ACI CODE-440.11-22. Neither text was at hand.</summary>
internal static class AciShear
{
    public static double Guide(Sheet sheet, ShearCase test)
    {
        var (b, d, _, f_c, _, _) = test;
        var k = NeutralAxis(sheet, test);
        return sheet.Let("V_c", 0.4 * Sqrt(f_c) * b * k * d, Unit.Force, Mark.Standard);
    }

    public static double Guide(Sheet sheet, ShearCase test, ShearLinks links)
    {
        var (b, d, ρ_w, E_w, f_fb) = (test.Width, test.Depth, links.Ratio, links.Modulus, links.BendStrength);
        var V_c = Guide(sheet, test);
        var f_fv = sheet.Let("f_fv", Min(0.004 * E_w, f_fb), Unit.Stress, Mark.Unconfirmed);
        var V_f = sheet.Let("V_f", ρ_w * f_fv * b * d, Unit.Force, Mark.Unconfirmed);
        return sheet.Let("V", V_c + V_f, Unit.Force);
    }

    public static double Code(Sheet sheet, ShearCase test) => CodeConcrete(sheet, test, hasLeastLinks: false);

    public static double Code(Sheet sheet, ShearCase test, ShearLinks links)
    {
        var (b, d, _, f_c, _, _) = test;
        var (ρ_w, E_w, f_fb) = (links.Ratio, links.Modulus, links.BendStrength);
        var f_ft = sheet.Let("f_ft", Min(0.005 * E_w, f_fb), Unit.Stress, Mark.Unconfirmed);
        var ρ_w_min = sheet.Let("ρ_w,min", Max(0.062 * Sqrt(f_c), 0.35) / f_ft, mark: Mark.Unconfirmed);
        var V_c = CodeConcrete(sheet, test, hasLeastLinks: ρ_w >= ρ_w_min);
        var V_f = sheet.Let("V_f", ρ_w * f_ft * b * d, Unit.Force, Mark.Unconfirmed);
        return sheet.Let("V", Min(V_c + V_f, 0.2 * f_c * b * d), Unit.Force, Mark.Unconfirmed);
    }

    static double CodeConcrete(Sheet sheet, ShearCase test, bool hasLeastLinks)
    {
        var (b, d, _, f_c, _, _) = test;
        var k = NeutralAxis(sheet, test);
        var λ_s = hasLeastLinks ? sheet.Given("λ_s", 1) : sheet.Let("λ_s", Min(Sqrt(2 / (1 + 0.004 * d)), 1), mark: Mark.Unconfirmed);
        return sheet.Let("V_c", Max(0.42 * k, 0.066) * λ_s * Sqrt(f_c) * b * d, Unit.Force, Mark.Unconfirmed);
    }

    /// <summary>x/d of the cracked, elastic section.</summary>
    public static double NeutralAxis(Sheet sheet, ShearCase test)
    {
        var (_, _, _, f_c, ρ, E_f) = test;
        var n = sheet.Let("n", E_f / (4700 * Sqrt(f_c)), mark: Mark.Standard);
        return sheet.Let("k", Sqrt(2 * ρ * n + Pow(ρ * n, 2)) - ρ * n, mark: Mark.Standard);
    }
}
