using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Wording;
using static System.Math;

namespace NmrRevit.Engine.Rules.GfrpBars;

/// <summary>Shear with ComBAR, without and with links or headed studs.</summary>
internal static class GfrpShear
{
    const double FlattestStrut = 20 * PI / 180;
    const double SteepestStrut = 50 * PI / 180;

    static readonly Rule ShearRule = new(CheckIds.Shear, $"{GfrpRules.Source}, 2.4.2", Unit.Force);
    static readonly Rule StrutRule = new(CheckIds.ShearStrut, $"{GfrpRules.Source}, 2.4.2", Unit.Force);
    static readonly Rule MinLinksRule = new(CheckIds.MinLinks, "Hegger/Niewels, DBV 260", Unit.AreaPerLength);

    static readonly Text NoTensionBars = Text.Of($"No bars lie inside the tensioned half of the section.", $"In der gezogenen Querschnittshälfte liegen keine Stäbe.");

    public static bool NeedsLinks(ShearDemand demand) => demand.Cut.IsCentral || demand.Shear > ConcreteShare(Sheet.Scratch, demand);

    public static double Shift(ShearDemand demand) =>
        demand.Links.Count == 0 || demand.Cut.IsCentral ? demand.Cut.Depth : 0.9 * demand.Cut.Depth / Tan(StrutAngle(Sheet.Scratch, demand)) / 2;

    public static Verdict Resistance(Sheet sheet, ShearDemand demand)
    {
        if (demand.Cut.IsCentral)
            return ShearRule.NotChecked(NoTensionBars);
        var V_Ed = sheet.Given("V_Ed", demand.Shear, Unit.Force);
        var V_Rd_c = ConcreteShare(sheet, demand);
        if (demand.Links.Count == 0)
            return ShearRule.Compare(V_Ed, V_Rd_c);
        var (d, A_f, E) = (demand.Cut.Depth, demand.Cut.Area, Modulus(demand.Cut));
        var θ = StrutAngle(sheet, demand);
        var z = sheet.Let("z", 0.9 * d, Unit.Length);
        var EI = sheet.Let("EI", E * A_f * Pow(0.8 * d, 2), Unit.Stiffness);
        // The source's formula reads 2.5 and 50, but only 2.3 and 30 give its printed results.
        var ε_w = sheet.Let("ε_w", Min(2.3 + 2 * EI / 30e12, 7) / 1000, Unit.Strain);
        // Where links and studs act together, these are their means by area.
        var (a_fw, E_w) = (Area(demand), Mean(demand, grade => grade.Modulus));
        var f_fd_w = sheet.Given("f_fd,w", demand.Links.Min(links => Grade(links).DesignStrength), Unit.Stress);
        var f_w = sheet.Let("f_w", Min(f_fd_w, ε_w * E_w), Unit.Stress);
        var V_Rd_f = sheet.Let("V_Rd,f", a_fw * f_w * z / Tan(θ), Unit.Force);
        var unconfirmed = demand.Links.Any(links => Grade(links).Unconfirmed.Contains(links.Diameter));
        return (unconfirmed ? ShearRule with { Mark = Mark.Unconfirmed } : ShearRule).Compare(V_Ed, sheet.Let("V_Rd", V_Rd_c + V_Rd_f, Unit.Force));
    }

    public static Verdict Strut(Sheet sheet, ShearDemand demand)
    {
        if (demand.Cut.IsCentral)
            return StrutRule.NotChecked(NoTensionBars);
        var V_Ed_max = sheet.Given("V_Ed,max", demand.FullShear, Unit.Force);
        var V_Rd_c = ConcreteShare(sheet, demand with { LoadDistance = null });
        var (b_w, d) = (demand.Cut.Width, demand.Cut.Depth);
        var θ = StrutAngle(sheet, demand);
        var z = sheet.Let("z", 0.9 * d, Unit.Length);
        var f_cm = sheet.Given("f_cm", demand.Cut.Concrete.MeanStrength, Unit.Stress);
        return StrutRule.Compare(V_Ed_max, sheet.Let("V_Rd,max", V_Rd_c + 1.1 * b_w * z * Cbrt(f_cm * f_cm) / (1.5 * (1 / Tan(θ) + Tan(θ))), Unit.Force));
    }

