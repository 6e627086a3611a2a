namespace NmrRevit.Building.Geometry;

/// <summary>A box along the world's axes.</summary>
internal readonly record struct Box(Interval X, Interval Y, Interval Z)
{
    public static Box Of(IReadOnlyList<Point2> outline, Interval heights) => new(outline.SpanX(), outline.SpanY(), heights);

    public static Box Of(IEnumerable<Point3> points) => points.Select(point => new Box(new(point.X, point.X), new(point.Y, point.Y), new(point.Z, point.Z)))
        .Aggregate((all, next) => new(all.X.Join(next.X), all.Y.Join(next.Y), all.Z.Join(next.Z)));

    public Box Grown(double margin) => new(X.Grown(margin), Y.Grown(margin), Z.Grown(margin));

    public bool Touches(Box other) => X.Overlap(other.X) >= 0 && Y.Overlap(other.Y) >= 0 && Z.Overlap(other.Z) >= 0;
}

/// <summary>Finds the items near a box without looking at all of them.</summary>
internal sealed class SpaceIndex<T>
{
    const double Cell = 4000;

    /// <summary>A box over more cells than this is compared directly.</summary>
    const double MostCells = 4096;

    readonly List<(T Item, Box Box)> items;
    readonly Dictionary<(long, long, long), List<int>> cells = [];
    readonly List<int> large = [];

    public SpaceIndex(IEnumerable<T> items, Func<T, Box> boxOf)
    {
        this.items = [.. items.Select(item => (item, boxOf(item)))];
        for (var i = 0; i < this.items.Count; i++)
        {
            if (IsLarge(this.items[i].Box))
            {
                large.Add(i);
                continue;
            }
            foreach (var cell in Cells(this.items[i].Box))
            {
                if (!cells.TryGetValue(cell, out var list))
                    cells[cell] = list = [];
                list.Add(i);
            }
        }
    }

    /// <summary>In the order in which they were given.</summary>
    public IEnumerable<T> Touching(Box box)
    {
        var near = IsLarge(box) ? Enumerable.Range(0, items.Count) : Cells(box).SelectMany(cell => cells.GetValueOrDefault(cell) ?? []).Concat(large);
        return near.Where(index => items[index].Box.Touches(box)).Distinct().Order().Select(index => items[index].Item);
    }

    static bool IsLarge(Box box) => !((box.X.Length / Cell + 2) * (box.Y.Length / Cell + 2) * (box.Z.Length / Cell + 2) <= MostCells);

    static IEnumerable<(long, long, long)> Cells(Box box) => from x in Range(box.X) from y in Range(box.Y) from z in Range(box.Z) select (x, y, z);

    static IEnumerable<long> Range(Interval interval)
    {
        for (var cell = (long)Math.Floor(interval.From / Cell); cell <= (long)Math.Floor(interval.To / Cell); cell++)
            yield return cell;
    }
}
