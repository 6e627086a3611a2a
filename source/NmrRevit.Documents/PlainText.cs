using System.Text;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents;

/// <summary>Keeps users' words from steering a terminal or breaking a file.</summary>
internal static class PlainText
{
    /// <summary>Line breaks and tabs become spaces; other control characters and broken ones become U+FFFD.</summary>
    public static string OneLine(string words) => string.Concat(words.EnumerateRunes().Select(rune => rune.Value switch
    {
        '\t' or '\n' or '\r' or 0x2028 or 0x2029 => new Rune(' '),
        0xFFFE or 0xFFFF or (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069) => Rune.ReplacementChar,
        _ => Rune.IsControl(rune) ? Rune.ReplacementChar : rune,
    }));

    /// <inheritdoc cref="OneLine(string)"/>
    public static Text OneLine(Text text) => Text.Of($"{OneLine(text.In(Language.English))}", $"{OneLine(text.In(Language.German))}");
}
