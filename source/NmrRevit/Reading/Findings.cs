namespace NmrRevit.Reading;

/// <summary>Collects what couldn't be read and what was taken for granted, so that one element never stops the rest.</summary>
internal sealed class Findings
{
    readonly List<UnreadElement> unread = [];
    readonly List<(string Member, Text Remark)> remarks = [];
    readonly List<(string Member, Text Remark)> cutSheets = [];

    public IReadOnlyList<UnreadElement> Unread => unread;
    public ILookup<string, Text> Remarks => remarks.ToLookup(entry => entry.Member, entry => entry.Remark);
    public ILookup<string, Text> CutSheets => cutSheets.ToLookup(entry => entry.Member, entry => entry.Remark);

    public void Remark(string member, Text remark) => remarks.Add((PartIds.UniqueIdIn(member), remark));

    public void CutSheet(string member, Text remark) => cutSheets.Add((member, remark));

    public void Add(UnreadElement element) => unread.Add(element);

    /// <summary>Runs <paramref name="read"/>. Whatever it throws makes the element unread, once for each of its hosts.</summary>
    /// <param name="hosts">The members that the element belongs to, as far as they are known when reading fails.</param>
    public void Try(Element element, UnreadKind kind, Action read, IReadOnlyList<string>? hosts = null)
    {
        try
        {
            read();
        }
        catch (Exception exception)
        {
            var reason = exception is RefusalException refusal
                ? refusal.Reason
                : Text.Of($"Reading it failed: {exception.Message}", $"Das Lesen ist fehlgeschlagen: {exception.Message}");
            if (hosts is { Count: > 0 })
                unread.AddRange(hosts.Select((host, index) => new UnreadElement(PartIds.Of(element, index, hosts.Count), element.Name, kind, reason, host)));
            else
                unread.Add(new(element.UniqueId, element.Name, kind, reason, Box: Elements.BoxOf(element)));
        }
    }
}
