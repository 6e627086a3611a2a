using NmrRevit.Documents;
using NmrRevit.Parameters;

namespace NmrRevit.Writing;

/// <summary>One view filter for each utilization band. They exclude each other, so their order doesn't matter.</summary>
internal static class ColourFilters
{
    public static void Apply(View view, Language language)
    {
        var document = view.Document;
        var existing = Existing(document);
        Claim(view);
        var locked = Ownership.Borrow(document, existing.Values);
        ModelChange.Make(document, Text.Of($"NmrRevit: Colour", $"NmrRevit: Einfärben").In(language), () =>
        {
            ParameterBinder.Bind(document, language);
            var parameter = SharedParameterElement.Lookup(document, ResultParameters.Band.Guid).Id;
            List<ElementId> categories = [.. Elements.MemberCategories.Select(category => new ElementId(category))];
            var fill = SolidFill(document);
            foreach (var band in UtilizationBand.All)
            {
                if (!existing.TryGetValue(band, out var filter))
                {
                    filter = ParameterFilterElement.Create(document, $"{Prefix(band)}({band.Label.In(language)})", categories, RuleOf(band, parameter));
                }
                else if (!locked.ContainsKey(filter.Id))
                {
                    // An edited rule could give a passing colour to anything.
                    filter.SetCategories(categories);
                    filter.SetElementFilter(RuleOf(band, parameter));
                }
                if (!view.IsFilterApplied(filter.Id))
                    view.AddFilter(filter.Id);
                view.SetFilterOverrides(filter.Id, Graphics(band, fill));
                view.SetIsFilterEnabled(filter.Id, true);
                view.SetFilterVisibility(filter.Id, true);
            }
        });
    }

    /// <summary>Takes them off this view. They stay in the project, for other views.</summary>
    /// <returns>Whether there were any.</returns>
    public static bool Remove(View view, Language language)
    {
        var applied = view.AreGraphicsOverridesAllowed() ? Existing(view.Document).Values.Select(filter => filter.Id).Where(view.IsFilterApplied).ToList() : [];
        if (applied.Count == 0)
            return false;
        Claim(view);
        ModelChange.Make(view.Document, Text.Of($"NmrRevit: Remove colours", $"NmrRevit: Farben entfernen").In(language), () => applied.ForEach(view.RemoveFilter));
        return true;
    }

    /// <summary>The names of the view's own filters that come before one of ours, and so win over it.</summary>
    public static List<string> Rivals(View view)
    {
        var ours = Existing(view.Document).Values.Select(filter => filter.Id).ToHashSet();
        return [.. view.GetOrderedFilters().Reverse().SkipWhile(id => !ours.Contains(id)).Where(id => !ours.Contains(id)).Select(id => view.Document.GetElement(id).Name)];
    }

    /// <summary>The part of a filter's name that is the same in every language.</summary>
    static string Prefix(UtilizationBand band) => $"NmrRevit {band.Id} ";

    static Dictionary<UtilizationBand, ParameterFilterElement> Existing(Document document) =>
        UtilizationBand.All
            .SelectMany(band => document.All<ParameterFilterElement>().Where(filter => filter.Name.StartsWith(Prefix(band), StringComparison.Ordinal))
                .OrderBy(filter => filter.Id.Value).Take(1).Select(filter => (band, filter)))
            .ToDictionary();

    static void Claim(View view)
    {
        if (!view.AreGraphicsOverridesAllowed())
            throw new RefusalException(
                $"This view can't be coloured. Open a plan, a section or a 3D view.", $"Diese Ansicht lässt sich nicht einfärben. Öffnen Sie einen Grundriss, einen Schnitt oder eine 3D-Ansicht.");
        if (view.Document.GetElement(view.ViewTemplateId) is View template && !template.GetNonControlledTemplateParameterIds().Contains(new ElementId(BuiltInParameter.VIS_GRAPHICS_FILTERS)))
            throw new RefusalException(
                $"The view template \"{template.Name}\" controls this view's filters. Use a view without it.",
                $"Die Ansichtsvorlage „{template.Name}“ steuert die Filter dieser Ansicht. Verwenden Sie eine Ansicht ohne sie.");
        if (Ownership.Borrow(view.Document, [view]).GetValueOrDefault(view.Id) is { } reason)
            throw new RefusalException($"The view can't be changed. {reason}", $"Die Ansicht lässt sich nicht ändern. {reason}");
    }

    /// <summary>The unchecked band takes all that no other takes, also an element without a value.</summary>
    static ElementFilter RuleOf(UtilizationBand band, ElementId parameter)
    {
        if (band != UtilizationBand.Unchecked)
            return new ElementParameterFilter(ParameterFilterRuleFactory.CreateEqualsRule(parameter, band.Id));
        List<ElementFilter> noOther =
        [
            .. UtilizationBand.All.Where(other => other != band).Select(other => new ElementParameterFilter(ParameterFilterRuleFactory.CreateNotEqualsRule(parameter, other.Id))),
        ];
        return new LogicalOrFilter(new ElementParameterFilter(ParameterFilterRuleFactory.CreateHasNoValueParameterRule(parameter)), new LogicalAndFilter(noOther));
    }

    static ElementId SolidFill(Document document) =>
        document.All<FillPatternElement>().FirstOrDefault(element => element.GetFillPattern() is { IsSolidFill: true, Target: FillPatternTarget.Drafting })?.Id
        ?? throw new RefusalException($"The project has no solid fill pattern.", $"Das Projekt hat kein Füllmuster für Flächenfüllung.");

    static OverrideGraphicSettings Graphics(UtilizationBand band, ElementId fill)
    {
        var colour = new Color(band.Colour.R, band.Colour.G, band.Colour.B);
        return new OverrideGraphicSettings()
            .SetSurfaceForegroundPatternId(fill).SetSurfaceForegroundPatternColor(colour)
            .SetCutForegroundPatternId(fill).SetCutForegroundPatternColor(colour);
    }
}
