using NmrRevit.Engine.Research;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Rules;

/// <summary>What a check is called, where it comes from, and what it compares.</summary>
/// <param name="Advisory">Whether a miss is only a warning.</param>
internal sealed record Rule(string Id, string Clause, Unit Unit, Mark Mark = Mark.None, bool Advisory = false)
{
    public Verdict Compare(double demand, double capacity) => new(this, demand, capacity);

    /// <summary>A demand that meets no resistance at all.</summary>
    public Verdict Lacking(double demand, Text what) => new(this, demand, 0, what);

    public Verdict NotChecked(Text why) => new(this, 0, 0, why, Checked: false);
}

/// <summary>The outcome of one rule at one section.</summary>
internal readonly record struct Verdict(Rule Rule, double Demand, double Capacity, Text? Reason = null, bool Checked = true)
{
    /// <summary>Rounding, so that a length that just fits doesn't fail in a building far from the origin.</summary>
    const double Rounding = 1e-9;

    /// <summary>A remark that the member gets if this verdict governs.</summary>
    public Note? Note { get; init; }

    /// <inheritdoc cref="CheckResult.Specimen"/>
    public ShearCase? Specimen { get; init; }

    /// <summary>Anything that isn't a proper number counts as no resistance, so that it can't pass.</summary>
    public double Utilization =>
        Demand <= 0 && Capacity > 0 ? 0
        : Capacity > 0 && Demand / Capacity < CheckResult.NoResistance ? Demand / Capacity
        : CheckResult.NoResistance;

    public CheckStatus Status =>
        !Checked ? CheckStatus.NotChecked : Utilization <= 1 + Rounding ? CheckStatus.Pass : Rule.Advisory ? CheckStatus.Warning : CheckStatus.Fail;

    /// <summary>Of two demands that meet no resistance, the larger is worse.</summary>
    public bool IsWorseThan(Verdict other) =>
        Status != other.Status ? Status > other.Status
        : Utilization == CheckResult.NoResistance && other.Utilization == CheckResult.NoResistance ? Demand > other.Demand
        : Utilization > other.Utilization + Rounding;
}
