using NmrRevit.Engine.Results;
using NmrRevit.Reading;

namespace NmrRevit.Writing;

/// <summary>The result of one Revit element, and its words.</summary>
internal static class Verdict
{
    /// <returns>By UniqueId. A floor of several pieces is as bad as its worst.</returns>
    public static Dictionary<string, MemberResult> ByElement(IEnumerable<MemberResult> members) =>
        members.GroupBy(member => PartIds.UniqueIdIn(member.Id)).ToDictionary(pieces => pieces.Key, pieces => pieces.First() with
        {
            Id = pieces.Key,
            Checks = [.. pieces.SelectMany(piece => piece.Checks)],
            Notes = [.. pieces.SelectMany(NotesOf).DistinctBy(note => (note.Kind, note.Text.ToString()))],
        });

    /// <summary>The reason, then warnings, open checks, assumptions and notices.</summary>
    public static string Message(MemberResult member, Language language)
    {
        IEnumerable<CheckResult> Checks(CheckStatus status) => member.Checks.Where(check => check.Status == status).DistinctBy(check => check.Id);
        IEnumerable<Text> Notes(NoteKind kind) => member.Notes.Where(note => note.Kind == kind).Select(note => note.Text);
        static Text Cause(CheckResult check) => check.Reason ?? Text.Of($"utilization {check.Utilization:0.00}.", $"Ausnutzung {check.Utilization:0.00}.");
        IEnumerable<Text?> parts =
        [
            member.Reason,
            .. member.Status == MemberStatus.NotCovered ? [] : Notes(NoteKind.NotCovered),
            .. Checks(CheckStatus.Warning).Select(check => Text.Of($"Warning, {check.Title}: {Cause(check)}", $"Warnung, {check.Title}: {Cause(check)}")),
            // The essential ones are part of the reason.
            .. Checks(CheckStatus.NotChecked).Where(check => !CheckIds.IsEssential(check.Id))
                .Select(check => Text.Of($"{check.Title} is not checked: {check.Reason}", $"{check.Title} nicht nachgewiesen: {check.Reason}")),
            .. Notes(NoteKind.Assumption),
            .. Notes(NoteKind.Notice),
        ];
        return string.Join(" ", parts.OfType<Text>().Select(part => part.In(language)).Distinct());
    }

    /// <summary>A piece without any check must not vanish among the checks of the others.</summary>
    static IEnumerable<Note> NotesOf(MemberResult piece) => piece.Checks.Count == 0 && piece.Notes.All(note => note.Kind != NoteKind.NotChecked)
        ? [.. piece.Notes, Note.Of(NoteKind.NotChecked, "no-check", piece.Reason!)]
        : piece.Notes;
}
