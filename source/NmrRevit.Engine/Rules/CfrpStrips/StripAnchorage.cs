using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Checking;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Wording;
using static System.Math;

namespace NmrRevit.Engine.Rules.CfrpStrips;

/// <summary>The strips' end anchorage and the straps round it (2.4, 2.8). The figures that place point E were not available.</summary>
internal sealed class StripAnchorage(StripMember member)
{
    static readonly Rule AnchorageRule = new(CheckIds.Anchorage, $"{Approval.Annex}, (6)–(11)", Unit.SingleForce, Mark.Reading);
    static readonly Rule DurabilityRule = new(CheckIds.AnchorageDurability, $"{Approval.Annex}, (52), (53)", Unit.SingleForce, Mark.Reading);
    static readonly Rule UnstrappedRule = new(CheckIds.AnchorageEndStrap, $"{Approval.Annex}, (12)–(15)", Unit.None, Mark.Reading);
    static readonly Rule EndStrapRule = new(CheckIds.StrapsEnd, $"{Approval.Annex}, 2.4", Unit.Force);

    public void Check(CheckList list)
    {
        foreach (var anchors in member.Stretches.SelectMany(stretch => stretch.Anchors).GroupBy(anchor => member.PlaceOfEnd(anchor.Run, anchor.Start)))
        {
            void Add(IEnumerable<Anchor> some, Func<Sheet, Anchor, Verdict> rule) => list.AddWorst(anchors.Key, some, rule, anchor => anchor.Point);
            Add(anchors, Anchorage);
            Add(anchors, Durability);
            Add(anchors.Where(anchor => !HasEndStraps(anchor)), Unstrapped);
            Add(anchors.Where(HasEndStraps), EndStrap);
            list.AddWorst(anchors.Key, anchors.Where(HasEndStraps).SelectMany(AtSupport, (anchor, shear) => (Anchor: anchor, Shear: shear)),
                (sheet, end) => StrapAnchorage.Check(sheet, member.Design, new(sheet, member.Design, end.Shear), LegForce(sheet, end.Anchor)), end => end.Anchor.Point);
            if (member.Design.Straps?.Lap is not null)
                Add(anchors.Where(HasEndStraps), (sheet, anchor) => StrapAnchorage.Lap(sheet, member.Design, LegForce(sheet, anchor), Beside(anchor)));
        }
    }

    /// <summary>§3.1.3: straps enclose the soffit. On top the slab is in their way.</summary>
    bool HasEndStraps(Anchor anchor) => member.Design.Straps is { AtStripEnds: true } && anchor.Run.Face == Face.Bottom;

    IEnumerable<ShearCase> AtSupport(Anchor anchor)
    {
        var segment = member.Layout.SegmentAt(anchor.Point);
        return member.ShearCases.Where(shear => shear.Segment == segment && shear.Place == segment.NearestBearing(anchor.Point).Place && !shear.Demand.Cut.IsBare);
    }

    Verdict Anchorage(Sheet sheet, Anchor anchor)
    {
        var (F_LEd, T_k) = Forces(sheet, anchor);
        return AnchorageRule.CompareIfCarried(F_LEd, HasEndStraps(anchor) ? sheet.Let("T_d", T_k / 1.25, Unit.SingleForce) : sheet.Let("T_d", T_k / 1.5, Unit.SingleForce));
    }

    Verdict Durability(Sheet sheet, Anchor anchor)
    {
        var place = PointE(sheet, anchor);
        var moment = member.Forces.ShiftedPermanent(place.Segment, place.X, place.Face, member.Shift(place.Segment, place.Face));
        var F_LGd = StripForce(sheet, "F_LGd", "M_Gd", anchor, place, moment);
        var T_k = GluedJoint.Of(anchor.Run, member.Design).Force(sheet, anchor.Length);
        return DurabilityRule.CompareIfCarried(F_LGd, HasEndStraps(anchor) ? sheet.Let("T_d", 0.6 * T_k / 1.25, Unit.SingleForce) : sheet.Let("T_d", 0.6 * T_k / 1.5, Unit.SingleForce));
    }

    Verdict Unstrapped(Sheet sheet, Anchor anchor)
    {
        var verdict = UnstrappedRule.CompareIfCarried(UseWithoutStraps(sheet, anchor), 1);
        return verdict is not { Status: CheckStatus.Fail, Reason: null } ? verdict : verdict with
        {
            Reason = member.Member.Kind == MemberKind.Beam && anchor.Run.Face == Face.Bottom
                ? Text.Of($"The strips' ends need steel straps ({verdict.Demand:0.00} > 1).", $"Die Lamellenenden brauchen Laschenbügel ({verdict.Demand:0.00} > 1).")
                : Text.Of($"The strips' ends would need steel straps, and can't get any here ({verdict.Demand:0.00} > 1).", $"Die Lamellenenden bräuchten Laschenbügel, die hier nicht möglich sind ({verdict.Demand:0.00} > 1)."),
        };
    }

