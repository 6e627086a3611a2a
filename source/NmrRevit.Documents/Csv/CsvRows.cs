using System.Text;

namespace NmrRevit.Documents.Csv;

/// <param name="Line">Where it starts in the file, counted from 1.</param>
internal sealed record CsvRow(int Line, IReadOnlyList<string> Cells)
{
    /// <summary>Trimmed, and empty for a cell that the row lacks.</summary>
    public string this[int column] => column >= 0 && column < Cells.Count ? Cells[column].Trim() : "";
}

/// <summary>Splits CSV into rows and cells, and joins them.</summary>
internal static class CsvRows
{
    /// <summary>Empty rows are left out. A quote that is not properly closed is an ordinary character, so that it can't swallow the rows below.</summary>
    public static IEnumerable<CsvRow> Split(string text, char separator)
    {
        text = text.Replace("\r\n", "\n").Replace('\r', '\n');
        for (var (at, line) = (0, 1); at < text.Length;)
        {
            var (start, cells) = (at, new List<string>());
            do
                cells.Add(Quoted(text, ref at, separator) ?? Bare(text, ref at, separator));
            while (at < text.Length && text[at++] == separator);
            if (!cells.TrueForAll(string.IsNullOrWhiteSpace))
                yield return new(line, cells);
            line += text.AsSpan(start, at - start).Count('\n');
        }
    }

    /// <summary>An apostrophe keeps Excel from running words that start like a formula.</summary>
    public static string Words(string words)
    {
        var line = PlainText.OneLine(words).Trim();
        if (line is ['=' or '+' or '-' or '@', ..])
            line = "'" + line;
        return line.AsSpan().ContainsAny(";,\"") ? $"\"{line.Replace("\"", "\"\"")}\"" : line;
    }

    static string Bare(string text, ref int at, char separator)
    {
        var (start, length) = (at, text.AsSpan(at).IndexOfAny(separator, '\n'));
        at = length < 0 ? text.Length : at + length;
        return text[start..at];
    }

    static string? Quoted(string text, ref int at, char separator)
    {
        var (next, cell) = (AfterSpaces(text, at), new StringBuilder());
        while (next < text.Length && text[next] == '"' && text.IndexOf('"', next + 1) is var closing and >= 0)
        {
            cell.Append(text, next + 1, closing - next - 1).Append('"');
            next = closing + 1;
        }
        next = AfterSpaces(text, next);
        if (cell.Length == 0 || (next < text.Length && text[next] != separator && text[next] != '\n'))
            return null;
        at = next;
        return cell.ToString(0, cell.Length - 1);
    }

    static int AfterSpaces(string text, int at) => text.AsSpan(at).IndexOfAnyExcept(' ') is var count and >= 0 ? at + count : text.Length;
}
