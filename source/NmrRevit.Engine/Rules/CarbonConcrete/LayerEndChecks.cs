using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Checking;
using NmrRevit.Engine.Numerics;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Rules.PlainSteel;
using NmrRevit.Engine.Wording;
using static System.Math;

namespace NmrRevit.Engine.Rules.CarbonConcrete;

/// <summary>The ends of the layer: cover separation without links or peeling with them, the grids' anchorage, and their laps.</summary>
internal static class LayerEndChecks
{
    static readonly Rule SeparationRule = new(CheckIds.CoverSeparation, $"{CarbonGrid.Source} 3.5.4.3", Unit.Force, Mark.Standard);
    static readonly Rule PeelingRule = new(CheckIds.EndPeeling, "C³ 4.5.4.3", Unit.Stress);
    static readonly Rule AnchorageRule = new(CheckIds.Anchorage, $"{CarbonGrid.Source} 3.7.1, 4.7.1", Unit.Length, Mark.Reading);
    static readonly Rule LapRule = new(CheckIds.Laps, $"{CarbonGrid.Source} 3.7.2", Unit.Length);

    public static void Check(CheckList list, StrengthenedMember member)
    {
        var concrete = member.Existing.Member.Concrete.Class;
        foreach (var ends in member.SaggingSpans.SelectMany(member.Ends).GroupBy(end => end.Bearing.Place))
        {
            list.AddWorst(ends.Key, ends.Where(end => !end.HasLinks), (sheet, end) => Separation(sheet, member, end), end => end.X);
            var cracks = ends.Where(end => end.HasLinks).SelectMany(_ => new[] { concrete.MeanTensileStrength, concrete.LowerTensileStrength }, (end, strength) => (End: end, Strength: strength));
            list.AddWorst(ends.Key, cracks, (sheet, crack) => Peeling(sheet, member, crack.End, crack.Strength), crack => crack.End.X);
            list.AddWorst(ends.Key, ends.SelectMany(end => Anchorages(member, end)), (sheet, place) => Anchorage(sheet, member, place), place => place.X);
        }
        if (member.Layer.Lapped)
            list.Add(Place.Member, _ => LapRule.Open(Text.Of($"The approval's rule for lapped grids isn't known here.", $"Die Regel der Zulassung für Gitterstöße ist hier nicht bekannt.")));
    }

    static Verdict Separation(Sheet sheet, StrengthenedMember member, LayerEnd end)
    {
        var V_Ed = sheet.Given("V_Ed", member.Shear.SupportShear(end.Span, end.Bearing), Unit.Force, Mark.Reading);
        var V_Rd_c = SteelShear.ConcreteResistance(sheet, end.Shear);
        var ρ_l = sheet.Given("ρ_l", Min(end.Shear.AnchoredArea / (end.Shear.Cut.Width * end.Shear.Cut.Depth), 0.02));
        var a_L = sheet.Given("a_L", end.FromAxis(end.X), Unit.Length);
        return SeparationRule.Compare(V_Ed, sheet.Let("V_Rd,c,LE", 0.75 * (1 + 19.6 * Pow(100 * ρ_l, 0.15) / Pow(a_L, 0.36)) * V_Rd_c, Unit.Force, Mark.Standard));
    }

    static Verdict Peeling(Sheet sheet, StrengthenedMember member, LayerEnd end, double tensileStrength)
    {
        var (existing, span) = (member.Existing, end.Span);
        var atSupport = existing.CutAt(span, span.FaceOf(end.Bearing), Face.Bottom).Plies;
        var f_ct = sheet.Given("f_ct", tensileStrength, Unit.Stress);
        var W = sheet.Given("W", member.SectionAt(span, span.Middle).BuildUp.SectionModulus, Unit.SectionModulus);
        var M_cr = sheet.Let("M_cr", f_ct * W, Unit.Moment);
        var crack = Onsets(member, end, end.Bearing.Axis, _ => M_cr).FirstOrDefault(existing.Peak(span, Face.Bottom).X);
        var x_cr = sheet.Given("x_cr", end.FromAxis(crack), Unit.Length);
        var x_end = sheet.Given("x_end", end.FromAxis(end.X), Unit.Length);
        if (x_cr <= x_end)
            return PeelingRule.Open(Text.Of($"The first bending crack lies before the end of the layer.", $"Der erste Biegeriss liegt vor dem Ende der Verstärkung."));
        var moment = sheet.Given("M_Ed", CurtailmentCheck.ShiftedMoment(existing, span, crack, Face.Bottom, end.Shift(sheet)), Unit.Moment);
        var cut = existing.CutOf(atSupport.Where(ply => ply.Covers(crack)), span, crack, Face.Bottom);
        if (member.SectionOf(cut, 0).Under(moment) is not { } state)
            return PeelingRule.Open(OpenChecks.Overloaded);
        sheet.Given("ε_c", state.ConcreteStrain, Unit.Strain);
        sheet.Given("ε_nm", state.GridStrain, Unit.Strain);
        var F_nm = sheet.Given("F_nm", state.SoffitForce, Unit.Force);
        var b_w = sheet.Given("b_w", cut.Width, Unit.Length);
        var cotθ = sheet.Given("cotθ", end.CotTheta);
        return PeelingRule.Compare(sheet.Let("σ", F_nm / (cotθ * b_w * (x_cr - x_end)), Unit.Stress), PullOff.DesignStrength(sheet, member.Layer, cut.Concrete));
    }

