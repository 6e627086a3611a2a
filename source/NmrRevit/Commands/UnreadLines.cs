using NmrRevit.Reading;

namespace NmrRevit.Commands;

/// <summary>How a summary tells of elements that couldn't be read.</summary>
internal static class UnreadLines
{
    public static Text Count(int count) => Text.Of($"Elements that couldn't be read: {count}. See the details.", $"Elemente, die sich nicht lesen ließen: {count}. Siehe Details.");

    public static IEnumerable<Text> Of(Document document, IEnumerable<UnreadElement> unread) =>
        unread.Select(element => Summary.Line(document.GetElement(PartIds.UniqueIdIn(element.Id)), element.Reason));
}
