using System.CommandLine;
using NmrRevit.Documents.Json;
using NmrRevit.Engine.Materials;
using Spectre.Console;
using Text = NmrRevit.Engine.Wording.Text;

namespace NmrRevit.Cli;

/// <summary><c>nmr products</c>: lists the catalogue, and shows how to define a product of one's own.</summary>
internal sealed class ProductsCommand(Terminal terminal)
{
    static readonly Style Bold = new(decoration: Decoration.Bold);

    public static Command Create(Terminal terminal)
    {
        var command = new Command("products", Text.Of(
            $"Lists the built-in products, and shows how to define your own.", $"Listet die eingebauten Produkte auf und zeigt, wie eigene definiert werden.").In(terminal.Language));
        command.SetAction(_ => new ProductsCommand(terminal).Show());
        return command;
    }

    void Show()
    {
        ShowGrids();
        terminal.SkipLine();
        ShowBars();
        terminal.SkipLine();
        terminal.WriteLine(Text.Of($"Steel", $"Betonstahl"), Bold);
        terminal.WriteLine(Text.Of(
            $"{Catalogue.B500.Name}: f_yd = {Catalogue.B500.DesignStrength:0} N/mm². Older grades are named by their f_yk, as in \"BSt 420\".",
            $"{Catalogue.B500.Name}: f_yd = {Catalogue.B500.DesignStrength:0} N/mm². Ältere Sorten heißen nach ihrem f_yk, etwa „BSt 420“."));
        terminal.SkipLine();
        ShowExample();
    }

    void ShowGrids()
    {
        terminal.WriteLine(Text.Of($"CFK grids (Johne & Groß, November 2023)", $"CFK-Gitter (Johne & Groß, November 2023)"), Bold);
        terminal.WriteLine(Text.Of(
            $"On the fibre area: E = {GridProduct.Modulus:0}, f_k = {GridProduct.Strength:0}, f_d = {GridProduct.DesignStrength:0} N/mm². Two values are lengthwise / crosswise. Load-bearing use needs project-specific consent (ZiE).",
            $"Auf die Faserfläche: E = {GridProduct.Modulus:0}, f_k = {GridProduct.Strength:0}, f_d = {GridProduct.DesignStrength:0} N/mm². Zwei Werte gelten längs / quer. Tragend nur mit Zustimmung im Einzelfall (ZiE)."));
        static Text BothWays(GridProduct grid, Func<Strands, double?> value) =>
            Text.Join(" / ", new[] { grid.Lengthwise, grid.Crosswise }.Select(value).Distinct().Select(Figure));
        ShowTable(
            [Text.Of($"Product", $"Produkt"), Text.Of($"Spacing mm", $"Abstand mm"), Text.Verbatim("Ø mm"), Text.Verbatim("mm²/m"), Text.Verbatim("F_k kN/m"), Text.Verbatim("kg/m²")],
            Catalogue.Grids.Select(grid => new[]
            {
                Text.Verbatim(grid.Name), BothWays(grid, strands => strands.Spacing), BothWays(grid, strands => strands.Diameter),
                BothWays(grid, strands => strands.NominalArea), BothWays(grid, strands => strands.Force), Figure(grid.Mass),
            }));
    }

    void ShowBars()
    {
        terminal.WriteLine(Text.Of($"GFRP bars (Schöck, February 2015)", $"GFK-Stäbe (Schöck, Februar 2015)"), Bold);
        terminal.WriteLine(Text.Of(
            $"On the composite area. Straight bars follow Z-1.6-238 of 4 June 2014; their second f_d is for statically indeterminate members. Links and studs follow the maker's guidelines. [U] is unconfirmed.",
            $"Auf den Nennquerschnitt. Gerade Stäbe nach Z-1.6-238 vom 4. Juni 2014; ihr zweites f_d gilt für statisch unbestimmte Bauteile. Bügel und Bolzen nach den Richtlinien des Herstellers. [U] ist unbestätigt."));
        ShowTable(
            [Text.Of($"Product", $"Produkt"), Text.Of($"Form", $"Form"), Text.Verbatim("Ø mm"), Text.Verbatim("E N/mm²"), Text.Verbatim("f_d N/mm²")],
            Catalogue.All.OfType<FrpBar>().SelectMany(Forms));
    }

    static IEnumerable<Text[]> Forms(FrpBar bars)
    {
        var (name, shear) = (Text.Verbatim(bars.Name), bars.Shear);
        if (bars.Straight is { } straight)
        {
            var strengths = Text.Join(" / ", [Figure(straight.DesignStrength), Figure(straight.IndeterminateStrength)]);
            yield return [name, Text.Of($"straight", $"gerade"), Text.Verbatim(string.Join(", ", straight.Diameters)), Figure(straight.Modulus), strengths];
        }
        var diameters = Text.Join(", ", shear.Diameters.Select(size => shear.Unconfirmed.Contains(size) ? Text.Of($"{size} [U]", $"{size} [U]") : Figure(size)));
        yield return [name, bars.IsStud ? Text.Of($"headed studs", $"Doppelkopfbolzen") : Text.Of($"links", $"Bügel"), diameters, Figure(shear.Modulus), Figure(shear.DesignStrength)];
    }

    void ShowExample()
    {
        terminal.WriteLine(Text.Of($"Own products", $"Eigene Produkte"), Bold);
        terminal.WriteLine(Text.Of(
            $"Define any maker's grid or bar under \"products\", in a members file or in a model's design data. The grid below is an example and has no approval: the C³ design examples don't name it, and confirm only the product of its strength and long-term factor. Replace its values with those of your grid's approval.",
            $"Gitter und Stäbe jedes Herstellers lassen sich unter „products“ definieren, in einer Bauteildatei oder in den Bemessungsdaten eines Modells. Das folgende Gitter ist ein Beispiel ohne Zulassung: Die C³-Bemessungsbeispiele nennen es nicht beim Namen und bestätigen nur das Produkt aus Festigkeit und Dauerstandfaktor. Seine Werte sind durch die der Zulassung zu ersetzen."));
        terminal.Write(new Spectre.Console.Text(ProductWriter.Sample(Catalogue.ExampleGrid)));
        terminal.SkipLine();
    }

    void ShowTable(Text[] headings, IEnumerable<Text[]> rows)
    {
        var table = new Table().Border(TableBorder.Rounded).AddColumns([.. headings.Select(heading => new TableColumn(terminal.Plain(heading, Bold)))]);
        foreach (var row in rows)
            table.AddRow(row.Select(cell => terminal.Plain(cell)));
        terminal.Write(table);
    }

    static Text Figure(double? value) => Text.Of($"{value:0.###}", $"{value:0.###}");
}
