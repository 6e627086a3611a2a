using Autodesk.Revit.Attributes;
using Autodesk.Revit.UI;
using NmrRevit.Writing;

namespace NmrRevit.Commands;

[Transaction(TransactionMode.Manual)]
public sealed class RemoveColoursCommand : ProjectCommand
{
    private protected override Summary Run(UIDocument project, Language language) => new(
        ColourFilters.Remove(project.ActiveView, language)
            ? Text.Of($"The colours are removed from this view", $"Die Farben sind aus dieser Ansicht entfernt")
            : Text.Of($"This view has no result colours", $"Diese Ansicht hat keine Ergebnisfarben"),
        [Text.Of($"The results stay in the members' parameters.", $"Die Ergebnisse bleiben in den Parametern der Bauteile.")],
        []);
}
