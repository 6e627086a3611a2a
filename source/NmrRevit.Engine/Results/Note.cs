using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Results;

public enum NoteKind
{
    /// <summary>What was taken for granted.</summary>
    Assumption,

    /// <summary>What the reader must know about the rules or the result.</summary>
    Notice,

    /// <summary>Why the member lies outside its rules' scope. Such a member never passes.</summary>
    NotCovered,

    /// <summary>Why the member couldn't be checked. Such a member never passes.</summary>
    NotChecked,
}

/// <summary>A remark on a member.</summary>
public sealed record Note
{
    public required string Id { get; init; }
    public required NoteKind Kind { get; init; }
    public required Text Text { get; init; }

    internal static Note Assumption(string id, FormattableString english, FormattableString german) => Of(NoteKind.Assumption, id, Text.Of(english, german));

    internal static Note Notice(string id, FormattableString english, FormattableString german) => Of(NoteKind.Notice, id, Text.Of(english, german));

    internal static Note NotCovered(string id, FormattableString english, FormattableString german) => Of(NoteKind.NotCovered, id, Text.Of(english, german));

    internal static Note NotChecked(string id, FormattableString english, FormattableString german) => Of(NoteKind.NotChecked, id, Text.Of(english, german));

    internal static Note Of(NoteKind kind, string id, Text text) => new() { Id = id, Kind = kind, Text = text };
}
