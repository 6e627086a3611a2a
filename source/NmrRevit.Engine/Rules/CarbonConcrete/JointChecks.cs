using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Numerics;
using NmrRevit.Engine.Results;
using static System.Math;

namespace NmrRevit.Engine.Rules.CarbonConcrete;

/// <summary>Shear in the rough joint between the soffit and the layer (approval, annex 5; EC2 6.2.5), without friction or dowels.</summary>
internal static class JointChecks
{
    /// <summary>The length over which the grids' force is differentiated.</summary>
    const double Step = 1;

    /// <summary>How closely the steepest section is found.</summary>
    const double PlaceTolerance = 5;

    static readonly Rule ShareRule = new(CheckIds.JointShear, $"DIN EN 1992-1-1, 6.2.5; {CarbonGrid.Source} 3.5.4.2", Unit.Stress);
    static readonly Rule GradientRule = new(CheckIds.JointShearGradient, "DIN EN 1992-1-1, 6.2.5", Unit.Stress, Mark.Reading);

    public static void Check(CheckList list, StrengthenedMember member)
    {
        foreach (var span in member.SaggingSpans)
        {
            var places = member.Existing.Envelope(span, Face.Bottom)
                .Where(station => station.Moment > member.Existing.Negligible && member.IsStrengthened(station)).Select(station => station.X).ToList();
            CheckByShare(list, member, span, places);
            list.AddWorst(span.Place, Slopes(member, span, places), (sheet, slope) => ByGradient(sheet, member, span, slope), slope => slope.X);
        }
    }

    /// <summary>The failure state at the peak, with the shear at the supports. If that fails, each section has its own forces, as those at bar ends always do.</summary>
    static void CheckByShare(CheckList list, StrengthenedMember member, Segment span, List<double> places)
    {
        var beam = member.Existing.Beam;
        Verdict Rule(Sheet sheet, Joint joint) => ByShare(sheet, member, span, joint);
        IEnumerable<Joint> WithOwnForces(IEnumerable<double> sections) =>
            from x in sections
            let moment = beam.Moment(Situation.Ultimate, span, x, Face.Bottom)
            where moment > member.Existing.Negligible
            select new Joint(x, member.SectionAt(span, x).Under(moment), LargestShears(beam, span, x).Max(combination => combination.Value));

        var failure = member.SectionAt(span, member.Existing.Peak(span, Face.Bottom).X).Failure;
        var joints = member.Ends(span).Select(end => new Joint(end.Shear.Position, failure, end.Shear.Shear)).ToList();
        if (CheckList.Worst(joints, Rule)?.Status != CheckStatus.Pass && places.Count > 0)
            joints = [.. WithOwnForces(places)];
        list.AddWorst(span.Place, joints.Concat(WithOwnForces(member.BesideBarEnds(span))), Rule, joint => joint.X);
    }

    static Verdict ByShare(Sheet sheet, StrengthenedMember member, Segment span, Joint joint)
    {
        if (joint.State is not { } state)
            return ShareRule.Open(OpenChecks.Overloaded);
        var V_Ed = sheet.Given("V_Ed", joint.Shear, Unit.Force);
        var M = sheet.Given("M", state.Moment, Unit.Moment);
        var F_s = sheet.Given("F_s", state.SteelForce, Unit.Force);
        var F_nm = sheet.Given("F_nm", state.SoffitForce, Unit.Force);
        var F_side = sheet.Given("F_side", state.SideForce, Unit.Force);
        var β = sheet.Let("β", F_nm / (F_s + F_nm));
        var z = sheet.Let("z", M / (F_s + F_nm + F_side), Unit.Length);
        var b_i = sheet.Given("b_i", member.Existing.Member.SectionAt(span.Middle).Width, Unit.Length);
        return ShareRule.Compare(sheet.Let("v_Ed", β * V_Ed / (z * b_i), Unit.Stress), Resistance(sheet, member));
    }

