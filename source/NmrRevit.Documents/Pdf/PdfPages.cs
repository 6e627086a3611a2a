using System.Text;
using NmrRevit.Building.Geometry;
using NmrRevit.Engine.Wording;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace NmrRevit.Documents.Pdf;

/// <summary>Measures text and draws figures on A4 pages. PDFsharp is used in this folder alone.</summary>
internal sealed class PdfPages((XGlyphTypeface Regular, XGlyphTypeface Bold) typefaces) : IDisposable
{
    public const double Width = 210;
    public const double Height = 297;
    const double PointsPerMillimetre = 72 / 25.4;

    readonly XGraphics ruler = XGraphics.CreateMeasureContext(new(Width, Height), XGraphicsUnit.Point, XPageDirection.Downwards);
    readonly Dictionary<(int Character, bool Bold), XGlyphTypeface?> coverage = [];
    readonly Dictionary<(XGlyphTypeface, double Size), XFont> fonts = [];

    public PdfPages() : this(Fonts.System)
    {
    }

    /// <summary>The words on one line, with each character that no font has as its code, so that none vanishes.</summary>
    public string Printable(string words) =>
        string.Concat(PlainText.OneLine(words).Normalize().EnumerateRunes().Select(rune => TypefaceOf(rune, bold: false) is null ? $"[U+{rune.Value:X4}]" : rune.ToString()));

    /// <summary>In mm.</summary>
    public double WidthOf(string printable, TextStyle style) => Runs(printable, style).Sum(run => ruler.MeasureString(run.Words, run.Font).Width) / PointsPerMillimetre;

    public void Save(IEnumerable<IReadOnlyList<Figure>> pages, string title, Language language, Stream stream)
    {
        using var document = new PdfDocument { Language = language == Language.German ? "de" : "en" };
        (document.Info.Title, document.Info.Creator) = (PlainText.OneLine(title), ProgramVersion.Full);
        foreach (var figures in pages)
        {
            var page = document.AddPage();
            (page.Width, page.Height) = (XUnit.FromMillimeter(Width), XUnit.FromMillimeter(Height));
            using var graphics = XGraphics.FromPdfPage(page);
            foreach (var figure in figures)
                Draw(graphics, figure);
        }
        // PDFsharp needs a stream that tells its position.
        using var buffer = new MemoryStream();
        document.Save(buffer);
        buffer.WriteTo(stream);
    }

    public void Dispose() => ruler.Dispose();

    void Draw(XGraphics graphics, Figure figure)
    {
        switch (figure)
        {
            case Shade shade:
                graphics.DrawRectangle(new XSolidBrush(XColor.FromArgb(235, 235, 235)), new XRect(OnPage(shade.Corner), OnPage(shade.Corner + new Point2(shade.Width, shade.Height))));
                break;
            case Stroke stroke:
                var pen = new XPen(ColourOf(stroke.Ink), stroke.Width * PointsPerMillimetre) { LineJoin = XLineJoin.Round };
                graphics.DrawLines(pen, [.. stroke.Points.Select(OnPage)]);
                break;
            case Label label:
                var share = label.Alignment switch { Alignment.Centre => 0.5, Alignment.Right => 1, _ => 0 };
                var at = OnPage(label.At + new Point2(-share * WidthOf(label.Words, label.Style), 0.36 * label.Style.Size));
                foreach (var (words, font) in Runs(label.Words, label.Style))
                {
                    graphics.DrawString(words, font, new XSolidBrush(ColourOf(label.Style.Ink)), at, XStringFormats.BaseLineLeft);
                    at.X += ruler.MeasureString(words, font).Width;
                }
                break;
        }
    }

    /// <summary>The stretches that share a font.</summary>
    IEnumerable<(string Words, XFont Font)> Runs(string printable, TextStyle style)
    {
        var runs = new List<(StringBuilder Words, XGlyphTypeface Typeface)>();
        foreach (var rune in printable.EnumerateRunes())
        {
            var typeface = TypefaceOf(rune, style.Bold) ?? TypefaceOf(rune, bold: false) ?? typefaces.Regular;
            if (runs.Count == 0 || runs[^1].Typeface != typeface)
                runs.Add((new(), typeface));
            runs[^1].Words.Append(rune.ToString());
        }
        return runs.Select(run => (run.Words.ToString(), FontOf(run.Typeface, style.Size)));
    }

    XGlyphTypeface? TypefaceOf(Rune rune, bool bold) => coverage.TryGetValue((rune.Value, bold), out var known)
        ? known
        : coverage[(rune.Value, bold)] = Fonts.Having(rune.Value, bold ? typefaces.Bold : typefaces.Regular);

    XFont FontOf(XGlyphTypeface typeface, double size) =>
        fonts.TryGetValue((typeface, size), out var known) ? known : fonts[(typeface, size)] = Fonts.Sized(typeface, size * PointsPerMillimetre);

    static XPoint OnPage(Point2 point) => new(point.X * PointsPerMillimetre, point.Y * PointsPerMillimetre);

    static XColor ColourOf(Ink ink) => ink switch
    {
        Ink.Grey => XColor.FromArgb(105, 105, 105),
        Ink.Warning => XColor.FromArgb(190, 40, 0),
        _ => XColors.Black,
    };
}
