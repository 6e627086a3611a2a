using System.Text;
using NmrRevit.Building.Schedule;
using NmrRevit.Documents.Csv;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents.Schedule;

/// <summary>
/// The bending list as Excel of that language opens it: UTF-8 with a byte-order mark; in German with semicolons and decimal commas.
/// Each leg and angle has a column of its own, because Excel would take "10/12/40" for a date.
/// </summary>
internal static class BendingListCsv
{
    public static void Write(BendingList list, Language language, Stream stream)
    {
        var columns = Columns(list);
        var separator = language == Language.German ? ';' : ',';
        using var writer = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), leaveOpen: true) { NewLine = "\r\n" };
        void WriteRow(IEnumerable<object?> cells) => writer.WriteLine(string.Join(separator, cells.Select(cell => Cell(cell, language))));
        WriteRow(columns.Select(column => column.Heading));
        foreach (var position in list.Positions)
            WriteRow(columns.Select(column => column.Cell(position)));
        // In the last column, where they disturb no sum.
        foreach (var note in list.Notes)
            WriteRow([.. new object?[columns.Count - 1], note]);
    }

    static List<(Text Heading, Func<Position, object?> Cell)> Columns(BendingList list)
    {
        List<(Text, Func<Position, object?>)> columns =
        [
            (ScheduleWords.Position, position => (double)position.Number),
            (ScheduleWords.Count, position => (double)position.Count),
            (ScheduleWords.Product, position => position.Stock.Name),
            (ScheduleWords.Diameter, position => position.Stock.Diameter),
            (ScheduleWords.Width, position => position.Width / 1000),
            (ScheduleWords.Length, position => position.Length / 1000),
            (ScheduleWords.TotalLength, position => position.TotalLength),
            (ScheduleWords.Area, position => position.Area),
            (ScheduleWords.Mass, position => position.Mass),
            (Text.Of($"Mandrel [mm]", $"Biegerolle [mm]"), position => position.Shape.Mandrels is [var only] ? only : string.Join(" | ", position.Shape.Mandrels)),
        ];
        foreach (var i in Enumerable.Range(0, list.Positions.Select(position => position.Shape.Legs.Count).DefaultIfEmpty(1).Max()))
        {
            if (i > 0)
                columns.Add((Text.Of($"Angle {i} [°]", $"Winkel {i} [°]"), position => At(position.Shape.SignedAngles, i - 1)));
            columns.Add((Text.Of($"Leg {i + 1} [mm]", $"Schenkel {i + 1} [mm]"), position => At(position.Shape.Legs, i)));
        }
        columns.Add((Text.Of($"Delivery", $"Lieferung"), position => ScheduleWords.Of(position.Delivery)));
        columns.Add((Text.Of($"Members", $"Bauteile"), position => string.Join(" | ", position.Hosts)));
        columns.Add((Text.Of($"Remarks", $"Bemerkungen"), position => Text.Join(" ", position.Flags.Append(ScheduleWords.Remark(position.Shape)).OfType<Text>())));
        return columns;
    }

    static double? At(IReadOnlyList<double> figures, int index) => index < figures.Count ? figures[index] : null;

    static string Cell(object? content, Language language) => content switch
    {
        double number => number.ToString("0.###", Text.Numbers(language)),
        Text text => CsvRows.Words(text.In(language)),
        string words => CsvRows.Words(words),
        _ => "",
    };
}
