using NmrRevit.Engine.Analysis;

namespace NmrRevit.Engine.Tests.Analysis;

public class ContinuousBeamTests
{
    static Member Beam(double[] spans, params Load[] loads) => Lintel with { Spans = spans, Supports = Supports([.. spans.Append(0).Select(_ => 200.0)]), Loads = loads };

    static double[] SupportMoments(Member member)
    {
        var beam = new ContinuousBeam(member);
        return [.. beam.Layout.Bearings.Select(bearing => beam.Cases.Sum(load => load.Moment(beam.Layout.Beside(bearing).First(), bearing.Axis)) / 1e6)];
    }

    [Test]
    public void Equal_spans_have_the_tabulated_support_moments()
    {
        var load = Uniform(LoadAction.Permanent, 10);
        Assert.That(SupportMoments(Beam([4000, 4000], load)), Is.EqualTo(new[] { 0, -160 / 8.0, 0 }).Within(1e-9));
        Assert.That(SupportMoments(Beam([4000, 4000, 4000, 4000], load)), Is.EqualTo(new[] { 0, -160 * 3 / 28.0, -160 / 14.0, -160 * 3 / 28.0, 0 }).Within(1e-9));
        Assert.That(SupportMoments(Beam([4000, 4000], Point(LoadAction.Permanent, 32, 2000)))[1], Is.EqualTo(-3 * 32 * 4 / 32.0).Within(1e-9));
    }

    [Test]
    public void Cantilever_moment_carries_over_by_a_quarter()
    {
        var member = Beam([4000, 4000], Point(LoadAction.Permanent, 10, -2000)) with { LeftCantilever = 2000 };
        Assert.That(SupportMoments(member), Is.EqualTo(new[] { -20.0, 5, 0 }).Within(1e-9));
    }

    [Test]
    public void Stiffer_span_draws_the_moment()
    {
        // Only span 1 is loaded, and span 2 is eight times as stiff: M = −q·l²/8/(1 + 1/8).
        var member = Beam([4000, 4000], Uniform(LoadAction.Permanent, 10) with { To = 4000 }) with { SectionChanges = [(4000, new() { Width = 250, Height = 1040 })] };
        Assert.That(SupportMoments(member)[1], Is.EqualTo(-20 / 1.125).Within(1e-9));
    }

    [Test]
    public void Reactions_balance_any_loads_and_the_slope_is_continuous()
    {
        var random = new Random(3);
        for (var trial = 0; trial < 40; trial++)
        {
            double[] spans = [.. Enumerable.Range(0, random.Next(1, 6)).Select(_ => random.Between(2000, 8000))];
            var (from, to, at) = (random.Between(-900, 1000), random.Between(1500, spans.Sum() + 1400), random.Between(-1000, spans.Sum() + 1500));
            var beam = new ContinuousBeam(Beam(spans, Uniform(LoadAction.Permanent, 7) with { From = from, To = to }, Point(LoadAction.Permanent, 20, at))
                with
            { LeftCantilever = 1000, RightCantilever = 1500 });
            var (load, layout) = (beam.Cases.Single(), beam.Layout);
            Assert.That(layout.Bearings.Sum(load.Reaction), Is.EqualTo(7 * (to - from) + 20e3).Within(1e-6));
            Assert.That(layout.Bearings.Sum(bearing => load.Reaction(bearing) * bearing.Axis), Is.EqualTo(3.5 * (to * to - from * from) + 20e3 * at).Within(0.1));
            // The work of the moments with a unit moment over an inner support is the kink there.
            double Rotation(Segment span, bool atEnd) => Enumerable.Range(0, 2000).Select(i => (i + 0.5) / 2000)
                .Sum(ξ => load.Moment(span, span.Start + ξ * span.Length) * (atEnd ? ξ : 1 - ξ)) * span.Length / 2000;
            foreach (var (left, right) in layout.Spans.Zip(layout.Spans.Skip(1)))
                Assert.That(Rotation(left, true) + Rotation(right, false), Is.Zero.Within(1e5));
        }
    }

    [Test]
    public void Envelope_is_the_worst_of_all_patterns_and_leading_actions()
    {
        double[] spans = [5000, 3000, 6000];
        (LoadAction Action, double Load, double Psi)[] variable = [(LoadAction.B, 5, 0.7), (LoadAction.Snow, 4, 0.5)];
        var beam = new ContinuousBeam(Beam(spans, [Uniform(LoadAction.Permanent, 3), .. variable.Select(one => Uniform(one.Action, one.Load))]));
        var patterns = (
            from gamma in new[] { 1, 1.35 }
            from leading in variable
            from mask in Enumerable.Range(0, 64)
            let loads = beam.Layout.Spans.Select((span, i) => Uniform(LoadAction.Permanent, gamma * 3
                + variable.Select((one, k) => (mask >> (3 * k + i) & 1) * 1.5 * one.Load * (one == leading ? 1 : one.Psi)).Sum()) with
            { From = span.Start, To = span.End })
            select new ContinuousBeam(Beam(spans, [.. loads])).Cases.Single()).ToList();
        for (var x = 250.0; x < 14_000; x += 500)
        {
            var span = beam.Layout.SegmentAt(x);
            Assert.That(beam.Moment(Situation.Ultimate, span, x, Face.Bottom), Is.EqualTo(patterns.Max(pattern => pattern.Moment(span, x))).Within(0.01));
            Assert.That(-beam.Moment(Situation.Ultimate, span, x, Face.Top), Is.EqualTo(patterns.Min(pattern => pattern.Moment(span, x))).Within(0.01));
        }
    }

    [TestCase(false, 400, 17.5)] // 20 − 50·0.4/8
    [TestCase(true, 400, 15.2)] // 20 − 25·0.2 + 10·0.2²/2
    [TestCase(true, 1600, 5.547)] // the face moment of 3.2 is less than 0.65·10·3.2²/12 on the clear span
    public void Support_moment_is_rounded_or_taken_at_the_face(bool monolithic, double width, double moment)
    {
        var member = Beam([4000, 4000], Uniform(LoadAction.Permanent, 10));
        var beam = new ContinuousBeam(member with { Supports = [new() { Width = 1e-6 }, new() { Width = width, Monolithic = monolithic }, new() { Width = 1e-6 }] });
        Assert.That(beam.SupportMoment(Situation.Characteristic, beam.Layout.Bearings[1], Face.Top) / 1e6, Is.EqualTo(moment).Within(1e-3));
    }

    [Test]
    public void Flange_is_cut_to_its_effective_width()
    {
        var section = new CrossSection { Width = 300, Height = 600, LeftFlange = 2000, RightFlange = 100, FlangeHeight = 150 };
        var layout = new SpanLayout(Beam([6000, 4000]));
        var (span, support) = (EffectiveFlange.Of(section, layout, layout.Spans[0], 2500, Face.Bottom), EffectiveFlange.Of(section, layout, layout.Spans[0], 5900, Face.Top));
        // l_0 = 0.85·6000 and 0.15·10000.
        Assert.That(new[] { span.LeftFlange, span.RightFlange, support.LeftFlange }, Is.EqualTo(new[] { 400 + 510.0, 100, 300 }).Within(1e-9));
    }
}