    /// <summary>The larger ratio of (12) and of (14) or (15). Only steel straps make a member "verbügelt"; its own links don't.</summary>
    double UseWithoutStraps(Sheet sheet, Anchor anchor)
    {
        var (F_LEd, T_k) = Forces(sheet, anchor);
        var place = member.StationAt(anchor.Point, anchor.Run.Face);
        var strapped = anchor.Run.Face == Face.Bottom && IsHeldByRow(place, -anchor.Direction, F_LEd);
        var u_T = strapped ? sheet.Let("u_T", F_LEd / (T_k / 1.5)) : sheet.Let("u_T", F_LEd / (T_k / 1.8));
        var cut = member.Loaded.CutAt(place);
        // An end beyond the zero point lies in the compression zone. A face without bars fails in bending.
        if (anchor.Overrun > 0 || cut.IsBare)
            return u_T;
        var V_Ed = sheet.Given("V_Ed", Max(member.Forces.FaceShear(place.Segment, place.Segment.NearestBearing(place.X)), member.Forces.Shear(place.Segment, place.X)), Unit.Force);
        var (b_w, z_s) = (sheet.Given("b_w", cut.Width, Unit.Length), Approval.Lever(sheet, cut));
        var τ_B1 = sheet.Given("τ_B1", Approval.BasicShearStress(cut.Concrete), Unit.Stress);
        var V_lim = sheet.Let("V_lim", τ_B1 * b_w * z_s, Unit.Force);
        return Max(u_T, sheet.Let("u_V", V_Ed / V_lim));
    }

    /// <summary>[R] (15) needs a real row of straps: past point E, at the spacing of §3.1.2, anchored or glued over the whole web, each as strong as the strip's force.</summary>
    bool IsHeldByRow(Station place, int inwards, double force)
    {
        if (Truss.StrapsAt(member.Design, place.Segment, place.X) is not { Spacing: { } spacing } straps)
            return false;
        var section = member.Member.SectionAt(place.X);
        var (width, thickness, strength) = Truss.StrapInputs(Sheet.Scratch, straps);
        return Truss.StrapsAt(member.Design, place.Segment, place.X + inwards * spacing) is not null && spacing <= section.Height / (straps.Anchored ? 1 : 2)
            && (straps.Anchored || !(straps.BondedLength < section.Height - section.FlangeHeight)) && 2 * width * thickness * strength >= force;
    }

    Verdict EndStrap(Sheet sheet, Anchor anchor)
    {
        UseWithoutStraps(sheet, anchor);
        var F_B1 = ForceAtEnd(sheet, anchor);
        var (b_LB, t_LB, σ_Rd) = Truss.StrapInputs(sheet, member.Design.Straps!);
        return EndStrapRule.CompareIfCarried(F_B1, sheet.Let("F_Rd", 2 * b_LB * t_LB * σ_Rd, Unit.Force));
    }

    double LegForce(Sheet sheet, Anchor anchor)
    {
        var F_B1 = ForceAtEnd(sheet, anchor);
        return sheet.Let("F", F_B1 / 2, Unit.Force);
    }

    /// <summary>What all strips together would carry where their anchorage starts, if sections stayed plane.</summary>
    double ForceAtEnd(Sheet sheet, Anchor anchor)
    {
        var place = member.StationAt(anchor.Start, anchor.Run.Face);
        var moment = member.Shifted(place);
        var section = member.BondSection(place, Beside(anchor), moment);
        var strain = section.Under(sheet.Given("M_end", moment.Moment, Unit.Moment)).StripStrain;
        return sheet.Given("F_B1", strain * section.Strips.Where(run => Abs(run.End(anchor.Direction) - anchor.Run.End(anchor.Direction)) < 1).Sum(run => run.Stiffness), Unit.Force);
    }

    (double Demand, double Bond) Forces(Sheet sheet, Anchor anchor)
    {
        var place = PointE(sheet, anchor);
        return (StripForce(sheet, "F_LEd", "M_Ed", anchor, place, member.Shifted(place)), GluedJoint.Of(anchor.Run, member.Design).Force(sheet, anchor.Length));
    }

    Station PointE(Sheet sheet, Anchor anchor)
    {
        sheet.Given("x_start", anchor.Start, Unit.Length);
        var place = member.StationAt(sheet.Given("x_E", anchor.Point, Unit.Length, Mark.Reading), anchor.Run.Face);
        sheet.Given("z_m", member.ZoneAt(place.Segment, place.X, place.Face).Section.MeanLever, Unit.Length);
        sheet.Given("a_l", member.Shift(place.Segment, place.Face), Unit.Length, Mark.Reading);
        return place;
    }

    /// <summary>In one strip.</summary>
    double StripForce(Sheet sheet, string symbol, string momentSymbol, Anchor anchor, Station place, Station moment)
    {
        var section = member.BondSection(place, Beside(anchor), moment);
        sheet.Given("M_0", member.Forces.AtBonding(moment), Unit.Moment);
        sheet.Given("ε_0", section.PreStrain, Unit.Strain, Mark.Reading);
        sheet.Given("M_Rd0", section.Existing, Unit.Moment);
        var ε_L = sheet.Given("ε_L", section.Under(sheet.Given(momentSymbol, moment.Moment, Unit.Moment)).StripStrain, Unit.Strain);
        var (b_L, t_L, E_L, _) = GluedJoint.Of(anchor.Run, member.Design).Inputs(sheet);
        return sheet.Let(symbol, E_L * b_L * t_L * ε_L, Unit.SingleForce);
    }

    List<StripRun> Beside(Anchor anchor) => [.. member.Stretches.Where(stretch => stretch.Joins(anchor)).Select(stretch => stretch.Run).Distinct()];
}