    /// <summary>Once the steel yields, the grids take all further force, which the formula with β underrates.</summary>
    static Verdict ByGradient(Sheet sheet, StrengthenedMember member, Segment span, Slope slope)
    {
        if (slope.Growth is not { } growth)
            return GradientRule.Open(OpenChecks.Overloaded);
        sheet.Given("M_Ed", slope.Moment, Unit.Moment);
        sheet.Given("V_Ed", Abs(slope.Shear), Unit.Force);
        var ΔF_nm = sheet.Given("ΔF_nm", growth, Unit.ForcePerLength);
        var b_i = sheet.Given("b_i", member.Existing.Member.SectionAt(span.Middle).Width, Unit.Length);
        return GradientRule.Compare(sheet.Let("v_Ed", ΔF_nm / b_i, Unit.Stress, Mark.Reading), Resistance(sheet, member));
    }

    static double Resistance(Sheet sheet, StrengthenedMember member)
    {
        var concrete = member.Existing.Member.Concrete.Class;
        var f_ctd = PullOff.DesignStrength(sheet, member.Layer, concrete);
        var f_cd = sheet.Given("f_cd", concrete.DesignStrength, Unit.Stress);
        var c = sheet.Given("c", 0.4);
        var ν = sheet.Given("ν", 0.5, mark: Mark.Standard);
        return sheet.Let("v_Rd", Min(c * f_ctd, 0.5 * ν * f_cd), Unit.Stress);
    }

    /// <summary>The growth jumps up where the steel begins to yield, between two sections, so the search closes in on each summit.</summary>
    static List<Slope> Slopes(StrengthenedMember member, Segment span, List<double> places)
    {
        var slopes = new List<Slope>();
        double Steepest(double x)
        {
            var here = member.Inset(span, x) >= 0 ? SlopesAt(member, span, x).ToList() : [];
            slopes.AddRange(here);
            return here.Max(slope => slope.Growth) ?? 0;
        }
        var growths = places.ConvertAll(Steepest);
        var reach = places.Zip(places.Skip(1), (x, next) => next - x).Append(PlaceTolerance).Max();
        for (var i = 0; i < places.Count; i++)
        {
            if (growths[i] > growths.ElementAtOrDefault(i - 1) && growths[i] >= growths.ElementAtOrDefault(i + 1))
                Roots.Peak(Steepest, places[i] - reach, places[i] + reach, PlaceTolerance);
        }
        return slopes;
    }

    /// <summary>Under the largest moment and the largest shear of either sign, each with its own other force.</summary>
    static IEnumerable<Slope> SlopesAt(StrengthenedMember member, Segment span, double x)
    {
        var (beam, section) = (member.Existing.Beam, member.SectionAt(span, x));
        return
            from forces in LargestShears(beam, span, x).Append(beam.Worst(Situation.Ultimate, load => load.Moment(span, x)))
                .Select(combination => (Moment: combination.Of(load => load.Moment(span, x)), Shear: combination.Of(load => load.Shear(span, x)))).Distinct()
            let before = forces.Moment - Abs(forces.Shear) * Step
            where before > member.Existing.Negligible
            let neighbour = member.SectionOf(section.Cut, member.BondingMoment(span, x - Sign(forces.Shear) * Step))
            let change = section.Under(forces.Moment)?.SoffitForce - neighbour.Under(before)?.SoffitForce
            select new Slope(x, forces.Moment, forces.Shear, change is null ? null : Abs(change.Value) / Step);
    }

    static Combination[] LargestShears(ContinuousBeam beam, Segment span, double x) =>
        [beam.Worst(Situation.Ultimate, load => load.Shear(span, x)), beam.Worst(Situation.Ultimate, load => -load.Shear(span, x))];

    /// <param name="State">Null if the section can't carry its moment.</param>
    sealed record Joint(double X, SectionState? State, double Shear);

    /// <param name="Growth">dF_nm/dx of the soffit grids; null if the section can't carry the moment.</param>
    sealed record Slope(double X, double Moment, double Shear, double? Growth);
}
