using NmrRevit.Building.Geometry;
using NmrRevit.Building.Model;
using NmrRevit.Building.Schedule;
using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Building.Tests.Schedule;

internal sealed class BendingListTests
{
    const string Q48 = "Q 48 C s37 F108";
    const string Q31 = "Q 31 C s28 F70";

    [Test]
    public void The_makers_example_gets_its_six_positions()
    {
        // Johne & Groß, "Technische Information CFK-Formgitter": the list of the example slab.
        GridSheet[] grids =
        [
            .. Enumerable.Repeat(Flat(Q48, 3960, 3000), 6), .. Enumerable.Repeat(Flat(Q48, 1140, 1140), 4),
            .. Enumerable.Repeat(Flat(Q31, 800, 3000), 2), .. Enumerable.Repeat(Flat(Q31, 800, 950), 2),
            .. Enumerable.Repeat(Edge(400, 140, 400, 970), 4), Edge(800, 140, 400, 1090), Edge(400, 140, 800, 1090), Edge(800, 140, 400, -1090), Edge(400, 140, 800, -1090),
        ];

        var list = BendingList.Of(new BuildingModel { Grids = grids });

        Assert.That(list.Positions.Select(row => (row.Number, row.Stock.Name, row.Count, row.Length, row.Width.Value, string.Join("/", row.Shape.Legs))), Is.EqualTo(new[]
        {
            (1, Q31, 2, 800.0, 3000.0, "800"), (2, Q31, 2, 800, 950, "800"), (3, Q48, 6, 3960, 3000, "3960"), (4, Q48, 4, 1140, 1140, "1140"),
            (5, Q48, 4, 1340, 1090, "800/140/400"), (6, Q48, 4, 940, 970, "400/140/400"),
        }));
        // 2·0.8·3.95 = 6.32 m² at 0.140 kg/m²; 71.28 + 5.1984 + 5.8424 + 3.6472 = 85.968 m² at 0.215 kg/m².
        Assert.That(list.Totals.Select(total => (total.Area.Value, total.Mass.Value)), Is.EqualTo(new[] { (6.32, 0.8848), (85.968, 18.48312) }).Within(1e-9));
        Assert.That(list.Positions.SelectMany(row => row.Flags), Is.Empty);
    }

    [Test]
    public void Steel_has_the_mass_of_a_real_list()
    {
        // 35 bars Ø12 of 540/1440/540, listed by Allplan with 2.238 kg each.
        var position = BendingList.Of(WithBars("B500B", 12, [.. Enumerable.Repeat(Centreline.Of([494, 1348, 494], [90, 90], 40), 35)])).Positions.Single();

        Assert.That(position.Shape.Legs, Is.EqualTo(new[] { 540, 1440, 540 }));
        Assert.That(position.Mass, Is.EqualTo(35 * 2.238).Within(0.1).Percent);
    }

