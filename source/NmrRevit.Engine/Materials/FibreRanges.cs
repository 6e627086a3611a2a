using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Materials;

/// <summary>What composites of one fibre usually have: Hegger and Niewels, DBV 260.</summary>
internal sealed record FibreRanges((double Least, double Most) Modulus, (double Least, double Most) Strength, (double Least, double Most) Strain)
{
    /// <summary>Null for a fibre that the source doesn't list.</summary>
    public static FibreRanges? Of(FibreKind fibre) => fibre switch
    {
        FibreKind.Glass => new((35_000, 60_000), (500, 1600), (0.012, 0.031)),
        FibreKind.Aramid => new((41_000, 125_000), (1000, 2500), (0.019, 0.044)),
        FibreKind.Carbon => new((120_000, 580_000), (600, 3500), (0.005, 0.017)),
        _ => null,
    };

    public static Text NameOf(FibreKind fibre) => fibre switch
    {
        FibreKind.Glass => Text.Of($"glass", $"Glas"),
        FibreKind.Aramid => Text.Of($"aramid", $"Aramid"),
        FibreKind.Carbon => Text.Of($"carbon", $"Carbon"),
        _ => Text.Of($"basalt", $"Basalt"),
    };
}
