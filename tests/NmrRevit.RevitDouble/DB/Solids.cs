using System.Collections;

namespace Autodesk.Revit.DB;

public class Options
{
    public ViewDetailLevel DetailLevel { get; set; }
}

public abstract class GeometryObject
{
    internal abstract IEnumerable<XYZ> Corners { get; }

    internal abstract GeometryObject Transformed(Transform transform);
}

public class GeometryElement(IEnumerable<GeometryObject> items) : IEnumerable<GeometryObject>
{
    readonly List<GeometryObject> items = [.. items];

    public GeometryElement GetTransformed(Transform transform) => new(items.Select(item => item.Transformed(transform)));

    public IEnumerator<GeometryObject> GetEnumerator() => items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

public class GeometryInstance(GeometryElement symbolGeometry, Transform placement) : GeometryObject
{
    internal override IEnumerable<XYZ> Corners => GetInstanceGeometry().SelectMany(item => item.Corners);

    public GeometryElement GetInstanceGeometry() => symbolGeometry.GetTransformed(placement);

    internal override GeometryObject Transformed(Transform transform) => new GeometryInstance(GetInstanceGeometry(), transform);
}

public class FaceArray(IEnumerable<Face> faces) : UntypedCollection(faces);

public class Solid(IReadOnlyList<Face> faces) : GeometryObject
{
    public FaceArray Faces => new(faces);

    internal override IEnumerable<XYZ> Corners => faces.SelectMany(face => face.GetEdgesAsCurveLoops()).SelectMany(loop => loop).SelectMany(curve => curve.Tessellate());

    /// <summary>The first loop is the outline, the others are holes.</summary>
    internal static Solid Extrusion(IReadOnlyList<CurveLoop> loops, XYZ run) => Loft(loops, [.. loops.Select(loop => loop.Transformed(new() { Origin = run }))]);

    /// <summary>The body between two plane sections whose curves correspond one by one.</summary>
    internal static Solid Loft(IReadOnlyList<CurveLoop> start, IReadOnlyList<CurveLoop> end)
    {
        var run = end[0].First().GetEndPoint(0) - start[0].First().GetEndPoint(0);
        double Sense(CurveLoop loop) => Math.Sign(Winding(loop).DotProduct(run));
        // Revit lists a face's loops in any order, so the outline comes last here.
        List<Face> faces = [new PlanarFace([.. start.Reverse()], Winding(start[0]) * -Sense(start[0])), new PlanarFace([.. end.Reverse()], Winding(end[0]) * Sense(end[0]))];
        foreach (var (index, (near, far)) in start.Zip(end).SelectMany((pair, index) => pair.First.Zip(pair.Second).Select(curves => (index, curves))))
        {
            var outwards = Sense(start[index]) * (index == 0 ? 1 : -1);
            var edges = CurveLoop.Create([near, Line.CreateBound(near.GetEndPoint(1), far.GetEndPoint(1)), far.CreateReversed(), Line.CreateBound(far.GetEndPoint(0), near.GetEndPoint(0))]);
            XYZ Normal(double share) => (near.Evaluate(Math.Min(1, share + 0.01), true) - near.Evaluate(Math.Max(0, share - 0.01), true))
                .CrossProduct(far.Evaluate(share, true) - near.Evaluate(share, true)).Normalize() * outwards;
            faces.Add(near is Line ? new PlanarFace([edges], Normal(0.5)) : new Face([edges], Normal));
        }
        return new(faces);
    }

    internal override GeometryObject Transformed(Transform transform) => new Solid([.. faces.Select(face => face.Transformed(transform))]);

    static XYZ Winding(CurveLoop loop)
    {
        var first = loop.First().GetEndPoint(0);
        var points = loop.SelectMany(curve => curve.Tessellate()).Select(point => point - first).ToList();
        return points.Zip(points.Skip(1), (from, to) => from.CrossProduct(to)).Aggregate((sum, part) => sum + part).Normalize();
    }
}

public class Face(IReadOnlyList<CurveLoop> loops, Func<double, XYZ> normalAt)
{
    readonly BoundingBoxUV range = new(new(2, 0), new(4, 1));

    public IList<CurveLoop> GetEdgesAsCurveLoops() => [.. loops];

    public BoundingBoxUV GetBoundingBox() => range;

    public XYZ ComputeNormal(UV point) => normalAt((point.U - range.Min.U) / (range.Max.U - range.Min.U));

    internal Face Transformed(Transform transform)
    {
        List<CurveLoop> moved = [.. loops.Select(loop => loop.Transformed(transform))];
        return this is PlanarFace flat ? new PlanarFace(moved, transform.OfVector(flat.FaceNormal)) : new Face(moved, share => transform.OfVector(normalAt(share)));
    }
}

public class PlanarFace(IReadOnlyList<CurveLoop> loops, XYZ normal) : Face(loops, _ => normal)
{
    public XYZ FaceNormal => ComputeNormal(GetBoundingBox().Min);
}
