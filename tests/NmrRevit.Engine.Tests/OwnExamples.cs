namespace NmrRevit.Engine.Tests;

/// <summary>The car-park slab of the C³ design examples, section 5, and a bar of no real maker.</summary>
internal static class OwnExamples
{
    public static BarDefinition OwnBar => new()
    {
        Name = "Own bar",
        Fibre = FibreKind.Glass,
        Diameters = [8, 12, 16],
        Modulus = 50_000,
        Strength = 1040,
        LongTermFactor = 0.5,
        BondStrength = 3,
    };

    public static WheelLoad Wheel(double kilonewtons = 10) => new() { Action = LoadAction.F, Force = kilonewtons * 1000, Patch = 200 };

    public static Member CarPark(int grids, GridDefinition grid = null) => new()
    {
        Id = "P",
        Kind = MemberKind.Slab,
        Concrete = Class("C50/60") with { MaxAggregate = 8, UnitWeight = 24, Creep = 1.88 },
        Section = new() { Height = 130 },
        Spans = [2400],
        Supports = Supports(100, 100),
        Loads = [Uniform(LoadAction.F, 3), Wheel()],
        Layers = [.. Enumerable.Repeat(new Layer { Product = Product.From(grid ?? Catalogue.ExampleGrid), Depth = 110, From = -31.5, To = 2431.5 }, grids)],
    };

    public static Member WithoutWheel(this Member member) => member with { Loads = [.. member.Loads.Where(load => load is not WheelLoad)] };

    public static Member WithLayer(this Member member, Func<Layer, Layer> fromFirst) => member with { Layers = [.. member.Layers, fromFirst(member.Layers[0])] };

    public static Member Of(this Member member, BarDefinition bars)
    {
        var product = Product.From(bars);
        return member with { Layers = [.. member.Layers.Select(layer => layer with { Product = product })] };
    }

    public static string NoteText(this MemberResult result, string id) => result.Notes.Single(note => note.Id == id).Text.ToString();

    /// <summary>Values of the sheet, in the units that users see, to 0.5 %.</summary>
    public static void Shows(this CheckResult check, params (string Symbol, double Value)[] values) =>
        Assert.That(values.Select(value => check.Shown(value.Symbol)), Is.EqualTo(values.Select(value => value.Value)).Within(0.5).Percent, check.Id);
}
