using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Checking;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Sections;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Rules.CarbonConcrete;

/// <summary>Bending in a fire from below, in which the grids carry nothing and the old bars are hot (3.5.3.3).</summary>
internal static class FireCheck
{
    static readonly Rule Rule = new(CheckIds.Fire, $"DIN EN 1992-1-2, 2.4.2, 4.2.4.3; {CarbonGrid.Source} 3.5.3.3", Unit.Moment);

    /// <summary>[S] k_s by curve 3 of figure 4.2a.</summary>
    static readonly (double Temperature, double Share)[] Curve = [(0, 1), (100, 1), (400, 0.7), (500, 0.57), (700, 0.1), (1200, 0)];

    public static void Check(CheckList list, StrengthenedMember member)
    {
        var (existing, fire) = (member.Existing, member.Layer.Fire);
        if (existing.Member.FireMinutes is { } asked && asked > (fire?.Minutes ?? 0))
        {
            list.Add(Place.Member, _ => Rule.Open(Text.Of(
                $"R{asked:0} is asked for, and the strengthening's \"fire\" gives no steel temperature for that time.",
                $"R{asked:0} ist verlangt, und „fire“ der Verstärkung nennt für diese Dauer keine Stahltemperatur.")));
        }
        if (fire is null)
            return;
        var stations = member.Stations(existing, Situation.Ultimate).OrderByDescending(station => station.Moment).Select(station => Shifted(member, station));
        foreach (var place in member.Governing(existing, stations))
            list.AddWorst(place.Key, place, (sheet, station) => Bending(sheet, existing.CutAt(station), station.Moment, fire), station => station.X);
    }

    /// <summary>[R] Without the grids, curtailed bars have to cover the shifted envelope by themselves.</summary>
    static Station Shifted(StrengthenedMember member, Station station)
    {
        var shift = station.Segment.Bearings.Max(bearing => member.Shear.Shift(station.Segment, bearing));
        return station with { Moment = CurtailmentCheck.ShiftedMoment(member.Existing, station.Segment, station.X, station.Face, shift) };
    }

    static Verdict Bending(Sheet sheet, Cut cut, double moment, SteelInFire fire)
    {
        if (cut.Face == Face.Top)
        {
            return Rule.Open(Text.Of(
                $"Under a hogging moment the fire heats the compression zone, and the rules are for a cold one.",
                $"Bei einem Stützmoment liegt die Druckzone im Feuer; die Regeln gelten für eine kalte Druckzone."));
        }
        var M_Ed = sheet.Given("M_Ed", moment, Unit.Moment, Mark.Reading);
        var η_fi = sheet.Given("η_fi", 0.7);
        var M_Ed_fi = sheet.Let("M_Ed,fi", η_fi * M_Ed, Unit.Moment);
        if (cut.IsBare)
            return Rule.Lacking(M_Ed_fi, cut.Lack);
        sheet.Given("minutes", fire.Minutes);
        var k_s = sheet.Given("k_s", StrengthShare(sheet.Given("θ", fire.SteelTemperature)), mark: Mark.Standard);
        var model = StrengthenedSection.Unfactored(cut, f_yk => FibreLaw.Yielding(k_s * f_yk));
        var resistance = k_s > 0 ? SectionSolver.Resist(model, cut.Bending(1), held: true).Factor : 0;
        if (resistance >= M_Ed_fi && SectionSolver.Strains(model, cut.Bending(M_Ed_fi), held: true) is { } plane)
        {
            sheet.Given("concreteStrain", model.ConcreteStrains(plane).Least, Unit.Strain);
            sheet.Given("reinforcementStrain", model.Fibres.Max(bar => bar.Strain(plane)), Unit.Strain);
        }
        return Rule.Compare(M_Ed_fi, sheet.Given("M_Rd,fi", resistance, Unit.Moment));
    }

    static double StrengthShare(double temperature)
    {
        var (from, to) = Curve.Zip(Curve.Skip(1)).First(piece => temperature <= piece.Second.Temperature);
        return from.Share + (to.Share - from.Share) * (temperature - from.Temperature) / (to.Temperature - from.Temperature);
    }
}
