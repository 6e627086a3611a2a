using Autodesk.Revit.DB.Structure;
using NmrRevit.Engine.Materials;

namespace NmrRevit.Reading;

/// <summary>Reads a fabric sheet from its wires. The major direction is a grid's lengthwise one.</summary>
internal static class FabricReader
{
    /// <summary>How far a sheet's share of its type's area may exceed its share of the mass, since wires are discrete.</summary>
    const double MassSlack = 0.05;

    public static FabricSheetType TypeOf(FabricSheet sheet) => (FabricSheetType)sheet.Document.GetElement(sheet.GetTypeId());

    public static (IReadOnlyList<Point3> Path, Point3 Across) ReadGrid(FabricSheet sheet, GridProduct grid, Action<Text> remark)
    {
        var (major, minor) = (Wires(sheet, WireDistributionDirection.Major), Wires(sheet, WireDistributionDirection.Minor));
        if (sheet.IsBent)
            return BentSheet.Read(major, minor, grid);

        var (path, across, isWhole) = FlatSheet.Read(major, minor);
        ConfirmSize(sheet, (path[1] - path[0]).Length, across.Length);
        if (!isWhole)
            remark(Text.Of(
                $"The cut sheet {Elements.Label(sheet)} counts and is listed only as the largest rectangle in it.",
                $"Die zugeschnittene Matte {Elements.Label(sheet)} zählt und erscheint in der Biegeliste nur als größtes Rechteck darin."));
        return (path, across);
    }

    /// <summary>A fabric of bars: one set for each direction and diameter.</summary>
    public static List<Bars> ReadWires(FabricSheet sheet, string typeName)
    {
        List<Bars> sets = [];
        List<Interval> lengths = [];
        foreach (var direction in new[] { WireDistributionDirection.Major, WireDistributionDirection.Minor })
        {
            var wires = Wires(sheet, direction).Select(Curves.Polyline).ToList();
            lengths.Add(Interval.Of(wires.Select(wire => (wire[^1] - wire[0]).Length)));
            sets.AddRange(wires.Zip(Diameters(TypeOf(sheet), direction, wires.Count))
                .GroupBy(pair => pair.Second, pair => pair.First)
                .Select(set => new Bars(typeName, set.Key, [.. set])));
        }
        // Wires of several lengths show by themselves that they are cut.
        if (!sheet.IsBent && lengths.All(range => range.Length <= Tolerance.Length))
            ConfirmSize(sheet, lengths[0].To, lengths[1].To);
        return sets;
    }

    static List<List<Curve>> Wires(FabricSheet sheet, WireDistributionDirection direction) => Curves.Chains(sheet.GetWireCenterlines(direction)) is { Count: > 0 } wires
        ? wires
        : throw new RefusalException($"The sheet has no wires in one direction.", $"Die Matte hat in einer Richtung keine Stäbe.");

    static IEnumerable<double> Diameters(FabricSheetType type, WireDistributionDirection direction, int count)
    {
        double Of(ElementId wireType) => Units.Millimetres(((FabricWireType)type.Document.GetElement(wireType)).WireDiameter);
        var isMajor = direction == WireDistributionDirection.Major;
        if (!type.IsCustom())
            return Enumerable.Repeat(Of(isMajor ? type.MajorDirectionWireType : type.MinorDirectionWireType), count);

        var listed = Enumerable.Range(0, isMajor ? type.MajorNumberOfWires : type.MinorNumberOfWires).Select(index => Of(type.GetWireItem(index, direction).WireType)).ToList();
        return listed.Count == count ? listed
            : listed.Distinct().ToList() is [var only] ? Enumerable.Repeat(only, count)
            : throw new RefusalException(
                $"The sheet is cut and has wires of several diameters, which can't be told apart.",
                $"Die Matte ist zugeschnitten und hat Stäbe mehrerer Durchmesser, die sich nicht zuordnen lassen.");
    }

    /// <summary>Revit's reference doesn't promise that the wires it gives are cut, nor which way they run, so they are held against its sizes and mass.</summary>
    static void ConfirmSize(FabricSheet sheet, double length, double width)
    {
        var type = TypeOf(sheet);
        var cut = Interval.Of([Units.Millimetres(sheet.CutOverallLength), Units.Millimetres(sheet.CutOverallWidth)]);
        var (fullLength, fullWidth) = (Units.Millimetres(type.OverallLength), Units.Millimetres(type.OverallWidth));
        var share = length * width / (fullLength * fullWidth);
        var isLarger = Math.Max(Math.Min(length, width) - cut.From, Math.Max(length, width) - cut.To) > Tolerance.Length
            || Math.Max(length - fullLength, width - fullWidth) > Tolerance.Length;
        if (isLarger || (type.SheetMass > 0 && share > sheet.CutSheetMass / type.SheetMass + MassSlack))
            throw new RefusalException($"The sheet's wires cover more than its cut size allows.", $"Die Stäbe der Matte decken mehr ab, als ihr Zuschnitt zulässt.");
    }
}
