namespace Autodesk.Revit.DB;

/// <summary>In feet, like every length in Revit.</summary>
public class XYZ(double x, double y, double z)
{
    public static XYZ Zero { get; } = new(0, 0, 0);
    public static XYZ BasisX { get; } = new(1, 0, 0);
    public static XYZ BasisY { get; } = new(0, 1, 0);
    public static XYZ BasisZ { get; } = new(0, 0, 1);

    public double X { get; } = x;
    public double Y { get; } = y;
    public double Z { get; } = z;

    public static XYZ operator +(XYZ a, XYZ b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);
    public static XYZ operator -(XYZ a, XYZ b) => a + b * -1;
    public static XYZ operator *(XYZ a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public double DotProduct(XYZ other) => X * other.X + Y * other.Y + Z * other.Z;
    public XYZ CrossProduct(XYZ other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);
    public double GetLength() => Math.Sqrt(DotProduct(this));
    public XYZ Normalize() => this * (1 / GetLength());
}

public class UV(double u, double v)
{
    public double U { get; } = u;
    public double V { get; } = v;

    public static UV operator +(UV a, UV b) => new(a.U + b.U, a.V + b.V);
    public static UV operator *(UV a, double factor) => new(a.U * factor, a.V * factor);
}

public class Transform
{
    public static Transform Identity => new();

    public XYZ Origin { get; set; } = XYZ.Zero;
    public XYZ BasisX { get; set; } = XYZ.BasisX;
    public XYZ BasisY { get; set; } = XYZ.BasisY;
    public XYZ BasisZ { get; set; } = XYZ.BasisZ;

    public XYZ OfVector(XYZ vector) => BasisX * vector.X + BasisY * vector.Y + BasisZ * vector.Z;
    public XYZ OfPoint(XYZ point) => Origin + OfVector(point);
}

public record BoundingBoxXYZ(XYZ Min, XYZ Max);

public record BoundingBoxUV(UV Min, UV Max);

public record Plane(XYZ Normal);
