using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents.Json;

/// <summary>The ids of one file. Results and design data go by id, so each may occur once.</summary>
internal sealed class IdRegister
{
    readonly Dictionary<string, int> lines = [];

    /// <summary>Reads the object's id; null if it has none.</summary>
    public string? Add(Fields fields)
    {
        if (fields.Required("id") is not { } value || value.Id() is not { } id)
            return null;
        if (!lines.TryAdd(id, value.Node.Line))
            value.Refuse(Text.Of($"This id is already used in line {lines[id]}.", $"Diese id ist schon in Zeile {lines[id]} vergeben."), inLayout: true);
        return id;
    }
}
