namespace NmrRevit.Engine.Tests.Rules.CfrpStrips;

/// <summary>Three members that were calculated from the approval's equations by an independent program. The approval prints no example.</summary>
internal static class StripExamples
{
    public static StripSet Soffit => new() { Type = StripType.Modulus150, Face = StripFace.Soffit, Width = 90, Thickness = 1.2, Spacing = 700 };
    public static StripSet Top => Soffit with { Face = StripFace.Top, Width = 100, Spacing = 300, From = 2400, To = 9600 };
    public static StripSet Pair => Soffit with { Width = 100, Thickness = 1.4, Spacing = null, Count = 2, EdgeDistance = 40 };

    public static Member SingleSpan => new()
    {
        Id = "A",
        Kind = MemberKind.Slab,
        Concrete = Class("C30/37"),
        Section = new() { Height = 220 },
        Spans = [6000],
        Supports = Supports(200, 200),
        Loads = [Uniform(LoadAction.Permanent, 1.5), Uniform(LoadAction.C, 5)],
        Layers = [Rebar(12, 190) with { Spacing = 150 }],
        Strengthening = new StripStrengthening { MeanStrength = 38, SurfaceTensileStrength = 2.8, EndGap = 30, Strips = [Soffit] },
    };

    public static Member TBeam => new()
    {
        Id = "B",
        Kind = MemberKind.Beam,
        Concrete = Class("C25/30"),
        Section = new() { Width = 300, Height = 600, LeftFlange = 600, RightFlange = 600, FlangeHeight = 150 },
        Spans = [8000],
        Supports = Supports(300, 300),
        SelfWeight = false,
        Loads = [Uniform(LoadAction.Permanent, 17) with { AtBonding = true }, Uniform(LoadAction.Permanent, 7), Uniform(LoadAction.C, 19)],
        Layers = [Rebar(20, 550) with { Count = 5 }],
        Links = [Stirrups(8, 150)],
        Strengthening = new StripStrengthening
        {
            MeanStrength = 33,
            SurfaceTensileStrength = 2.4,
            Strips = [Pair],
            Straps = new() { Width = 60, Thickness = 5, Spacing = 500, Length = 1700, BondedLength = 450, Anchored = true, AtStripEnds = true },
        },
    };

    public static Member TwoSpans => (SingleSpan with
    {
        Id = "C",
        Section = new() { Height = 200 },
        Spans = [6000, 6000],
        Supports = [new() { Width = 200 }, new() { Width = 300, Monolithic = true }, new() { Width = 200 }],
        Layers = [Rebar(10, 170) with { Spacing = 150 }, Rebar(12, 30) with { Spacing = 150, From = 2900, To = 9100 }],
    }).WithStrips(Soffit with { Width = 80, Spacing = 500 }, Top);

    public static Links Stirrups(double diameter, double spacing) => new() { Product = Catalogue.B500, Diameter = diameter, Legs = 2, Spacing = spacing };

    public static StripStrengthening Design(this Member member) => (StripStrengthening)member.Strengthening;

    public static Member With(this Member member, Func<StripStrengthening, StripStrengthening> change) => member with { Strengthening = change(member.Design()) };

    public static Member WithStrips(this Member member, params StripSet[] strips) => member.With(design => design with { Strips = strips });

    public static Member WithStraps(this Member member, Func<SteelStraps, SteelStraps> change) => member.With(design => design with { Straps = change(design.Straps) });

    public static Member Imposed(this Member member, double intensity) => member with { Loads = [.. member.Loads.SkipLast(1), Uniform(LoadAction.C, intensity)] };

    /// <summary>Values as users see them, to 0.5 % or the last of three decimals. "u" is the utilization.</summary>
    public static void Shows(this CheckResult check, params (string Symbol, double Value)[] expected)
    {
        using var all = Assert.EnterMultipleScope();
        foreach (var (symbol, value) in expected)
        {
            var found = symbol == "u" ? check.Utilization : check.Shown(symbol);
            Assert.That(found, Is.EqualTo(value).Within(Math.Max(0.005 * Math.Abs(value), 0.0005)), $"{check.Id}, {check.Place}: {symbol}");
        }
    }
}
