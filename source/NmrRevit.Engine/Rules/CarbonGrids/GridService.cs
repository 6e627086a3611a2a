using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Wording;
using static System.Math;

namespace NmrRevit.Engine.Rules.CarbonGrids;

/// <summary>Stresses and cracks in slabs with CFK grids.</summary>
internal static class GridService
{
    const double CrackLimit = 0.4;

    static readonly Rule ConcreteRule = new(CheckIds.StressConcrete, $"{GridRules.Source}, 7.1.1", Unit.Stress);
    static readonly Rule GridRule = new(CheckIds.StressReinforcement, $"{GridRules.Source}, 7.1.1", Unit.Stress);
    static readonly Rule CrackMinRule = new(CheckIds.CrackMinReinforcement, $"{GridRules.Source}, 7.1.2", Unit.Area);
    static readonly Rule UncrackedRule = new(CheckIds.CrackWidth, $"{GridRules.Source}, 7.1.2", Unit.Length);
    static readonly Rule CrackedRule = new(CheckIds.CrackWidth, "DAfStb-RiLi Nichtmetallische Bewehrung (E 2022), 7.3.2", Unit.Length, Mark.Reading);

    public static Verdict ConcreteStress(Sheet sheet, ServiceDemand demand)
    {
        var stress = CommonRules.Cracked(sheet, demand.Cut).ConcreteStress * sheet.Given("M_perm", demand.QuasiPermanent, Unit.Moment);
        var f_ck = sheet.Given("f_ck", demand.Cut.Concrete.Strength, Unit.Stress);
        return ConcreteRule.Compare(sheet.Given("σ_c", stress, Unit.Stress), sheet.Let("σ_lim", 0.45 * f_ck, Unit.Stress));
    }

    public static Verdict GridStress(Sheet sheet, ServiceDemand demand)
    {
        var stress = CommonRules.ReinforcementStress(sheet, demand.Cut, "M_char", demand.Characteristic);
        var f_d = sheet.Given("f_d", GridProduct.DesignStrength, Unit.Stress);
        return GridRule.Compare(stress, sheet.Let("σ_lim", 0.8 * f_d, Unit.Stress));
    }

    public static Verdict CrackMinReinforcement(Sheet sheet, Cut cut)
    {
        var b = sheet.Given("b", cut.Width, Unit.Length);
        var h = sheet.Given("h", cut.Height, Unit.Length);
        var f_ctm = sheet.Given("f_ctm", cut.Concrete.MeanTensileStrength, Unit.Stress);
        var f_d = sheet.Given("f_d", GridProduct.DesignStrength, Unit.Stress);
        var k = sheet.Let("k", Max(0.5, Min(0.8, 0.8 - 0.3 * (h - 300) / 500)), mark: Mark.Standard);
        return CrackMinRule.Compare(sheet.Let("A_min", 0.4 * k * f_ctm * b * h / 2 / f_d, Unit.Area), sheet.Given("A", cut.Area, Unit.Area));
    }

    /// <summary>A section that doesn't crack has no crack width. One that does is checked by the limit diameter.</summary>
    public static Verdict CrackWidth(Sheet sheet, ServiceDemand demand)
    {
        var cut = demand.Cut;
        var w_k = sheet.Given("w_k", CrackLimit, Unit.Length);
        if (sheet.Given("M_char", demand.Characteristic, Unit.Moment) < CommonRules.CrackingMoment(sheet, cut))
            return UncrackedRule.Compare(0, w_k);
        var Ø = sheet.Given("Ø", cut.Tension.Max(ply => ply.Strands!.Diameter), Unit.Length);
        if (cut.DesignLawStress(sheet.Given("M_perm", demand.QuasiPermanent, Unit.Moment)) is not { } stress)
            return CrackedRule.Lacking(Ø, Text.Of($"The section can't carry the quasi-permanent moment.", $"Der Querschnitt trägt das quasi-ständige Moment nicht."));
        if (stress <= 0)
            return UncrackedRule.Compare(0, w_k);
        var σ = sheet.Given("σ", stress, Unit.Stress);
        var b = sheet.Given("b", cut.Width, Unit.Length);
        var h = sheet.Given("h", cut.Height, Unit.Length);
        var d = sheet.Given("d", cut.Depth, Unit.Length);
        var A = sheet.Given("A", cut.Area, Unit.Area);
        var E = sheet.Given("E", GridProduct.Modulus, Unit.Stress);
        var f_ctm = cut.Concrete.MeanTensileStrength;
        var f_ct_eff = sheet.Let("f_ct,eff", Max(f_ctm, 3), Unit.Stress);
        var τ = sheet.Let("τ", 10 / (PI * Ø), Unit.Stress, Mark.Reading);
        var η = sheet.Let("η", σ * A / (2.5 * (h - d) * b * f_ct_eff));
        var Ø_lim = sheet.Let("Ø_lim", 2 * w_k * τ * E / (σ * σ), Unit.Length);
        return CrackedRule.Compare(Ø, sheet.Let("Ø_max", η * Ø_lim, Unit.Length));
    }
}
