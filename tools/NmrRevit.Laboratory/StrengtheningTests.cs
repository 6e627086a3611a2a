using NmrRevit.Engine.Rules;
using NmrRevit.Engine.Rules.CfrpStrips;
using NmrRevit.Engine.Sections;
using static System.Math;

namespace NmrRevit.Laboratory;

/// <summary>Bonded FRP: bending by the section solver, and the force that can be anchored.</summary>
internal static class StrengtheningTests
{
    public static IEnumerable<string> Rows(string folder)
    {
        var beams = Specimen.Read(folder, "flexure_strengthened_bonded_frp.csv");
        IEnumerable<Specimen> Failing(params string[] modes) => beams.Where(test => modes.Contains(test.Words("failure")));
        double Bonded(Specimen test) => test["M_test_kNm"] / Moment(test, test["ffu_MPa"] / test.Modulus);
        double Limited(Specimen test) => test["M_test_kNm"] / Min(Moment(test, StrainLimit(test)), 2 * test.Moment(Bars(test)));
        var (crack, end) = ("intermediate-crack debonding", "plate-end debonding");
        yield return Specimen.Row("Full bond; the FRP broke or the concrete crushed", Failing("FRP rupture", "concrete crushing").Select(Bonded));
        yield return Specimen.Row("Full bond; the FRP came off", Failing(crack, end).Select(Bonded));
        yield return Specimen.Row("Approval's limits; the FRP broke or the concrete crushed", Failing("FRP rupture", "concrete crushing").Select(Limited));
        yield return Specimen.Row("Approval's limits; it came off at a crack", Failing(crack).Select(Limited));
        yield return Specimen.Row("Approval's limits; it came off at its end", Failing(end).Select(Limited));
        yield return Specimen.Row("Approval's limits; stiff strips that came off at a crack", Failing(crack).Where(IsStiff).Select(Limited));
        var stiff = Failing(crack).Where(IsStiff).ToList();
        double Design(Specimen test) => test["M_test_kNm"] / DesignMoment(test);
        yield return Specimen.Row("The same with partial factors", stiff.Select(Design));
        yield return Specimen.Row("Of those, the beams listed above what their steel alone carries", stiff.Where(test => test["M_test_kNm"] > test.Moment(Bars(test))).Select(Design));

        // At f_c = 8 there is no tensile strength to derive.
        var joints = Specimen.Read(folder, "bond_glued_frp.csv").FindAll(test => PullOff(test) > 0);
        foreach (var (name, force) in new (string, Func<Specimen, double>)[] { ("Z-36.12-70, T_k", ByApproval), ("DAfStb 2012 [U]", ByGuideline) })
        {
            yield return Specimen.Row($"{name}; all tests", joints.Select(test => 1000 * test["P_test_kN"] / force(test)));
            yield return Specimen.Row($"{name}; stiff strips", joints.Where(IsStiff).Select(test => 1000 * test["P_test_kN"] / force(test)));
        }
    }

    /// <summary>Like the strips of the approval, and unlike fabrics.</summary>
    static bool IsStiff(Specimen test) => test["tf_mm"] >= 1 && test.Modulus >= 140_000;

    /// <summary>For the strengthening ratio that the test reached, up to the 2 that the approval allows.</summary>
    static double StrainLimit(Specimen test) => StripBending.StrainLimit(
        Sheet.Scratch, test["fy_MPa"], test["ffu_MPa"] / test.Modulus, Min(test["M_test_kNm"] / test.Moment(Bars(test)), 2), barUse: 0, test["h_mm"] / test["d_mm"]);

    static double Moment(Specimen test, double strainLimit) => test.Moment([.. Bars(test), Strips(test, strainLimit)]);

    /// <summary>The listed strengths stand for the characteristic ones of steel and strips.</summary>
    static double DesignMoment(Specimen test)
    {
        var (bars, concrete) = (Bars(test, partialFactor: 1.15), ConcreteLaw.Design(test.Class(4)));
        return Min(test.Moment([.. bars, Strips(test, StrainLimit(test) / 1.2)], concrete), 2 * test.Moment(bars, concrete));
    }

    static Fibre Strips(Specimen test, double strainLimit) => new(new(0, test["h_mm"]), test["Af_mm2"], FibreLaw.Brittle(test.Modulus, strainLimit * test.Modulus));

    /// <summary>The approval ignores compression bars.</summary>
    static Fibre[] Bars(Specimen test, double partialFactor = 1) => [new(new(0, test["d_mm"]), test["As_mm2"], FibreLaw.Yielding(test["fy_MPa"] / partialFactor))];

    /// <summary>The table has no pull-off strengths, so f_ctm stands in.</summary>
    static double PullOff(Specimen test) => 0.3 * Pow(test.Strength - 8, 2.0 / 3);

    static double ByApproval(Specimen test) => new GluedJoint(test["bf_mm"], test["tf_mm"], test.Modulus, test.Strength, PullOff(test)).Force(Sheet.Scratch, test["bond_length_mm"]);

    /// <summary>The DAfStb guideline on bonded reinforcement of March 2012, whose text was not at hand.</summary>
    static double ByGuideline(Specimen test)
    {
        const double s_L0k = 0.201;
        var (E_L, t_L) = (test.Modulus, test["tf_mm"]);
        var τ_L1k = 0.366 * Sqrt(test.Strength * PullOff(test));
        var share = Min(1, test["bond_length_mm"] / (2 / 1.128 * Sqrt(E_L * t_L * s_L0k / τ_L1k)));
        return test["bf_mm"] * Sqrt(E_L * t_L * s_L0k * τ_L1k) * share * (2 - share);
    }
}
