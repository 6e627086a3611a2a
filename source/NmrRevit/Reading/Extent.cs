namespace NmrRevit.Reading;

/// <summary>A stretch along some axis, in mm.</summary>
internal readonly record struct Extent(double From, double To)
{
    public double Length => To - From;
    public double Middle => (From + To) / 2;

    public static Extent Of(IEnumerable<double> positions)
    {
        var list = positions.ToList();
        return new(list.Min(), list.Max());
    }

    public static Extent Of(IEnumerable<Point3> points, Point3 axis) => Of(points.Select(axis.Dot));

    /// <summary>Its length is negative where the two lie apart.</summary>
    public Extent Common(Extent other) => new(Math.Max(From, other.From), Math.Min(To, other.To));

    public bool Holds(double position) => position >= From - Tolerance.Length && position <= To + Tolerance.Length;

    public bool Holds(Extent other) => Holds(other.From) && Holds(other.To);

    public bool Matches(Extent other) => Holds(other) && other.Holds(this);

    public IEnumerable<Extent> Without(Extent other) =>
        new Extent[] { new(From, Math.Min(To, other.From)), new(Math.Max(From, other.To), To) }.Where(rest => rest.Length > Tolerance.Length);
}
