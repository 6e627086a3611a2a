using NmrRevit.Engine.Results;
using static NmrRevit.Building.Tests.Drawing;

namespace NmrRevit.Building.Tests.Floors;

public class BandTests
{
    const double Bar = Math.PI * 25;

    static Drawing With(params IEnumerable<double>[] sets) => sets.Aggregate(OneWay(), (drawing, ys) => drawing.BarsAlongX("F", 10, -75, 4075, 2830, ys));

    static double Area(Drawing drawing) => drawing["F"].Check("bending").Value("A");

    [Test]
    public void Bars_count_by_their_spacing_and_the_side_cover_is_no_band() => Assert.That(Area(With(Row(120, 120, 24))), Is.EqualTo(Bar / 0.12).Within(1e-6));

    [Test]
    public void Weakest_band_governs() => Assert.That(Area(With(Row(50, 100, 15), Row(1650, 200, 7))), Is.EqualTo(Bar / 0.2).Within(1e-6));

    [Test]
    public void Missing_bar_halves_its_band() => Assert.That(Area(With(Row(50, 100, 30).Where(y => y != 1450))), Is.EqualTo(Bar / 0.2).Within(1e-6));

    [Test]
    public void Sets_between_each_other_add_up_but_the_same_set_twice_does_not()
    {
        Assert.That(Area(With(Row(50, 200, 15), Row(80, 200, 15))), Is.EqualTo(2 * Bar / 0.2).Within(1e-6));
        Assert.That(Area(With(Row(100, 200, 15), Row(100, 200, 15))), Is.EqualTo(Bar / 0.2).Within(1e-6));
    }

    [Test]
    public void Bars_drawn_one_by_one_form_a_row() => Assert.That(Area(With([.. Row(75, 150, 20).Select(y => new[] { y })])), Is.EqualTo(Bar / 0.15).Within(1e-6));

    [Test]
    public void Single_bars_form_a_row_although_their_ends_differ_a_little() =>
        Assert.That(Area(Row(75, 150, 20).Aggregate(OneWay(), (drawing, y) => drawing.BarsAlongX("F", 10, -75 + y / 300, 4075, 2830, [y]))), Is.EqualTo(Bar / 0.15).Within(1e-6));

    [Test]
    public void Slightly_shorter_copy_counts_once() =>
        Assert.That(Area(With(Row(100, 200, 15)).BarsAlongX("F", 10, -70, 4075, 2831, Row(101, 200, 15))), Is.EqualTo(Bar / 0.2).Within(1e-6));

    [Test]
    public void Edge_bars_do_not_help_the_middle() => Assert.That(Area(With(Row(100, 200, 15), [60, 2940])), Is.EqualTo(Bar / 0.2).Within(1e-6));

    [Test]
    public void Few_bars_with_wide_margins_count_for_little_more_than_they_are() => Assert.That(Area(With(Row(500, 500, 5))), Is.EqualTo(1.05 * 5 * Bar / 3).Within(1e-6));

    [Test]
    public void Band_without_bars_fails() => Assert.That(With(Row(50, 100, 20))["F"].Check("bending").Capacity, Is.Zero);

    [Test]
    public void Sheets_lap_once_and_a_short_lap_or_a_gap_fails()
    {
        MemberResult Lapped(double lap) => OneWay().Sheet(-80, 4080, 20, 1500 + lap, 2820).Sheet(-80, 4080, 1500, 2980, 2820)["F"];
        Assert.That(Lapped(150).Check("bending").Value("A"), Is.EqualTo(48).Within(1e-9));
        Assert.That(new[] { 150.0, 100, -50 }.Select(lap => Lapped(lap).Check("detailing-laps").Status), Is.EqualTo(new[] { CheckStatus.Pass, CheckStatus.Fail, CheckStatus.Fail }));
    }

    [Test]
    public void Sheet_laid_across_the_span_carries_with_its_crosswise_strands()
    {
        var drawing = OneWay();
        drawing.Grids.Add(new("G", "F", "R 87/18 CC s23/53 F196/40", [new(-80, 20, 2820), new(-80, 2980, 2820)], new(4160, 0, 0)));
        Assert.That(Area(drawing), Is.EqualTo(40 / 2.25).Within(1e-9));
    }

    [Test]
    public void Unknown_type_stops_the_check_and_names_the_nearest_product()
    {
        var result = OneWay().Sheet(-80, 4080, 20, 2980, 2820, "Q 49 C s37 F108")["F"];
        result.IsNotCheckedFor("unknown-product");
        Assert.That(result.Reason.ToString(), Does.Contain("Q 48 C s37 F108"));
    }
}
