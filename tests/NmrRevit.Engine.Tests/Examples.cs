namespace NmrRevit.Engine.Tests;

/// <summary>The sources' worked examples, and short ways to vary them and read their results.</summary>
internal static class Examples
{
    public static Product Q48 => Catalogue.Find("Q 48 C s37 F108");

    /// <summary>Johne &amp; Groß 2023, the design example.</summary>
    public static Member GridSlab => new()
    {
        Id = "S",
        Kind = MemberKind.Slab,
        Concrete = Class("C50/60") with { MaxAggregate = 8 },
        Section = new() { Height = 180 },
        Spans = [3800],
        Supports = Supports(200, 200),
        Loads = [Uniform(LoadAction.Permanent, 1), Uniform(LoadAction.A, 2)],
        Layers = [Grid(130), Grid(145), Grid(160)],
    };

    /// <summary>Schöck 2015, example 1.</summary>
    public static Member GfrpSlab => new()
    {
        Id = "S",
        Kind = MemberKind.Slab,
        Concrete = Class("C20/25") with { UnitWeight = 24 },
        Section = new() { Height = 230 },
        Spans = [5000, 4000],
        Supports = Supports(120, 240, 120),
        Loads = [Uniform(LoadAction.Permanent, 1.63), Uniform(LoadAction.C, 5)],
        Layers =
        [
            Glass(8, 201) with { Spacing = 75, From = -35, To = 5225 },
            Glass(8, 201) with { Spacing = 150, From = 4775, To = 9035 },
            Glass(12, 31) with { Spacing = 150, From = 3230, To = 7430 },
            Glass(8, 29) with { Spacing = 300, From = -35, To = 1060 },
            Glass(8, 29) with { Spacing = 300, From = 8140, To = 9035 },
            Glass(8, 193) with { Spacing = 300, Direction = LayerDirection.Transverse },
            Glass(8, 41) with { Spacing = 300, Direction = LayerDirection.Transverse, From = 3230, To = 7430 },
        ],
    };

    /// <summary>Schöck 2015, example 2.</summary>
    public static Member Lintel => new()
    {
        Id = "B",
        Kind = MemberKind.Beam,
        Concrete = Class("C25/30"),
        Section = new() { Width = 250, Height = 520 },
        Spans = [3750],
        Supports = Supports(250, 250),
        SelfWeight = false,
        Loads = [Uniform(LoadAction.Permanent, 23), Uniform(LoadAction.A, 21)],
        Layers =
        [
            Glass(16, 475) with { Offsets = [0] },
            Glass(16, 465) with { Offsets = [-70, 70] },
            Glass(16, 429) with { Offsets = [-80, 80] },
            Glass(12, 54) with { Offsets = [-71, 71] },
        ],
        Links = [new() { Product = Catalogue.ComBar, Diameter = 12, Legs = 2, Spacing = 150 }],
    };

    /// <summary>The C³ design examples' slab before it is strengthened, under its loads after that.</summary>
    public static Member SteelSlab => new()
    {
        Id = "S",
        Kind = MemberKind.Slab,
        Concrete = Class("C20/25"),
        Section = new() { Height = 200 },
        Spans = [6000],
        Supports = Supports(200, 200),
        Loads = [Uniform(LoadAction.Permanent, 2.24), Uniform(LoadAction.C, 7)],
        Layers = [Rebar(12, 170) with { Spacing = 120 }],
    };

    /// <summary>The same for their T-beam.</summary>
    public static Member SteelBeam => new()
    {
        Id = "B",
        Kind = MemberKind.Beam,
        Concrete = Class("C30/37"),
        Section = new() { Width = 400, Height = 800, LeftFlange = 300, RightFlange = 300, FlangeHeight = 250 },
        Spans = [10_000],
        Supports = Supports(200, 200),
        SelfWeight = false,
        Loads = [Uniform(LoadAction.Permanent, 55.61), Uniform(LoadAction.B, 18), Point(LoadAction.E, 50, 4000), Point(LoadAction.E, 50, 6000)],
        Layers = [Rebar(28, 744) with { Count = 5 }, Rebar(25, 744) with { Count = 3, From = 1000, To = 9000 }],
        Links = [new() { Product = Catalogue.B500, Diameter = 12, Legs = 2, Spacing = 250 }],
    };

    public static Concrete Class(string name) => new() { Class = ConcreteClass.Find(name) };

    public static Support[] Supports(params double[] widths) => [.. widths.Select(width => new Support { Width = width })];

    public static UniformLoad Uniform(LoadAction action, double intensity) => new() { Action = action, Intensity = intensity };

    public static PointLoad Point(LoadAction action, double kilonewtons, double at) => new() { Action = action, Force = kilonewtons * 1000, At = at };

    public static Layer Grid(double depth) => new() { Product = Q48, Depth = depth };

    public static Layer Glass(double diameter, double depth) => new() { Product = Catalogue.ComBar, Diameter = diameter, Depth = depth };

    public static Layer Rebar(double diameter, double depth) => new() { Product = Catalogue.B500, Diameter = diameter, Depth = depth };

    /// <summary>The section alone, under forces in kN and kNm.</summary>
    public static Member Under(this Member member, double m, double v = 0, double n = 0, double mz = 0) => member with
    {
        Spans = [],
        Supports = [],
        Loads = [],
        Indeterminate = false,
        Forces = [new() { Name = "LC", Moment = m * 1e6, Shear = v * 1e3, Axial = n * 1e3, LateralMoment = mz * 1e6 }],
    };

    public static MemberResult Run(this Member member) => MemberCheck.Run(member);

    public static CheckResult Check(this Member member, string id, string place = null) => member.Run().Check(id, place);

    public static CheckResult Check(this MemberResult result, string id, string place = null) =>
        result.Checks.Where(check => check.Id == id && (place is null || check.Place.ToString() == place)).MaxBy(check => check.Utilization)
        ?? throw new AssertionException($"No check {id} at {place}. {result.Reason}");

    public static double Shown(this CheckResult check, string symbol) => check.Values.Single(value => value.Symbol == symbol) is var found ? found.Unit.Show(found.Value) : 0;

    /// <summary>Demand and capacity in the units that users see, to 0.2 %.</summary>
    public static void Compares(this CheckResult check, double demand, double capacity) =>
        Assert.That(new[] { check.Unit.Show(check.Demand.Value), check.Unit.Show(check.Capacity.Value) }, Is.EqualTo(new[] { demand, capacity }).Within(0.2).Percent, check.Id);

    public static double Between(this Random random, double from, double to) => from + random.NextDouble() * (to - from);
}
