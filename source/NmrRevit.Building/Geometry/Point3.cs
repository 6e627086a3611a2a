namespace NmrRevit.Building.Geometry;

/// <summary>A point or a vector in space, in mm, with Z upwards.</summary>
internal readonly record struct Point3(double X, double Y, double Z)
{
    public Point2 Plan => new(X, Y);
    public double Length => Math.Sqrt(Dot(this));
    public Point3 Unit => this * (1 / Length);

    public static Point3 operator +(Point3 a, Point3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);
    public static Point3 operator -(Point3 a, Point3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);
    public static Point3 operator *(Point3 a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public double Dot(Point3 other) => X * other.X + Y * other.Y + Z * other.Z;
    public Point3 Cross(Point3 other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    public override string ToString() => FormattableString.Invariant($"({X}, {Y}, {Z})");
}
