using System.Globalization;
using System.Xml.Linq;
using NmrRevit.Building.Geometry;

namespace NmrRevit.Documents.Plan;

/// <summary>Makes SVG elements. Users' words only ever become text nodes.</summary>
internal static class Svg
{
    public const string Ink = "#1a1a1a";

    static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    public static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Namespace + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value is double number ? Number(number) : attribute.Value)));

    public static XElement With(this XElement element, params object?[] content)
    {
        element.Add(content);
        return element;
    }

    /// <param name="at">On the baseline.</param>
    public static XElement Text(string words, Point2 at, double size, params (string, object)[] attributes) =>
        Element("text", [("x", at.X), ("y", at.Y), ("font-size", size), .. attributes]).With(PlainText.OneLine(words));

    /// <summary>What a viewer shows under the pointer.</summary>
    public static XElement Title(string words) => Element("title").With(PlainText.OneLine(words));

    public static XElement Area(IEnumerable<IEnumerable<Point2>> rings, params (string, object)[] attributes) =>
        Element("path", [("d", string.Concat(rings.Select(ring => Steps(ring) + "Z"))), ("fill-rule", "evenodd"), .. attributes]);

    public static XElement Line(IEnumerable<Point2> points, params (string, object)[] attributes) => Element("path", [("d", Steps(points)), ("fill", "none"), .. attributes]);

    public static Point2[] Rectangle(Point2 corner, double width, double height) => [corner, corner + new Point2(width, 0), corner + new Point2(width, height), corner + new Point2(0, height)];

    public static string Colour((byte R, byte G, byte B) colour) => $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}";

    public static string Number(double number) => (Math.Round(number, 1) + 0.0).ToString(CultureInfo.InvariantCulture);

    /// <summary>An estimate on the wide side, since the viewer chooses the font.</summary>
    public static double WidthOf(string words, double size) => size * words.Sum(letter => letter switch
    {
        > '\u2000' or 'W' or 'M' or 'm' or '@' => 1,
        ' ' or '.' or ',' or ':' or '(' or ')' or 'i' or 'l' or 't' or 'r' or 'f' or '-' or '/' => 0.38,
        _ => char.IsUpper(letter) ? 0.72 : 0.63,
    });

    /// <summary>The words, ending in an ellipsis if they are wider.</summary>
    public static string Shortened(string words, double size, double width)
    {
        var length = Math.Min(words.Length, (int)(3 * width / size));
        while (length > 0 && WidthOf(words[..length], size) > width - size)
            length--;
        return WidthOf(words, size) <= width ? words : words[..(length > 0 && char.IsHighSurrogate(words[length - 1]) ? length - 1 : length)] + "…";
    }

    static string Steps(IEnumerable<Point2> points) => "M" + string.Join("L", points.Select(point => $"{Number(point.X)} {Number(point.Y)}"));
}
