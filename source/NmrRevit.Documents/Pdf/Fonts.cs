using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.WPFonts;

namespace NmrRevit.Documents.Pdf;

/// <summary>
/// The system's sans font, or else the one that PDFsharp bundles. Fonts are loaded from their files,
/// because PDFsharp's font resolver is global, can be set once, and may belong to another add-in.
/// </summary>
internal static class Fonts
{
    static readonly string Windows = Environment.GetFolderPath(Environment.SpecialFolder.Fonts);

    static readonly (string Folder, string Regular, string Bold)[] Sans =
    [
        (Windows, "arial.ttf", "arialbd.ttf"),
        ("/System/Library/Fonts/Supplemental", "Arial.ttf", "Arial Bold.ttf"),
        ("/usr/share/fonts/truetype/liberation", "LiberationSans-Regular.ttf", "LiberationSans-Bold.ttf"),
        ("/usr/share/fonts/liberation-sans", "LiberationSans-Regular.ttf", "LiberationSans-Bold.ttf"),
        ("/usr/share/fonts/truetype/dejavu", "DejaVuSansCondensed.ttf", "DejaVuSansCondensed-Bold.ttf"),
        ("/usr/share/fonts/truetype/dejavu", "DejaVuSans.ttf", "DejaVuSans-Bold.ttf"),
        ("/usr/share/fonts/dejavu-sans-fonts", "DejaVuSans.ttf", "DejaVuSans-Bold.ttf"),
        ("/usr/share/fonts/TTF", "DejaVuSans.ttf", "DejaVuSans-Bold.ttf"),
    ];

    /// <summary>For the characters that the sans font lacks. PDFsharp reads no font collections, which rules out most others.</summary>
    static readonly string[] Wide =
    [
        Path.Combine(Windows, "simhei.ttf"),
        Path.Combine(Windows, "malgun.ttf"),
        Path.Combine(Windows, "seguisym.ttf"),
        "/System/Library/Fonts/Supplemental/Arial Unicode.ttf",
        "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf",
        "/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf",
    ];

    static readonly Lazy<(XGlyphTypeface Regular, XGlyphTypeface Bold)> Main = new(() => Sans
        .Select(font => (Load(Path.Combine(font.Folder, font.Regular)), Load(Path.Combine(font.Folder, font.Bold))))
        .FirstOrDefault(pair => pair is (not null, not null)) is ({ } regular, { } bold) ? (regular, bold) : Bundled);

    static readonly Lazy<XGlyphTypeface?>[] Substitutes = [.. Wide.Select(path => new Lazy<XGlyphTypeface?>(() => Load(path)))];

    public static (XGlyphTypeface Regular, XGlyphTypeface Bold) System => Main.Value;

    public static (XGlyphTypeface Regular, XGlyphTypeface Bold) Bundled =>
        (new(XFontSource.GetOrCreateFrom(FontDataHelper.SegoeWP)), new(XFontSource.GetOrCreateFrom(FontDataHelper.SegoeWPBold)));

    /// <summary>The first font that has the character; null if none has.</summary>
    public static XGlyphTypeface? Having(int character, XGlyphTypeface preferred) =>
        Substitutes.Select(font => font.Value).Prepend(preferred).FirstOrDefault(font => font is not null && GlyphHelper.GlyphIndexFromCodePoint(character, Sized(font, 10)) != 0);

    public static XFont Sized(XGlyphTypeface typeface, double points) => new(typeface, points, new XPdfFontOptions(PdfSharp.Pdf.PdfFontEncoding.Unicode));

    static XGlyphTypeface? Load(string path)
    {
        try
        {
            return Path.IsPathRooted(path) && File.Exists(path) ? new(XFontSource.GetOrCreateFrom(File.ReadAllBytes(path))) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidOperationException)
        {
            return null;
        }
    }
}
