using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;

namespace NmrRevit.Documents.Tests;

/// <summary>Results made by hand, so that the documents are tested apart from the rules.</summary>
internal static class Results
{
    public static MemberResult Utilized(string id, double utilization) => new()
    {
        Id = id,
        Kind = MemberKind.Slab,
        Checks =
        [
            new()
            {
                Id = CheckIds.Bending,
                Place = Place.Span(1),
                Status = utilization > 1 ? CheckStatus.Fail : CheckStatus.Pass,
                Demand = utilization * 20e6,
                Capacity = 20e6,
                Unit = Unit.Moment.PerMetre,
                Utilization = utilization,
            },
        ],
    };

    public static MemberResult NotChecked(string id) => Utilized(id, 0.3) with { Notes = [Note.NotChecked("on-columns", $"It rests on columns.", $"Sie liegt auf Stützen.")] };

    public static MemberResult NotCovered(string id) => Utilized(id, 0.3) with { Notes = [Note.NotCovered("scope", $"It is too thin.", $"Sie ist zu dünn.")] };
}
