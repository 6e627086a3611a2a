using NmrRevit.Engine.Sections;
using static System.Math;

namespace NmrRevit.Laboratory;

/// <summary>Bending with FRP reinforcement: the section solver, and ACI 440.1R beside it.</summary>
internal static class BendingTests
{
    public static IEnumerable<string> Rows(string folder)
    {
        var tests = Specimen.Read(folder, "flexure_frp_reinforced.csv");
        double Ratio(Specimen test) => test["M_test_kNm"] / test.Moment(Bars(test));
        yield return Specimen.Row("Section solver, all tests", tests.Select(Ratio));
        yield return Specimen.Row("Section solver, the FRP broke", tests.Where(test => test.Words("failure").StartsWith("FRP", StringComparison.Ordinal)).Select(Ratio));
        yield return Specimen.Row("Section solver, the concrete crushed", tests.Where(test => test.Words("failure") == "Concrete").Select(Ratio));
        yield return Specimen.Row("ACI 440.1R [S]", tests.Select(test => test["M_test_kNm"] / ByAci(test)));
        yield return Specimen.Row("The compilers' own ACI result over ours", tests.Select(test => test["M_ACI_by_compilers_kNm"] / ByAci(test)));
    }

    /// <summary>FRP in the compression zone carries nothing; steel there counts where its depth is given.</summary>
    static Fibre[] Bars(Specimen test)
    {
        var law = FibreLaw.Brittle(test.Modulus, test["ffu_MPa"]);
        var top = test.Words("top_type") == "Steel" && test["top_d_mm"] > 0 ? test["top_A_mm2"] : 0;
        return
        [
            new(new(0, test["d1_mm"]), test["Af1_mm2"], law),
            new(new(0, test["d2_mm"]), test["Af2_mm2"], law),
            new(new(0, test["top_d_mm"]), top, FibreLaw.Yielding(test["top_f_MPa"])),
        ];
    }

    /// <summary>M_n in kNm.</summary>
    static double ByAci(Specimen test)
    {
        const double ε_cu = 0.003;
        var (b, d, f_c, ρ, E_f, f_fu) = (test["b_mm"], test["d_mm"], test.Strength, test["rho_percent"] / 100, test.Modulus, test["ffu_MPa"]);
        var β_1 = Clamp(0.85 - 0.05 * (f_c - 28) / 7, 0.65, 0.85);
        var ξ_b = ε_cu / (ε_cu + f_fu / E_f);
        if (ρ <= 0.85 * β_1 * f_c / f_fu * ξ_b)
            return ρ * b * d * f_fu * (d - β_1 * ξ_b * d / 2) / 1e6;
        var f_f = Sqrt(Pow(E_f * ε_cu, 2) / 4 + 0.85 * β_1 * f_c * E_f * ε_cu / ρ) - E_f * ε_cu / 2;
        return ρ * b * d * f_f * (d - ρ * d * f_f / (0.85 * f_c) / 2) / 1e6;
    }
}
