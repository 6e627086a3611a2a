namespace NmrRevit.Reading;

/// <summary>A face of a solid, in mm and world coordinates.</summary>
/// <param name="Normals">Outwards. A curved face has several, taken along its diagonal.</param>
internal sealed record Facet(IReadOnlyList<Point3> Normals, IReadOnlyList<IReadOnlyList<Point3>> Loops)
{
    public static Point3 Up { get; } = new(0, 0, 1);

    public IEnumerable<Point3> Points => Loops.SelectMany(loop => loop);

    /// <summary>The faces as joins and openings have left them.</summary>
    public static List<Facet> AsBuilt(Element element) => Of(element.get_Geometry(Fine()));

    /// <summary>The faces before any join or opening. Justification, offsets and rotation are in the instance's transform.</summary>
    public static List<Facet> Uncut(FamilyInstance instance) => Of(instance.GetOriginalGeometry(Fine())?.GetTransformed(instance.GetTransform()));

    public static Interval ExtentOf(IEnumerable<Facet> facets, Point3 axis) => facets.SelectMany(facet => facet.Points).Along(axis);

    public bool Faces(Point3 direction) => Normals.All(normal => (normal - direction).Length <= Tolerance.Angle);

    public bool RunsAlong(Point3 axis) => Normals.All(normal => Math.Abs(normal.Dot(axis)) <= Tolerance.Angle);

    /// <summary>Whether it is flat and closes a body that fills <paramref name="extent"/> along <paramref name="axis"/>.</summary>
    public bool Closes(Interval extent, Point3 axis) =>
        (Faces(axis) && Tolerance.Same(Loops[0][0].Dot(axis), extent.To)) || (Faces(axis * -1) && Tolerance.Same(Loops[0][0].Dot(axis), extent.From));

    /// <summary>The start face of a single body whose section is the same all along the axis; null for any other shape.</summary>
    public static Facet? SectionOf(IReadOnlyList<Facet> facets, Point3 axis)
    {
        if (facets.Count == 0)
            return null;
        var extent = ExtentOf(facets, axis);
        var isPrism = facets.All(facet => facet.RunsAlong(axis) || facet.Closes(extent, axis));
        return isPrism && facets.Where(facet => facet.Faces(axis * -1)).ToList() is [var start] ? start : null;
    }

    static Options Fine() => new() { DetailLevel = ViewDetailLevel.Fine };

    static List<Facet> Of(GeometryElement? geometry) => geometry is null ? [] : [.. geometry.SelectMany(item => item switch
    {
        Solid solid => solid.Faces.Cast<Face>().Select(Of),
        GeometryInstance instance => Of(instance.GetInstanceGeometry()),
        _ => [],
    })];

    static Facet Of(Face face) => new([.. NormalsOf(face).Select(Units.Direction)], [.. face.GetEdgesAsCurveLoops().Select(Curves.Loop)]);

    static IEnumerable<XYZ> NormalsOf(Face face)
    {
        if (face is PlanarFace flat)
            return [flat.FaceNormal];
        var box = face.GetBoundingBox();
        double[] shares = [0.1, 0.5, 0.9];
        return shares.Select(share => face.ComputeNormal(box.Min * (1 - share) + box.Max * share));
    }
}
