using NmrRevit.Engine.Rules.CarbonConcrete;

namespace NmrRevit.Engine.Tests.Rules.CarbonConcrete;

/// <summary>The two strengthened members of the C³ design examples, and one that passes.</summary>
internal static class CarbonExamples
{
    public static Member Slab => SteelSlab with
    {
        Loads = [Uniform(LoadAction.Permanent, 2), Uniform(LoadAction.E, 7)],
        Strengthening = new CarbonConcreteLayer { SoffitLayers = 1, SoffitPullOff = [2.2, 2.5, 1.9, 2.4, 2.1], Fire = Fire(180) },
    };

    /// <summary>The source lumps the soffit grids at their centroid.</summary>
    public static Member Beam => SteelBeam with
    {
        StrainLimitAt = StrainLimitAt.Centroid,
        Loads = [Uniform(LoadAction.Permanent, 43.61) with { AtBonding = true }, Uniform(LoadAction.Permanent, 12), .. SteelBeam.Loads.Skip(1)],
        Strengthening = new CarbonConcreteLayer
        {
            SoffitLayers = 3,
            SideLayers = 2,
            SideTop = 250,
            Fire = Fire(150),
            SoffitPullOff = [3.78, 3.47, 3.77, 2.87, 3.84, 3.12, 4.08, 3.39, 2.90, 3.45],
            SidePullOff = [3.37, 3.62, 3.51, 2.78, 3.35, 2.92, 2.94, 3.17, 3.16, 2.76],
        },
    };

    /// <summary>M_Ed = 39.3 kNm/m against 37.0 of the old section.</summary>
    public static Member Sound => Slab.With(layer => layer with { Fire = null }) with
    {
        Concrete = Class("C30/37"),
        Spans = [4000],
        Loads = [Uniform(LoadAction.Permanent, 1), Uniform(LoadAction.A, 7.5)],
        Layers = [Rebar(10, 170) with { Spacing = 150 }],
    };

    public static Member TwoSpans => Sound with
    {
        Spans = [4000, 4000],
        Supports = Supports(200, 240, 200),
        Layers = [Rebar(10, 170) with { Spacing = 150 }, Rebar(12, 30) with { Spacing = 125 }],
    };

    public static SteelInFire Fire(double temperature) => new() { Minutes = 30, SteelTemperature = temperature };

    public static Member With(this Member member, Func<CarbonConcreteLayer, CarbonConcreteLayer> change) =>
        member with { Strengthening = change((CarbonConcreteLayer)member.Strengthening) };

    /// <summary>The section at a place of the first span, with the pre-strain of a moment in kNm.</summary>
    public static StrengthenedSection SectionAt(this Member member, double x, double bondingMoment)
    {
        var strengthened = new StrengthenedMember(member, (CarbonConcreteLayer)member.Strengthening);
        return strengthened.SectionOf(strengthened.SectionAt(strengthened.Existing.Layout.Spans[0], x).Cut, bondingMoment * 1e6);
    }

    /// <summary>Values of a check's sheet in the units that users see, to 0.5 %.</summary>
    public static void Shows(this CheckResult check, params (string Symbol, double Value)[] expected) => Assert.Multiple(() =>
    {
        foreach (var (symbol, value) in expected)
            Assert.That(check.Shown(symbol), Is.EqualTo(value).Within(0.5).Percent, $"{check.Id}: {symbol}");
    });

    public static IEnumerable<string> NoteIds(this MemberResult result, NoteKind kind) => result.Notes.Where(note => note.Kind == kind).Select(note => note.Id);
}
