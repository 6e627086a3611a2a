using System.Text.Json.Nodes;
using NmrRevit.Building.Model;
using NmrRevit.Documents.Json;
using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents.Tests.Json;

internal sealed class OwnProductsFileTests : ScratchFolder
{
    const string Products = """
        {
          "Mesh": {
            "kind": "grid", "fibre": "carbon", "modulus": 120000, "strength": 1300, "longTermFactor": 0.8, "bondStrength": 4.7, "bondFactor": 0.9,
            "area": 190, "strandDiameter": 3, "strandArea": 7.2, "spacing": 38, "clearSpacing": 35, "bondCover": 12, "minAnchorage": 60, "mass": 0.55,
            "crosswise": {"area": 62, "strandDiameter": 2, "strandArea": 3.1, "spacing": 50, "clearSpacing": 48}
          },
          "*": {
            "name": "ComBAR, aged", "kind": "bar", "fibre": "glass", "areaBasis": "fibre", "fibreShare": 0.7, "diameters": [10, 12.5], "modulus": 80000,
            "strength": 1500, "longTermFactor": 0.45, "bondStrength": 3.1, "indeterminateStrength": 400, "serviceStress": 350, "density": 2100,
            "links": {"diameters": [10], "modulus": 70000, "designStrength": 200}
          },
          "Type 7": "mesh", "Type 8": "ComBAR"
        }
        """;

    const string Members = $$"""
        {"format": "nmr-members", "version": 1, "products": {{Products}}, "members": [{
          "id": "P", "kind": "slab", "concrete": {"class": "C50/60", "humidity": 80, "ageAtLoading": 3}, "section": {"height": 130},
          "spans": [2400], "supports": [{"width": 100}, {"width": 100}], "crackWidth": 0.3, "coverAllowance": 8,
          "loads": [{"action": "F", "wheel": 10, "patch": 200, "spacing": 1500}],
          "layers": [{"product": "MESH", "depth": 110}]
        }]}
        """;

    [Test]
    public void A_member_is_read_with_its_wheel_and_its_own_grid()
    {
        var member = InputFile.Read(Save(Members)).Members.Single().Member;

        Assert.That(member.Loads.Single(), Is.EqualTo(new WheelLoad { Action = LoadAction.F, Force = 10_000, Patch = 200, Spacing = 1500 }));
        Assert.That(new[] { member.Concrete.Humidity, member.Concrete.AgeAtLoading, member.CrackWidth, member.CoverAllowance }, Is.EqualTo(new[] { 80, 3, 0.3, 8 }));
        Assert.That(member.Layers[0].Product.Definition, Is.EqualTo(Catalogue.ExampleGrid with
        {
            Name = "Mesh",
            AreaBasis = null,
            BondFactor = 0.9,
            BondCover = 12,
            MinAnchorage = 60,
            Mass = 0.55,
            Crosswise = new() { Area = 62, StrandDiameter = 2, StrandArea = 3.1, Spacing = 50, ClearSpacing = 48 },
        }));
    }

    [TestCase("120000", "120", "line 3, products.Mesh.modulus: 120 N/mm² is too small. Is it in GPa?")]
    [TestCase("\"spacing\": 50", "\"spacing\": 0.05", "line 5, products.Mesh.crosswise.spacing: 0.05 mm is too small. Is it in metres?")]
    [TestCase("\"clearSpacing\": 35", "\"clearSpacing\": 38", "less than the spacing")]
    [TestCase("\"longTermFactor\": 0.8", "\"longTermFactor\": 80", "longTermFactor: 80 lies outside 0.1 to 1")]
    [TestCase("\"strength\": 1300, ", "", "\"strength\" is missing")]
    [TestCase("\"mass\"", "\"density\"", "It doesn't go with \"grid\"")]
    [TestCase("\"carbon\"", "\"hemp\"", "one of the words carbon, glass, aramid, basalt")]
    [TestCase("\"fibreShare\": 0.7, ", "", "fibreShare: Values on the fibre area need")]
    [TestCase("\"serviceStress\": 350", "\"serviceStress\": 600", "serviceStress: 600 N/mm² lies outside")]
    [TestCase("\"name\": \"ComBAR, aged\", ", "", "needs a name")]
    [TestCase("ComBAR, aged", "me-sh", "too like")]
    [TestCase("\"MESH\"", "\"Mash\"", "The nearest are: Mesh")]
    [TestCase("\"MESH\"", "\"ComBAR, agde\"", "The nearest are: ComBAR, aged")]
    [TestCase("\"patch\": 200", "\"patch\": 0.2", "loads[0].patch: 0.2 mm is too small. Is it in metres?")]
    [TestCase("\"patch\": 200, ", "", "needs the width of its contact area")]
    [TestCase("\"wheel\": 10", "\"wheel\": 10000", "loads[0].wheel: 10000 kN lies outside")]
    [TestCase("\"F\"", "\"permanent\"", "A wheel is a variable load")]
    [TestCase("\"humidity\": 80", "\"humidity\": 0.8", "concrete.humidity: 0.8 % lies outside 40 to 100")]
    [TestCase("\"humidity\": 80", "\"creep\": 2", "either creep, or humidity")]
    [TestCase("\"MESH\"", "\"Q 48 C s37 F108\"", "crackWidth: Only the rules for own grids")]
    public void A_fault_is_told_once_with_its_field_and_cause(string part, string replacement, string message)
    {
        var error = Assert.Throws<InputException>(() => InputFile.Read(Save(Changed(Members, part, replacement))));

        Assert.That(error.Message, Does.Contain(message).And.Not.Contain("\n"));
        Assert.That(error.Text.In(Language.German), Does.Contain(", Zeile "));
    }

    [Test]
    public void A_models_definitions_are_written_back_whole()
    {
        var model = ModelFile.Read(Save($$$"""{"format": "nmr-model", "version": 1, "design": {"products": {{{Products}}} }}"""));
        using var stream = new MemoryStream();

        ModelFile.Write(model, stream);

        var written = JsonNode.Parse(stream.ToArray())["design"]["products"];
        Assert.That(JsonNode.DeepEquals(written, JsonNode.Parse(Changed(Products, "\"mesh\"", "\"Mesh\""))), written.ToJsonString());
        Assert.That(model.Design.ProductOf("Type 7"), Is.SameAs(model.Design.ProductOf("Mesh")));
    }

    [Test]
    public void A_definition_in_the_settings_wins_for_every_type_that_names_it()
    {
        var own = SettingsFile.Read(Save($$"""{"products": {{Products}} }"""));
        var stronger = Product.From(Catalogue.ExampleGrid with { Name = "Mesh", Strength = 1400 });

        var merged = own.With(new DesignData { Products = new Dictionary<string, Product> { ["Mesh"] = stronger } });

        Assert.That((merged.ProductOf("Type 7"), merged.ProductOf("Type 8")), Is.EqualTo((stronger, Catalogue.ComBar)));
    }
}
