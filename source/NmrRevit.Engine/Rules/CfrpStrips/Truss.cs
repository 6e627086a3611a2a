using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using static System.Math;

namespace NmrRevit.Engine.Rules.CfrpStrips;

/// <summary>A beam's shear at one section, shared between its links and its steel straps (2.6.2 and Annex 1).</summary>
internal sealed class Truss
{
    public Truss(Sheet sheet, StripStrengthening design, ShearCase shear)
    {
        var (demand, cut) = (shear.Demand, shear.Demand.Cut);
        var V_Ed = sheet.Given("V_Ed", demand.Shear, Unit.Force);
        var cotθ = CotTheta(sheet, shear);
        var (b_w, z_s, f_ck) = (cut.Width, Approval.Lever(sheet, cut), cut.Concrete.Strength);
        var inclined = design.InclinedLinks.Where(group => !(demand.Position < group.Links.From) && !(demand.Position >= group.Links.To))
            .Select(group => (group.Links, Angle: group.Angle * PI / 180)).ToList();
        var f_yk = sheet.Given("f_yk", demand.Links.Concat(inclined.Select(group => group.Links)).Select(links => (Steel)links.Product).DefaultIfEmpty(Catalogue.B500).Min(steel => steel.YieldStrength), Unit.Stress);
        var a_sw = sheet.Given("a_sw", demand.Links.Sum(links => links.AreaPerLength), Unit.AreaPerLength);
        var leaning = inclined.ConvertAll(group => (Force: group.Links.AreaPerLength * f_yk / 1.15 * z_s * (cotθ + 1 / Tan(group.Angle)) * Sin(group.Angle), Cot: 1 / Tan(group.Angle)));
        var V_s_α = sheet.Given("V_s,α", leaning.Sum(group => group.Force), Unit.Force);
        var V_s = sheet.Let("V_s", a_sw * f_yk / 1.15 * z_s * cotθ + V_s_α, Unit.Force, Mark.Standard);
        var ρ_w = sheet.Given("ρ_w", (a_sw + inclined.Sum(group => group.Links.AreaPerLength / Sin(group.Angle))) / b_w);
        var ρ_w_min = sheet.Let("ρ_w,min", 0.16 * 0.3 * Pow(f_ck, 2.0 / 3) / f_yk, mark: Mark.Standard);

        var flanged = cut.Section.HasFlange && cut.Face == Face.Bottom;
        var τ_1 = sheet.Given("τ_1", flanged ? Approval.FlangedShearStress(cut.Concrete) : Approval.BasicShearStress(cut.Concrete), Unit.Stress);
        (Cut, Shear, Lever, Cot, OfLinks) = (cut, V_Ed, z_s, cotθ, V_s);
        MostWithoutStraps = sheet.Let("V_lim", 0.9 * τ_1 * b_w * z_s, Unit.Force);
        LinksSuffice = V_s >= V_Ed && ρ_w >= ρ_w_min;
        var η_B = sheet.Given("η_B", shear.Zone.Ratio);
        if (NeedsStraps)
        {
            var V_45 = sheet.Let("V_45", V_Ed * (η_B - 1) / η_B, Unit.Force);
            var V_46 = sheet.Let("V_46", V_Ed - V_s, Unit.Force);
            StrapDemand = sheet.Let("V_EdL", Max(V_45, V_46), Unit.Force);
        }
        Straps = StrapsAt(design, shear.Segment, demand.Position);
        if (Straps is not null)
        {
            var (b_LB, t_LB, σ_Rd) = StrapInputs(sheet, Straps);
            var s = sheet.Given("s", Straps.Spacing!.Value, Unit.Length);
            OfStraps = sheet.Let("V_Rd,L", 2 * b_LB * t_LB / s * σ_Rd * z_s * cotθ, Unit.Force);
        }
        var total = V_s + OfAnchoredStraps;
        CotAlpha = V_s_α > 0 ? total / ((total - V_s_α) / cotθ + leaning.Sum(group => group.Force / (cotθ + group.Cot))) - cotθ : 0;
    }

    public Cut Cut { get; }

    /// <summary>V_Ed</summary>
    public double Shear { get; }

