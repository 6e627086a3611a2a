using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Checking;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Rules.PlainSteel;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Rules.CarbonConcrete;

/// <summary>Where a member leaves the approval. Its figures are still shown, and it never passes.</summary>
internal static class LayerScope
{
    /// <summary>[S] Normal concrete weighs 20 to 26 kN/m³, and reinforcement adds one.</summary>
    const double LightestNormal = 20, HeaviestNormal = 27;

    public static void Check(CheckList list, StrengthenedMember member)
    {
        void Add(string id, IEnumerable<Text> found)
        {
            if (found.ToList() is not { Count: > 0 } breaches)
                return;
            var all = Text.Join(" ", breaches);
            list.Add(Note.NotCovered(id,
                $"{all} That is not covered by the approval and needs project-specific consent (ZiE/vBG).",
                $"{all} Das ist von der Zulassung nicht gedeckt und braucht eine Zustimmung im Einzelfall (ZiE/vBG)."));
        }
        Add("scope-environment", Environment(member.Layer.Environment));
        Add("scope-loading", member.Layer.StaticLoading ? [] : [Text.Of($"The loads are not predominantly static.", $"Die Lasten sind nicht vorwiegend ruhend.")]);
        Add("scope-member", Construction(member));
        Add("scope-substrate", Substrate(member.Existing, member.Layer.Limits));
        Add("scope-layers", Layers(member));
    }

    static IEnumerable<Text> Environment(ServiceClimate climate)
    {
        if (!climate.DryInterior)
            yield return Text.Of($"The member is not in a dry interior.", $"Das Bauteil liegt nicht im trockenen Innenraum.");
        if (climate.Temperature > CarbonGrid.MostTemperature)
            yield return Text.Of($"{climate.Temperature:0.#} °C exceed {CarbonGrid.MostTemperature} °C.", $"{climate.Temperature:0.#} °C liegen über {CarbonGrid.MostTemperature} °C.");
        if (climate.Humidity > CarbonGrid.MostHumidity)
            yield return Text.Of($"{climate.Humidity:0.#} % humidity exceed {CarbonGrid.MostHumidity} %.", $"{climate.Humidity:0.#} % Luftfeuchte liegen über {CarbonGrid.MostHumidity} %.");
    }

    static IEnumerable<Text> Construction(StrengthenedMember member)
    {
        if (member.Layer.SideLayers > 0)
            yield return Text.Of($"Grids lie on the web's sides.", $"An den Stegseiten liegen Gitter.");
        if (ExceedsConcreteShear(member.Existing.Member))
            yield return Text.Of($"The member needs shear reinforcement: V_Ed exceeds V_Rd,c.", $"Das Bauteil braucht Querkraftbewehrung: V_Ed ist größer als V_Rd,c.");
        if (member.SaggingSpans.SelectMany(member.Ends).Any(end => end.HasLinks))
            yield return Text.Of($"With links, the end of the layer is checked by the source's own model of peeling.", $"Mit Bügeln wird das Verstärkungsende nach dem eigenen Ablösemodell der Quelle nachgewiesen.");
    }

    static bool ExceedsConcreteShear(Member member)
    {
        var withoutLinks = new CheckList(member.Kind);
        new ShearChecks(new(new SteelRules(member with { Links = [] }))).Check(withoutLinks);
        return withoutLinks.Checks.Any(check => check is { Id: CheckIds.Shear, Status: CheckStatus.Fail });
    }

    static IEnumerable<Text> Substrate(LoadedMember existing, CarbonConcreteLimits limits)
    {
        var (concrete, plies) = (existing.Member.Concrete, existing.Reinforcement.Plies);
        if (concrete.Class.Strength > limits.ConcreteStrength)
            yield return Text.Of($"{concrete.Class.Name} is stronger than f_ck = {limits.ConcreteStrength:0.#} N/mm² [U].", $"{concrete.Class.Name} ist fester als f_ck = {limits.ConcreteStrength:0.#} N/mm² [U].");
        if (concrete.UnitWeight is < LightestNormal or > HeaviestNormal)
            yield return Text.Of($"At {concrete.UnitWeight:0.#} kN/m³ it is no normal concrete [U].", $"Mit {concrete.UnitWeight:0.#} kN/m³ ist es kein Normalbeton [U].");
        var bottom = plies.Where(ply => ply.NearerFace == Face.Bottom).ToList();
        if (bottom.Max(ply => ply.Diameter) is { } thickest && thickest > limits.BarDiameter)
            yield return Text.Of($"Bars of {thickest:0.#} mm are thicker than {limits.BarDiameter:0.#} mm [U].", $"Stäbe von {thickest:0.#} mm sind dicker als {limits.BarDiameter:0.#} mm [U].");
        if (bottom.Exists(ply => ply.Diameter is null))
            yield return Text.Of($"Bars without a diameter may be thicker than {limits.BarDiameter:0.#} mm [U].", $"Stäbe ohne Durchmesser können dicker als {limits.BarDiameter:0.#} mm sein [U].");
        var covers = bottom.Select(ply => (double?)ply.Cover).Concat(existing.Member.Links.Select(links => links.Cover ?? bottom.Min(ply => (double?)ply.Cover) - links.Diameter));
        if (covers.Min() is { } least && least < limits.Cover - LoadedMember.Hair)
            yield return Text.Of($"The existing cover of {least:0.#} mm is below {limits.Cover:0.#} mm [U].", $"Die vorhandene Betondeckung von {least:0.#} mm liegt unter {limits.Cover:0.#} mm [U].");
    }

    static IEnumerable<Text> Layers(StrengthenedMember member)
    {
        var (layer, limits, existing) = (member.Layer, member.Layer.Limits, member.Existing);
        var grids = Math.Max(layer.SoffitLayers, layer.SideLayers);
        if (grids > limits.Layers)
            yield return Text.Of($"{grids} grids on one face are more than {limits.Layers} [U].", $"{grids} Gitterlagen auf einer Fläche sind mehr als {limits.Layers} [U].");
        var force = member.Governing(existing, member.Stations(existing, Situation.Ultimate).Where(member.IsStrengthened)).SelectMany(place => place).Select(station =>
        {
            var section = member.SectionAt(station.Segment, station.X);
            return (station.Moment < section.Failure.Moment ? section.Under(station.Moment) ?? section.Failure : section.Failure).SoffitForce / section.Cut.Width;
        }).DefaultIfEmpty().Max();
        if (force > limits.Force)
            yield return Text.Of($"The layer's design force of {force:0.#} kN/m exceeds {limits.Force:0.#} kN/m [U].", $"Die Bemessungskraft der Schicht von {force:0.#} kN/m liegt über {limits.Force:0.#} kN/m [U].");
    }
}
