using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using static System.Math;

namespace NmrRevit.Engine.Rules.PlainSteel;

/// <summary>Shear with steel, without and with links (EC2 6.2.2 and 6.2.3 with the annex). Axial compression is given no credit.</summary>
internal static class SteelShear
{
    static readonly Rule ConcreteRule = new(CheckIds.Shear, $"{SteelRules.Source}, 6.2.2", Unit.Force);
    static readonly Rule LinksRule = new(CheckIds.Shear, $"{SteelRules.Source}, 6.2.3", Unit.Force);
    static readonly Rule StrutRule = new(CheckIds.ShearStrut, $"{SteelRules.Source}, 6.2.3", Unit.Force);
    static readonly Rule MinLinksRule = new(CheckIds.Links, $"{SteelRules.Source}, 9.2.2 (5)", Unit.AreaPerLength, Mark.Standard);

    public static bool NeedsLinks(ShearDemand demand) => demand.Cut.IsBare || demand.Shear > ConcreteResistance(Sheet.Scratch, demand);

    public static double Shift(ShearDemand demand)
    {
        if (demand.Links.Count == 0)
            return demand.Cut.Depth;
        var (z, cotθ) = Truss(Sheet.Scratch, demand);
        // Where the concrete carries the shear alone, the truss need not form.
        return NeedsLinks(demand) ? z * cotθ / 2 : Min(z * cotθ / 2, demand.Cut.Depth);
    }

    public static Verdict Resistance(Sheet sheet, ShearDemand demand)
    {
        var V_Ed = sheet.Given("V_Ed", demand.Shear, Unit.Force);
        var V_Rd_c = ConcreteResistance(sheet, demand);
        if (demand.Links.Count == 0)
            return ConcreteRule.Compare(V_Ed, V_Rd_c);
        var (z, cotθ) = Truss(sheet, demand);
        var a_sw = sheet.Given("a_sw", demand.Links.Sum(links => links.AreaPerLength), Unit.AreaPerLength);
        var f_yd = sheet.Given("f_yd", demand.Links.Min(links => ((Steel)links.Product).DesignStrength), Unit.Stress);
        var V_Rd_s = sheet.Let("V_Rd,s", a_sw * f_yd * z * cotθ, Unit.Force);
        return LinksRule.Compare(V_Ed, sheet.Let("V_Rd", Max(V_Rd_c, V_Rd_s), Unit.Force));
    }

    public static Verdict Strut(Sheet sheet, ShearDemand demand)
    {
        var V_Ed_max = sheet.Given("V_Ed,max", demand.FullShear, Unit.Force);
        var (z, cotθ) = Truss(sheet, demand);
        var (b_w, f_ck, f_cd) = (demand.Cut.Width, demand.Cut.Concrete.Strength, demand.Cut.Concrete.DesignStrength);
        var ν_1 = sheet.Let("ν_1", 0.75 * Min(1.1 - f_ck / 500, 1), mark: f_ck > 50 ? Mark.Standard : Mark.None);
        return StrutRule.Compare(V_Ed_max, sheet.Let("V_Rd,max", b_w * z * ν_1 * f_cd / (cotθ + 1 / cotθ), Unit.Force));
    }

    public static Verdict MinLinks(Sheet sheet, ShearDemand demand)
    {
        var b_w = sheet.Given("b_w", demand.Cut.Width, Unit.Length);
        var f_ctm = sheet.Given("f_ctm", demand.Cut.Concrete.MeanTensileStrength, Unit.Stress);
        var f_yk = sheet.Given("f_yk", demand.Links.Select(links => (Steel)links.Product).DefaultIfEmpty(Catalogue.B500).Min(steel => steel.YieldStrength), Unit.Stress);
        var required = sheet.Let("a_sw,min", 0.16 * f_ctm / f_yk * b_w, Unit.AreaPerLength);
        return demand.Links.Count == 0 ? CommonRules.NoLinks(MinLinksRule, required) : MinLinksRule.Compare(required, sheet.Given("a_sw", demand.Links.Sum(links => links.AreaPerLength), Unit.AreaPerLength));
    }

    public static double ConcreteResistance(Sheet sheet, ShearDemand demand)
    {
        var (b_w, d, f_ck, σ_N) = Inputs(sheet, demand);
        var A_sl = sheet.Given("A_sl", demand.AnchoredArea, Unit.Area);
        var k = sheet.Let("k", Min(1 + Sqrt(200 / d), 2));
        var ρ_l = sheet.Let("ρ_l", Min(A_sl / (b_w * d), 0.02));
        var κ_1 = sheet.Let("κ_1", Max(0.0375, Min(0.0525, 0.0525 - 0.015 * (d - 600) / 200)));
        var v_min = sheet.Let("v_min", κ_1 / 1.5 * Sqrt(Pow(k, 3) * f_ck), Unit.Stress);
        return sheet.Let("V_Rd,c", Max(0, Max(0.15 / 1.5 * k * Cbrt(100 * ρ_l * f_ck), v_min) - 0.12 * σ_N) * b_w * d, Unit.Force);
    }

    public static (double Lever, double CotTheta) Truss(Sheet sheet, ShearDemand demand)
    {
        var cut = demand.Cut;
        var (b_w, d, f_ck, σ_N) = Inputs(sheet, demand);
        var V_Ed = sheet.Given("V_Ed", demand.Shear, Unit.Force);
        var f_cd = sheet.Given("f_cd", cut.Concrete.DesignStrength, Unit.Stress);
        // The cover of the bars in the compression zone; without such bars, that of the tension bars stands for it.
        var compressed = cut.Plies.Where(ply => ply.Area > 0 && cut.DepthOf(ply) < cut.Height / 4).ToList();
        var covers = (compressed.Count > 0 ? compressed : cut.Tension).Select(ply => Min(ply.Depth, cut.Height - ply.Depth) - (ply.Diameter ?? 0) / 2);
        var c_v = sheet.Given("c_v", covers.Min(), Unit.Length);
        var z = demand.Links.Count > 0
            ? sheet.Let("z", Min(0.9 * d, Max(d - 2 * c_v, d - c_v - 30)), Unit.Length, Mark.Standard)
            : sheet.Let("z", 0.9 * d, Unit.Length);
        var V_Rd_cc = sheet.Let("V_Rd,cc", 0.5 * 0.48 * Cbrt(f_ck) * b_w * z, Unit.Force);
        return (z, V_Ed > V_Rd_cc ? sheet.Let("cotθ", Max(1, Min((1.2 - 1.4 * σ_N / f_cd) / (1 - V_Rd_cc / V_Ed), 3))) : sheet.Given("cotθ", 3));
    }

    static (double, double, double, double) Inputs(Sheet sheet, ShearDemand demand) => (
        sheet.Given("b_w", demand.Cut.Width, Unit.Length),
        sheet.Given("d", demand.Cut.Depth, Unit.Length),
        sheet.Given("f_ck", demand.Cut.Concrete.Strength, Unit.Stress),
        sheet.Given("σ_N", Max(0, demand.Axial) / demand.Cut.Section.Area, Unit.Stress, demand.Axial > 0 ? Mark.Standard : Mark.None));
}
