using NmrRevit.Engine.Research;

namespace NmrRevit.Engine.Tests.Research;

internal sealed class ShearComparisonTests
{
    [Test]
    public void The_grid_slab_is_compared_with_its_own_section_and_shear_span()
    {
        var comparison = ShearComparison.Of(GridSlab.Run());

        Assert.That(Kilonewtons(comparison, "dafstb_draft"), Is.EqualTo(1.5 * 32.8).Within(0.05));
        // 0.197 · 2.1744 · (0.09931 · 1.0333 · 50)^(1/3) · 145
        Assert.That(Kilonewtons(comparison, "hegger_niewels"), Is.EqualTo(107.13).Within(0.05));
    }

    [Test]
    public void A_beam_with_links_gets_their_share_and_the_strut()
    {
        var comparison = ShearComparison.Of(Lintel.Run());

        // 2 · 105.7/150 · 160 · 452.6
        Assert.That(comparison.Predictions[0].Steps.Single(step => step.Symbol == "V_f").Value / 1000, Is.EqualTo(102.06).Within(0.05));
        // 250 · 0.9 · 452.6 · 0.5 · 14.167/2
        Assert.That(Kilonewtons(comparison, "hegger_niewels_strut"), Is.EqualTo(360.67).Within(0.05));
    }

    [TestCase(100, true)]
    [TestCase(120, false)]
    public void A_short_shear_span_is_pointed_out(double moment, bool isShort) =>
        Assert.That(ShearComparison.Of(Lintel.Under(moment, v: 100).Run()).Notes.Any(note => note.ToString().Contains("below 2.5")), Is.EqualTo(isShort));

    [Test]
    public void Steel_an_axial_force_and_a_member_without_shear_are_not_compared()
    {
        foreach (var member in new[] { SteelBeam, Lintel.Under(m: 50, v: 50, n: 20), Lintel.Under(m: 50) })
        {
            var comparison = ShearComparison.Of(member.Run());
            Assert.That(comparison.Predictions, Is.Empty);
            Assert.That(comparison.Notes.Single().ToString(), Does.StartWith("Not compared"));
        }
    }

    static double Kilonewtons(ShearComparison comparison, string id) => comparison.Predictions.Single(found => found.Model.Id == id).Resistance / 1000;
}
