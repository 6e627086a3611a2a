namespace NmrRevit.Documents.Json;

/// <summary>The head of every file: its format and its version.</summary>
internal static class FileFormat
{
    public const string Members = "nmr-members";
    public const string Model = "nmr-model";
    public const string Settings = "nmr-settings";
    public const string Results = "nmr-results";
    public const int Version = 1;

    /// <summary>Which of the <paramref name="wanted"/> formats a file has. Nothing else is read first, since another format or version has other fields.</summary>
    /// <exception cref="InputException">It has none of them, or a newer version.</exception>
    public static string Of(Value root, params string[] wanted)
    {
        var given = root.Node.Field("format");
        var format = Array.Find(wanted, name => name.Equals(given?.Scalar.Trim(), StringComparison.OrdinalIgnoreCase));
        var (english, german) = (string.Join("\" or \"", wanted), string.Join("\" oder \"", wanted));
        if (given is null)
            root.Refuse($"The file must be an object in {{ }} with the field \"format\": \"{english}\".", $"Die Datei muss ein Objekt in {{ }} mit dem Feld \"format\": \"{german}\" sein.");
        else if (format is null)
            root.Child(given).Refuse($"It must be \"{english}\", not \"{given.Scalar}\".", $"Erwartet wird \"{german}\", nicht \"{given.Scalar}\".");
        CheckVersion(root);
        return format!;
    }

    /// <exception cref="InputException">The version is newer, or an earlier fault was noted.</exception>
    public static void CheckVersion(Value root)
    {
        if (root.Node.Field("version") is { } field && root.Child(field).WholeNumber() is { } version and not Version)
        {
            if (version > Version)
                root.Child(field).Refuse($"The file has version {version}, but this program reads version {Version}. Use a newer NmrRevit.",
                    $"Die Datei hat Version {version}, dieses Programm liest Version {Version}. Ein neueres NmrRevit verwenden.");
            else
                root.Child(field).Refuse($"There is no version {version}. This program reads version {Version}.", $"Version {version} gibt es nicht. Dieses Programm liest Version {Version}.");
        }
        root.Faults.ThrowIfAny();
    }
}
