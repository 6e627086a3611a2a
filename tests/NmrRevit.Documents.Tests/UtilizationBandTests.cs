namespace NmrRevit.Documents.Tests;

internal sealed class UtilizationBandTests
{
    [TestCase(0, "pass-50")]
    [TestCase(0.5, "pass-50")]
    [TestCase(0.501, "pass-80")]
    [TestCase(0.95, "pass-95")]
    [TestCase(1, "pass-100")]
    [TestCase(1.001, "failed")]
    public void A_band_includes_its_upper_limit(double utilization, string id) => Assert.That(UtilizationBand.Of(Results.Utilized("S", utilization)).Id, Is.EqualTo(id));

    [Test]
    public void A_low_utilization_gives_no_passing_colour_to_a_member_that_does_not_pass()
    {
        Assert.That(UtilizationBand.Of(Results.NotChecked("S")), Is.SameAs(UtilizationBand.Unchecked));
        Assert.That(UtilizationBand.Of(Results.NotCovered("S")), Is.SameAs(UtilizationBand.Unchecked));
        Assert.That(UtilizationBand.Of(Results.Utilized("S", 0.3) with { Checks = [] }), Is.SameAs(UtilizationBand.Unchecked));
    }

    [Test]
    public void Only_passing_bands_are_blue() => Assert.That(UtilizationBand.All.Select(band => band.Colour.B > band.Colour.R), Is.EqualTo(UtilizationBand.All.Select(band => band.Passes)));
}
