using static NmrRevit.Engine.Tests.Rules.CfrpStrips.StripExamples;

namespace NmrRevit.Engine.Tests.Rules.CfrpStrips;

/// <summary>Input that adds nothing to a member must not turn its failure into a pass.</summary>
public class StripLoopholeTests
{
    [Test]
    public void Only_a_real_row_of_straps_eases_the_anchorage()
    {
        double Use(Func<SteelStraps, SteelStraps> change) =>
            TBeam.WithStraps(straps => change(straps with { AtStripEnds = false })).Check("anchorage-end-strap", "support 1").Shown("u_T");
        // F_LEd = 25.84 and T_k = 33.89 kN, by (15) and by (14).
        Assert.That(Use(straps => straps), Is.EqualTo(25.84 * 1.5 / 33.89).Within(0.5).Percent);
        Func<SteelStraps, SteelStraps>[] tokens =
        [
            straps => straps with { Spacing = 5000 },
            straps => straps with { Length = 450 },
            straps => straps with { Anchored = false, Spacing = 300, BondedLength = 20 },
            straps => straps with { Width = 10, Thickness = 1 },
        ];
        Assert.That(tokens.Select(Use), Is.All.EqualTo(25.84 * 1.8 / 33.89).Within(0.5).Percent);
    }

    [Test]
    public void Bars_without_ribs_fail_where_ribbed_ones_would_and_are_else_not_checked()
    {
        var indented = SingleSpan.With(design => design with { BarSurface = BarSurface.Indented });
        var shortBars = indented with { Layers = [indented.Layers[0] with { From = 95 }] };
        Assert.That(shortBars.Check(CheckIds.SteelAnchorage, "support 1").Status, Is.EqualTo(CheckStatus.Fail));
        Assert.That(indented.Check(CheckIds.SteelAnchorage, "support 1").Status, Is.EqualTo(CheckStatus.NotChecked));
    }

    [Test]
    public void Slab_with_a_wide_bare_edge_is_refused() =>
        Assert.That(MemberValidation.Faults(SingleSpan.WithStrips(Soffit with { EdgeDistance = 1200 })).Single().Field, Is.EqualTo("strengthening.strips[0].edgeDistance"));
}
