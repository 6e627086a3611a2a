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
    public static List<(LoadKind Kind, double Force)>[] Of(Member member)
    {
        var beams = member.Loads.GroupBy(load => load.AtBonding).Select(loads => (AtBonding: loads.Key, Beam: new ContinuousBeam(member with { Loads = [.. loads] }))).ToList();
        return [.. new SpanLayout(member).Bearings.Select(bearing => beams
            .SelectMany(one => one.Beam.Cases.Select(load => (Kind: new LoadKind(load.Action, one.AtBonding), Force: load.Reaction(bearing))))
            .GroupBy(reaction => (reaction.Kind, reaction.Force < 0), reaction => reaction.Force)
            .Select(group => (group.Key.Kind, Force: group.Sum()))
            .Where(reaction => reaction.Force != 0).ToList())];
    }
}
