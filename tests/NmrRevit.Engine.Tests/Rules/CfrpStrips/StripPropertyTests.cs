using System.Text.RegularExpressions;
using static NmrRevit.Engine.Tests.Rules.CfrpStrips.StripExamples;

namespace NmrRevit.Engine.Tests.Rules.CfrpStrips;

/// <summary>What must hold for any member, tried on random ones.</summary>
public partial class StripPropertyTests
{
    static IEnumerable<int> Seeds => Enumerable.Range(1, 8);

    [TestCaseSource(nameof(Seeds))]
    public void A_member_and_its_mirror_image_are_utilized_alike(int seed)
    {
        var member = Any(seed);
        var (result, mirrored) = (member.Run(), Mirrored(member).Run());
        Assert.That(result.Checks, Is.Not.Empty, result.Reason?.ToString());
        foreach (var id in result.Checks.Concat(mirrored.Checks).Select(check => check.Id).Distinct())
            Assert.That(mirrored.Worst(id)?.Utilization ?? 0, Is.EqualTo(result.Worst(id)?.Utilization ?? 0).Within(0.5).Percent, id);
    }

    [TestCaseSource(nameof(Seeds))]
    public void More_imposed_load_never_relieves_a_section(int seed)
    {
        var member = Any(seed);
        var (before, after) = (member.Run(), (member with { Loads = [.. member.Loads, Uniform(LoadAction.C, 2)] }).Run());
        foreach (var id in (string[])["bending", "strengthening-ratio", "strip-strain", "stress-steel", "shear"])
            Assert.That(after.Worst(id).Utilization, Is.GreaterThanOrEqualTo(before.Worst(id).Utilization), id);
    }

    [TestCaseSource(nameof(Seeds))]
    public void Load_at_bonding_moves_stress_from_the_strips_to_the_bars(int seed)
    {
        var member = SingleSpan.Imposed(new Random(seed).Between(2, 6));
        var (before, after) = (member.Run(), (member with { Loads = [member.Loads[0] with { AtBonding = true }, member.Loads[1]] }).Run());
        Assert.That(after.Worst("stress-steel").Utilization, Is.GreaterThan(before.Worst("stress-steel").Utilization));
        Assert.That(after.Worst("strip-strain").Utilization, Is.LessThan(before.Worst("strip-strain").Utilization));
    }

    [Test]
    public void Two_sets_side_by_side_act_as_one_at_half_the_spacing()
    {
        var (one, two) = (SingleSpan.WithStrips(Soffit with { Spacing = 350 }).Run(), SingleSpan.WithStrips(Soffit, Soffit).Run());
        foreach (var id in (string[])["bending", "strip-strain", "anchorage", "anchorage-durability", "stress-steel"])
            Assert.That(two.Worst(id).Utilization, Is.EqualTo(one.Worst(id).Utilization).Within(1e-6), id);
    }

    [Test]
    public void Every_check_has_its_clause_and_title_and_its_formulas_use_only_earlier_symbols()
    {
        string[] functions = ["Min", "Max", "Sqrt", "Cbrt", "Pow", "PI"];
        Member[] members =
        [
            TBeam.WithStraps(straps => straps with { Lap = 250 }), TwoSpans with { FireMinutes = 30 }, SingleSpan.Imposed(10).With(design => design with { CrackWidth = 0.1 }),
            SingleSpan.WithStrips(Soffit with { Local = true, Laps = [new() { At = 500, Length = 200 }] }), .. Seeds.Take(4).Select(Any),
        ];
        foreach (var check in members.SelectMany(member => member.Run().Checks).Where(check => check.Status != CheckStatus.NotChecked && check.Utilization != CheckResult.NoResistance))
        {
            Assert.That((check.Clause.Length > 0, check.Title.ToString() != check.Id), Is.EqualTo((true, true)), check.Id);
            for (var i = 0; i < check.Values.Count; i++)
            {
                var used = Symbol().Matches(check.Values[i].Formula ?? "").Select(match => match.Value).Except(functions);
                Assert.That(used, Is.SubsetOf(check.Values.Take(i).Select(value => value.Symbol.Replace(',', '_'))), $"{check.Id}: {check.Values[i].Formula}");
            }
        }
    }

    /// <summary>A slab or a beam over up to three spans, with a point load, curtailed bars, and perhaps a cantilever.</summary>
    static Member Any(int seed)
    {
        var random = new Random(seed);
        var slab = seed % 2 == 0;
        var member = slab ? TwoSpans : TBeam;
        double[] spans = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => random.Between(3500, 7000))];
        var (bottom, top) = (member.Layers[0], member.Layers[0] with { Depth = member.Section.Height - member.Layers[0].Depth });
        return (member with
        {
            Spans = spans,
            RightCantilever = random.Next(2) * random.Between(800, 2000),
            Supports = [.. Enumerable.Range(0, spans.Length + 1).Select(_ => new Support { Width = random.Between(200, 400), Monolithic = random.Next(2) == 0, Direct = random.Next(4) > 0 })],
            Loads = [.. member.Loads, Point(LoadAction.E, random.Between(5, slab ? 15 : 80), random.Between(500, spans.Sum() - 500))],
            Layers = [bottom, top, bottom with { Diameter = 8, From = 0.2 * spans[0], To = 0.7 * spans[0] }],
        }).With(design => design with
        {
            Strips = slab ? [Soffit, Top with { From = 0.1 * spans[0], To = null }] : [Pair, Pair with { Face = StripFace.Top, EdgeDistance = null, Spacing = 400 }],
            FlangeSteel = 0.5,
        });
    }

    static Member Mirrored(Member member)
    {
        var length = member.Spans.Sum();
        return (member with
        {
            Spans = [.. member.Spans.Reverse()],
            Supports = [.. member.Supports.Reverse()],
            LeftCantilever = member.RightCantilever,
            RightCantilever = member.LeftCantilever,
            Loads = [.. member.Loads.Select(load => load is PointLoad point ? point with { At = length - point.At } : load)],
            Layers = [.. member.Layers.Select(layer => layer with { From = length - layer.To, To = length - layer.From })],
        }).WithStrips([.. member.Design().Strips.Select(set => set with { From = length - set.To, To = length - set.From })]);
    }

    [GeneratedRegex(@"(?<![\w.])\p{L}\w*")]
    private static partial Regex Symbol();
}
