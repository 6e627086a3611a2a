using NmrRevit.Engine.Research;

namespace NmrRevit.Engine.Tests.Research;

internal sealed class DesignChartTests
{
    static readonly ConcreteClass Normal = ConcreteClass.Find("C30/37");

    [Test]
    public void The_balanced_point_of_ComBAR_is_that_of_a_hand_calculation()
    {
        var point = DesignChart.Of(Catalogue.ComBar, Normal, indeterminate: false).Balanced;

        // ξ = 3.5/(3.5 + 445/60); ω = 17/21·ξ; ζ = 1 − 99/238·ξ
        Assert.That(new[] { point.NeutralAxis, point.Force, point.LeverArm, point.Moment }, Is.EqualTo(new[] { 0.32061, 0.25954, 0.86664, 0.22493 }).Within(1e-5));
    }

    [Test]
    public void Every_point_agrees_with_the_closed_formulas_of_the_parabola_and_rectangle()
    {
        var random = new Random(5);
        for (var i = 0; i < 8; i++)
        {
            var (modulus, limit) = (random.Between(35e3, 500e3), random.Between(0.002, 0.03));
            var points = new DesignChart(modulus, modulus * limit, Normal).Points(0.02);
            foreach (var point in points)
            {
                var e = -1000 * point.ConcreteStrain;
                var (fullness, centre) = e <= 2 ? (e / 2 - e * e / 12, (8 - e) / (24 - 4 * e)) : (1 - 2 / (3 * e), (3 * e * e - 4 * e + 2) / (6 * e * e - 4 * e));
                var axis = e / (e + 1000 * point.Strain);
                Assert.That(new[] { point.NeutralAxis, point.Force, point.LeverArm }, Is.EqualTo(new[] { axis, fullness * axis, 1 - centre * axis }).Within(1e-6));
                Assert.That(Math.Max(e / 3.5, point.Strain / limit), Is.EqualTo(1).Within(1e-6));
            }
            Assert.That(points.Select(point => point.Force), Is.Ordered.And.Not.Empty);
            Assert.That(points[^1].Moment, Is.EqualTo(0.40).Within(1e-8));
        }
    }

    [TestCase("C30/37", 0.10)]
    [TestCase("C30/37", 0.30)]
    [TestCase("C80/95", 0.20)]
    public void The_area_read_from_the_chart_is_fully_utilized_in_the_bending_check(string name, double moment)
    {
        var concrete = ConcreteClass.Find(name);
        var point = DesignChart.Of(Catalogue.ComBar, concrete, indeterminate: false).Points(0.1).Single(point => Math.Abs(point.Moment - moment) < 1e-6);
        var beam = Lintel with { Concrete = Class(name), Layers = [Glass(16, 450) with { Area = point.Force * 250 * 450 * concrete.DesignStrength / point.Stress }] };

        Assert.That(beam.Under(moment * 250 * 450 * 450 * concrete.DesignStrength / 1e6).Check("bending").Utilization, Is.EqualTo(1).Within(1e-6));
    }

    [Test]
    public void A_product_brings_the_strength_of_its_rules_and_steel_and_studs_have_no_chart()
    {
        Assert.That(DesignChart.Of(Catalogue.ComBar, Normal, indeterminate: true).Strength, Is.EqualTo(370).Within(1e-9));
        Assert.That(DesignChart.Of(Q48, Normal, indeterminate: false).Strength, Is.EqualTo(1212).Within(0.5));
        Assert.That(new Product[] { Catalogue.B500, Catalogue.ComBarStud }.Select(product => DesignChart.Of(product, Normal, false)), Has.All.Null);
    }
}
