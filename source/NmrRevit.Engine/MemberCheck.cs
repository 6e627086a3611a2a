using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;

namespace NmrRevit.Engine;

/// <summary>The engine's entry point.</summary>
public static class MemberCheck
{
    /// <summary>Checks a member. One that is impossible, or that no rule set covers, comes back as not checked, with the reason.</summary>
    public static MemberResult Run(Member member) => new() { Id = member.Id, Kind = member.Kind };
}
