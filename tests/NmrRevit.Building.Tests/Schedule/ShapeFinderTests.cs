using NmrRevit.Building.Geometry;
using NmrRevit.Building.Schedule;

namespace NmrRevit.Building.Tests.Schedule;

internal sealed class ShapeFinderTests
{
    [Test]
    public void A_sharp_right_angle_adds_half_a_diameter_to_both_legs()
    {
        var shape = ShapeFinder.Find([new(0, 394, 0), new(0, 0, 0), new(594, 0, 0)], 12);

        Assert.That(shape.Legs, Is.EqualTo(new[] { 400.0, 600 }).Within(1e-9));
        Assert.That(shape.Bends, Is.EqualTo(new[] { new Bend(90, null) }));
    }

    // Outer length less cut length: 2·(D/2 + d)·tan(min(θ, 90°)/2) − θ·(D + d)/2.
    [TestCase(12, 48, 45, 6.3)]
    [TestCase(12, 48, 90, 24.9)]
    [TestCase(12, 48, 135, 1.3)]
    [TestCase(12, 48, 180, -22.2)]
    [TestCase(12, 84, 90, 32.6)]
    [TestCase(8, 56, 90, 21.7)]
    public void The_outer_legs_exceed_the_cut_length_by_the_tabulated_deduction(double diameter, double mandrel, double angle, double deduction)
    {
        var radius = (mandrel + diameter) / 2;
        var shape = ShapeFinder.Find(Centreline.Of([300, 500], [angle], radius), diameter);

        Assert.That(shape.Length - (800 + radius * angle * Math.PI / 180), Is.EqualTo(deduction).Within(0.05));
        Assert.That((shape.Bends.Single().Angle, shape.Bends.Single().Mandrel.Value), Is.EqualTo((angle, mandrel)).Within(1e-6));
    }

    [Test]
    public void A_link_with_135_degree_hooks_has_its_outer_width_and_height()
    {
        // Ø10 on a 30 mm mandrel: each bend adds 15 + 10 to the straights on both sides.
        var shape = ShapeFinder.Find(Centreline.Of([50, 100, 250, 100, 250, 50], [135, 90, 90, 90, 135], 20).Rounded(), 10);

        Assert.That(shape.Legs, Is.EqualTo(new[] { 75.0, 150, 300, 150, 300, 75 }).Within(0.3));
        Assert.That(shape.SignedAngles, Is.EqualTo(new[] { 135.0, 90, 90, 90, 135 }).Within(0.3));
    }

    [Test]
    public void A_link_whose_ends_pass_each_other_counts_as_plane()
    {
        var flat = Centreline.Of([43, 42, 242, 42, 242, 42, 43], [90, 90, 90, 90, 90, 90], 48);
        var shape = ShapeFinder.Find([.. flat.Select((point, i) => point with { Z = 12 * Math.Clamp((i - 15) / 13.0, 0, 1) })], 12);

        Assert.That(shape.IsPlane);
        Assert.That(shape.Legs, Is.EqualTo(new[] { 97.0, 150, 350, 150, 350, 150, 97 }).Within(1));
    }

    [Test]
    public void A_crank_bends_to_both_sides() =>
        Assert.That(ShapeFinder.Find(Centreline.Of([500, 200, 500], [10, -10], 60), 12).SignedAngles, Is.EqualTo(new[] { 10.0, -10 }).Within(1e-6));

    [Test]
    public void A_long_straight_between_two_slight_corners_is_a_leg() =>
        Assert.That(ShapeFinder.Find([new(0, 100, 0), new(1000, 0, 0), new(3000, 0, 0), new(4000, 100, 0)], 0).Legs, Is.EqualTo(new[] { 1005.0, 2000, 1005 }).Within(0.1));

    [Test]
    public void Points_that_repeat_or_divide_a_straight_make_no_bend()
    {
        var shape = ShapeFinder.Find([new(0, 0, 0), new(0, 0, 0), new(700, 0.1, 0), new(2000, 0, 0)], 12);

        Assert.That(shape.IsStraight);
        Assert.That(shape.Length, Is.EqualTo(2000).Within(0.01));
    }

    [TestCase(360, 150)]
    [TestCase(720, 150)]
    [TestCase(90, 3000)]
    public void A_ring_or_a_wide_arc_is_measured_along_its_centreline(double angle, double radius)
    {
        var shape = ShapeFinder.Find(Centreline.Of([100, 100], [angle], radius), 10);

        Assert.That(shape.IsCurved);
        Assert.That(shape.Length, Is.EqualTo(200 + radius * angle * Math.PI / 180).Within(0.3).Percent);
    }

    [Test]
    public void A_line_without_length_has_no_shape()
    {
        Assert.That(ShapeFinder.Find([], 12), Is.Null);
        Assert.That(ShapeFinder.Find([new(1, 2, 3), new(1, 2, 3)], 12), Is.Null);
        Assert.That(ShapeFinder.Find([new(0, 0, 0), new(double.NaN, 0, 0)], 12), Is.Null);
    }

    [Test]
    public void Random_bars_give_back_their_legs_and_angles_wherever_they_lie()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 500; trial++)
        {
            var diameter = new[] { 6.3, 8, 12, 20 }[random.Next(4)];
            var radius = diameter * (random.Next(4, 11) + 1) / 2;
            double[] angles = [.. Enumerable.Range(0, random.Next(1, 6)).Select(_ => new[] { 30.0, 45, 60, 90, 135, 180 }[random.Next(6)] * (random.Next(2) * 2 - 1))];
            double[] straights = [.. Enumerable.Range(0, angles.Length + 1).Select(_ => (double)random.Next(60, 2000))];
            double Reach(int bend) => bend < 0 || bend == angles.Length ? 0 : (radius + diameter / 2) * Math.Tan(Math.Min(Math.Abs(angles[bend]), 90) * Math.PI / 360);

            var shape = ShapeFinder.Find(Centreline.Of(straights, angles, radius).Anywhere(random).Rounded(), diameter);

            Assert.That(shape.Legs, Is.EqualTo(straights.Select((straight, i) => straight + Reach(i - 1) + Reach(i))).Within(0.6), $"trial {trial}");
            Assert.That(shape.SignedAngles, Is.EqualTo(angles.Select(angle => angle * Math.Sign(angles[0]))).Within(0.3), $"trial {trial}");
        }
    }

    [Test]
    public void Tracing_a_shape_gives_a_line_of_that_shape_also_out_of_plane()
    {
        Point3[] line = [new(0, 0, 0), new(300, 0, 0), new(300, 200, 0), new(300, 200, 150), new(100, 200, 250)];
        var shape = ShapeFinder.Find(line, 0);

        Assert.That(shape.Twists[0], Is.EqualTo(90).Within(1e-9));
        Assert.That(shape.Trace(shape.Legs, 0).Select((leg, i) => (leg.End - line[i + 1]).Length), Is.All.LessThan(1e-9));
    }
}
