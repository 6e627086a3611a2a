using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Rules;

namespace NmrRevit.Engine.Checking;

/// <summary>Stresses and cracks along the whole member, with the reinforcement present at each section.</summary>
internal static class ServiceChecks
{
    public static void Check(CheckList list, LoadedMember member)
    {
        var stations = member.Layout.Segments.SelectMany(segment => Faces.Both.SelectMany(face => member.Envelope(segment, face)))
            .Where(station => station.Moment > member.Negligible && !member.CutAt(station).IsBare);
        foreach (var place in stations.GroupBy(station => station.Place))
        {
            // Of the sections with the same reinforcement, the one with the largest moment governs.
            var demands = place.GroupBy(member.CutAt).Select(same =>
            {
                var (characteristic, x) = same.Max(station => (Moment(member, Situation.Characteristic, station), station.X));
                return new ServiceDemand(same.Key, characteristic, Math.Max(0, same.Max(station => Moment(member, Situation.QuasiPermanent, station))), x);
            }).Where(demand => demand.Characteristic > member.Negligible).ToList();
            foreach (var rule in member.Rules.ServiceRules)
                list.AddWorst(place.Key, demands, rule, demand => demand.Position);
        }
    }

    static double Moment(LoadedMember member, Situation situation, Station station) => member.Beam.DesignMoment(situation, station.Segment, station.X, station.Face);
}
