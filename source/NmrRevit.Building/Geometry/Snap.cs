namespace NmrRevit.Building.Geometry;

/// <summary>Gives values that differ only by a model's rounding the same figure, so that they can be compared as equal.</summary>
internal sealed class Snap
{
    const double Rounding = 0.3;

    readonly List<double> known = [];

    public double To(double value)
    {
        var index = known.BinarySearch(value);
        if (index >= 0)
            return value;
        foreach (var neighbour in new[] { ~index - 1, ~index })
        {
            if (neighbour >= 0 && neighbour < known.Count && Math.Abs(known[neighbour] - value) <= Rounding)
                return known[neighbour];
        }
        known.Insert(~index, value);
        return value;
    }

    public Interval To(Interval interval) => new(To(interval.From), To(interval.To));
}
