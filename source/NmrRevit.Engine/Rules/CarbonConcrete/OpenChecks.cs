using NmrRevit.Engine.Results;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Rules.CarbonConcrete;

/// <summary>Checks that a strengthened member can't do without.</summary>
internal static class OpenChecks
{
    public static Text Overloaded { get; } = Text.Of($"The section can't carry the design moment.", $"Der Querschnitt kann das Bemessungsmoment nicht aufnehmen.");

    /// <summary>Not checked, and the member can't pass for it.</summary>
    public static Verdict Open(this Rule rule, Text why)
    {
        var title = CheckIds.Title(rule.Id);
        return rule.NotChecked(why) with { Note = Note.NotChecked(rule.Id, $"{title} is not checked: {why}", $"{title} nicht nachgewiesen: {why}") };
    }
}
