using System.Text.RegularExpressions;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Materials;

/// <summary>A strength class of normal-weight concrete, with the values of EC2 table 3.1.</summary>
public sealed partial class ConcreteClass
{
    ConcreteClass(int cylinder, int cube, double tensile, double lowerTensile, double modulus, double peak = 2.0, double ultimate = 3.5, double exponent = 2)
    {
        Name = FormattableString.Invariant($"C{cylinder}/{cube}");
        Strength = cylinder;
        MeanTensileStrength = tensile;
        LowerTensileStrength = lowerTensile;
        Modulus = modulus * 1000;
        PeakStrain = peak / 1000;
        UltimateStrain = ultimate / 1000;
        Exponent = exponent;
    }

    public static IReadOnlyList<ConcreteClass> All { get; } =
    [
        new(12, 15, 1.6, 1.1, 27),
        new(16, 20, 1.9, 1.3, 29),
        new(20, 25, 2.2, 1.5, 30),
        new(25, 30, 2.6, 1.8, 31),
        new(30, 37, 2.9, 2.0, 33),
        new(35, 45, 3.2, 2.2, 34),
        new(40, 50, 3.5, 2.5, 35),
        new(45, 55, 3.8, 2.7, 36),
        new(50, 60, 4.1, 2.9, 37),
        new(55, 67, 4.2, 3.0, 38, 2.2, 3.1, 1.75),
        new(60, 75, 4.4, 3.1, 39, 2.3, 2.9, 1.6),
        new(70, 85, 4.6, 3.2, 41, 2.4, 2.7, 1.45),
        new(80, 95, 4.8, 3.4, 42, 2.5, 2.6, 1.4),
        new(90, 105, 5.0, 3.5, 44, 2.6, 2.6, 1.4),
        new(100, 115, 5.2, 3.7, 45, 2.6, 2.6, 1.4), // from the German annex
    ];

    public string Name { get; }

    /// <summary>f_ck</summary>
    public double Strength { get; }

    /// <summary>f_ctm</summary>
    public double MeanTensileStrength { get; }

    /// <summary>E_cm</summary>
    public double Modulus { get; }

    /// <summary>f_cm</summary>
    internal double MeanStrength => Strength + 8;

    /// <summary>f_cd</summary>
    internal double DesignStrength => 0.85 * Strength / 1.5;

    /// <summary>f_ctk;0.05</summary>
    internal double LowerTensileStrength { get; }

    /// <summary>ε_c2</summary>
    internal double PeakStrain { get; }

    /// <summary>ε_cu2</summary>
    internal double UltimateStrain { get; }

    /// <summary>n of the parabola</summary>
    internal double Exponent { get; }

    /// <summary>The class that a name holds, as in "c 30/37" or "Beton_C30-37"; the weakest if it holds several; else null.</summary>
    public static ConcreteClass? Find(string name)
    {
        var named = Designation().Matches(name).Select(match => All.FirstOrDefault(known => known.Name == $"C{match.Groups[1]}/{match.Groups[2]}")).ToList();
        return named.Contains(null) ? null : named.MinBy(known => known!.Strength);
    }

    /// <summary>Whether a name holds something of the form of a class, known or not.</summary>
    internal static bool IsNamedIn(string name) => Designation().IsMatch(name);

    internal static Text Unknown(string name)
    {
        var nearest = string.Join(", ", Spelling.Nearest(name, All.Select(known => known.Name), 3));
        return Text.Of(
            $"\"{name}\" is no concrete class from C12/15 to C100/115. The nearest are {nearest}.",
            $"„{name}“ ist keine Betonklasse von C12/15 bis C100/115. Am nächsten liegen {nearest}.");
    }

    public override string ToString() => Name;

    // LC is lightweight concrete.
    [GeneratedRegex(@"(?<!L)C\s*([0-9]{2,3})\s*[/_-]\s*([0-9]{2,3})(?![0-9])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Designation();
}
