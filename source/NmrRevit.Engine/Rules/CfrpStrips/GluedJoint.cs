using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using static System.Math;

namespace NmrRevit.Engine.Rules.CfrpStrips;

/// <summary>One strip, or one leg of a strap, glued to a substrate: equations (6) to (9) and (49) to (51).</summary>
internal sealed record GluedJoint(double Width, double Thickness, double Modulus, double MeanStrength, double SurfaceStrength)
{
    /// <summary>2.1: no higher pull-off strength counts. A glued lap reaches it.</summary>
    const double BestSurface = 3.0;

    const double StrapModulus = 210_000;

    /// <summary>The same plate glued to another one (§3.1.1.4, §3.1.2).</summary>
    public GluedJoint Lapped => this with { SurfaceStrength = BestSurface };

    public static GluedJoint Of(StripRun run, StripStrengthening design) =>
        new(run.Set.Width, run.Set.TotalThickness, run.Material.Modulus, design.MeanStrength, design.SurfaceTensileStrength);

    public static GluedJoint Of(SteelStraps straps, StripStrengthening design) =>
        new(straps.Width, straps.Thickness, StrapModulus, design.MeanStrength, design.SurfaceTensileStrength);

    public (double Width, double Thickness, double Modulus, double Substrate) Inputs(Sheet sheet)
    {
        var (b_L, t_L, E_L) = (sheet.Given("b_L", Width, Unit.Length), sheet.Given("t_L", Thickness, Unit.Length), sheet.Given("E_L", Modulus, Unit.Stress));
        var (f_cm, f_surf) = (sheet.Given("f_cm", MeanStrength, Unit.Stress), sheet.Given("f_surf", SurfaceStrength, Unit.Stress));
        return (b_L, t_L, E_L, sheet.Let("r", Sqrt(f_cm * Min(f_surf, 3.0)), Unit.Stress));
    }

    /// <summary>T_max and l_max. Equation (51) lacks the inner root of (7), and then gives no length, so (7) serves for straps too.</summary>
    public (double Force, double Length) Most(Sheet sheet)
    {
        var (b_L, t_L, E_L, r) = Inputs(sheet);
        return (sheet.Let("T_max", 0.24 * b_L * Sqrt(E_L * t_L * r), Unit.SingleForce), sheet.Let("l_max", 1.4 * Sqrt(E_L * t_L / r), Unit.Length));
    }

    /// <summary>T_k over a bonded length.</summary>
    public double Force(Sheet sheet, double length)
    {
        var (T_max, l_max) = Most(sheet);
        var l_t = sheet.Given("l_t", Min(length, l_max), Unit.Length);
        return sheet.Let("T_k", T_max * (l_t / l_max) * (2 - l_t / l_max), Unit.SingleForce);
    }

    /// <summary>The length that anchors a T_k; not a number beyond T_max.</summary>
    public double Length(Sheet sheet, double force)
    {
        var (T_max, l_max) = Most(sheet);
        var T_k = sheet.Given("T_k", force, Unit.SingleForce);
        return sheet.Let("l_t", l_max * (1 - Sqrt(1 - T_k / T_max)), Unit.Length);
    }
}
