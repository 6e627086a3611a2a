namespace NmrRevit.Engine.Analysis;

/// <summary>A force that is spread evenly over a stretch of one span or cantilever, or acts in one point of it.</summary>
internal readonly record struct SegmentLoad(double Force, double From, double To)
{
    public bool IsPoint => From == To;
    public double Centre => (From + To) / 2;

    /// <summary>The part that lies between two places.</summary>
    public SegmentLoad Within(double from, double to)
    {
        if (IsPoint)
            return From >= from && From < to ? this : this with { Force = 0 };
        var (start, end) = (Math.Clamp(from, From, To), Math.Clamp(to, From, To));
        return new(Force * (end - start) / (To - From), start, end);
    }

    /// <summary>The effect of this load on something whose influence line is a cubic, for which two Gauss points are exact.</summary>
    public double Effect(Func<double, double> influence)
    {
        var offset = (To - From) / (2 * Math.Sqrt(3));
        return Force * (influence(Centre - offset) + influence(Centre + offset)) / 2;
    }
}