    [Test]
    public void Pieces_that_are_turned_mirrored_reversed_and_rounded_share_a_row()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 50; trial++)
        {
            var line = Centreline.Of([60 + 900 * random.NextDouble(), 60 + 900 * random.NextDouble(), 60 + 900 * random.NextDouble()], [135, trial % 2 == 0 ? 90 : -90], 30);
            var copies = Enumerable.Range(0, 20).Select(i => (i % 2 == 0 ? line : line.Mirrored()).Anywhere(random).Rounded()).ToList();
            copies.Where((_, i) => i % 3 == 0).ToList().ForEach(copy => copy.Reverse());

            Assert.That(BendingList.Of(WithBars("B500", 12, [.. copies])).Positions.Select(row => row.Count), Is.EqualTo(new[] { 20 }), $"trial {trial}");
        }
    }

    [Test]
    public void The_order_of_the_model_does_not_change_the_list()
    {
        var random = new Random(3);
        var lines = Enumerable.Range(0, 200).Select(_ => Centreline.Of([100 + 6 * random.NextDouble(), 200 + 6 * random.NextDouble()], [90], 30)).ToArray();
        string[] Rows() => [.. BendingList.Of(WithBars("B500", 12, lines)).Positions.Select(row => $"{row.Count} × {string.Join("/", row.Shape.Legs)}")];
        var first = Rows();

        random.Shuffle(lines);

        Assert.That(Rows(), Is.EqualTo(first));
        Assert.That(first.Select(row => row.Split('×')[1]), Is.Unique);
    }

    [Test]
    public void A_U_and_a_Z_and_another_mandrel_are_different_positions() =>
        Assert.That(BendingList.Of(WithBars("B500", 12,
            Centreline.Of([300, 500, 300], [90, 90], 30), Centreline.Of([300, 500, 300], [90, -90], 30), Centreline.Of([282, 464, 282], [90, 90], 48))).Positions, Has.Count.EqualTo(3));

    [Test]
    public void A_bar_out_of_plane_differs_from_its_mirror_image_but_not_from_its_reverse()
    {
        List<Point3> line = [new(0, 0, 0), new(300, 0, 0), new(300, 200, 0), new(300, 200, 150)];

        var list = BendingList.Of(WithBars("B500", 12, line, [.. Enumerable.Reverse(line)], line.Mirrored()));

        Assert.That(list.Positions.Select(row => row.Count), Is.EquivalentTo(new[] { 2, 1 }));
    }

    [Test]
    public void A_grid_that_is_turned_against_its_strands_is_another_position() =>
        Assert.That(BendingList.Of(new BuildingModel { Grids = [Flat(Q48, 800, 3000), Flat(Q48, 3000, 800)] }).Positions, Has.Count.EqualTo(2));

    [Test]
    public void An_unknown_type_is_listed_under_its_name_flagged_and_without_mass()
    {
        var list = BendingList.Of(WithBars("10 CA-50", 10, Centreline.Of([2150], [], 0)));

        Assert.That(list.Positions.Select(row => (row.Stock.Name, row.Mass, row.Flags.Count)), Is.EqualTo(new[] { ("10 CA-50", (double?)null, 1) }));
        Assert.That(list.Totals.Single().Mass, Is.Null);
    }

    [Test]
    public void A_mapped_type_is_listed_as_its_product_and_the_list_says_so()
    {
        var design = new DesignData { Products = new Dictionary<string, Product> { ["*"] = Catalogue.B500 } };

        var list = BendingList.Of(WithBars("10 CA-50", 10, Centreline.Of([2150], [], 0)) with { Design = design, Grids = [Flat("Q188A", 6000, 2300)] });

        Assert.That(list.Positions.Select(row => (row.Stock.Name, row.Mass is null)), Is.EqualTo(new[] { ("Q188A", true), ("B500", false) }));
        Assert.That(list.Notes.Select(note => note.ToString()), Has.One.Contains("\"10 CA-50\" is listed as B500"));
    }

    [Test]
    public void Reinforcement_that_gives_no_piece_is_named()
    {
        var model = WithBars("B500", 12, Centreline.Of([1000], [], 0), [new(0, 0, 0)]) with
        {
            Grids = [Flat(Q48, 1000, 0)],
            Unread = [new("U1", "Spiral", UnreadKind.Reinforcement, Text.Verbatim("No curves."), "S1"), new("U2", "", UnreadKind.Floor, Text.Verbatim("Sloped."))],
        };

        var omissions = BendingList.Of(model).Omissions.Select(note => note.ToString()).ToList();

        Assert.That(omissions, Has.Count.EqualTo(3).And.One.Contains("1 of its 2 bars").And.One.Contains("U1 (Spiral). No curves.").And.One.Contains("width is impossible"));
    }

    [Test]
    public void Only_the_chosen_hosts_are_listed()
    {
        var model = new BuildingModel
        {
            Grids = [Flat(Q48, 1000, 1000), Flat(Q48, 1000, 1000) with { Host = "S2" }],
            Unread = [new("U1", "", UnreadKind.Reinforcement, Text.Verbatim("?"), "S1")],
        };

        var list = BendingList.Of(model, new HashSet<string> { "S2" });

        Assert.That((list.Positions.Single().Count, list.Positions.Single().Hosts.Single(), list.Omissions.Count), Is.EqualTo((1, "S2", 0)));
        Assert.That(BendingList.Of(model).Positions.Single().Hosts, Is.EqualTo(new[] { "S1", "S2" }));
    }

    static IEnumerable<TestCaseData> Limits =>
    [
        new(Flat(Q48, 5000, 3000), Delivery.Sheet, null),
        new(Flat(Q48, 5001, 3000), Delivery.Roll, null),
        new(Flat(Q48, 5000, 3001), Delivery.Sheet, "3000 mm wide"),
        new(Flat(Q48, 100_001, 3000), Delivery.Roll, "100 m long"),
        new(Flat(Q48, 1000, 1000) with { Across = new(300, 1000, 0) }, Delivery.Sheet, "skew"),
        new(Edge(1200, 140, 1200, 1200), Delivery.Parcel, null),
        new(Edge(1201, 140, 400, 1000), Delivery.Pallet, null),
        new(Edge(400, 140, 400, 2440), Delivery.Pallet, null),
        new(Edge(400, 140, 400, 2441), Delivery.Pallet, "2440 mm wide"),
        new(Edge(400, 30, 400, 1000), Delivery.Parcel, null),
        new(Edge(400, 29, 400, 1000), Delivery.Parcel, "mandrel of 30 mm"),
    ];

    [TestCaseSource(nameof(Limits))]
    public void A_grid_is_delivered_and_flagged_by_the_makers_limits(object grid, object delivery, string flag)
    {
        var position = BendingList.Of(new BuildingModel { Grids = [(GridSheet)grid] }).Positions.Single();

        Assert.That(position.Delivery, Is.EqualTo(delivery));
        Assert.That(position.Flags.Select(text => text.ToString()).ToList(), flag is null ? Is.Empty : Has.Count.EqualTo(1).And.One.Contains(flag));
    }

    [TestCase(8, 0, false)]
    [TestCase(10, 0, true)]
    [TestCase(12, 1, false)]
    [TestCase(8, 1, true)]
    public void ComBAR_is_flagged_in_a_diameter_that_is_not_made_in_that_form(double diameter, int bends, bool flagged) =>
        Assert.That(BendingList.Of(WithBars("ComBAR", diameter, Centreline.Of([500, 500], [.. Enumerable.Repeat(90.0, bends)], 50))).Positions.Single().Flags.Any(), Is.EqualTo(flagged));

    [Test]
    public void Own_products_have_their_own_mass_and_none_of_another_makers_limits()
    {
        var bars = new BarDefinition { Name = "Bar", Fibre = FibreKind.Glass, Diameters = [10], Modulus = 50_000, Strength = 1000, LongTermFactor = 0.5, BondStrength = 3, Density = 2000 };
        var products = new Dictionary<string, Product> { [Q48] = Product.From(Catalogue.ExampleGrid with { Mass = 0.5 }), ["Bar"] = Product.From(bars) };
        var model = WithBars("Bar", 10, Centreline.Of([1000], [], 0)) with { Grids = [Flat(Q48, 6000, 4000), Edge(400, 20, 400, 2500)], Design = new() { Products = products } };

        var list = BendingList.Of(model);

        Assert.That(list.Positions.Select(row => row.Mass.Value), Is.EqualTo(new[] { 24 * 0.5, 0.82 * 2.5 * 0.5, 0.15708 }).Within(1e-5));
        Assert.That(list.Positions.Where(row => row.Flags.Count > 0 || row.Delivery is not null), Is.Empty);
    }

    static GridSheet Flat(string type, double length, double width) => new("G", "S1", type, [new(0, 0, 0), new(length, 0, 0)], new(0, width, 0));

    static GridSheet Edge(double top, double height, double bottom, double width) =>
        new("G", "S1", Q48, [new(0, top, height), new(0, 0, height), new(0, 0, 0), new(0, bottom, 0)], new(width, 0, 0));

    static BuildingModel WithBars(string type, double diameter, params List<Point3>[] lines) => new() { Bars = [new("R1", "S1", type, diameter, lines)] };
}
