using System.Globalization;
using System.Text.RegularExpressions;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents.Csv;

/// <summary>Numbers as people and spreadsheets write them, with a decimal point or comma, and with or without thousands marked.</summary>
internal static partial class TypedNumber
{
    /// <summary>Each value that the words can mean: none, one, or two, as for "1.250".</summary>
    /// <param name="mark">The decimal mark, if it is known. It settles only what is ambiguous.</param>
    public static IReadOnlyList<double> Readings(string words, char? mark = null) => (Read(words, '.'), Read(words, ',')) switch
    {
        ({ } point, { } comma) when point != comma => mark switch { '.' => [point], ',' => [comma], _ => [point, comma] },
        var (point, comma) => (point ?? comma) is { } only ? [only] : [],
    };

    /// <summary>The decimal marks that these words prove.</summary>
    public static IReadOnlyList<char> MarksIn(IEnumerable<string> cells) =>
        [.. cells.Select(cell => (Read(cell, '.'), Read(cell, ',')) switch { (not null, null) => '.', (null, not null) => ',', _ => (char?)null }).OfType<char>().Distinct()];

    /// <summary>Why the words are no number within a range; null if they are one.</summary>
    public static Text? Fault(string words, char? mark, double least, double most, string unit)
    {
        var shown = words.Length > 40 ? words[..40] + "…" : words;
        var range = Text.Of($"{least} to {most}{$" {unit}".TrimEnd()}", $"{least} bis {most}{$" {unit}".TrimEnd()}");
        return Readings(words, mark) switch
        {
            [] when words == "" => Text.Of($"The value is missing.", $"Der Wert fehlt."),
            [] => Text.Of($"\"{shown}\" is not a number.", $"„{shown}“ ist keine Zahl."),
            [var value] when value >= least && value <= most => null,
            [_] => Text.Of($"{shown} lies outside {range}. Is it in another unit?", $"{shown} liegt außerhalb von {range}. Stimmt die Einheit?"),
            _ => Text.Of(
                $"In \"{shown}\" the mark may stand for decimals or for thousands. Leave it out, or add a fourth decimal.",
                $"In „{shown}“ kann das Zeichen Dezimalstellen oder Tausender abtrennen. Das Zeichen weglassen oder eine vierte Dezimalstelle anfügen."),
        };
    }

    static double? Read(string words, char mark)
    {
        var typed = words.Trim().Replace('−', '-');
        if (mark == ',')
            typed = string.Concat(typed.Select(letter => letter switch { ',' => '.', '.' => ',', _ => letter }));
        return WithDecimalPoint().IsMatch(typed) ? double.Parse(GroupMark().Replace(typed, ""), CultureInfo.InvariantCulture) : null;
    }

    [GeneratedRegex(@"^[+-]?(([0-9]+|[1-9][0-9]{0,2}([,'’\p{Zs}][0-9]{3})+)(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]{1,3})?$")]
    private static partial Regex WithDecimalPoint();

    [GeneratedRegex(@"[,'’\p{Zs}]")]
    private static partial Regex GroupMark();
}
