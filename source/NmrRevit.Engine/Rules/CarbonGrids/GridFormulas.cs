using NmrRevit.Engine.Results;
using NmrRevit.Engine.Wording;
using static System.Math;

namespace NmrRevit.Engine.Rules.CarbonGrids;

/// <summary>The formulas of the DAfStb guideline's drafts that hold for any maker's grid.</summary>
internal static class GridFormulas
{
    public const string Guideline = "DAfStb-RiLi Nichtmetallische Bewehrung (E 2022)";

    /// <summary>w_k, unless another is agreed.</summary>
    public const double CrackLimit = 0.4;

    public static Text Overloaded { get; } = Text.Of($"The section can't carry the quasi-permanent moment.", $"Der Querschnitt trägt das quasi-ständige Moment nicht.");

    /// <param name="shearSpan">The mark of m/v, which is our reading outside the sources' single span.</param>
    public static Verdict Shear(Sheet sheet, Rule rule, ShearDemand demand, double modulus, Mark shearSpan)
    {
        if (demand.Axial > 0)
            return rule.NotChecked(Text.Of($"The formula for grids has no term for axial tension.", $"Die Formel für Gitter erfasst keine Zugnormalkraft."));
        var V_Ed = sheet.Given("V_Ed", demand.Shear, Unit.Force);
        var b_w = sheet.Given("b_w", demand.Cut.Width, Unit.Length);
        var d = sheet.Given("d", demand.Cut.Depth, Unit.Length);
        var A = sheet.Given("A", demand.BondedArea, Unit.Area);
        var E = sheet.Given("E", modulus, Unit.Stress);
        var f_ck = sheet.Given("f_ck", demand.Cut.Concrete.Strength, Unit.Stress);
        var a = sheet.Given("a", demand.ShearSpan, Unit.Length, shearSpan);
        var λ = sheet.Let("λ", a / d);
        return rule.Compare(V_Ed, DraftShear.Resistance(sheet, b_w, d, A, E, f_ck, λ));
    }

    public static Verdict Strut(Sheet sheet, Rule rule, ShearDemand demand)
    {
        var V_Ed = sheet.Given("V_Ed", demand.FullShear, Unit.Force);
        var b_w = sheet.Given("b_w", demand.Cut.Width, Unit.Length);
        var d = sheet.Given("d", demand.Cut.Depth, Unit.Length);
        var f_cd = sheet.Given("f_cd", demand.Cut.Concrete.DesignStrength, Unit.Stress);
        return rule.Compare(V_Ed, sheet.Let("V_Rd,max", 0.5 * b_w * d * 0.35 * f_cd, Unit.Force));
    }

    /// <summary>σ of the grids that are anchored at an end support. With a_l = d the force is never below V_Ed/2.</summary>
    public static double SupportStress(Sheet sheet, AnchorageDemand demand)
    {
        var V_Ed = sheet.Given("V_Ed", demand.Shear, Unit.Force);
        var d = sheet.Given("d", demand.Cut.Depth, Unit.Length);
        var a_l = sheet.Given("a_l", demand.Shift, Unit.Length);
        var A = sheet.Given("A", demand.Cut.Area, Unit.Area);
        var F = sheet.Let("F", V_Ed * a_l / (0.9 * d), Unit.Force);
        return sheet.Let("σ", F / A, Unit.Stress);
    }

    public static Verdict GridStress(Sheet sheet, Rule rule, double stress, double strength)
    {
        var f_d = sheet.Given("f_d", strength, Unit.Stress);
        return rule.Compare(stress, sheet.Let("σ_lim", 0.8 * f_d, Unit.Stress));
    }

    /// <summary>Ø of the thickest strand in tension.</summary>
    public static double Diameter(Sheet sheet, Cut cut) => sheet.Given("Ø", cut.Tension.Max(ply => ply.Strands!.Diameter), Unit.Length);

    public static double EffectiveTensileStrength(Sheet sheet, Cut cut)
    {
        var f_ctm = sheet.Given("f_ctm", cut.TensileStrength, Unit.Stress);
        return sheet.Let("f_ct,eff", Max(f_ctm, 3), Unit.Stress);
    }

    /// <summary>The largest strand that keeps cracks under load within w_k, without tension stiffening. w_k and τ are on the sheet.</summary>
    public static double LimitDiameter(Sheet sheet, Cut cut, double stress, double modulus, double w_k, double τ)
    {
        var σ = sheet.Given("σ", stress, Unit.Stress);
        var b = sheet.Given("b", cut.Width, Unit.Length);
        var h = sheet.Given("h", cut.Height, Unit.Length);
        var d = sheet.Given("d", cut.Depth, Unit.Length);
        var A = sheet.Given("A", cut.Area, Unit.Area);
        var E = sheet.Given("E", modulus, Unit.Stress);
        var f_ct_eff = EffectiveTensileStrength(sheet, cut);
        var η = sheet.Let("η", σ * A / (2.5 * (h - d) * b * f_ct_eff));
        var Ø_lim = sheet.Let("Ø_lim", 2 * w_k * τ * E / (σ * σ), Unit.Length);
        return sheet.Let("Ø_max", η * Ø_lim, Unit.Length);
    }
}
