using Autodesk.Revit.UI;

namespace NmrRevit.Commands;

internal static class Scope
{
    /// <summary>The selected floors and beams; with nothing selected, all in the view.</summary>
    public static List<Element> Of(UIDocument project)
    {
        var (document, selected) = (project.Document, project.Selection.GetElementIds());
        if (selected.Count > 0)
        {
            return selected.Select(document.GetElement).Where(element => element is not ElementType && Elements.IsMember(element)).ToList() is { Count: > 0 } members
                ? members
                : throw new RefusalException(
                    $"The selection holds no floor or beam. Select some, or nothing for all in the view.",
                    $"Die Auswahl enthält keine Decke und keinen Träger. Wählen Sie welche aus, oder nichts für alle der Ansicht.");
        }
        var view = project.ActiveView.Id;
        var visible = FilteredElementCollector.IsViewValidForElementIteration(document, view)
            ? new FilteredElementCollector(document, view).WhereElementIsNotElementType().Where(Elements.IsMember).ToList()
            : [];
        return visible.Count > 0 ? visible : throw new RefusalException($"This view shows no floor or beam.", $"Diese Ansicht zeigt keine Decke und keinen Träger.");
    }
}
