using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Rules.CarbonConcrete;

/// <summary>The basis of the rules for carbon concrete, and what they take for granted.</summary>
internal static class LayerNotes
{
    public static void Add(CheckList list, StrengthenedMember member)
    {
        AddBasis(list, member.Layer);
        AddWork(list, member.Layer, member.Existing.Member);
    }

    static void AddBasis(CheckList list, CarbonConcreteLayer layer)
    {
        var (limits, climate) = (layer.Limits, layer.Environment);
        list.Add(Note.Notice("scope-edition",
            $"Carbon concrete follows the C³ design examples for the approval {CarbonGrid.Approval} of December 2021. That edition expired on 1 June 2026; the values of later ones have not been checked.",
            $"Carbonbeton nach den C³-Bemessungsbeispielen zur Zulassung {CarbonGrid.Approval} vom Dezember 2021. Diese Fassung ist am 1. Juni 2026 abgelaufen; die Werte späterer Fassungen sind nicht geprüft."));
        list.Add(Note.Assumption("approval-limits",
            $"[U] These limits of the approval are unconfirmed, and \"limits\" changes them: f_ck ≤ {limits.ConcreteStrength:0.#} N/mm², bars ≤ {limits.BarDiameter:0.#} mm, cover ≥ {limits.Cover:0.#} mm, {limits.Layers} grids, {limits.Force:0.#} kN/m in the layer, strengthening ratio ≤ {limits.Ratio:0.##}.",
            $"[U] Diese Grenzen der Zulassung sind unbestätigt und mit „limits“ änderbar: f_ck ≤ {limits.ConcreteStrength:0.#} N/mm², Stäbe ≤ {limits.BarDiameter:0.#} mm, Betondeckung ≥ {limits.Cover:0.#} mm, {limits.Layers} Gitterlagen, {limits.Force:0.#} kN/m in der Schicht, Verstärkungsgrad ≤ {limits.Ratio:0.##}."));
        if (climate.DryInterior && layer.StaticLoading)
            list.Add(Note.Assumption("service-conditions",
                $"Dry interior up to {climate.Temperature:0.#} °C and {climate.Humidity:0.#} % humidity, under predominantly static loads.",
                $"Trockener Innenraum bis {climate.Temperature:0.#} °C und {climate.Humidity:0.#} % Luftfeuchte, vorwiegend ruhende Lasten."));
        list.Add(Note.Assumption("scope-serviceability",
            $"The layer gets no credit in service: stresses and deflection are those of the old section under all loads.",
            $"Im Gebrauchszustand wird die Schicht nicht angesetzt: Spannungen und Durchbiegung gelten für den Bestandsquerschnitt unter allen Lasten."));
        list.Add(layer.Fire is { } fire
            ? Note.Assumption("scope-fire",
                $"In a fire the grids carry nothing. The old bars reach the given {fire.SteelTemperature:0} °C after {fire.Minutes:0} minutes, and only bending is checked.",
                $"Im Brandfall tragen die Gitter nicht. Die Bestandsbewehrung erreicht nach {fire.Minutes:0} Minuten die angegebenen {fire.SteelTemperature:0} °C; nachgewiesen wird nur die Biegung.")
            : Note.Assumption("scope-fire",
                $"In a fire the grids carry nothing. Without a steel temperature no fire resistance is checked.",
                $"Im Brandfall tragen die Gitter nicht. Ohne Stahltemperatur wird kein Feuerwiderstand nachgewiesen."));
    }

    static void AddWork(CheckList list, CarbonConcreteLayer layer, Member member)
    {
        var laps = layer.Lapped ? Text.Of($"with laps", $"mit Stößen") : Text.Of($"without laps", $"ohne Stöße");
        list.Add(Note.Assumption("detailing-layer",
            $"The grids of type 3 run with their warp along each span, {laps}, and end {layer.EndGap:0} mm before the supports' faces. Deficient cover is restored first, and the joint is made rough on site.",
            $"Die Gitter vom Typ 3 laufen in Kettrichtung längs jedes Feldes, {laps}, und enden {layer.EndGap:0} mm vor den Auflagervorderkanten. Fehlende Betondeckung wird zuerst ergänzt, und die Fuge wird vor Ort rau hergestellt."));
        list.Add(member.SelfWeight || member.Loads.Any(load => load.AtBonding)
            ? Note.Assumption("loads-at-bonding",
                $"While the layer is applied, the member carries its own and the layer's weight and the loads marked \"atBonding\". Other finishes are taken off, and props count only as such loads.",
                $"Beim Verstärken trägt das Bauteil sein Eigengewicht, die Schicht und die Lasten mit „atBonding“. Übrige Ausbaulasten sind entfernt; Abstützungen zählen nur als solche Lasten.")
            : Note.NotChecked("loads-at-bonding",
                $"Self-weight is switched off and no load is marked \"atBonding\", so the pre-strain is unknown.",
                $"Das Eigengewicht ist abgeschaltet und keine Last hat „atBonding“; die Vordehnung ist daher unbekannt."));
        if (!member.IsSimpleSpan)
            list.Add(Note.Notice("soffit-only",
                $"The source works single spans only. The layer counts for sagging in the spans; hogging and cantilevers rest on the old bars.",
                $"Die Quelle rechnet nur Einfeldträger. Die Schicht zählt für die Feldmomente; Stützmomente und Kragarme trägt die Bestandsbewehrung."));
    }
}
