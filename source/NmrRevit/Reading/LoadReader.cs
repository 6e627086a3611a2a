using Autodesk.Revit.DB.Structure;
using LoadAction = NmrRevit.Engine.Members.LoadAction;

namespace NmrRevit.Reading;

/// <summary>Reads the place, the action and the size of a load of the analytical model.</summary>
internal static class LoadReader
{
    /// <summary>In kN, kNm, or these per metre or square metre: less is rounding noise.</summary>
    const double Nothing = 1e-4;

    /// <returns>A point, a line or an outline; several outlines for an area load in several pieces. Its openings are loaded too.</returns>
    public static List<IReadOnlyList<Point3>> Shapes(LoadBase load)
    {
        switch (load)
        {
            case PointLoad point:
                return [[Units.Millimetres(point.Point)]];
            case LineLoad line:
                return [Curves.Points(line.GetCurve())];
            default:
                var loops = ((AreaLoad)load).GetLoops().Select(Curves.Loop).ToList();
                var level = loops.SelectMany(loop => loop).Max(corner => corner.Z);
                return [.. Plan.Regions(loops.Select(Plan.Of)).Select(region => region.Outline.Select(corner => new Point3(corner.X, corner.Y, level)).ToList())];
        }
    }

    /// <returns>Null for imposed load of the member's category.</returns>
    public static LoadAction? ActionOf(LoadBase load) => (BuiltInCategory?)(load.Document.GetElement(load.LoadCaseId) as LoadCase)?.SubcategoryId.Value switch
    {
        BuiltInCategory.OST_LoadCasesDead => LoadAction.Permanent,
        BuiltInCategory.OST_LoadCasesLive => null,
        BuiltInCategory.OST_LoadCasesRoofLive => LoadAction.H,
        BuiltInCategory.OST_LoadCasesSnow => LoadAction.Snow,
        BuiltInCategory.OST_LoadCasesWind => LoadAction.Wind,
        null => throw new RefusalException($"The load has no load case.", $"Die Last hat keinen Lastfall."),
        _ => throw new RefusalException(
            $"The load case \"{load.LoadCaseName}\" is none of dead, live, roof live, snow and wind.",
            $"Der Lastfall „{load.LoadCaseName}“ ist weder ständige Last noch Nutzlast, Dachnutzlast, Schnee oder Wind."),
    };

    /// <returns>In kN, kN/m or kN/m², downwards; the largest value of a load that varies.</returns>
    public static double SizeOf(LoadBase load, Action<Text> remark)
    {
        if (load is LineLoad curved && curved.GetCurve() is not Line)
            throw new RefusalException($"The load is curved.", $"Die Last ist gekrümmt.");
        if (!HasUprightAxes(load))
            throw new RefusalException(
                $"The load refers to axes whose z doesn't point up. Orient it to the project.",
                $"Die Last bezieht sich auf Achsen, deren z nicht nach oben zeigt. Richten Sie sie am Projekt aus.");
        var (forces, moments) = VectorsOf(load);
        if (forces.Any(force => force.Plan.Length > Nothing) || moments.Any(moment => moment.Length > Nothing))
            throw new RefusalException($"The load has a horizontal part or a moment.", $"Die Last hat einen horizontalen Anteil oder ein Moment.");

        var sizes = Interval.Of(forces.Select(force => -force.Z));
        if (sizes.Length <= Nothing)
            return sizes.To;
        if (sizes.From < -Nothing)
            throw new RefusalException($"The load varies and acts upwards.", $"Die Last ist veränderlich verteilt und wirkt nach oben.");
        remark(Text.Of(
            $"The varying load {Elements.Label(load)} is taken at its largest value throughout.",
            $"Die ungleichmäßige Last {Elements.Label(load)} wird überall mit ihrem größten Wert angesetzt."));
        return sizes.To;
    }

    /// <summary>Only then does a vector's z mean the same in the load's axes and in the project's.</summary>
    static bool HasUprightAxes(LoadBase load)
    {
        var z = load.OrientTo switch
        {
            LoadOrientTo.Project => XYZ.BasisZ,
            LoadOrientTo.WorkPlane => (load.Document.GetElement(load.WorkPlaneId) as SketchPlane)?.GetPlane().Normal,
            _ => (load.Document.GetElement(load.HostElementId) as AnalyticalElement)?.GetTransform().BasisZ,
        };
        return z is not null && (Units.Direction(z) - Facet.Up).Length <= Tolerance.Angle;
    }

    static (List<Point3> Forces, List<Point3> Moments) VectorsOf(LoadBase load)
    {
        static List<Point3> In(ForgeTypeId unit, params XYZ[] vectors) =>
            [.. vectors.Select(vector => new Point3(Units.FromRevit(vector.X, unit), Units.FromRevit(vector.Y, unit), Units.FromRevit(vector.Z, unit)))];
        switch (load)
        {
            case PointLoad point:
                return (In(UnitTypeId.Kilonewtons, point.ForceVector), In(UnitTypeId.KilonewtonMeters, point.MomentVector));
            case LineLoad { IsUniform: true } line:
                return (In(UnitTypeId.KilonewtonsPerMeter, line.ForceVector1), In(UnitTypeId.KilonewtonMetersPerMeter, line.MomentVector1));
            case LineLoad line:
                return (In(UnitTypeId.KilonewtonsPerMeter, line.ForceVector1, line.ForceVector2), In(UnitTypeId.KilonewtonMetersPerMeter, line.MomentVector1, line.MomentVector2));
            default:
                var area = (AreaLoad)load;
                return (area.NumRefPoints <= 1 ? In(UnitTypeId.KilonewtonsPerSquareMeter, area.ForceVector1) : AtCorners(area), []);
        }
    }

    /// <summary>Three reference points span a plane of values, which goes on rising beyond them up to the load's corners.</summary>
    static List<Point3> AtCorners(AreaLoad area)
    {
        if (area.NumRefPoints != 3)
            throw Undefined();
        var at = Enumerable.Range(0, 3).Select(index => Units.Millimetres(area.GetRefPoint(index)).Plan).ToList();
        var (second, third) = (at[1] - at[0], at[2] - at[0]);
        if (Math.Abs(second.Unit.Cross(third.Unit)) is not > Tolerance.Angle)
            throw Undefined();
        var forces = new[] { area.ForceVector1, area.ForceVector2, area.ForceVector3 }
            .Select(force => Units.Direction(force) * UnitUtils.ConvertFromInternalUnits(1, UnitTypeId.KilonewtonsPerSquareMeter))
            .ToList();
        return [.. Shapes(area).SelectMany(Plan.Of).Concat(at).Select(corner => corner - at[0]).Select(offset => Units.Clean(
            forces[0] + (forces[1] - forces[0]) * (offset.Cross(third) / second.Cross(third)) + (forces[2] - forces[0]) * (second.Cross(offset) / second.Cross(third))))];

        static RefusalException Undefined() => new(
            $"The load varies, but its reference points span no plane.", $"Die Last ist ungleichmäßig, aber ihre Referenzpunkte spannen keine Ebene auf.");
    }
}
