using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents.Tests;

internal sealed class ResultWordsTests
{
    [TestCase(0, "0,00")]
    [TestCase(0.56, "0,56")]
    [TestCase(1.0, "1,00")]
    [TestCase(1.0001, "1,01")]
    [TestCase(999, "∞")]
    public void A_utilization_is_rounded_up(double utilization, string shown) =>
        Assert.That(ResultWords.Utilization(Results.Utilized("S", utilization)).In(Language.German), Is.EqualTo(shown));

    [Test]
    public void The_utilization_of_an_incomplete_check_stands_in_brackets() => Assert.That(ResultWords.Utilization(Results.NotChecked("S")).ToString(), Is.EqualTo("(0.30)"));

    [Test]
    public void Members_are_numbered_if_one_id_is_long()
    {
        Assert.That(ResultWords.Tags([Results.NotChecked("S1"), Results.NotChecked("B7")]), Is.EqualTo(new[] { "S1", "B7" }));
        Assert.That(ResultWords.Tags([Results.NotChecked("S1"), Results.NotChecked("2dQpfFTpPBGQRDZrn7UNXS")]), Is.EqualTo(new[] { "1", "2" }));
    }
}
