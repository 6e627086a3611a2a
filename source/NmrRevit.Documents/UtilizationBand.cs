using NmrRevit.Engine.Results;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents;

/// <summary>
/// A colour class of the plan, the table and Revit's view filters. Members that pass are blue, the darker the more utilized;
/// failed ones are vermilion and open ones yellow, which stay apart from blue and from each other in every kind of colour blindness.
/// </summary>
/// <param name="Statuses">The statuses of its members.</param>
/// <param name="From">The utilization above which it starts; null where there is no lower limit.</param>
/// <param name="To">The utilization up to which it reaches, inclusive; null unless its members pass.</param>
internal sealed record UtilizationBand(string Id, Text Label, (byte R, byte G, byte B) Colour, IReadOnlyList<MemberStatus> Statuses, double? From = null, double? To = null)
{
    public static UtilizationBand Failed { get; } = new("failed", Text.Of($"failed", $"nicht erfüllt"), (213, 62, 0), [MemberStatus.Fail]);

    public static UtilizationBand Unchecked { get; } = new(
        "unchecked", Text.Of($"not checked or not covered", $"nicht nachgewiesen oder nicht geregelt"), (240, 228, 66), [MemberStatus.NotChecked, MemberStatus.NotCovered]);

    /// <summary>The passing bands in ascending order, then the failed and the unchecked one.</summary>
    public static IReadOnlyList<UtilizationBand> All { get; } =
    [
        Passing("pass-50", null, 0.5, (208, 228, 245)),
        Passing("pass-80", 0.5, 0.8, (140, 190, 228)),
        Passing("pass-95", 0.8, 0.95, (66, 140, 200)),
        Passing("pass-100", 0.95, 1.0, (16, 78, 150)),
        Failed,
        Unchecked,
    ];

    public bool Passes => Statuses.Contains(MemberStatus.Pass);

    public static UtilizationBand Of(MemberResult member)
    {
        var (status, utilization) = (member.Status, member.Utilization ?? 0);
        return All.Last(band => band.Statuses.Contains(status) && (band.From is null || utilization > band.From));
    }

    static UtilizationBand Passing(string id, double? from, double to, (byte, byte, byte) colour) =>
        new(id, Text.Of($"passes, up to {to:0.00}", $"erfüllt, bis {to:0.00}"), colour, [MemberStatus.Pass], from, to);
}
