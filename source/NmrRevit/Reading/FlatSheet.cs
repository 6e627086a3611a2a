namespace NmrRevit.Reading;

/// <summary>The rectangle that a flat sheet's wires fill.</summary>
internal static class FlatSheet
{
    /// <returns>One lengthwise edge, the width as a vector, and whether that is all of the sheet.</returns>
    public static (IReadOnlyList<Point3> Path, Point3 Across, bool IsWhole) Read(List<List<Curve>> major, List<List<Curve>> minor)
    {
        var origin = Curves.Start(major[0][0]);
        var (along, across) = (DirectionOf(major), DirectionOf(minor));
        if (Math.Abs(along.Dot(across)) > Tolerance.Angle)
            throw Irregular();
        var (lengthwise, crosswise) = (Rows(major, origin, along, across), Rows(minor, origin, across, along));

        var isWhole = AreAlike(lengthwise) && AreAlike(crosswise);
        var (length, width) = isWhole ? (lengthwise[0].Pieces[0], crosswise[0].Pieces[0]) : LargestRectangle(lengthwise);
        var ends = Interval.Of(crosswise.Select(row => row.At));
        var uncovered = crosswise.Any(row => length.From < row.At && row.At < length.To && !row.Pieces.Any(piece => piece.Holds(width)));
        if (uncovered || width.Length < Tolerance.Length || length.Within(ends).Length < 0)
            throw Irregular();

        Point3 At(double position) => Units.Clean(origin + along * position + across * width.From);
        return ([At(length.From), At(length.To)], Units.Clean(across * width.Length), isWhole);
    }

    /// <summary>Of the longest wire, whose direction is the most exact.</summary>
    static Point3 DirectionOf(List<List<Curve>> wires) => wires.Select(wire => Curves.End(wire[^1]) - Curves.Start(wire[0])).MaxBy(run => run.Length).Unit;

    /// <summary>The wires from one side to the other. A wire that an opening divides is one row of several pieces.</summary>
    static List<Row> Rows(List<List<Curve>> wires, Point3 origin, Point3 along, Point3 across)
    {
        List<Row> rows = [];
        foreach (var points in wires.Select(wire => Curves.Polyline(wire).Select(point => point - origin).ToList()).OrderBy(points => points[0].Dot(across)))
        {
            var at = points.Along(across);
            if (at.Length > Tolerance.Length)
                throw Irregular();
            if (rows is not [.., var last] || !Tolerance.Same(last.At, at.From))
                rows.Add(new(at.From, []));
            rows[^1].Pieces.Add(points.Along(along));
        }
        return rows;
    }

    static bool AreAlike(List<Row> rows) => rows.All(row => row.Pieces is [var only] && only.Matches(rows[0].Pieces[0]));

    /// <summary>It runs from wire to wire, since a cut may pass anywhere between two.</summary>
    static (Interval Length, Interval Width) LargestRectangle(List<Row> rows)
    {
        (Interval Length, Interval Width) best = default;
        for (var first = 0; first < rows.Count; first++)
        {
            var common = rows[first].Pieces;
            for (var last = first + 1; last < rows.Count && common.Count > 0; last++)
            {
                common = [.. common.SelectMany(piece => rows[last].Pieces.Select(piece.Within)).Where(piece => piece.Length > 0)];
                var width = new Interval(rows[first].At, rows[last].At);
                foreach (var length in common.Where(length => length.Length * width.Length > best.Length.Length * best.Width.Length))
                    best = (length, width);
            }
        }
        return best;
    }

    static RefusalException Irregular() => new($"The sheet's wires fill no rectangle.", $"Die Stäbe der Matte füllen kein Rechteck.");

    sealed record Row(double At, List<Interval> Pieces);
}
