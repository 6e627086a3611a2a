using System.CommandLine;
using NmrRevit.Documents;
using NmrRevit.Documents.Research;
using Spectre.Console;
using Text = NmrRevit.Engine.Wording.Text;

namespace NmrRevit.Cli;

/// <summary><c>nmr shear</c>: sets the shear models against a table of laboratory tests.</summary>
internal static class ShearCommand
{
    static readonly Style Bold = new(decoration: Decoration.Bold);

    public static Command Create(Terminal terminal)
    {
        string Say(FormattableString english, FormattableString german) => Text.Of(english, german).In(terminal.Language);
        var file = new Argument<string>("TESTS.csv")
        {
            Description = Say(
                $"Columns: b_mm, d_mm, a_over_d, fc_MPa, rho_percent, Ef_GPa, V_test_kN; with links also rho_w_percent, Efw_GPa, ffw_MPa.",
                $"Spalten: b_mm, d_mm, a_over_d, fc_MPa, rho_percent, Ef_GPa, V_test_kN; mit Bügeln auch rho_w_percent, Efw_GPa, ffw_MPa."),
        };
        var folder = Outputs.FolderOption(terminal.Language);
        var command = new Command("shear", Say(
            $"Compares shear models with tests, and writes shear.csv and shear.pdf. Exit code 0: all rows are calculated; 1: some are bad; 2: the input is refused.",
            $"Vergleicht Querkraftmodelle mit Versuchen und schreibt shear.csv und shear.pdf. Exit-Code 0: alle Zeilen berechnet; 1: einige fehlerhaft; 2: Eingabe abgelehnt."))
        {
            file, folder,
        };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(file), parsed.GetValue(folder) ?? "", terminal));
        return command;
    }

    static int Run(string file, string folder, Terminal terminal)
    {
        var study = ShearTestReader.Read(file);
        (string Path, Action<Stream> Write)[] outputs =
        [
            (Path.Combine(folder, "shear.csv"), stream => ShearCsv.Write(study, terminal.Language, stream)),
            (Path.Combine(folder, "shear.pdf"), stream => ShearPdf.Write(study, terminal.Language, stream)),
        ];
        Outputs.Protect(file, outputs);
        OutputFiles.WriteAll(outputs);
        foreach (var note in ShearWords.Notes(study))
            terminal.WriteLine(note);
        foreach (var sample in study.Samples)
            Show(sample, terminal);
        terminal.SkipLine();
        foreach (var fault in study.Faults)
            terminal.WriteEntry(Text.Verbatim(study.Name), fault);
        terminal.WriteLine(Outputs.Written(outputs.Select(output => output.Path)));
        terminal.WriteLine(ShearWords.Summary(study), Bold);
        return study.Faults.Any() ? ExitCode.NotPassed : ExitCode.Passed;
    }

    static void Show(ShearSample sample, Terminal terminal)
    {
        var table = new Table().Border(TableBorder.Rounded)
            .AddColumns([.. ShearWords.Headings.Select((heading, i) => new TableColumn(terminal.Plain(heading, Bold)) { Alignment = i == 0 ? Justify.Left : Justify.Right })]);
        foreach (var row in ShearWords.Rows(sample))
            table.AddRow(row.Select(cell => terminal.Plain(cell)));
        terminal.SkipLine();
        terminal.WriteLine(ShearWords.Title(sample), Bold);
        terminal.Write(table);
    }
}
