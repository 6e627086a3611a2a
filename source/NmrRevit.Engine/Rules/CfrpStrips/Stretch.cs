using NmrRevit.Engine.Numerics;

namespace NmrRevit.Engine.Rules.CfrpStrips;

/// <summary>Where strips hand their force to the concrete.</summary>
/// <param name="Direction">−1 at the left end, +1 at the right one.</param>
/// <param name="Start">The zero point of the shifted moment line, or the strips' end if that comes first.</param>
/// <param name="Length">l_t</param>
internal sealed record Anchor(StripRun Run, int Direction, double Start, double Length)
{
    /// <summary>Point E, from which on the strips carry in full.</summary>
    public double Point => Start - Direction * Length;

    /// <summary>How far the strips go on beyond the zero point.</summary>
    public double Overrun => Math.Abs(Run.End(Direction) - Start);
}

/// <summary>A length over which the shifted moment line stretches a run of strips.</summary>
internal sealed record Stretch(Anchor Left, Anchor Right)
{
    const double Tolerance = 0.01;

    public StripRun Run => Left.Run;
    public IEnumerable<Anchor> Anchors => [Left, Right];

    /// <summary>The lengths over which a function is positive.</summary>
    /// <param name="places">Ascending, and so close that it changes sign at most once between two.</param>
    public static IEnumerable<(double From, double To)> Positive(IReadOnlyList<double> places, Func<double, double> function)
    {
        var (from, before) = (places[0], function(places[0]));
        for (var i = 1; i < places.Count; i++)
        {
            var value = function(places[i]);
            if (value > 0 != before > 0)
            {
                var root = Roots.Between(function, places[i - 1], before, places[i], value, Tolerance);
                if (before > 0)
                    yield return (from, root);
                from = root;
            }
            before = value;
        }
        if (before > 0)
            yield return (from, places[^1]);
    }

    public bool Carries(double x) => x >= Left.Point && x <= Right.Point;

    /// <summary>Whether it carries at another anchor's point E, or builds up its force side by side with that anchor.</summary>
    public bool Joins(Anchor anchor) =>
        Run.Face == anchor.Run.Face && (Carries(anchor.Point) || Math.Abs((anchor.Direction < 0 ? Left : Right).Start - anchor.Start) < 1);
}
