using NmrRevit.Engine.Results;
using NmrRevit.Engine.Rules;
using static System.Math;

namespace NmrRevit.Engine.Research;

/// <summary>JSCE 1997, Concrete Engineering Series 23. Its text was not at hand.</summary>
internal static class JsceShear
{
    public static double Resistance(Sheet sheet, ShearCase test)
    {
        var (b, d, _, f_c, ρ, E_f) = test;
        var f_vc = sheet.Let("f_vc", Min(0.2 * Cbrt(f_c), 0.72), Unit.Stress, Mark.Standard);
        var β_d = sheet.Let("β_d", Min(Pow(1000 / d, 0.25), 1.5), mark: Mark.Standard);
        var β_p = sheet.Let("β_p", Min(Cbrt(100 * ρ * E_f / 200000), 1.5), mark: Mark.Standard);
        return sheet.Let("V_c", β_d * β_p * f_vc * b * d, Unit.Force, Mark.Standard);
    }

    public static double Resistance(Sheet sheet, ShearCase test, ShearLinks links)
    {
        var (b, d, _, f_c, ρ, E_f) = test;
        var (ρ_w, E_w, f_fb) = (links.Ratio, links.Modulus, links.BendStrength);
        var V_c = Resistance(sheet, test);
        var h = test.Height is { } height ? sheet.Given("h", height, Unit.Length) : sheet.Let("h", d / 0.9, Unit.Length, Mark.Reading);
        var f_mc = sheet.Let("f_mc", Pow(h / 300, -0.1) * f_c, Unit.Stress, Mark.Unconfirmed);
        var ε_w = sheet.Let("ε_w", Sqrt(f_mc * ρ * E_f / (ρ_w * E_w)) / 10000, Unit.Strain, Mark.Unconfirmed);
        var V_f = sheet.Let("V_f", ρ_w * Min(E_w * ε_w, f_fb) * b * d / 1.15, Unit.Force, Mark.Unconfirmed);
        return sheet.Let("V", V_c + V_f, Unit.Force);
    }
}
