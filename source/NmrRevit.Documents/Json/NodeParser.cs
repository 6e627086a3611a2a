using System.Text;
using System.Text.Json;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents.Json;

/// <summary>Parses JSON with comments and trailing commas, and explains a syntax error in users' words.</summary>
internal sealed class NodeParser
{
    static readonly JsonReaderOptions Options = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    readonly byte[] bytes;
    int line = 1;
    int counted;

    NodeParser(string text) => bytes = Encoding.UTF8.GetBytes(text.Replace("\r\n", "\n").Replace('\r', '\n'));

    /// <exception cref="InputException">The text is no JSON.</exception>
    public static Node Parse(string text, FaultList faults)
    {
        // Old Windows tools end a text file with Ctrl+Z.
        var parser = new NodeParser(text.TrimEnd().TrimEnd('\u001A'));
        if (parser.bytes.Length == 0)
            throw faults.Refusal(new(1, null, "", Text.Of($"The file is empty.", $"Die Datei ist leer.")));
        try
        {
            var reader = new Utf8JsonReader(parser.bytes, Options);
            reader.Read();
            var root = parser.Read(ref reader, "");
            // Throws if anything but comments follows.
            reader.Read();
            return root;
        }
        catch (JsonException error)
        {
            throw faults.Refusal(parser.Explain(error));
        }
        catch (InvalidOperationException)
        {
            throw faults.Refusal(new(parser.line, null, "", Text.Of($"A \\u escape is half a character.", $"Eine \\u-Folge ist nur ein halbes Zeichen.")));
        }
    }

    Node Read(ref Utf8JsonReader reader, string key)
    {
        var (token, start) = (reader.TokenType, (int)reader.TokenStartIndex);
        line += bytes.AsSpan(counted, start - counted).Count((byte)'\n');
        counted = start;
        var startLine = line;
        var content = token == JsonTokenType.String ? reader.GetString() : null;
        IReadOnlyList<Node> children = token is JsonTokenType.StartObject or JsonTokenType.StartArray ? ReadChildren(ref reader) : [];
        return new()
        {
            Kind = KindOf(token),
            Line = startLine,
            Key = key,
            Content = content,
            Children = children,
            Source = bytes.AsMemory(start, (int)reader.BytesConsumed - start),
            LooksLikeDecimals = LooksLikeDecimals(start),
        };
    }

    List<Node> ReadChildren(ref Utf8JsonReader reader)
    {
        var children = new List<Node>();
        while (reader.Read() && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
        {
            var key = "";
            if (reader.TokenType == JsonTokenType.PropertyName)
            {
                key = reader.GetString()!;
                reader.Read();
            }
            children.Add(Read(ref reader, key));
        }
        return children;
    }

    bool LooksLikeDecimals(int at) => at >= 2 && at < bytes.Length && char.IsAsciiDigit((char)bytes[at]) && bytes[at - 1] == ',' && char.IsAsciiDigit((char)bytes[at - 2]);

    Fault Explain(JsonException error)
    {
        if (IsCutOff())
        {
            return new(bytes.AsSpan().Count((byte)'\n') + 1, null, "", Text.Of(
                $"The file ends too early. It is cut off, or a closing bracket is missing.",
                $"Die Datei endet zu früh. Sie ist abgeschnitten, oder eine schließende Klammer fehlt."));
        }
        var (row, at) = ((int)(error.LineNumber ?? 0), 0);
        for (var i = 0; i < row; i++)
            at = Array.IndexOf(bytes, (byte)'\n', at) + 1;
        at = Math.Min(at + (int)(error.BytePositionInLine ?? 0), bytes.Length);
        var rest = Encoding.UTF8.GetString(bytes, at, Math.Min(24, bytes.Length - at)).Split('\n')[0];
        var hint = rest switch
        {
            _ when LooksLikeDecimals(at) => Text.Of($"Write numbers with a decimal point: 1.5.", $"Zahlen mit Dezimalpunkt schreiben: 1.5."),
            ['\'' or '“' or '”' or '„' or '‘' or '’', ..] => Text.Of($"Use straight double quotes.", $"Gerade doppelte Anführungszeichen verwenden."),
            [var first, ..] when char.IsWhiteSpace(first) || char.IsControl(first) =>
                Text.Of($"Remove the invisible character U+{(int)first:X4}.", $"Das unsichtbare Zeichen U+{(int)first:X4} entfernen."),
            _ => Text.Of($"Check the commas, quotes and brackets up to there.", $"Kommas, Anführungszeichen und Klammern bis dorthin prüfen."),
        };
        return new(row + 1, null, "", Text.Of($"This is no valid JSON at \"{rest}\". {hint}", $"Das ist bei „{rest}“ kein gültiges JSON. {hint}"));
    }

    /// <summary>Whether all that is there would be right if more followed.</summary>
    bool IsCutOff()
    {
        var reader = new Utf8JsonReader(bytes, isFinalBlock: false, new(Options));
        try
        {
            while (reader.Read())
                continue;
            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    static JsonValueKind KindOf(JsonTokenType token) => token switch
    {
        JsonTokenType.StartObject => JsonValueKind.Object,
        JsonTokenType.StartArray => JsonValueKind.Array,
        JsonTokenType.String => JsonValueKind.String,
        JsonTokenType.Number => JsonValueKind.Number,
        JsonTokenType.True => JsonValueKind.True,
        JsonTokenType.False => JsonValueKind.False,
        _ => JsonValueKind.Null,
    };
}