    public static Verdict MinLinks(Sheet sheet, ShearDemand demand)
    {
        var b_w = sheet.Given("b_w", demand.Cut.Width, Unit.Length);
        var f_ctm = sheet.Given("f_ctm", demand.Cut.Concrete.MeanTensileStrength, Unit.Stress);
        var f_fd_w = sheet.Given("f_fd,w", demand.Links.Select(Grade).DefaultIfEmpty(Catalogue.ComBar.Shear).Min(grade => grade.DesignStrength), Unit.Stress);
        var ρ_w_min = sheet.Let("ρ_w,min", 0.11 * f_ctm / f_fd_w);
        var required = sheet.Let("a_fw,min", ρ_w_min * b_w, Unit.AreaPerLength);
        return demand.Links.Count == 0 ? CommonRules.NoLinks(MinLinksRule, required) : MinLinksRule.Compare(required, sheet.Given("a_fw", Area(demand), Unit.AreaPerLength));
    }

    static double ConcreteShare(Sheet sheet, ShearDemand demand)
    {
        var cut = demand.Cut;
        var b_w = sheet.Given("b_w", cut.Width, Unit.Length);
        var d = sheet.Given("d", cut.Depth, Unit.Length);
        sheet.Given("A_f", cut.Area, Unit.Area);
        var A_fl = sheet.Given("A_fl", demand.BondedArea, Unit.Area);
        var E = sheet.Given("E", Modulus(cut), Unit.Stress);
        var f_ck = sheet.Given("f_ck", cut.Concrete.Strength, Unit.Stress);
        // [S] EC2 6.2.2 counts compression up to 0.2·f_cd, and a load no nearer than d/2.
        var σ_N = sheet.Given("σ_N", Max(demand.Axial / cut.Section.Area, -0.2 * cut.Concrete.DesignStrength), Unit.Stress);
        var a = demand.LoadDistance is { } distance ? sheet.Given("a", distance, Unit.Length) : 0;
        var β = a > 0 ? sheet.Let("β", Max(1, 3 * d / Max(a, d / 2))) : sheet.Given("β", 1);
        // The source doesn't print the cap, but its results need it.
        var κ = sheet.Let("κ", Min(1 + Sqrt(200 / d), 2));
        var ρ = sheet.Let("ρ", A_fl / (b_w * d));
        return sheet.Let("V_Rd,c", Max(0, β * κ * Cbrt(100 * ρ * E * f_ck) / (424 * 1.5) - 0.12 * σ_N) * b_w * d, Unit.Force);
    }

    static double StrutAngle(Sheet sheet, ShearDemand demand)
    {
        var (A_f, E) = (demand.Cut.Area, Modulus(demand.Cut));
        var M_Ed = sheet.Given("M_Ed", demand.Moment, Unit.Moment);
        var V_Ed = sheet.Given("V_Ed", demand.Shear, Unit.Force);
        var a_fw = sheet.Given("a_fw", Area(demand), Unit.AreaPerLength);
        var E_w = sheet.Given("E_w", Mean(demand, grade => grade.Modulus), Unit.Stress);
        var θ_min = sheet.Given("θ_min", FlattestStrut, Unit.Angle);
        var θ_max = sheet.Given("θ_max", SteepestStrut, Unit.Angle);
        return V_Ed > 0 ? sheet.Let("θ", Max(θ_min, Min(Atan(Cbrt(M_Ed / V_Ed * a_fw * E_w / (A_f * E))), θ_max)), Unit.Angle) : sheet.Given("θ", θ_max, Unit.Angle);
    }

    static double Modulus(Cut cut) => cut.Tension.Sum(ply => ply.Area * GfrpRules.Grade(ply).Modulus) / cut.Area;

    static ShearFrp Grade(Links links) => ((FrpBar)links.Product).Shear;

    public static double Area(Links links) => links.AreaPerLength * Grade(links).AreaFactor;

    static double Area(ShearDemand demand) => demand.Links.Sum(Area);

    static double Mean(ShearDemand demand, Func<ShearFrp, double> value) => demand.Links.Sum(links => Area(links) / Area(demand) * value(Grade(links)));
}
