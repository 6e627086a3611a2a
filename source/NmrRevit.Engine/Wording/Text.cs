using System.Globalization;

namespace NmrRevit.Engine.Wording;

/// <summary>Words for users. One can't be made without both languages; German numbers get a decimal comma.</summary>
public sealed class Text
{
    static readonly NumberFormatInfo GermanNumbers = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };

    readonly Func<Language, string> render;

    Text(Func<Language, string> render) => this.render = render;

    /// <summary>A text among the arguments appears in the same language.</summary>
    public static Text Of(FormattableString english, FormattableString german) =>
        new(language => Render(language == Language.German ? german : english, language));

    /// <summary>A name or a user's own words, the same in both languages.</summary>
    public static Text Verbatim(string words) => new(_ => words);

    public static Text Join(string separator, IEnumerable<Text> parts)
    {
        var list = parts.ToList();
        return new(language => string.Join(separator, list.Select(part => part.In(language))));
    }

    public string In(Language language) => render(language);

    public override string ToString() => In(Language.English);

    internal static IFormatProvider Numbers(Language language) => language == Language.German ? GermanNumbers : CultureInfo.InvariantCulture;

    static string Render(FormattableString words, Language language) =>
        string.Format(Numbers(language), words.Format, words.GetArguments().Select(item => item is Text text ? text.In(language) : item).ToArray());
}
