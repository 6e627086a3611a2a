using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Rules.CfrpStrips;

/// <summary>Where a member leaves the approval (§1.2, §2.1, §3.1.1.1, §4.3).</summary>
internal sealed class StripScope(StripMember member)
{
    /// <summary>In kN/m³; below it concrete is lightweight.</summary>
    const double LeastUnitWeight = 20;

    StripStrengthening Design => member.Design;

    /// <summary>In °C. Repair mortar and the straps' primer soften sooner than the adhesive.</summary>
    public static double HighestTemperature(StripStrengthening design) => design.RepairMortar || design.Straps is not null ? 34 : 40;

    public void Check(CheckList list)
    {
        (string Id, IEnumerable<Text> Causes)[] limits =
        [
            ("scope-concrete", Concrete()), ("scope-substrate", Substrate()), ("scope-actions", Actions()), ("scope-exposure", Exposure()),
            ("scope-temperature", Temperature()), ("scope-product", Product()), ("scope-geometry", Geometry()),
        ];
        foreach (var (id, causes) in limits.Where(limit => limit.Causes.Any()))
            list.Add(Note.Of(NoteKind.NotCovered, id, Text.Join(" ", causes)));
    }

    IEnumerable<Text> Concrete()
    {
        if (member.Member.Concrete is { Class.Strength: > 45 } or { UnitWeight: <= LeastUnitWeight })
            yield return Text.Of($"Strips are approved on normal-weight concrete from C12/15 to C45/55.", $"Lamellen sind für Normalbeton von C12/15 bis C45/55 zugelassen.");
    }

    IEnumerable<Text> Substrate()
    {
        if (Design.SurfaceTensileStrength is < 1.5 and var strength)
            yield return Text.Of($"The pull-off strength of {strength:0.0#} N/mm² is below 1.5.", $"Die Oberflächenzugfestigkeit von {strength:0.0#} N/mm² liegt unter 1,5.");
        if (member.Runs.Min(member.Cover) is < 10 and var cover)
            yield return Text.Of($"The cover under the strips is {cover:0.#} mm, and must be 10 mm.", $"Die Betondeckung unter den Lamellen beträgt {cover:0.#} mm und muss 10 mm betragen.");
    }

    IEnumerable<Text> Actions()
    {
        if (Design.StaticLoads == false)
            yield return Text.Of($"Strips are approved for predominantly static loads only.", $"Lamellen sind nur für vorwiegend ruhende Lasten zugelassen.");
        else if (Design.StaticLoads is null && member.Member.Loads.Any(load => load.Action == LoadAction.G))
            yield return Text.Of(
                $"Strips are approved for predominantly static loads only. Vehicles of category G count as such only with \"staticLoads\": true.",
                $"Lamellen sind nur für vorwiegend ruhende Lasten zugelassen. Fahrzeuge der Kategorie G gelten nur mit „staticLoads“: true als solche.");
    }

    IEnumerable<Text> Exposure()
    {
        if (!Design.KeptDry && string.Join(", ", Design.Exposure.Except(["XC1", "XC3"])) is { Length: > 0 } classes)
            yield return Text.Of(
                $"Without a protective layer that keeps the member dry, strips are approved in XC1 and XC3, not in {classes}.",
                $"Ohne Schutzschicht, die das Bauteil trocken hält, sind Lamellen in XC1 und XC3 zugelassen, nicht in {classes}.");
        if (Design is { Sunlight: true, UvCoating: false })
            yield return Text.Of($"Strips in sunlight need a UV coating.", $"Besonnte Lamellen brauchen einen UV-Schutzanstrich.");
    }

    IEnumerable<Text> Temperature()
    {
        var limit = HighestTemperature(Design);
        if (Design.Temperature > limit)
            yield return Text.Of($"The member gets {Design.Temperature:0.#} °C warm, and {limit:0} °C is approved.", $"Das Bauteil wird {Design.Temperature:0.#} °C warm; zugelassen sind {limit:0} °C.");
    }

    IEnumerable<Text> Product()
    {
        var widths = string.Join(", ", StripMaterial.Widths);
        if (Design.Strips.Any(set => set.Layers > 2 || !StripMaterial.Widths.Contains(set.Width) || !StripMaterial.Thicknesses.Contains(set.Thickness)))
            yield return Text.Of(
                $"Approved strips are 1.2 or 1.4 mm thick, {widths} mm wide, and lie in one or two layers.", $"Zugelassene Lamellen sind 1,2 oder 1,4 mm dick, {widths} mm breit und ein- oder zweilagig.");
        if (Design.Straps is { Steel: StrapSteel.S235JR, Thickness: > 20 })
            yield return Text.Of($"Straps of S235JR are approved up to 20 mm thick.", $"Laschenbügel aus S235JR sind bis 20 mm Dicke zugelassen.");
    }

    IEnumerable<Text> Geometry()
    {
        if (Design.Concave)
            yield return Text.Of($"On a concave face the strips would pull the adhesive off.", $"Auf einer konkaven Fläche würden die Lamellen den Klebstoff abziehen.");
        if (member.Runs.Any(run => run.Face == Face.Bottom && member.Places(run).DistinctBy(x => member.Member.SectionAt(x).Height).Count() > 1))
            yield return Text.Of($"The soffit has a step under the strips.", $"Die Unterseite hat unter den Lamellen einen Versprung.");
        if (member.Member.Kind == MemberKind.Slab && member.Member.Links.Count + Design.InclinedLinks.Count > 0)
            yield return Text.Of($"The rules cover slabs without shear reinforcement only.", $"Die Regeln gelten nur für Platten ohne Querkraftbewehrung.");
        if (member.Member.Kind == MemberKind.Beam && member.Zones.Any(IsTooNarrow))
            yield return Text.Of($"Strips lie beyond the section's effective width.", $"Lamellen liegen außerhalb der mitwirkenden Breite.");
    }

    static bool IsTooNarrow(Zone zone)
    {
        var section = zone.Section.Cut.Section;
        var flange = zone.Peak.Face == Face.Top ? Math.Min(section.LeftFlange, section.RightFlange) : 0;
        return zone.Section.Strips.Any(run => run.HalfWidth(section) > section.Width / 2 + flange + 1);
    }
}
