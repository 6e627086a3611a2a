using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Checking;
using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using static System.Math;

namespace NmrRevit.Engine.Rules.CfrpStrips;

/// <summary>
/// The bond of top strips between the two cracks next to an interior support (2.5). Crack 2 lies a_l from the section of the
/// support's moment, and so has that moment on the shifted line; crack 1 lies a_r further on. The figure was not available.
/// </summary>
internal sealed class InterCrackBond(StripMember member)
{
    static readonly Rule Rule = new(CheckIds.InterCrackBond, $"{Approval.Annex}, (23)–(27)", Unit.Stress, Mark.Reading);

    public void Check(CheckList list)
    {
        foreach (var bearing in member.Layout.Bearings.Where(bearing => !bearing.IsEnd))
        {
            var elements = member.Layout.Beside(bearing)
                .SelectMany(_ => member.Runs, (segment, run) => new Element(segment, bearing, run))
                .Where(element => element.Run.Face == Face.Top && element.Run.Covers(CrackAt(element, 0).Place.X) && CrackAt(element, 0).Moment > member.Loaded.Negligible);
            list.AddWorst(bearing.Place, elements, Bond, element => CrackAt(element, 0).Place.X);
        }
    }

    Verdict Bond(Sheet sheet, Element element)
    {
        var cracks = member.ZoneBeside(element.Segment, element.Bearing).Cracks;
        var (second, first) = (CrackAt(element, 0), CrackAt(element, sheet.Given("a_r", cracks.Length, Unit.Length)));
        var (σ_2, σ_1) = (Stress(sheet, "2", element.Run, second), Stress(sheet, "1", element.Run, first));
        var σ_Rd = Resistance(sheet, element.Run, σ_1);

        // For comparison only: the crack spacing as printed, and the approval's shortcut.
        var printed = Stress(Sheet.Scratch, "1", element.Run, CrackAt(element, sheet.Given("a_r,0", cracks.AsPrinted, Unit.Length)));
        sheet.Given("u_0", σ_2 / Resistance(Sheet.Scratch, element.Run, printed));
        var (short_2, short_1) = (sheet.Given("σ_2,T3", Shortcut(element.Run, second), Unit.Stress, Mark.Reading), sheet.Given("σ_1,T3", Shortcut(element.Run, first), Unit.Stress, Mark.Reading));
        sheet.Given("u_T3", short_2 / Resistance(Sheet.Scratch, element.Run, short_1), mark: Mark.Reading);
        return Rule.CompareIfCarried(σ_2, σ_Rd);
    }

    double Resistance(Sheet sheet, StripRun run, double σ_1)
    {
        var (_, t_L, E_L, r) = GluedJoint.Of(run, member.Design).Inputs(sheet);
        var f_Lk = sheet.Given("f_Lk", run.Material.Strength, Unit.Stress);
        var f_bLk = sheet.Let("f_bLk", 0.29 * r, Unit.Stress);
        var G_f = sheet.Let("G_f", 0.5 * 0.185 * f_bLk, Unit.ForcePerLength);
        var σ_k = sheet.Let("σ_k", Min(Sqrt(2 * G_f * E_L / t_L + Pow(1.5 * σ_1, 2)), f_Lk / 1.2), Unit.Stress);
        return sheet.Let("σ_Rd", σ_k / 1.5, Unit.Stress);
    }

    /// <summary>Where no strains balance the moment at crack 1, it gives crack 2 no help.</summary>
    double Stress(Sheet sheet, string number, StripRun run, Crack crack)
    {
        sheet.Given("x_" + number, crack.Place.X, Unit.Length);
        sheet.Given("M_" + number, crack.Moment, Unit.Moment);
        sheet.Given("M_0," + number, crack.AtBonding, Unit.Moment);
        var stress = run.Covers(crack.Place.X) ? run.Material.Modulus * Section(run, crack).Under(crack.Moment).StripStrain : 0;
        return sheet.Given("σ_" + number, number == "1" && !double.IsFinite(stress) ? 0 : stress, Unit.Stress);
    }

    /// <summary>Teilschema 3, rebuilt from its list of symbols.</summary>
    double Shortcut(StripRun run, Crack crack)
    {
        var section = Section(run, crack);
        var (cut, stiffness, yield) = (section.Cut, section.Strips.Sum(strips => strips.Stiffness), section.YieldStrength / 1.15);
        var curvature = Max(0, crack.Moment - crack.AtBonding) / (section.MeanLever * (cut.Height * stiffness + cut.Depth * Steel.Modulus * cut.Area));
        var bars = crack.AtBonding / (Approval.Lever(Sheet.Scratch, cut) * cut.Area) + curvature * cut.Depth * Steel.Modulus;
        return run.Material.Modulus * Max(curvature * cut.Height, bars > yield ? (crack.Moment / section.MeanLever - yield * cut.Area) / stiffness : 0);
    }

    StripSection Section(StripRun run, Crack crack) => member.Section(crack.Place, [.. member.Carrying(crack.Place).Union([run])], crack.AtBonding);

    /// <summary>Both cracks are loaded by the combination with the largest moment at the support.</summary>
    Crack CrackAt(Element element, double distance)
    {
        var (segment, direction) = (element.Segment, element.Segment.DirectionFrom(element.Bearing));
        var section = MemberForces.SupportSection(segment, element.Bearing);
        Station Away(double length) => member.Forces.At(segment, Clamp(section + direction * length, segment.Start, segment.End), Face.Top);
        var source = Away(distance);
        var moment = distance == 0 ? source.Moment : member.Loaded.Beam.Worst(Situation.Ultimate, load => -load.Moment(segment, section)).Of(load => -load.Moment(segment, source.X));
        return new(Away(distance + member.Shift(segment, Face.Top)), moment, member.Forces.AtBonding(source));
    }

    sealed record Element(Segment Segment, Bearing Bearing, StripRun Run);

    sealed record Crack(Station Place, double Moment, double AtBonding);
}
