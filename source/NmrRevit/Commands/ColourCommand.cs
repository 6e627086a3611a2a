using Autodesk.Revit.Attributes;
using Autodesk.Revit.UI;
using NmrRevit.Writing;

namespace NmrRevit.Commands;

[Transaction(TransactionMode.Manual)]
public sealed class ColourCommand : ProjectCommand
{
    private protected override Summary Run(UIDocument project, Language language)
    {
        ColourFilters.Apply(project.ActiveView, language);
        List<Text> paragraphs =
        [
            Text.Of(
                $"Blue passes, the darker the more utilized. Vermilion fails. Yellow is not checked, or not covered by the rules.",
                $"Blau ist erfüllt, je dunkler, desto höher ausgenutzt. Zinnoberrot ist nicht erfüllt. Gelb ist nicht nachgewiesen oder nicht geregelt."),
            Text.Of(
                $"The colours show each member's last check. Overrides on single elements hide them.",
                $"Die Farben zeigen den letzten Nachweis jedes Bauteils. Überschreibungen an einzelnen Elementen verdecken sie."),
        ];
        var rivals = string.Join(", ", ColourFilters.Rivals(project.ActiveView));
        if (rivals != "")
            paragraphs.Add(Text.Of($"These filters come first in the view and can hide them too: {rivals}.", $"Diese Filter stehen in der Ansicht davor und können sie ebenfalls verdecken: {rivals}."));
        return new(Text.Of($"The view is coloured", $"Die Ansicht ist eingefärbt"), paragraphs, [], rivals != "");
    }
}
