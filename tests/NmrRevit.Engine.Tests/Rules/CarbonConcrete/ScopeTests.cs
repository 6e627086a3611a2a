using NmrRevit.Engine.Wording;
using static NmrRevit.Engine.Tests.Rules.CarbonConcrete.CarbonExamples;

namespace NmrRevit.Engine.Tests.Rules.CarbonConcrete;

/// <summary>What keeps a strengthened member from passing although no check fails.</summary>
public class ScopeTests
{
    static IEnumerable<TestCaseData> Outside =>
    [
        Case("outdoors", "scope-environment", Sound.With(layer => layer with { Environment = new() { DryInterior = false } })),
        Case("hot", "scope-environment", Sound.With(layer => layer with { Environment = new() { Temperature = 41 } })),
        Case("humid", "scope-environment", Sound.With(layer => layer with { Environment = new() { Humidity = 66 } })),
        Case("fatigue", "scope-loading", Sound.With(layer => layer with { StaticLoading = false })),
        Case("strong concrete", "scope-substrate", Sound with { Concrete = Class("C55/67") }),
        Case("light concrete", "scope-substrate", Sound with { Concrete = Sound.Concrete with { UnitWeight = 18 } }),
        Case("thin cover", "scope-substrate", Sound with { Layers = [Sound.Layers[0] with { Depth = 186 }] }),
        Case("unknown diameter", "scope-substrate", Sound with { Layers = [new() { Product = Catalogue.B500, Depth = 170, Area = 524 }] }),
        Case("thick bars", "scope-substrate", Sound.With(layer => layer with { Limits = new() { BarDiameter = 8 } })),
        Case("five grids", "scope-layers", Sound.With(layer => layer with { SoffitLayers = 5 })),
        Case("large force", "scope-layers", Sound.With(layer => layer with { Limits = new() { Force = 20 } })),
    ];

    static IEnumerable<TestCaseData> Open =>
    [
        Case("no tests", "surface-tensile-strength", Sound.With(layer => layer with { SoffitPullOff = [] })),
        Case("lap", "detailing-laps", Sound.With(layer => layer with { Lapped = true })),
        Case("fire without a temperature", "fire", Sound with { FireMinutes = 30 }),
        Case("longer fire than the temperature's", "fire", Sound.With(layer => layer with { Fire = Fire(150) }) with { FireMinutes = 90 }),
        Case("fire under a support", "fire", TwoSpans.With(layer => layer with { Fire = Fire(150) })),
        Case("nothing at bonding", "loads-at-bonding", Sound with { SelfWeight = false }),
        Case("step", "stepped-soffit", Sound with { SectionChanges = [(2000, new() { Height = 220 })] }),
    ];

    static IEnumerable<TestCaseData> Impossible =>
    [
        Case("no grid", "soffitLayers", Sound.With(layer => layer with { SoffitLayers = 0 })),
        Case("gap in metres", "endGap", Sound.With(layer => layer with { EndGap = 0.05 })),
        Case("gaps that meet", "endGap", Sound.With(layer => layer with { EndGap = 1900 })),
        Case("sides of a slab", "sideLayers", Sound.With(layer => layer with { SideLayers = 1, SideTop = 100 })),
        Case("sides without a top", "sideTop", Beam.With(layer => layer with { SideTop = null })),
        Case("sides in the flange", "sideTop", Beam.With(layer => layer with { SideTop = 200 })),
        Case("top without sides", "sideLayers", Beam.With(layer => layer with { SideLayers = 0 })),
        Case("two tests", "pullOff.soffit", Sound.With(layer => layer with { SoffitPullOff = [2, 2] })),
        Case("test in kN/m²", "pullOff.soffit[1]", Sound.With(layer => layer with { SoffitPullOff = [2, 2200, 2] })),
        Case("no number", "fire.steelTemperature", Sound.With(layer => layer with { Fire = Fire(double.NaN) })),
        Case("humidity as a share", "environment.humidity", Sound.With(layer => layer with { Environment = new() { Humidity = 0.8 } })),
        Case("ratio in percent", "limits.ratio", Sound.With(layer => layer with { Limits = new() { Ratio = 200 } })),
    ];

    [Test]
    public void Slab_that_needs_its_layer_passes_and_is_told_that_the_edition_has_expired()
    {
        var result = (Sound.With(layer => layer with { Fire = Fire(150) }) with { FireMinutes = 30 }).Run();
        Assert.That(result.Status, Is.EqualTo(MemberStatus.Pass), result.Reason?.ToString());
        Assert.That(result.Check("strengthening-ratio").Demand, Is.GreaterThan(1));
        var edition = result.Notes.Single(note => note.Id == "scope-edition").Text;
        Assert.That(edition.In(Language.English), Does.Contain("expired on 1 June 2026"));
        Assert.That(edition.In(Language.German), Does.Contain("1. Juni 2026 abgelaufen"));
    }

    [TestCaseSource(nameof(Outside))]
    public void Member_outside_the_approval_is_not_covered(string note, Member member)
    {
        var result = member.Run();
        Assert.That(result.Status, Is.EqualTo(MemberStatus.NotCovered), result.Reason?.ToString());
        Assert.That(result.NoteIds(NoteKind.NotCovered), Is.EqualTo(new[] { note }));
    }

    [Test]
    public void Unconfirmed_limit_can_be_changed() =>
        Assert.That(Sound.With(layer => layer with { SoffitLayers = 5, Limits = new() { Layers = 5 } }).Run().Status, Is.EqualTo(MemberStatus.Pass));

    [TestCaseSource(nameof(Open))]
    public void Member_with_an_open_question_is_not_checked(string note, Member member)
    {
        var result = member.Run();
        Assert.That(result.Status, Is.EqualTo(MemberStatus.NotChecked), result.Reason?.ToString());
        Assert.That(result.NoteIds(NoteKind.NotChecked), Is.EqualTo(new[] { note }));
    }

    [TestCaseSource(nameof(Impossible))]
    public void Impossible_layer_is_refused_with_its_field(string field, Member member) =>
        Assert.That(MemberValidation.Faults(member).Select(fault => fault.Field), Is.EqualTo(new[] { "strengthening." + field }));

    static TestCaseData Case(string name, string expected, Member member) => new TestCaseData(expected, member).SetArgDisplayNames(name);
}
