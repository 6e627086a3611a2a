using NmrRevit.Building.Structure;
using NmrRevit.Engine.Members;

namespace NmrRevit.Building.Reinforcement;

/// <summary>Two bars can't lie in one place. Where a model has them so, one is a copy.</summary>
internal static class Copies
{
    /// <summary>Leaves out each bar that runs inside a longer one. Bars that only lap in one axis both stay.</summary>
    /// <param name="place">A bar's layer, and where it lies across the member.</param>
    public static List<T> Without<T>(IEnumerable<T> bars, Func<T, (Layer Layer, double Y)> place)
    {
        var sorted = bars.Select(bar => (Bar: bar, place(bar).Layer, place(bar).Y)).OrderBy(bar => bar.Y).ToList();
        bool IsCopy(int index, int step)
        {
            var (_, layer, y) = sorted[index];
            var radius = layer.Diameter!.Value / 2;
            for (var i = index + step; i >= 0 && i < sorted.Count && Math.Abs(sorted[i].Y - y) < radius; i += step)
            {
                var other = sorted[i].Layer;
                if (Math.Abs(other.Depth - layer.Depth) < radius && other.From - layer.From <= Tolerance.SideCover && layer.To - other.To <= Tolerance.SideCover
                    && (other.To - other.From, -i).CompareTo((layer.To - layer.From, -index)) > 0)
                    return true;
            }
            return false;
        }
        return [.. sorted.Where((_, index) => !IsCopy(index, -1) && !IsCopy(index, 1)).Select(bar => bar.Bar)];
    }
}
