namespace NmrRevit.Building.Geometry;

/// <summary>A stretch of one axis. It is empty where <paramref name="To"/> lies before <paramref name="From"/>.</summary>
internal readonly record struct Interval(double From, double To)
{
    public double Length => To - From;
    public double Middle => (From + To) / 2;

    public static Interval Between(double a, double b) => new(Math.Min(a, b), Math.Max(a, b));

    public static Interval Around(double middle, double length) => new(middle - length / 2, middle + length / 2);

    public static Interval Of(IEnumerable<double> values) =>
        values.Aggregate(new Interval(double.PositiveInfinity, double.NegativeInfinity), (all, value) => all.Join(new(value, value)));

    /// <summary>The end in a direction (−1 or +1).</summary>
    public double End(int direction) => direction < 0 ? From : To;

    public bool Contains(double value) => value >= From && value <= To;

    public Interval Grown(double margin) => new(From - margin, To + margin);

    public Interval Within(Interval other) => new(Math.Max(From, other.From), Math.Min(To, other.To));

    public Interval Join(Interval other) => new(Math.Min(From, other.From), Math.Max(To, other.To));

    /// <summary>The common length; negative by the gap where there is none.</summary>
    public double Overlap(Interval other) => Within(other).Length;

    public double DistanceTo(double value) => Math.Max(0, Math.Max(From - value, value - To));

    /// <summary>What is left of it outside the others, ascending.</summary>
    public List<Interval> Without(IEnumerable<Interval> others)
    {
        var (left, from) = (new List<Interval>(), From);
        foreach (var other in others.OrderBy(other => other.From))
        {
            left.Add(new(from, Math.Min(other.From, To)));
            from = Math.Max(from, other.To);
        }
        left.Add(new(from, To));
        return left.FindAll(part => part.Length > 0);
    }

    /// <summary>Its parts between the cuts that lie inside it.</summary>
    public IEnumerable<Interval> CutAt(IEnumerable<double> cuts)
    {
        var (from, to) = this;
        var ends = cuts.Where(cut => cut > from && cut < to).Distinct().Order().Prepend(from).Append(to).ToList();
        return ends.Zip(ends.Skip(1), (start, end) => new Interval(start, end));
    }

    /// <summary>Equal parts no longer than a step.</summary>
    public IEnumerable<Interval> Divided(double step)
    {
        var (from, length, count) = (From, Length, Math.Max(1, (int)Math.Ceiling(Length / step - 1e-3)));
        return Enumerable.Range(0, count).Select(i => new Interval(from + length * i / count, from + length * (i + 1) / count));
    }

    public override string ToString() => FormattableString.Invariant($"[{From}, {To}]");
}
