namespace NmrRevit.Tests.Scenes;

/// <summary>Draws floors, beams, walls and columns as Revit holds them.</summary>
internal static class Members
{
    public const string Concrete = "Ortbeton - C30/37";

    /// <summary>A slab of 4 by 6 m and 200 mm, with its top at 3 m.</summary>
    public static Floor AddSlab(this Scene scene) => scene.Add(new ModelFloor("slab", "STB 20.0", Rectangle(0, 0, 4000, 6000), [], 3000, 200, Concrete));

    /// <summary>A beam of 300 by 500 mm along x, with its top at 3 m.</summary>
    public static FamilyInstance AddBeam(this Scene scene, double from = 0, double to = 4000, double y = 1000) =>
        scene.Add(new Beam($"beam {from} {y}", "STB 30/50", new(from, y, 3000), new(to, y, 3000), Rectangle(-150, -500, 150, 0), Concrete));

    public static Floor Add(this Scene scene, ModelFloor floor) => scene.Document.Add(new Floor
    {
        UniqueId = floor.Id,
        Name = floor.Name,
        Category = new(BuiltInCategory.OST_Floors),
        TypeId = scene.Document.Add(new FloorType
        {
            Category = new(BuiltInCategory.OST_Floors),
            Structure = new([scene.Layer(floor.Thickness, floor.Material, MaterialFunctionAssignment.Structure)], 0),
        }).Id,
        SketchId = scene.Document.Add(new Sketch { Profile = new([.. floor.Openings.Append(floor.Outline).Select(loop => new CurveArray(Loop(loop, floor.Top)))]) }).Id,
        Body = [Block(floor.Outline, floor.Bottom, floor.Top, floor.Openings)],
    });

    /// <summary>A slab that covers its middle takes its volume, as in a concrete join.</summary>
    public static FamilyInstance Add(this Scene scene, Beam beam)
    {
        var (axis, length) = (Towards((beam.End - beam.Start).Unit), (beam.End - beam.Start).Length);
        var left = XYZ.BasisZ.CrossProduct(axis).Normalize();
        // The symbol's origin lies at the middle of the beam and at the bottom of its section, away from the location line.
        var depth = -beam.Profile.Min(corner => corner.Y);
        Solid SolidOf(IEnumerable<Point2> profile) =>
            Solid.Extrusion([CurveLoop.Through([.. profile.Select(corner => At(-length / 2, -corner.X, corner.Y + depth))])], At(length, 0, 0));
        var middle = At((beam.Start + beam.End) * 0.5);
        var placement = new Transform { Origin = middle - axis.CrossProduct(left) * Feet(depth), BasisX = axis, BasisY = left, BasisZ = axis.CrossProduct(left) };
        var instance = scene.Document.Add(new FamilyInstance
        {
            UniqueId = beam.Id,
            Name = beam.Name,
            Category = new(BuiltInCategory.OST_StructuralFraming),
            TypeId = scene.Document.Add(new FamilySymbol { Category = new(BuiltInCategory.OST_StructuralFraming) }).Id,
            StructuralMaterialId = scene.MaterialId(beam.Material),
            Location = new LocationCurve(LineOf(beam.Start, beam.End)),
            Placement = placement,
            Original = [SolidOf(beam.Profile)],
            Body = [new GeometryInstance(new([SolidOf(beam.Profile)]), placement)],
        });
        foreach (var (slab, box) in scene.Document.Elements.OfType<Floor>().Select(slab => (slab, slab.get_BoundingBox(null))))
        {
            var underside = (box.Min.Z - middle.Z) * 304.8;
            if (underside < -1 && box.Max.Z >= middle.Z - 1e-6 && box.Min.X < middle.X && middle.X < box.Max.X && box.Min.Y < middle.Y && middle.Y < box.Max.Y)
            {
                instance.CutBy.Add(slab);
                instance.Body = underside < 1 - depth ? [] : [SolidOf(Below(beam.Profile, underside)).Transformed(placement)];
            }
        }
        return instance;
    }

    public static Wall Add(this Scene scene, ModelWall wall)
    {
        var side = (wall.End - wall.Start).Unit.Left;
        var half = side * (wall.Thickness / 2);
        var element = scene.Document.Add(new Wall
        {
            UniqueId = wall.Id,
            Name = "Basiswand",
            Category = new(BuiltInCategory.OST_Walls),
            TypeId = scene.Document.Add(new WallType { Structure = new([scene.Layer(wall.Thickness, Concrete, MaterialFunctionAssignment.Structure)], -1) }).Id,
            Location = new LocationCurve(LineOf(new(wall.Start.X, wall.Start.Y, wall.Bottom), new(wall.End.X, wall.End.Y, wall.Bottom))),
            Orientation = new(side.X, side.Y, 0),
            StructuralUsage = wall.Bearing ? StructuralWallUsage.Bearing : StructuralWallUsage.NonBearing,
            Body = [Block([wall.Start - half, wall.End - half, wall.End + half, wall.Start + half], wall.Bottom, wall.Top)],
        });
        element.Values[BuiltInParameter.WALL_STRUCTURAL_SIGNIFICANT] = wall.Bearing ? 1 : 0;
        return element;
    }

    public static FamilyInstance Add(this Scene scene, Column column)
    {
        var foot = column.Outline[0];
        var placement = new Transform { Origin = At(foot.X, foot.Y, column.Bottom) };
        var solid = Block(column.Outline.Select(corner => corner - foot), 0, column.Top - column.Bottom);
        return scene.Document.Add(new FamilyInstance
        {
            UniqueId = column.Id,
            Name = "STB Stütze",
            Category = new(BuiltInCategory.OST_StructuralColumns),
            Placement = placement,
            Original = [solid],
            Body = [new GeometryInstance(new([solid]), placement)],
        });
    }

    /// <param name="density">In kg/m³.</param>
    public static CompoundStructureLayer Layer(this Scene scene, double thickness, string material, MaterialFunctionAssignment function, double? density = null)
    {
        var id = scene.MaterialId(material);
        if (density is { } known)
            ((Material)scene.Document.GetElement(id)).StructuralAssetId = scene.Document.Add(new PropertySetElement { Asset = new(known * 0.028316846592) }).Id;
        return new(Feet(thickness), function, id);
    }

    public static ElementId MaterialId(this Scene scene, string name) => name == "" ? ElementId.InvalidElementId : scene.Named(name, () => new Material()).Id;

    /// <summary>The part of a profile under a level.</summary>
    static IEnumerable<Point2> Below(IReadOnlyList<Point2> profile, double level)
    {
        foreach (var (from, to) in profile.Zip(profile.Skip(1).Append(profile[0])))
        {
            if (from.Y <= level + 1)
                yield return from;
            if (Math.Min(from.Y, to.Y) < level - 1 && Math.Max(from.Y, to.Y) > level + 1)
                yield return from + (to - from) * ((level - from.Y) / (to.Y - from.Y));
        }
    }
}
