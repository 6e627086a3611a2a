using Autodesk.Revit.DB;

namespace Autodesk.Revit.UI.Selection;

public class Selection
{
    internal List<Element> Elements { get; set; } = [];

    public ICollection<ElementId> GetElementIds() => [.. Elements.Select(element => element.Id)];
}