    /// <summary>z_s</summary>
    public double Lever { get; }

    /// <summary>cot θ</summary>
    public double Cot { get; }

    /// <summary>The one cot α that loads the strut as all inclinations do together by equations (39) and (40).</summary>
    public double CotAlpha { get; }

    /// <summary>V_s</summary>
    public double OfLinks { get; }

    /// <summary>Whether the links carry all shear (case 2) and reach the minimum of DIN 1045-1, 13.2.3.</summary>
    public bool LinksSuffice { get; }

    /// <summary>Equations (42) and (43).</summary>
    public double MostWithoutStraps { get; }

    public bool NeedsStraps => !LinksSuffice || Shear > MostWithoutStraps;

    /// <summary>V_EdL, equations (45) and (46); zero where no straps are needed.</summary>
    public double StrapDemand { get; }

    /// <summary>Null where none lie.</summary>
    public SteelStraps? Straps { get; }

    /// <summary>V_Rd,L</summary>
    public double OfStraps { get; }

    public double OfAnchoredStraps => Straps is { Anchored: true } ? OfStraps : 0;

    public static SteelStraps? StrapsAt(StripStrengthening design, Segment segment, double x) =>
        design.Straps is { Spacing: not null } straps && !(Abs(x - segment.NearestBearing(x).Axis) > straps.Length) ? straps : null;

    /// <summary>§2.1.3: f_yk = 240 N/mm², of which S235JR may use 80 %.</summary>
    public static (double Width, double Thickness, double Strength) StrapInputs(Sheet sheet, SteelStraps straps) => (
        sheet.Given("b_LB", straps.Width, Unit.Length),
        sheet.Given("t_LB", straps.Thickness, Unit.Length),
        straps.Steel == StrapSteel.S235JR ? sheet.Let("σ_Rd", 0.8 * 240 / 1.1, Unit.Stress) : sheet.Let("σ_Rd", 240 / 1.1, Unit.Stress));

    /// <summary>Equations (34) to (38). As printed, (36) can exceed (34); the smaller counts, so that more strain never adds resistance.</summary>
    public static double CotTheta(Sheet sheet, ShearCase shear)
    {
        var cut = shear.Demand.Cut;
        var (b_w, z_s) = (sheet.Given("b_w", cut.Width, Unit.Length), Approval.Lever(sheet, cut));
        var f_ck = sheet.Given("f_ck", cut.Concrete.Strength, Unit.Stress);
        var V_θ = sheet.Given("V_θ", shear.SupportShear, Unit.Force);
        var V_Rd_c = sheet.Let("V_Rd,c", 0.24 * Cbrt(f_ck) * b_w * z_s, Unit.Force);
        var cot_34 = V_θ > V_Rd_c ? sheet.Let("cot_34", Min(3, 1.2 / (1 - V_Rd_c / V_θ))) : sheet.Given("cot_34", 3);
        if (sheet.Given("ε_Ld", shear.Zone.StripStrain, Unit.Strain, Mark.Reading) < Approval.WideCracks)
            return sheet.Let("cotθ", cot_34);
        var a_r = sheet.Given("a_r", shear.Zone.Cracks.Length, Unit.Length);
        var τ = sheet.Let("τ", V_θ / (b_w * z_s), Unit.Stress);
        var ν = sheet.Let("ν", (0.0031 * f_ck + 0.0517) * Pow(a_r / 1000, -0.0051 * f_ck - 0.7417) * Pow(τ, 0.1738 * a_r / 1000 - 1.1527));
        return ν < 1 ? sheet.Let("cotθ", Min(cot_34, 1 / (1 - ν)), mark: Mark.Reading) : sheet.Let("cotθ", cot_34, mark: Mark.Reading);
    }

    /// <summary>F, in one leg of a strap that lies here.</summary>
    public double LegForce(Sheet sheet)
    {
        var (V_EdL, s, z_s, cotθ) = (sheet.Given("V_EdL", StrapDemand, Unit.Force), Straps!.Spacing!.Value, Lever, Cot);
        return sheet.Let("F", V_EdL * s / (2 * z_s * cotθ), Unit.Force);
    }
}
