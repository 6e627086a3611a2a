using NmrRevit.Engine.Results;
using NmrRevit.Engine.Rules;
using static System.Math;

namespace NmrRevit.Engine.Research;

/// <summary>The DAfStb draft of November 2022 and EN 1992-1-1:2023. Their formulas for links are not known.</summary>
internal static class EuropeanShear
{
    /// <summary>A characteristic resistance. In a laboratory f_ck is taken as 4 N/mm² below the mean.</summary>
    public static double DafStbDraft(Sheet sheet, ShearCase test)
    {
        var (b, d, λ, f_c, ρ, E_f) = test;
        sheet.Given("b_w", b, Unit.Length);
        sheet.Given("E", E_f, Unit.Stress);
        var A = sheet.Let("A", ρ * b * d, Unit.Area);
        var f_ck = test.ClassStrength is { } known ? sheet.Given("f_ck", known, Unit.Stress) : sheet.Let("f_ck", f_c - 4, Unit.Stress);
        return DraftShear.Resistance(sheet, b, d, A, E_f, f_ck, λ, partialFactor: 1);
    }

    /// <summary>Without the lower bound, whose form for FRP is in doubt. Tables of tests name no aggregate, so d_dg is that for 16 mm.</summary>
    public static double AnnexR(Sheet sheet, ShearCase test)
    {
        var (b, d, _, f_c, ρ, E_f) = test;
        var f_ck = sheet.Let("f_ck", f_c - 8, Unit.Stress, Mark.Standard);
        var d_dg = sheet.Given("d_dg", 32, Unit.Length, Mark.Unconfirmed);
        var z = sheet.Let("z", 0.9 * d, Unit.Length, Mark.Standard);
        return sheet.Let("V_c", 0.66 * Cbrt(100 * ρ * E_f / 200000 * f_ck * d_dg / d) * b * z, Unit.Force, Mark.Unconfirmed);
    }
}
