namespace NmrRevit.Reading;

/// <summary>An element's id in the building model is its UniqueId. Where it is read as several parts, these get "#1", "#2" and so on.</summary>
internal static class PartIds
{
    public static string Of(Element element, int index, int count) => count == 1 ? element.UniqueId : FormattableString.Invariant($"{element.UniqueId}#{index + 1}");

    public static string UniqueIdIn(string id) => id.Split('#')[0];
}
