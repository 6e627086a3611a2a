using NmrRevit.Engine.Checking;

namespace NmrRevit.Engine.Rules.CfrpStrips;

/// <summary>One span's sagging or one support's hogging, with the values at its peak. The approval names no section for them in shear.</summary>
internal sealed record Zone(Station Peak, StripSection Section)
{
    /// <summary>η_B, and 1 where the bars do alone.</summary>
    public double Ratio { get; init; } = 1;

    /// <summary>ε_Ld</summary>
    public double StripStrain { get; init; }

    /// <summary>x: the larger of the design state's and that under the rare combination.</summary>
    public double NeutralAxis { get; init; }

    public CrackSpacing Cracks { get; init; }
}
