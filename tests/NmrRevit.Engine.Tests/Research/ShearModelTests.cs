using NmrRevit.Engine.Research;

namespace NmrRevit.Engine.Tests.Research;

internal sealed class ShearModelTests
{
    /// <summary>The test beam of Hegger and Niewels.</summary>
    static readonly ShearCase Beam = new(300, 404, 3.71, 29.1, 0.03981, 62_587) { Height = 500 };

    static readonly ShearCase LinkedBeam = Beam with { Links = new(100.5 / (300 * 300), 52_472, 524) };

    [TestCase("aci_440_06", 93.1, 94.4)]
    [TestCase("csa_s806_02", 60.5, 60.7)]
    [TestCase("jsce_97", 100.6, 99.6)]
    [TestCase("razaqpur", 114.8, 115.2)]
    [TestCase("hegger_niewels", 120.9, 121.7)]
    public void The_beam_of_Hegger_and_Niewels_gets_their_printed_resistances(string model, double byHand, double printed)
    {
        Assert.That(Kilonewtons(model, Beam), Is.EqualTo(byHand).Within(0.05));
        Assert.That(Kilonewtons(model, Beam), Is.EqualTo(printed).Within(1.5).Percent);
    }

    [Test]
    public void The_upper_bound_of_Razaqpur_governs_that_beam()
    {
        var steps = Predict("razaqpur", Beam).Steps.ToDictionary(step => step.Symbol, step => step.Value);

        Assert.That(0.035 * steps["k_m"] * steps["k_s"] * steps["k_a"] * (1 + steps["k_r"]) * Math.Sqrt(29.1) * 300 * 404 / 1000, Is.EqualTo(122.1).Within(0.05));
    }

    [TestCase("aci_440_06", 30.5, 94.4)]
    [TestCase("csa_s806_02", 29.3, 60.7)]
    [TestCase("jsce_97", 28.2, 99.6)]
    [TestCase("hegger_niewels", 29.5, 121.7)]
    [TestCase("hegger_niewels_fc", 29.1, 134.6)]
    public void A_slightly_other_concrete_gives_the_printed_digits(string model, double strength, double expected) =>
        Assert.That(Kilonewtons(model, Beam with { Strength = strength }), Is.EqualTo(expected).Within(0.1));

    [Test]
    public void With_the_caps_of_DIN_1045_the_printed_figure_is_missed() =>
        Assert.That(Kilonewtons("hegger_niewels_fc_capped", Beam with { Ratio = 0.02, Strength = 25.1 }), Is.EqualTo(101.9).Within(0.05));

    [TestCase("aci_440_06", 28.4, 121.5)]
    [TestCase("csa_s806_02", 28.4, 142.6)]
    [TestCase("jsce_97", 21.2, 121.8)]
    public void Its_links_add_their_share(string model, double share, double total)
    {
        Assert.That(Predict(model, LinkedBeam).Steps.Single(step => step.Symbol == "V_f").Value / 1000, Is.EqualTo(share).Within(0.1));
        Assert.That(Kilonewtons(model, LinkedBeam), Is.EqualTo(total).Within(0.1));
    }

    [Test]
    public void A_model_without_a_formula_for_links_predicts_nothing_with_them() =>
        Assert.That(ShearModel.Published.Where(model => model.Predict(LinkedBeam) is null).Select(model => model.Id),
            Is.EqualTo(new[] { "hegger_niewels", "razaqpur", "dafstb_draft", "en_1992_2023" }));

    [Test]
    public void The_DAfStb_draft_gives_the_grid_slab_its_printed_resistance_times_the_partial_factor() =>
        Assert.That(Kilonewtons("dafstb_draft", new(1000, 145, 6.55, 54, 144.0 / 145_000, 206_667)) / 1.5, Is.EqualTo(32.8).Within(0.05));

    // The next three are from a separate calculation, and reach the bounds that the beam above doesn't.
    [Test]
    public void A_short_shallow_beam_of_strong_concrete_meets_the_upper_bounds() =>
        Assert.That(All(new(200, 150, 1.5, 70, 0.004, 45_000)), Is.EqualTo(new[] { 22.59, 9.16, 25.10, 14.52, 50.20, 19.28, 47.80, 16.57, 18.89 }).Within(0.01));

    [Test]
    public void A_deep_and_lightly_reinforced_beam_meets_the_lower_bounds() =>
        Assert.That(All(new(400, 900, 6, 40, 0.002, 40_000)), Is.EqualTo(new[] { 113.30, 64.41, 182.15, 86.46, 71.18, 47.09, 125.23, 99.09, 76.35 }).Within(0.01));

    [Test]
    public void Dense_and_stiff_links_meet_the_bend_strength_and_the_limit_of_their_share() =>
        Assert.That(All(new(200, 250, 2, 30, 0.02, 140_000) { Links = new(0.012, 110_000, 900) }), Is.EqualTo(new[] { 283.55, 219.09, 95.12, 186.49, 285.58 }).Within(0.01));

    [Test]
    public void A_prediction_bears_the_mark_of_its_least_certain_step()
    {
        Assert.That(ShearModel.Published.Where(model => model.Predict(Beam).Mark != Mark.Unconfirmed).Select(model => model.Id),
            Is.EqualTo(new[] { "hegger_niewels", "aci_440_06", "csa_s806_02", "jsce_97", "dafstb_draft" }));
        Assert.That(Predict("csa_s806_02", Beam with { Depth = 300 }).Mark, Is.EqualTo(Mark.Unconfirmed));
        Assert.That(Predict("aci_440_06", LinkedBeam).Mark, Is.EqualTo(Mark.Unconfirmed));
    }

    [Test]
    public void No_model_loses_by_more_bars_or_links_and_each_grows_with_the_width()
    {
        var random = new Random(3);
        for (var i = 0; i < 200; i++)
        {
            var links = i % 2 == 0 ? null : new ShearLinks(random.Between(0.0005, 0.015), random.Between(30e3, 130e3), random.Between(300, 2000));
            var test = new ShearCase(random.Between(100, 1000), random.Between(50, 1200), random.Between(0.5, 12), random.Between(15, 110), random.Between(0.001, 0.04), random.Between(30e3, 250e3)) { Links = links };
            var more = test with { Ratio = 1.3 * test.Ratio, Links = links is null ? null : links with { Ratio = 1.3 * links.Ratio } };

            Assert.That(All(more).Zip(All(test), (after, before) => after / before), Has.All.GreaterThan(1 - 1e-8));
            Assert.That(All(test with { Width = 2 * test.Width }), Is.EqualTo(All(test).Select(force => 2 * force).ToArray()).Within(1e-5).Percent);
        }
    }

    [Test]
    public void The_scatter_is_the_standard_deviation_of_a_sample_over_its_mean()
    {
        var scatter = Scatter.Of([0.5, 1, 1.5, 2]);

        Assert.That(new[] { scatter.Mean, scatter.Variation, scatter.Least, scatter.Overrated }, Is.EqualTo(new[] { 1.25, 0.5164, 0.5, 0.25 }).Within(1e-4));
        Assert.That(Scatter.Of([1.2]).Variation, Is.Null);
    }

    static Prediction Predict(string id, ShearCase test) => ShearModel.All.Single(model => model.Id == id).Predict(test);

    static double Kilonewtons(string id, ShearCase test) => Predict(id, test).Resistance / 1000;

    static double[] All(ShearCase test) => [.. ShearModel.Published.Select(model => model.Predict(test)).OfType<Prediction>().Select(found => found.Resistance / 1000)];
}
