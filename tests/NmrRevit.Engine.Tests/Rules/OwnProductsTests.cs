using static NmrRevit.Engine.Tests.OwnExamples;

namespace NmrRevit.Engine.Tests.Rules;

public class OwnProductsTests
{
    [TestCase(FibreKind.Carbon, 120_000, 1300, new string[0])]
    [TestCase(FibreKind.Carbon, 119_000, 1300, new[] { "E = 119000" })]
    [TestCase(FibreKind.Carbon, 230_000, 3600, new[] { "f_k = 3600" })]
    [TestCase(FibreKind.Carbon, 300_000, 1200, new[] { "f_k/E = 4 ‰" })]
    [TestCase(FibreKind.Glass, 60_000, 1600, new string[0])]
    [TestCase(FibreKind.Glass, 120_000, 1300, new[] { "E = 120000", "f_k/E = 10.8 ‰" })]
    [TestCase(FibreKind.Aramid, 41_000, 900, new[] { "f_k = 900" })]
    [TestCase(FibreKind.Basalt, 50_000, 1000, new[] { "no usual values" })]
    public void Values_outside_Hegger_and_Niewels_ranges_are_warned_of(FibreKind fibre, double modulus, double strength, string[] expected)
    {
        var warnings = Warnings(CarPark(2, Catalogue.ExampleGrid with { Fibre = fibre, Modulus = modulus, Strength = strength }));
        Assert.That(warnings, Has.Count.EqualTo(expected.Length));
        Assert.That(warnings.Zip(expected, (warning, part) => warning.Contains(part)), Is.All.True, string.Join(" ", warnings));
    }

    [Test]
    public void A_composite_area_beside_a_fibre_area_is_warned_of()
    {
        var grid = Catalogue.ExampleGrid with { Lengthwise = Catalogue.ExampleGrid.Lengthwise with { StrandArea = 3.6 } };
        Assert.That(Warnings(CarPark(2, grid)), Has.Count.EqualTo(2).And.All.Contains("mixed?"));
    }

    [TestCase(AreaBasis.Fibre, "on the fibre area:")]
    [TestCase(AreaBasis.Composite, "on the composite area:")]
    [TestCase(null, "as no basis is given")]
    public void The_area_basis_is_shown(AreaBasis? basis, string words) =>
        Assert.That(CarPark(2, Catalogue.ExampleGrid with { AreaBasis = basis }).Run().NoteText("own-product"), Does.Contain(words));

    [Test]
    public void Own_bars_are_checked_with_their_own_values()
    {
        var result = (GfrpSlab with { Spans = [4000], Supports = Supports(120, 120), Layers = [Glass(12, 200) with { Spacing = 100 }] }).Of(OwnBar).Run();
        // f_fd = 0.5·1040/1.3 = 400, and f_bd = 3/1.5.
        result.Check("bending").Shows(("f_d", 400), ("ε_ud", 8));
        result.Check("anchorage").Shows(("l_b,rqd", 12 / 4 * 400 / 2));
        // 2.2·230²/6 = 19.40 kNm/m at 0.83·520 N/mm² and 180 mm.
        result.Check("min-reinforcement").Compares(249.7, 1131);
        // 2·(100·0.005655·50000·20)^(1/3)/636·200
        Assert.That(result.Check("shear").Capacity, Is.EqualTo(52_010).Within(0.1).Percent);
        Assert.That((result.Check("stress-reinforcement").Capacity.Value, result.Check("stress-reinforcement").Mark), Is.EqualTo((400 * 300 / 445.0, Mark.Unconfirmed)).Within(1e-9));
        Assert.That(result.Notes.Select(note => note.Id), Does.Contain("written-for-combar").And.Contain("own-bar-values").And.Not.Contain("anchorage-approval-minimum"));
    }

    [Test]
    public void ComBARs_proportions_serve_only_where_a_value_is_missing_and_are_named()
    {
        var (derived, given) = (GfrpSlab.Of(OwnBar).Run(), GfrpSlab.Of(OwnBar with { IndeterminateStrength = 350, ServiceStress = 200 }).Run());
        derived.Check("bending").Shows(("f_d", 400 * 370 / 445.0));
        Assert.That(derived.NoteText("own-bar-values"), Does.Contain("370/445, to 333").And.Contain("300/445, which is 270"));
        given.Check("bending").Shows(("f_d", 350));
        Assert.That(given.Check("stress-reinforcement").Capacity, Is.EqualTo(200));
        Assert.That(given.Notes.Select(note => note.Id), Does.Not.Contain("own-bar-values"));
    }

    [Test]
    public void One_bar_gives_the_same_results_on_either_basis()
    {
        var onFibres = OwnBar with { AreaBasis = AreaBasis.Fibre, FibreShare = 0.625, Modulus = 80_000, Strength = 1664 };
        IEnumerable<double> Utilizations(BarDefinition bars) => GfrpSlab.Of(bars).Run().Checks.Select(check => check.Utilization ?? 0);
        Assert.That(Utilizations(onFibres), Is.EqualTo(Utilizations(OwnBar)).Within(1e-6));
    }

    [Test]
    public void Own_links_need_their_own_values()
    {
        Member With(BarDefinition bars) => Lintel.Of(bars) with { Links = [Lintel.Links[0] with { Product = Product.From(bars) }] };
        Assert.That(With(OwnBar).Run().Reason.ToString(), Does.Contain("without values for links"));
        // 0.11·2.6/120·250 against two full legs of Ø12 at 150 mm.
        With(OwnBar with { Links = new() { Diameters = [12], Modulus = 45_000, DesignStrength = 120 } }).Check("min-links").Compares(595.8, 1508);
    }

    [Test]
    public void Two_makes_at_one_face_are_not_checked()
    {
        var mixed = Lintel.WithLayer(layer => layer with { Product = Product.From(OwnBar), Depth = 429 });
        Assert.That(mixed.Run().Notes.Single(note => note.Id == "mixed-reinforcement").Kind, Is.EqualTo(NoteKind.NotChecked));
    }

    static List<string> Warnings(Member member) => [.. member.Run().Checks.Where(check => check.Id == "product-values" && check.Status != CheckStatus.Pass).Select(check => check.Reason.ToString())];
}
