using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Rules;
using NmrRevit.Engine.Rules.GfrpBars;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Research;

/// <summary>What the shear models give for the section of a member's most utilized shear check. It is derived from a finished result, and can't change it.</summary>
/// <param name="Check">Null if nothing could be compared.</param>
internal sealed record ShearComparison(CheckResult? Check, IReadOnlyList<Prediction> Predictions, IReadOnlyList<Text> Notes)
{
    static readonly Text Basis = Text.Of(
        $"Comparison only: it decides no status and no utilization. The models' resistances have no safety factors, and take f_cm and a/d = M_max/(V_max·d); under a wheel, a/d is that of the section.",
        $"Nur zum Vergleich: Status und Ausnutzung hängen nicht davon ab. Die Tragfähigkeiten der Modelle gelten ohne Sicherheitsbeiwerte, mit f_cm und a/d = M_max/(V_max·d); unter einer Radlast gilt a/d des Schnitts.");

    static readonly Text WithLinks = Text.Of(
        $"Links count with their design strength, which keeps their share low. Models without a known formula for links are left out. The strut after Hegger/Niewels is a design value, at 45°.",
        $"Bügel zählen mit dem Bemessungswert ihrer Festigkeit, ihr Anteil ist daher niedrig. Modelle ohne bekannte Formel für Bügel fehlen. Die Druckstrebe nach Hegger/Niewels ist ein Bemessungswert, bei 45°.");

    static readonly Text Short = Text.Of(
        $"a/d is below {ShearCase.LeastSlenderness}. Only some models count the arching there, so they lie far apart, and they scatter widely against tests.",
        $"a/d liegt unter {ShearCase.LeastSlenderness}. Nur einige Modelle erfassen dort die Sprengwerkwirkung; sie liegen daher weit auseinander und streuen gegenüber Versuchen stark.");

    static readonly Text OutOfScope = Text.Of(
        $"Not compared: the models need a shear check of a section with FRP reinforcement and without axial force.",
        $"Kein Vergleich: Die Modelle brauchen einen Querkraftnachweis an einem Querschnitt mit FVK-Bewehrung und ohne Normalkraft.");

    public static ShearComparison Of(MemberResult member)
    {
        if (member.Worst(CheckIds.Shear) is not { Specimen: { } section } check)
            return new(null, [], [OutOfScope]);
        var perMetre = member.Kind == MemberKind.Slab;
        var predictions = ShearModel.Published.Select(model => model.Predict(section, perMetre)).OfType<Prediction>();
        Text[] notes = section.IsSlender ? [Basis] : [Basis, Short];
        return section.Links is null ? new(check, [.. predictions], notes) : new(check, [.. predictions, HeggerNiewels.Strut.Predict(section, perMetre)!], [.. notes, WithLinks]);
    }

    /// <summary>A checked section as the models see it; null if they don't cover it.</summary>
    public static ShearCase? Specimen(RuleSet rules, ShearDemand demand)
    {
        var cut = demand.Cut;
        var links = demand.Links.Select(one => one.Product is FrpBar bar ? (Ratio: GfrpShear.Area(one) / cut.Width, bar.Shear) : default).ToList();
        if (cut.IsBare || demand.Axial != 0 || demand.ShearSpan <= 0 || !cut.Tension.All(ply => rules.Law(ply).IsBrittle) || links.Exists(one => one.Shear is null))
            return null;
        var modulus = cut.Tension.Sum(ply => ply.Area * rules.Law(ply).Modulus) / cut.Area;
        var (ratio, strength) = (links.Sum(one => one.Ratio), links.Select(one => one.Shear.DesignStrength).DefaultIfEmpty().Min());
        return new(cut.Width, cut.Depth, demand.ShearSpan / cut.Depth, cut.Concrete.MeanStrength, cut.Area / (cut.Width * cut.Depth), modulus)
        {
            Height = cut.Height,
            ClassStrength = cut.Concrete.Strength,
            // The design strength of links is already that of their bends.
            Links = ratio > 0 ? new(ratio, links.Sum(one => one.Ratio * one.Shear.Modulus) / ratio, strength) { BendStrength = strength } : null,
        };
    }
}
