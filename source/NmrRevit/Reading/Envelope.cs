namespace NmrRevit.Reading;

/// <summary>Where an element can meet others: its convex hull in plan, over its whole height.</summary>
internal sealed class Envelope(Element element)
{
    /// <summary>In mm: the hull of a round column runs along chords.</summary>
    const double Slack = 10;

    readonly (Point3 Min, Point3 Max)? box = Elements.BoxOf(element);
    readonly Lazy<List<Point2>?> hull = new(() => HullOf(element));

    public string Owner { get; } = element.UniqueId;

    public bool Holds(Point3 point) => box is var (min, max)
        && new Interval(min.X, max.X).Holds(point.X) && new Interval(min.Y, max.Y).Holds(point.Y) && new Interval(min.Z, max.Z).Holds(point.Z)
        && (hull.Value is not { } outline || outline.DistanceTo(point.Plan) <= Slack);

    /// <returns>Null where Revit gives no solid, so that only the box is known.</returns>
    static List<Point2>? HullOf(Element element)
    {
        try
        {
            return Plan.Of(Facet.AsBuilt(element).SelectMany(facet => facet.Points)) is { Count: > 0 } points ? Plan.Hull(points) : null;
        }
        catch (Exception exception) when (exception is RefusalException or Autodesk.Revit.Exceptions.ApplicationException)
        {
            // The element is then unread itself, which stops the members that touch it.
            return null;
        }
    }
}
