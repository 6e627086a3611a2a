using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Members;

namespace NmrRevit.Building.Structure;

/// <summary>What a member hands down to its supports.</summary>
internal static class Reactions
{
    /// <summary>
    /// For each support, the characteristic reactions in N: the permanent one, and for each variable action the largest downward and
    /// the largest upward one over all patterns.
    /// </summary>
    public static List<(LoadAction Action, double Force)>[] Of(Member member)
    {
        var beam = new ContinuousBeam(member);
        return [.. beam.Layout.Bearings.Select(bearing => beam.Cases
            .GroupBy(load => (load.Action, load.Reaction(bearing) < 0), load => load.Reaction(bearing))
            .Select(group => (group.Key.Action, Force: group.Sum()))
            .Where(reaction => reaction.Force != 0).ToList())];
    }
}
