using NmrRevit.Engine.Results;
using static System.Math;

namespace NmrRevit.Engine.Rules;

/// <summary>Shear without links after the 2022 drafts of the DAfStb guideline on non-metallic reinforcement.</summary>
internal static class DraftShear
{
    /// <summary>All but the partial factor are on the sheet already, by these names.</summary>
    public static double Resistance(Sheet sheet, double b_w, double d, double A, double E, double f_ck, double λ, double partialFactor = 1.5)
    {
        var k = sheet.Let("k", 1 / Sqrt(1 + d / 200));
        // Johne & Groß print the exponent without its minus sign, and calculate with it.
        var k_λ = sheet.Let("k_λ", 1 + 2.824 * Exp(-λ / 4.538));
        var ρ_l = sheet.Let("ρ_l", Min(A / (b_w * d), 0.02));
        var γ_c = sheet.Given("γ_c", partialFactor);
        return sheet.Let("V_Rd,c", 0.155 / γ_c * k * k_λ * Cbrt(100 * ρ_l * E / 200000 * f_ck) * b_w * d, Unit.Force);
    }
}
