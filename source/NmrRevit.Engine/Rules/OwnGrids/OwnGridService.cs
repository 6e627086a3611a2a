using NmrRevit.Engine.Results;
using NmrRevit.Engine.Rules.CarbonGrids;
using NmrRevit.Engine.Sections;
using NmrRevit.Engine.Wording;
using static System.Math;

namespace NmrRevit.Engine.Rules.OwnGrids;

/// <summary>Cracks and stresses with own grids. As in the source, the section is cracked, with the parabola that peaks at f_cd and without creep.</summary>
internal static class OwnGridService
{
    static readonly Rule CrackMinRule = new(CheckIds.CrackMinReinforcement, OwnGridRules.Clause("7.3.2", "5.6.1"), Unit.Area);
    static readonly Rule CrackRule = new(CheckIds.CrackWidth, OwnGridRules.Clause("7.3.2", "5.6.1"), Unit.Length);

    /// <summary>Under bending restraint, with k = 1.</summary>
    public static Verdict CrackMinReinforcement(Sheet sheet, Cut cut, double limit)
    {
        var grid = OwnGridRules.Grid(cut);
        var w_k = sheet.Given("w_k", limit, Unit.Length);
        var b = sheet.Given("b", cut.Width, Unit.Length);
        var h = sheet.Given("h", cut.Height, Unit.Length);
        var d = sheet.Given("d", cut.Depth, Unit.Length);
        var Ø = GridFormulas.Diameter(sheet, cut);
        var τ = sheet.Given("τ", grid.BondStrength, Unit.Stress);
        var E = sheet.Given("E", grid.Modulus, Unit.Stress);
        var f_d = sheet.Given("f_d", grid.DesignStrength, Unit.Stress);
        var f_ct_eff = GridFormulas.EffectiveTensileStrength(sheet, cut);
        var k_c = sheet.Given("k_c", 0.4);
        var η = sheet.Let("η", k_c * h / 2 / (2.5 * (h - d)));
        var σ = sheet.Let("σ", Min(Sqrt(2 * w_k * τ * E * η / Ø), f_d), Unit.Stress);
        return CrackMinRule.Compare(sheet.Let("A_min", k_c * f_ct_eff * b * h / 2 / σ, Unit.Area), sheet.Given("A", cut.Area, Unit.Area));
    }

    /// <summary>By the limit diameter, also below the cracking moment.</summary>
    public static Verdict CrackWidth(Sheet sheet, ServiceDemand demand, double limit)
    {
        var (cut, grid) = (demand.Cut, OwnGridRules.Grid(demand.Cut));
        var w_k = sheet.Given("w_k", limit, Unit.Length);
        var Ø = GridFormulas.Diameter(sheet, cut);
        if (cut.DesignLawStress(sheet.Given("M_perm", demand.QuasiPermanent, Unit.Moment)) is not { } stress)
            return CrackRule.Lacking(Ø, GridFormulas.Overloaded);
        if (stress <= 0)
            return CrackRule.Compare(0, w_k);
        var τ = sheet.Given("τ", grid.BondStrength, Unit.Stress);
        return CrackRule.Compare(Ø, GridFormulas.LimitDiameter(sheet, cut, stress, grid.Modulus, w_k, τ));
    }

    public static Verdict ConcreteStress(Sheet sheet, ServiceDemand demand)
    {
        var (cut, concrete) = (demand.Cut, demand.Cut.Concrete);
        var moment = sheet.Given("M_perm", demand.QuasiPermanent, Unit.Moment);
        var f_cd = sheet.Given("f_cd", concrete.DesignStrength, Unit.Stress);
        if (SectionSolver.Strains(cut.Design, cut.Bending(moment), held: true) is not { } plane)
            return GridService.ConcreteRule.Lacking(f_cd, GridFormulas.Overloaded);
        var ε_c = sheet.Given("ε_c", Abs(cut.Design.ConcreteStrains(plane).Least), Unit.Strain);
        var ε_c2 = sheet.Given("ε_c2", concrete.PeakStrain, Unit.Strain);
        var n = sheet.Given("n", concrete.Exponent);
        return CommonRules.ConcreteStress(sheet, GridService.ConcreteRule, cut, sheet.Let("σ_c", f_cd * (1 - Pow(1 - Min(ε_c / ε_c2, 1), n)), Unit.Stress));
    }

    public static Verdict GridStress(Sheet sheet, ServiceDemand demand)
    {
        var strength = OwnGridRules.Grid(demand.Cut).DesignStrength;
        return demand.Cut.DesignLawStress(sheet.Given("M_char", demand.Characteristic, Unit.Moment)) is { } stress
            ? GridFormulas.GridStress(sheet, GridService.GridRule, sheet.Given("σ", stress, Unit.Stress), strength)
            : GridService.GridRule.Lacking(strength, Text.Of($"The section can't carry the characteristic moment.", $"Der Querschnitt trägt das charakteristische Moment nicht."));
    }
}
