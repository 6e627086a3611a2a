using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using static System.Math;

namespace NmrRevit.Engine.Rules.CfrpStrips;

/// <summary>What slabs and beams share in shear. Strips never count as longitudinal reinforcement.</summary>
internal static class StripShear
{
    static readonly Rule Unreinforced = new(CheckIds.Shear, "", Unit.Force);

    public static void Check(CheckList list, StripMember member)
    {
        if (member.Member.Kind == MemberKind.Slab)
            new SlabShear(member).Check(list);
        else
            new BeamShear(member).Check(list);
        Add(list, member.ShearCases.Where(shear => shear.Demand.Cut.IsBare), (_, shear) => Unreinforced.NotChecked(shear.Demand.Cut.Lack));
    }

    /// <summary>The worst section of each support and each span.</summary>
    public static void Add(CheckList list, IEnumerable<ShearCase> sections, Func<Sheet, ShearCase, Verdict> rule)
    {
        foreach (var place in sections.GroupBy(shear => shear.Place))
            list.AddWorst(place.Key, place, rule, shear => shear.Demand.Position);
    }

    /// <summary>DIN 1045-1 (70). The approval doesn't mention that standard's v_min, so it is left out.</summary>
    public static double ConcreteResistance(Sheet sheet, ExistingBars bars, ShearDemand demand)
    {
        var cut = demand.Cut;
        var (b_w, d, f_ck) = (sheet.Given("b_w", cut.Width, Unit.Length), sheet.Given("d", cut.Depth, Unit.Length), sheet.Given("f_ck", cut.Concrete.Strength, Unit.Stress));
        var A_sl = sheet.Given("A_sl", bars.ShearArea(cut, demand.Position), Unit.Area);
        var κ = sheet.Let("κ", Min(1 + Sqrt(200 / d), 2));
        var ρ_l = sheet.Let("ρ_l", Min(A_sl / (b_w * d), 0.02));
        return sheet.Let("V_70", 0.15 / 1.5 * κ * Cbrt(100 * ρ_l * f_ck) * b_w * d, Unit.Force);
    }

    /// <summary>DIN 1045-1 (76) and (78), under the shear at the support's face.</summary>
    public static Verdict Strut(Sheet sheet, Rule rule, ShearDemand demand, double cotTheta, double cotAlpha)
    {
        var (b_w, z_s) = (sheet.Given("b_w", demand.Cut.Width, Unit.Length), Approval.Lever(sheet, demand.Cut));
        var f_cd = sheet.Given("f_cd", demand.Cut.Concrete.DesignStrength, Unit.Stress);
        var (cotθ, cotα) = (sheet.Given("cotθ", cotTheta), sheet.Given("cotα", cotAlpha));
        return rule.Compare(sheet.Given("V_Ed,max", demand.FullShear, Unit.Force), sheet.Let("V_Rd,max", b_w * z_s * 0.75 * f_cd * (cotθ + cotα) / (1 + cotθ * cotθ), Unit.Force));
    }
}
