using System.Globalization;
using System.Text;
using NmrRevit.Documents.Csv;
using NmrRevit.Engine.Research;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents.Research;

/// <summary>The table of tests again, with its own separator and decimal mark, a column for each model, and one for a row's faults.</summary>
internal static class ShearCsv
{
    const string Fault = "fault";

    public static void Write(ShearStudy study, Language language, Stream stream)
    {
        var table = study.Table;
        string[] added = [.. ShearModel.All.Select(model => $"V_{model.Id}_kN"), Fault];
        // The columns of an earlier run are replaced.
        var kept = Enumerable.Range(0, table.Header.Cells.Count).Except(added.SelectMany(table.Columns)).ToList();
        string Line(CsvRow row, IEnumerable<string> more) => string.Join(table.Separator, kept.Select(i => Cell(row[i], table.Separator)).Concat(more)) + "\r\n";
        string Force(Prediction? found) => Cell(found is null ? "" : (found.Resistance / 1000).ToString("0.0000", CultureInfo.InvariantCulture).Replace('.', study.DecimalMark), table.Separator);

        var text = Line(table.Header, added) + string.Concat(study.Tests.Select(test =>
            Line(test.Row, ShearModel.All.Select(model => Force(test.By(model))).Append(Cell(test.Fault?.In(language) ?? "", table.Separator)))));
        // Excel needs the byte-order mark for umlauts, and scripts do better without one.
        stream.Write(Encoding.UTF8.GetBytes(Ascii.IsValid(text) ? text : '\uFEFF' + text));
    }

    static string Cell(string words, char separator)
    {
        var cell = TypedNumber.Readings(words).Count > 0 ? words : CsvRows.Words(words);
        return cell.Contains(separator) && !cell.StartsWith('"') ? $"\"{cell}\"" : cell;
    }
}
