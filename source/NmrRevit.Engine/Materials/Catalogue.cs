using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Materials;

/// <summary>The built-in products, found by their names as people type them.</summary>
public static partial class Catalogue
{
    static readonly ConcurrentDictionary<int, Steel> Steels = new();

    /// <summary>Johne &amp; Groß, "Technische Information CFK-Formgitter", November 2023.</summary>
    internal static IReadOnlyList<GridProduct> Grids { get; } =
    [
        new("Q 22 C s21 F47", new(21, 18, 0.8, 0.45, 22, 47), new(21, 18, 0.8, 0.44, 22, 47), 0.100),
        new("Q 31 C s28 F70", new(28, 25, 1.1, 0.91, 31, 70), new(28, 25, 1.1, 0.89, 31, 70), 0.140),
        new("Q 34 C s53 F76", new(53, 49, 1.5, 1.79, 34, 76), new(53, 49, 1.5, 1.79, 34, 76), 0.155),
        new("Q 34 C s12,7 F75", new(12.7, 11, 0.8, 0.45, 35, 75), new(12.7, 10, 0.8, 0.45, 35, 75), 0.160),
        new("Q 48 C s37 F108", new(37, 34, 1.5, 1.85, 48, 108), new(37, 34, 1.5, 1.85, 48, 108), 0.215),
        new("Q 71 C s24 F160", new(24, 22, 1.5, 1.81, 71, 160), new(24, 22, 1.5, 1.81, 71, 160), 0.295),
        new("Q 151 C s12,7 F330", new(12.7, 10, 1.6, 1.92, 151, 330), new(12.7, 8, 1.6, 1.92, 151, 330), 0.624),
        new("R 87/18 CC s23/53 F196/40", new(23, 20, 1.5, 1.81, 87, 196), new(53, 50, 1.1, 0.9, 18, 40), 0.245),
        new("R 142/25 CC s13/18 F320/56", new(13, 10, 1.5, 1.82, 142, 320), new(18, 15, 0.8, 0.45, 25, 56), 0.380),
    ];

    /// <summary>Schöck, "Bemessungsbeispiele, Teil 1", February 2015. A Ø12 link has 105.7 mm² a leg; the others are taken in proportion.</summary>
    internal static FrpBar ComBar { get; } = new("ComBAR", density: 2200)
    {
        Straight = new([8, 12, 16, 20, 25, 32], 60_000, 445, 370, [(16, 1.77), (20, 2.03), (25, 2.26), (30, 2.33), (35, 2.39), (40, 2.45), (45, 2.51), (50, 2.58)])
        {
            CrackingStress = 480,
            ServiceStress = 300,
        },
        Shear = new([12, 16, 20], 50_000, 160, 105.7 / BarProduct.Area(12), [16, 20]),
    };

    internal static FrpBar ComBarStud { get; } = new("ComBAR DKB", density: 2200) { Shear = new([12, 16], 60_000, 170, 1, []) };

    internal static Steel B500 { get; } = SteelOf(500);

    /// <summary>
    /// The grid of the C³ design examples, section 5. It is an example of an own product and has no approval, so no name finds it.
    /// The source confirms only the product of its strength and long-term factor.
    /// </summary>
    internal static GridDefinition ExampleGrid { get; } = new()
    {
        Name = "Example grid",
        Fibre = FibreKind.Carbon,
        AreaBasis = AreaBasis.Composite,
        Lengthwise = new() { Area = 190, StrandDiameter = 3, StrandArea = 7.2, Spacing = 38, ClearSpacing = 35 },
        Modulus = 120_000,
        Strength = 1300,
        LongTermFactor = 0.8,
        BondStrength = 4.7,
    };

    public static IReadOnlyList<Product> All { get; } = [.. Grids, ComBar, ComBarStud, B500];

    static readonly IReadOnlyList<(GridProduct Grid, Regex Name)> GridNames = [.. Grids.Select(grid => (grid, NamePattern(grid.Name)))];

    /// <summary>
    /// The product that a name holds, in any letter case, with any spacing, and also inside a longer type name.
    /// Steel is named by its f_yk, as in "B500B" or "BSt 420". Null if the name holds none, or more than one.
    /// </summary>
    public static Product? Find(string name)
    {
        var found = GridNames.Where(entry => entry.Name.IsMatch(name)).Select(entry => (Product)entry.Grid).ToList();
        if (ComBarName().IsMatch(name))
            found.Add(StudName().IsMatch(name) ? ComBarStud : ComBar);
        found.AddRange(SteelName().Matches(name).Select(match => SteelOf(int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))).Distinct());
        return found.Count == 1 ? found[0] : null;
    }

    internal static Text Unknown(string name) => UnknownAmong(name, All);

    internal static Text UnknownAmong(string name, IEnumerable<Product> known)
    {
        var nearest = string.Join("; ", Spelling.Nearest(name, known.Select(product => product.Name), 3));
        return Text.Of($"The product \"{name}\" is unknown. The nearest are: {nearest}.", $"Das Produkt „{name}“ ist unbekannt. Am nächsten liegen: {nearest}.");
    }

    static Steel SteelOf(int yieldStrength) => Steels.GetOrAdd(yieldStrength, strength => new(strength));

    static Regex NamePattern(string designation)
    {
        var parts = Token().Matches(designation).Select(token => token.Value switch { "," => "[.,]", "/" => "[/_-]", var other => other });
        return new(string.Join(@"[\s_-]*", parts) + "(?![0-9])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }

    [GeneratedRegex("[0-9]+|[^ ]")]
    private static partial Regex Token();

    [GeneratedRegex(@"com[\s_-]?bar", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ComBarName();

    [GeneratedRegex(@"dkb|bolzen|(?<![a-z])studs?(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex StudName();

    [GeneratedRegex(@"(?<![a-z])B(?:St)?[\s_-]*(220|240|340|400|420|450|460|500|550)(?![0-9])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SteelName();
}
