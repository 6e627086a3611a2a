using NmrRevit.Engine.Numerics;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Rules;
using static System.Math;

namespace NmrRevit.Engine.Research;

/// <summary>CSA S806 of 2002 and 2012, and the paper of Razaqpur and Isgor that led from one to the other. No text was at hand.</summary>
internal static class CsaShear
{
    public static double Of2002(Sheet sheet, ShearCase test)
    {
        var (b, d, _, f_c, _, _) = test;
        // The printed figure of Hegger and Niewels confirms the formula for deep members, but not its floor.
        return d <= 300
            ? WithoutSizeEffect(sheet, test)
            : sheet.Let("V_c", Max(130 / (1000 + d), 0.08) * Sqrt(f_c) * b * d, Unit.Force, 130 / (1000 + d) < 0.08 ? Mark.Unconfirmed : Mark.Standard);
    }

    /// <summary>The formula for the least links is in doubt, so any links count as reaching it.</summary>
    public static double Of2002(Sheet sheet, ShearCase test, ShearLinks links)
    {
        var (b, d, _, f_c, _, _) = test;
        var (ρ_w, _, f_fw) = links;
        var V_c = WithoutSizeEffect(sheet, test);
        var V_f = sheet.Let("V_f", Min(0.4 * ρ_w * f_fw, 0.6 * Sqrt(f_c)) * b * d, Unit.Force, Mark.Unconfirmed);
        return sheet.Let("V", V_c + V_f, Unit.Force);
    }

    public static double Of2012(Sheet sheet, ShearCase test) => ConcreteOf2012(sheet, test, ShearDepth(sheet, test), SizeFactor(sheet, test.Depth));

    /// <summary>Any links count as reaching the least ones. The angle depends on the shear, so the resistance is the shear that equals it.</summary>
    public static double Of2012(Sheet sheet, ShearCase test, ShearLinks links)
    {
        var (b, d, λ, f_c, ρ, E_f) = test;
        var (ρ_w, E_w, f_fw) = links;
        var d_v = ShearDepth(sheet, test);
        var V_c = ConcreteOf2012(sheet, test, d_v, sheet.Given("k_s", 1));
        var V_max = sheet.Let("V_max", 0.22 * f_c * b * d_v, Unit.Force, Mark.Unconfirmed);

        double Resistance(Sheet on, double shear)
        {
            var V_E = on.Given("V_E", shear, Unit.Force);
            var ε_l = on.Let("ε_l", (V_E * λ * d / d_v + V_E) / (2 * E_f * ρ * b * d), Unit.Strain, Mark.Unconfirmed);
            var θ = on.Let("θ", Min(30 + 7000 * ε_l, 60) * PI / 180, Unit.Angle, Mark.Unconfirmed);
            var V_f = on.Let("V_f", 0.4 * ρ_w * Min(f_fw, 0.005 * E_w) * b * d_v / Tan(θ), Unit.Force, Mark.Unconfirmed);
            return on.Let("V", Min(V_c + V_f, V_max), Unit.Force);
        }

        double Excess(double shear) => shear - Resistance(Sheet.Scratch, shear);
        return Resistance(sheet, Roots.Between(Excess, 0, Excess(0), V_max, Excess(V_max), 1e-10 * V_max));
    }

    public static double Razaqpur(Sheet sheet, ShearCase test)
    {
        var (b, d, λ, f_c, ρ, E_f) = test;
        var k_m = sheet.Let("k_m", Pow(1 / λ, 2.0 / 3), mark: Mark.Unconfirmed);
        var k_r = sheet.Let("k_r", Cbrt(ρ * E_f), mark: Mark.Unconfirmed);
        var k_s = SizeFactor(sheet, d);
        var k_a = sheet.Let("k_a", Max(2.5 / λ, 1), mark: Mark.Unconfirmed);
        return sheet.Let("V_c", Min(0.035 * k_m * k_a * (1 + k_r), 0.2) * k_s * Sqrt(f_c) * b * d, Unit.Force, Mark.Unconfirmed);
    }

    static double WithoutSizeEffect(Sheet sheet, ShearCase test)
    {
        var (b, d, λ, f_c, ρ, E_f) = test;
        return sheet.Let("V_c", Clamp(0.035 * Cbrt(f_c * ρ * E_f * Min(1 / λ, 1)), 0.1 * Sqrt(f_c), 0.2 * Sqrt(f_c)) * b * d, Unit.Force, Mark.Unconfirmed);
    }

    /// <summary>Whether the bounds come before k_a and k_s, as here, is in doubt.</summary>
    static double ConcreteOf2012(Sheet sheet, ShearCase test, double d_v, double k_s)
    {
        var (b, _, λ, f_c, ρ, E_f) = test;
        var f = sheet.Let("f", Min(f_c, 60), Unit.Stress, Mark.Unconfirmed);
        var k_m = sheet.Let("k_m", Min(Sqrt(1 / λ), 1), mark: Mark.Unconfirmed);
        var k_r = sheet.Let("k_r", 1 + Cbrt(E_f * ρ), mark: Mark.Unconfirmed);
        var k_a = sheet.Let("k_a", Clamp(2.5 / λ, 1, 2.5), mark: Mark.Unconfirmed);
        return sheet.Let("V_c", Clamp(0.05 * k_m * k_r * Cbrt(f), 0.11 * Sqrt(f), 0.22 * Sqrt(f)) * k_a * k_s * b * d_v, Unit.Force, Mark.Unconfirmed);
    }

    static double ShearDepth(Sheet sheet, ShearCase test)
    {
        var d = test.Depth;
        if (test.Height is not { } h)
            return sheet.Let("d_v", 0.9 * d, Unit.Length, Mark.Unconfirmed);
        sheet.Given("h", h, Unit.Length);
        return sheet.Let("d_v", Max(0.9 * d, 0.72 * h), Unit.Length, Mark.Unconfirmed);
    }

    static double SizeFactor(Sheet sheet, double d) => sheet.Let("k_s", Min(750 / (450 + d), 1), mark: Mark.Unconfirmed);
}