    /// <summary>Wherever the old bars cease to suffice. In a span that can do without the layer, it is taken at the peak and only advised on.</summary>
    static IEnumerable<AnchoredPlace> Anchorages(StrengthenedMember member, LayerEnd end)
    {
        var existing = member.Existing;
        double BareResistance(double x) => existing.CutAt(end.Span, x, Face.Bottom) is { IsBare: false } cut ? cut.Resistance.Factor : existing.Negligible;
        return Onsets(member, end, end.Span.FaceOf(end.Bearing), BareResistance).Select(x => new AnchoredPlace(end, x, Needed: true))
            .DefaultIfEmpty(new(end, existing.Peak(end.Span, Face.Bottom).X, Needed: false));
    }

    /// <summary>Pre-strain is left out, which raises the grid's stress.</summary>
    static Verdict Anchorage(Sheet sheet, StrengthenedMember member, AnchoredPlace place)
    {
        var (end, x, needed) = place;
        var x_0 = sheet.Given("x_0", end.FromAxis(x), Unit.Length);
        var x_end = sheet.Given("x_end", end.FromAxis(end.X), Unit.Length);
        var moment = sheet.Given("M_Ed", member.Existing.Beam.Moment(Situation.Ultimate, end.Span, x, Face.Bottom), Unit.Moment);
        var strain = member.SectionOf(member.Existing.CutAt(end.Span, x, Face.Bottom), 0).Under(moment)?.GridStrain;
        var σ_nm = sheet.Given("σ_nm", Min(strain * CarbonGrid.Modulus ?? CarbonGrid.DesignStrength, CarbonGrid.DesignStrength), Unit.Stress);
        var A_strand = sheet.Given("A_strand", CarbonGrid.StrandArea, Unit.BarArea);
        var T_d = sheet.Given("T_d", CarbonGrid.StrandBond, Unit.ForcePerLength);
        var l_b = sheet.Let("l_b", Max(σ_nm * A_strand / T_d, 100), Unit.Length);
        var a_l = end.Shift(sheet);
        return (AnchorageRule with { Advisory = !needed }).Compare(sheet.Let("l_req", l_b + a_l, Unit.Length), sheet.Let("l_prov", x_0 - x_end, Unit.Length, Mark.Reading));
    }

    /// <summary>Going from a place into the span, wherever the design moment comes to exceed a limit.</summary>
    static List<double> Onsets(StrengthenedMember member, LayerEnd end, double from, Func<double, double> limit)
    {
        var (existing, span) = (member.Existing, end.Span);
        double Excess(double x) => existing.Beam.Moment(Situation.Ultimate, span, x, Face.Bottom) - limit(x);
        var places = existing.Envelope(span, Face.Bottom).Select(station => station.X).Where(x => end.FromAxis(x) > end.FromAxis(from))
            .Prepend(from).OrderBy(end.FromAxis).Select(x => (X: x, Excess: Excess(x))).ToList();
        var onsets = places.Zip(places.Skip(1)).Where(step => step.First.Excess <= 0 && step.Second.Excess > 0)
            .Select(step => Roots.Between(Excess, step.First.X, step.First.Excess, step.Second.X, step.Second.Excess, LoadedMember.Hair)).ToList();
        if (places[0].Excess > 0)
            onsets.Insert(0, from);
        return onsets;
    }

    sealed record AnchoredPlace(LayerEnd End, double X, bool Needed);
}
