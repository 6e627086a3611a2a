namespace NmrRevit.Engine.Research;

/// <summary>How a model fares: the statistics of test over prediction.</summary>
/// <param name="Variation">The sample's standard deviation over its mean; null for a single test.</param>
/// <param name="Overrated">The share of the tests that failed below the prediction.</param>
internal sealed record Scatter(int Count, double Mean, double? Variation, double Least, double Overrated)
{
    /// <param name="ratios">At least one.</param>
    public static Scatter Of(IReadOnlyList<double> ratios)
    {
        var (count, mean) = (ratios.Count, ratios.Average());
        double? variation = count > 1 ? Math.Sqrt(ratios.Sum(ratio => Math.Pow(ratio - mean, 2)) / (count - 1)) / mean : null;
        return new(count, mean, variation, ratios.Min(), (double)ratios.Count(ratio => ratio < 1) / count);
    }
}
