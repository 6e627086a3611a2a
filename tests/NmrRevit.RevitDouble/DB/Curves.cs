using System.Collections;

namespace Autodesk.Revit.DB;

public abstract class Curve
{
    public abstract double Length { get; }

    /// <summary>False for a full circle.</summary>
    public bool IsBound => this is not Arc arc || Length / arc.Radius < Math.Tau - 1e-9;

    public XYZ GetEndPoint(int index) =>
        !IsBound ? throw new ArgumentException("The curve is not bound.")
        : index is 0 or 1 ? At(index)
        : throw new ArgumentOutOfRangeException("A curve has the ends 0 and 1.");

    public XYZ Evaluate(double parameter, bool normalized) => (IsBound, normalized) switch
    {
        (false, true) => throw new ArgumentOutOfRangeException("The curve cannot be evaluated as normalized because it is unbound."),
        (false, false) => At(parameter / Math.Tau),
        _ => normalized && parameter is >= 0 and <= 1 ? At(parameter) : throw new ArgumentException("Outside the curve."),
    };

    public abstract IList<XYZ> Tessellate();
    public abstract Curve CreateReversed();
    public abstract Curve CreateTransformed(Transform transform);

    private protected abstract XYZ At(double share);
}

public class Line : Curve
{
    const double ShortCurveTolerance = 0.00256;

    readonly XYZ start;
    readonly XYZ end;

    Line(XYZ start, XYZ end) => (this.start, this.end) = (start, end);

    public override double Length => (end - start).GetLength();

    public static Line CreateBound(XYZ start, XYZ end) =>
        (end - start).GetLength() < ShortCurveTolerance ? throw new ArgumentsInconsistentException("The curve is too short for Revit's tolerance.") : new(start, end);

    public override IList<XYZ> Tessellate() => [start, end];
    public override Curve CreateReversed() => new Line(end, start);
    public override Curve CreateTransformed(Transform transform) => new Line(transform.OfPoint(start), transform.OfPoint(end));

    private protected override XYZ At(double share) => start * (1 - share) + end * share;
}

public class Arc : Curve
{
    readonly (double From, double To, XYZ X, XYZ Y) sweep;

    Arc(XYZ center, double radius, (double, double, XYZ, XYZ) sweep) => (Center, Radius, this.sweep) = (center, radius, sweep);

    public XYZ Center { get; }
    public double Radius { get; }
    public override double Length => Math.Abs(sweep.To - sweep.From) * Radius;

    public static Arc Create(XYZ center, double radius, double startAngle, double endAngle, XYZ xAxis, XYZ yAxis) => new(center, radius, (startAngle, endAngle, xAxis, yAxis));

    /// <summary>Revit tessellates for display, and promises no step.</summary>
    public override IList<XYZ> Tessellate() => [At(0), At(0.5), At(1)];

    public override Curve CreateReversed() => Create(Center, Radius, sweep.To, sweep.From, sweep.X, sweep.Y);

    public override Curve CreateTransformed(Transform transform) =>
        Create(transform.OfPoint(Center), Radius, sweep.From, sweep.To, transform.OfVector(sweep.X), transform.OfVector(sweep.Y));

    private protected override XYZ At(double share)
    {
        var angle = sweep.From + (sweep.To - sweep.From) * share;
        return Center + (sweep.X * Math.Cos(angle) + sweep.Y * Math.Sin(angle)) * Radius;
    }
}

public class CurveLoop : IEnumerable<Curve>
{
    readonly List<Curve> curves;

    CurveLoop(List<Curve> curves) => this.curves = curves;

    public static CurveLoop Create(IList<Curve> curves) => curves.Zip(curves.Skip(1)).All(pair => (pair.First.GetEndPoint(1) - pair.Second.GetEndPoint(0)).GetLength() < 1e-6)
        ? new([.. curves])
        : throw new ArgumentException("The curves are not contiguous.");

    public IEnumerator<Curve> GetEnumerator() => curves.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal static CurveLoop Through(IReadOnlyList<XYZ> corners) => new([.. corners.Select((corner, index) => Line.CreateBound(corner, corners[(index + 1) % corners.Count]))]);

    internal CurveLoop Transformed(Transform transform) => new([.. curves.Select(curve => curve.CreateTransformed(transform))]);
}

/// <summary>Revit's older collections enumerate plain objects.</summary>
public abstract class UntypedCollection(IEnumerable items) : IEnumerable
{
    public IEnumerator GetEnumerator() => items.GetEnumerator();
}

public class CurveArray(IEnumerable<Curve> curves) : UntypedCollection(curves);

public class CurveArrArray(IEnumerable<CurveArray> loops) : UntypedCollection(loops);

public class Location;

public class LocationCurve(Curve curve) : Location
{
    public Curve Curve { get; } = curve;
}
