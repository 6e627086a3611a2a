using NmrRevit.Engine.Results;
using NmrRevit.Engine.Rules;
using NmrRevit.Engine.Wording;
using static System.Math;

namespace NmrRevit.Engine.Research;

/// <summary>Hegger and Niewels, "Bemessungsregeln für Betonbauteile mit Faserverbundkunststoff-Bewehrung", DBV 260.</summary>
internal static class HeggerNiewels
{
    public const string Clause = "Hegger/Niewels, DBV 260, (5-2)";

    /// <summary>A design value, and so no prediction of a test.</summary>
    public static ShearModel Strut { get; } = new(
        "hegger_niewels_strut", Text.Of($"Hegger/Niewels, strut", $"Hegger/Niewels, Druckstrebe"), "Hegger/Niewels, DBV 260, 5", StrutResistance, (sheet, section, _) => StrutResistance(sheet, section));

    /// <param name="margin">f_c − f_ck. Only 8, with κ and ρ uncapped, gives the report's own figure.</param>
    public static double Concrete(Sheet sheet, ShearCase test, double margin, bool capped = false)
    {
        var (b, d, _, f_c, ρ, E_f) = test;
        var f_ck = sheet.Given("f_ck", f_c - margin, Unit.Stress);
        var κ = capped ? sheet.Let("κ", Min(1 + Sqrt(200 / d), 2)) : sheet.Let("κ", 1 + Sqrt(200 / d));
        return sheet.Let("V_c", 0.197 * κ * Cbrt(100 * ρ * E_f / 200000 * f_ck) * b * d, Unit.Force);
    }

    /// <summary>The report takes θ from a paper that is not at hand, and finds about 45° for its own beam.</summary>
    static double StrutResistance(Sheet sheet, ShearCase section)
    {
        var (b, d, _, f_c, _, _) = section;
        var f_cd = sheet.Let("f_cd", 0.85 * (f_c - 8) / 1.5, Unit.Stress);
        var θ = sheet.Given("θ", PI / 4, Unit.Angle, Mark.Unconfirmed);
        var z = sheet.Let("z", 0.9 * d, Unit.Length, Mark.Standard);
        return sheet.Let("V_Rd,max", b * z * 0.5 * f_cd / (1 / Tan(θ) + Tan(θ)), Unit.Force);
    }
}
