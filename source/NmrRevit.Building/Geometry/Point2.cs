namespace NmrRevit.Building.Geometry;

/// <summary>A point or a vector in a plane, in mm.</summary>
internal readonly record struct Point2(double X, double Y)
{
    public double Length => Math.Sqrt(X * X + Y * Y);
    public Point2 Unit => this * (1 / Length);

    /// <summary>Turned by a right angle, anticlockwise.</summary>
    public Point2 Left => new(-Y, X);

    public static Point2 operator +(Point2 a, Point2 b) => new(a.X + b.X, a.Y + b.Y);
    public static Point2 operator -(Point2 a, Point2 b) => new(a.X - b.X, a.Y - b.Y);
    public static Point2 operator *(Point2 a, double factor) => new(a.X * factor, a.Y * factor);

    public double Dot(Point2 other) => X * other.X + Y * other.Y;
    public double Cross(Point2 other) => X * other.Y - Y * other.X;

    public override string ToString() => FormattableString.Invariant($"({X}, {Y})");
}
