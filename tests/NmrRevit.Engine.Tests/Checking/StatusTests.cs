using System.Text.RegularExpressions;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Tests.Checking;

public partial class StatusTests
{
    static IEnumerable<TestCaseData> NeverGreen()
    {
        TestCaseData Case(string name, Member member, MemberStatus status, string note) => new TestCaseData(member, status, note).SetArgDisplayNames(name);
        yield return Case("fire", GridSlab with { FireMinutes = 30 }, MemberStatus.NotCovered, "scope-fire");
        yield return Case("mixed", Lintel with { Links = SteelBeam.Links }, MemberStatus.NotChecked, "mixed-reinforcement");
        yield return Case("deep", Lintel with { Spans = [1400] }, MemberStatus.NotCovered, "scope-deep-member");
        yield return Case("weak concrete", (Lintel with { Concrete = Class("C12/15") }).Under(20), MemberStatus.NotCovered, "scope-concrete");
        yield return Case("no load", Lintel with { Loads = [] }, MemberStatus.NotChecked, "no-load");
        yield return Case("no forces", Lintel.Under(0), MemberStatus.NotChecked, "no-load");
        yield return Case("metres", GridSlab with { Spans = [3.8] }, MemberStatus.NotChecked, "invalid-member");
        yield return Case("not a number", GridSlab with { Loads = [Uniform(LoadAction.A, double.NaN)] }, MemberStatus.NotChecked, "invalid-member");
        yield return Case("tips over", Lintel with
        {
            RightCantilever = 1500,
            Loads = [Point(LoadAction.Permanent, 5, 5000)],
            Layers = [Glass(12, 470) with { Count = 4 }, Glass(12, 50) with { Count = 4 }],
        }, MemberStatus.NotCovered, "uplift");
    }

    [TestCaseSource(nameof(NeverGreen))]
    public void What_cannot_be_checked_does_not_pass_and_says_why(Member member, MemberStatus status, string note)
    {
        var result = member.Run();
        Assert.That(result.Status, Is.EqualTo(status), result.Reason?.ToString());
        Assert.That(result.Reason.In(Language.German), Does.Contain(result.Notes.Single(found => found.Id == note).Text.In(Language.German)));
    }

    [Test]
    public void Shear_that_has_no_rule_keeps_the_member_from_passing() => Assert.That(GridSlab.Under(5, v: 5, n: 5).Run().Status, Is.EqualTo(MemberStatus.NotChecked));

    [Test]
    public void Detailing_enters_the_utilization_only_where_it_fails()
    {
        var thin = GridSlab with { Layers = [Grid(132), Grid(147), Grid(162)] };
        Assert.That((thin.Check("detailing-cover").Utilization, thin.Run().Governing.Id), Is.EqualTo((17 / 17.25, "min-reinforcement")));
        Assert.That((GridSlab with { Layers = [Grid(135), Grid(150), Grid(165)] }).Run().Utilization, Is.EqualTo(17 / 14.25));
    }

    [Test]
    public void Every_check_has_its_clause_and_its_formulas_use_only_earlier_symbols()
    {
        string[] functions = ["Min", "Max", "Sqrt", "Cbrt", "Exp", "Pow", "Tan", "Atan", "PI"];
        var cracked = GridSlab with { Loads = [Uniform(LoadAction.A, 9)], Layers = [Grid(130), Grid(145), Grid(160) with { To = 2050 }, Grid(160) with { From = 1750 }] };
        var checks = new[] { GridSlab, cracked, GfrpSlab, Lintel, SteelSlab, SteelBeam, OwnExamples.CarPark(2) }.SelectMany(member => member.Run().Checks).Where(check => check.Status != CheckStatus.NotChecked);
        foreach (var check in checks)
        {
            Assert.That(check.Clause, Is.Not.Empty, check.Id);
            for (var i = 0; i < check.Values.Count; i++)
            {
                var used = Symbol().Matches(check.Values[i].Formula ?? "").Select(match => match.Value).Except(functions);
                Assert.That(used, Is.SubsetOf(check.Values.Take(i).Select(value => value.Symbol.Replace(',', '_'))), $"{check.Id}: {check.Values[i].Formula}");
            }
        }
    }

    [GeneratedRegex(@"(?<![\w.])\p{L}\w*")]
    private static partial Regex Symbol();
}
