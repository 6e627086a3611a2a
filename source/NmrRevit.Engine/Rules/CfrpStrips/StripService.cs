using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Checking;
using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Results;

namespace NmrRevit.Engine.Rules.CfrpStrips;

/// <summary>Service stresses, which the approval leaves to DIN 1045-1 (2.7), and the member that has lost its strips in a fire (§3.3).</summary>
internal sealed class StripService(StripMember member)
{
    static readonly Rule SteelRule = new(CheckIds.StressSteel, "DIN 1045-1, 11.1.3", Unit.Stress, Mark.Standard);
    static readonly Rule ConcreteRule = new(CheckIds.StressConcrete, "DIN 1045-1, 11.1.2", Unit.Stress, Mark.Standard);
    static readonly Rule FireRule = new(CheckIds.Fire, $"{Approval.Source}, 3.3", Unit.Moment, Mark.Reading);

    public void Check(CheckList list)
    {
        var aggressive = member.Design.Exposure.Any(name => name[1] is 'D' or 'F' or 'S');
        var rare = Peaks(Situation.Characteristic);
        var lasting = member.Design.CreepMatters ? Peaks(Situation.QuasiPermanent) : [];
        foreach (var peaks in rare.GroupBy(station => station.Place))
            list.AddWorst(peaks.Key, peaks, SteelStress, peak => peak.X);
        var limited = lasting.Select(peak => (Peak: peak, Lasting: true)).Concat(rare.Where(_ => aggressive).Select(peak => (Peak: peak, Lasting: false)));
        foreach (var peaks in limited.GroupBy(limit => limit.Peak.Place))
            list.AddWorst(peaks.Key, peaks, (sheet, limit) => ConcreteStress(sheet, limit.Peak, limit.Lasting), limit => limit.Peak.X);
        if (member.Member.FireMinutes > 0 && !member.Design.FireProtection)
            CheckFire(list);
    }

    /// <summary>Of the sections with the same bars and strips, the one with the largest moment.</summary>
    List<Station> Peaks(Situation situation) => [.. member.Sides.SelectMany(side => member.Forces.Line(side.Segment, side.Face, situation))
        .Where(station => station.Moment > member.Loaded.Negligible && !member.Loaded.CutAt(station).IsBare)
        .GroupBy(station => (station.Place, station.Segment, member.Loaded.CutAt(station), member.Carrying(station).Sum(run => run.Stiffness)))
        .Select(same => same.MaxBy(station => station.Moment)!)];

    Verdict SteelStress(Sheet sheet, Station peak)
    {
        var (section, state) = Elastic(sheet, peak, "M_rare");
        var f_yk = sheet.Given("f_yk", section.YieldStrength, Unit.Stress);
        return SteelRule.CompareIfCarried(sheet.Given("σ_s", Steel.Modulus * state.BarStrain, Unit.Stress), sheet.Let("σ_lim", 0.8 * f_yk, Unit.Stress));
    }

    Verdict ConcreteStress(Sheet sheet, Station peak, bool lasting)
    {
        var (section, state) = Elastic(sheet, peak, lasting ? "M_perm" : "M_rare");
        var f_ck = sheet.Given("f_ck", section.Cut.Concrete.Strength, Unit.Stress);
        var stress = sheet.Given("σ_c", section.ConcreteModulus * state.ConcreteStrain, Unit.Stress);
        return ConcreteRule.CompareIfCarried(stress, lasting ? sheet.Let("σ_lim", 0.45 * f_ck, Unit.Stress) : sheet.Let("σ_lim", 0.6 * f_ck, Unit.Stress));
    }

    (StripSection, SectionState) Elastic(Sheet sheet, Station peak, string symbol)
    {
        var section = member.Section(peak, peak);
        var state = section.Elastic(sheet.Given(symbol, peak.Moment, Unit.Moment));
        sheet.Given("M_0", section.AtBonding, Unit.Moment);
        sheet.Given("ε_0", section.PreStrain, Unit.Strain);
        sheet.Given("E_cm", section.ConcreteModulus, Unit.Stress, Mark.Standard);
        sheet.Given("x", state.NeutralAxis, Unit.Length);
        return (section, state);
    }

    /// <summary>A member that can't stand without its strips while cold has no rating. One that can still needs its rating shown.</summary>
    void CheckFire(CheckList list)
    {
        var stations = member.Sides.SelectMany(side => member.Places(side.Segment, side.Face))
            .Select(place => place with { Moment = member.Shifted(place, Situation.Frequent).Moment }).Where(station => station.Moment > member.Loaded.Negligible);
        foreach (var place in stations.GroupBy(station => station.Place))
        {
            list.AddWorst(place.Key, place, (sheet, station) => FireRule.Compare(
                sheet.Given("M_fi", station.Moment, Unit.Moment), sheet.Given("M_Rd0,fi", member.Section(station, [], 0).ExistingInFire, Unit.Moment)), station => station.X);
        }
    }
}
