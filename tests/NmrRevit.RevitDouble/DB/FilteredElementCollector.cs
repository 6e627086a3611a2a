using System.Collections;

namespace Autodesk.Revit.DB;

/// <summary>It finds demolished elements and those of all design options, too.</summary>
public class FilteredElementCollector(Document document) : IEnumerable<Element>
{
    IEnumerable<Element> found = document.Elements;
    bool isFiltered;

    public FilteredElementCollector(Document document, ElementId viewId) : this(document) =>
        found = IsViewValidForElementIteration(document, viewId) ? found.Except(((View)document.GetElement(viewId)).Hidden) : throw new ArgumentException("The view draws no elements.");

    public static bool IsViewValidForElementIteration(Document document, ElementId viewId) => document.GetElement(viewId) is View { IsGraphical: true };

    public FilteredElementCollector OfClass(Type type) => Keep(type.IsInstanceOfType);

    public FilteredElementCollector OfCategory(BuiltInCategory category) => Keep(element => element.Category?.BuiltInCategory == category);

    public FilteredElementCollector WhereElementIsNotElementType() => Keep(element => element is not ElementType);

    public IEnumerator<Element> GetEnumerator() => isFiltered ? found.GetEnumerator() : throw new InvalidOperationException("The collector has no filter.");

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    FilteredElementCollector Keep(Func<Element, bool> passes)
    {
        (found, isFiltered) = (found.Where(passes), true);
        return this;
    }
}
