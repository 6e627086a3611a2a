using NmrRevit.Building.Geometry;

namespace NmrRevit.Documents.Pdf;

internal enum Alignment
{
    Left,
    Centre,
    Right,
}

/// <summary>The inks of a page. Only a warning has a colour, so that a copy loses nothing.</summary>
internal enum Ink
{
    Black,
    Grey,
    Warning,
}

/// <param name="Size">In mm.</param>
internal sealed record TextStyle(double Size, bool Bold = false, Ink Ink = Ink.Black)
{
    public double LineHeight => 1.35 * Size;
}

/// <summary>Something on a page, in mm from its top left corner. Documents are lists of these, and know no PDF library.</summary>
internal abstract record Figure;

/// <param name="At">At the height of the line's middle.</param>
internal sealed record Label(string Words, Point2 At, TextStyle Style, Alignment Alignment = Alignment.Left) : Figure;

internal sealed record Stroke(IReadOnlyList<Point2> Points, double Width, Ink Ink = Ink.Black) : Figure;

/// <summary>A light grey rectangle.</summary>
internal sealed record Shade(Point2 Corner, double Width, double Height) : Figure;
