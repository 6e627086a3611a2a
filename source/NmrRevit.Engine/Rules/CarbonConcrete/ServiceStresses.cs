using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Checking;
using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Sections;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Rules.CarbonConcrete;

/// <summary>Service stresses of the old section, since the source gives the layer no credit for them (3.6).</summary>
internal static class ServiceStresses
{
    const string Clause = $"DIN EN 1992-1-1, 7.2; {CarbonGrid.Source} 3.6";

    static readonly Rule SteelRule = new(CheckIds.StressSteel, Clause, Unit.Stress, Mark.Standard);
    static readonly Rule ConcreteRule = new(CheckIds.StressConcrete, Clause, Unit.Stress, Mark.Standard);

    public static void Check(CheckList list, StrengthenedMember member)
    {
        var existing = member.Existing;
        void Add(Situation situation, Func<Sheet, Station, Verdict> rule)
        {
            foreach (var place in member.Governing(existing, member.Stations(existing, situation).Where(station => !existing.CutAt(station).IsBare)))
                list.AddWorst(place.Key, place, rule, station => station.X);
        }
        Add(Situation.Characteristic, (sheet, station) => SteelStress(sheet, member, station));
        Add(Situation.QuasiPermanent, (sheet, station) => CommonRules.LinearConcreteStress(sheet, ConcreteRule, existing.CutAt(station), station.Moment));
    }

    /// <summary>With the concrete's law of the pre-strain. The steel stays elastic, so that its stress shows when it would yield.</summary>
    static Verdict SteelStress(Sheet sheet, StrengthenedMember member, Station station)
    {
        var cut = member.Existing.CutAt(station);
        var moment = sheet.Given("M_char", station.Moment, Unit.Moment);
        var f_yk = sheet.Given("f_yk", cut.Tension.Min(ply => ((Steel)ply.Product).YieldStrength), Unit.Stress);
        var limit = sheet.Let("σ_lim", 0.8 * f_yk, Unit.Stress);
        var model = StrengthenedSection.Unfactored(cut, strength => FibreLaw.Yielding(strength).Elastic);
        if (SectionSolver.Strains(model, cut.Bending(moment), held: true) is not { } plane)
            return SteelRule.Lacking(f_yk, Text.Of($"The old section can't carry the characteristic moment.", $"Der Bestandsquerschnitt kann das charakteristische Moment nicht aufnehmen."));
        if (member.IsStrengthened(station) && member.SectionAt(station.Segment, station.X).Under(moment, model) is { } helped)
            sheet.Given("σ_s,withLayer", helped.SteelStrain * Steel.Modulus, Unit.Stress);
        return SteelRule.Compare(sheet.Given("σ_s", model.Fibres.Max(bar => bar.Stress(plane)), Unit.Stress), limit);
    }
}
