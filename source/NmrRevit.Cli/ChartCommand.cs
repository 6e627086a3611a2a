using System.CommandLine;
using NmrRevit.Documents;
using NmrRevit.Documents.Csv;
using NmrRevit.Documents.Research;
using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Research;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Cli;

/// <summary><c>nmr chart</c>: the general design chart of a product, or of any FRP with a modulus and a strength.</summary>
internal static class ChartCommand
{
    /// <summary>The chart is the same for all classes up to this one.</summary>
    const string NormalStrength = "C50/60";

    /// <summary>No fibre stretches further.</summary>
    const double MostStrain = 0.05;

    public static Command Create(Terminal terminal)
    {
        string Say(FormattableString english, FormattableString german) => Text.Of(english, german).In(terminal.Language);
        var product = new Argument<string[]>("PRODUCT") { Description = Say($"A product of the catalogue.", $"Ein Produkt des Katalogs."), Arity = ArgumentArity.ZeroOrMore };
        var modulus = new Option<string>("--modulus") { Description = Say($"Instead of a product: the FRP's modulus.", $"Statt eines Produkts: der E-Modul des FVK."), HelpName = "N/mm²" };
        var strength = new Option<string>("--strength") { Description = Say($"With --modulus: its design strength.", $"Zu --modulus: der Bemessungswert seiner Zugfestigkeit."), HelpName = "N/mm²" };
        var concrete = new Option<string>("--concrete") { Description = Say($"The concrete class. Default: any up to C50/60.", $"Die Betonklasse. Vorgabe: jede bis C50/60."), HelpName = "C70/85" };
        var indeterminate = new Option<bool>("--indeterminate")
        {
            Description = Say($"Takes the product's strength for statically indeterminate members.", $"Nimmt die Festigkeit des Produkts für statisch unbestimmte Bauteile."),
        };
        var folder = Outputs.FolderOption(terminal.Language);
        var command = new Command("chart", Say(
            $"Draws the general design chart for an FRP, as chart.pdf and chart.csv.", $"Zeichnet das allgemeine Bemessungsdiagramm für einen FVK, als chart.pdf und chart.csv."))
        {
            product, modulus, strength, concrete, indeterminate, folder,
        };
        command.SetAction(parsed =>
        {
            var name = parsed.GetValue(concrete) ?? NormalStrength;
            var known = ConcreteClass.Find(name) ?? throw Refusal(concrete.Name, ConcreteClass.Unknown(name));
            var (chart, material) = (string.Join(" ", parsed.GetValue(product) ?? []), parsed.GetValue(modulus), parsed.GetValue(strength)) switch
            {
                (not "" and var named, null, null) => OfProduct(named, known, parsed.GetValue(indeterminate)),
                ("", { } stiff, { } strong) when !parsed.GetValue(indeterminate) => OfFigures(Number(modulus.Name, stiff, 10_000, 700_000), Number(strength.Name, strong, 50, 7000), known),
                _ => throw new InputException(Text.Of(
                    $"Give either a product, with or without --indeterminate, or both --modulus and --strength.",
                    $"Entweder ein Produkt angeben, mit oder ohne --indeterminate, oder --modulus und --strength.")),
            };
            return Run(chart, material, parsed.GetValue(folder) ?? "", terminal);
        });
        return command;
    }

    static int Run(DesignChart chart, Text material, string folder, Terminal terminal)
    {
        (string Path, Action<Stream> Write)[] outputs =
        [
            (Path.Combine(folder, "chart.pdf"), stream => ChartPdf.Write(chart, material, terminal.Language, stream)),
            (Path.Combine(folder, "chart.csv"), stream => ChartTable.WriteCsv(chart, terminal.Language, stream)),
        ];
        OutputFiles.WriteAll(outputs);
        foreach (var line in ChartTable.Basis(chart).Prepend(material).Append(Outputs.Written(outputs.Select(output => output.Path))))
            terminal.WriteLine(line);
        return ExitCode.Passed;
    }

    static (DesignChart, Text) OfProduct(string name, ConcreteClass concrete, bool indeterminate)
    {
        var product = Catalogue.Find(name) ?? throw Refusal("PRODUCT", Catalogue.Unknown(name));
        var chart = DesignChart.Of(product, concrete, indeterminate)
            ?? throw Refusal("PRODUCT", Text.Of($"{product.Name} is no FRP reinforcement for bending.", $"{product.Name} ist keine Biegebewehrung aus FVK."));
        return (chart, DesignChart.Of(product, concrete, !indeterminate)!.Strength == chart.Strength ? Text.Verbatim(product.Name)
            : indeterminate ? Text.Of($"{product.Name}, statically indeterminate members", $"{product.Name}, statisch unbestimmte Bauteile")
            : Text.Of($"{product.Name}, statically determinate members", $"{product.Name}, statisch bestimmte Bauteile"));
    }

    static (DesignChart, Text) OfFigures(double modulus, double strength, ConcreteClass concrete) => strength / modulus <= MostStrain
        ? (new(modulus, strength, concrete), Text.Of($"E_f = {modulus:0}, f_fd = {strength:0} N/mm²", $"E_f = {modulus:0}, f_fd = {strength:0} N/mm²"))
        : throw Refusal("--strength", Text.Of(
            $"With this modulus it gives a strain of {1000 * strength / modulus:0.0} ‰. No FRP exceeds {1000 * MostStrain:0} ‰.",
            $"Mit diesem E-Modul ergibt sich eine Dehnung von {1000 * strength / modulus:0.0} ‰. Kein FVK erreicht mehr als {1000 * MostStrain:0} ‰."));

    static double Number(string option, string words, double least, double most) =>
        TypedNumber.Fault(words, null, least, most, "N/mm²") is { } cause ? throw Refusal(option, cause) : TypedNumber.Readings(words)[0];

    static InputException Refusal(string option, Text cause) => new(PlainText.OneLine(Text.Join(": ", [Text.Verbatim(option), cause])));
}
