using NmrRevit.Documents.Json;
using NmrRevit.Engine.Members;

namespace NmrRevit.Documents.Tests.Json;

internal sealed class CarbonConcreteFileTests : ScratchFolder
{
    const string Fields = """
        "soffitLayers": 3, "sideLayers": 2, "sideTop": 250, "endGap": 40, "lapped": true, "staticLoading": false,
        "pullOff": {"soffit": [2.2, 2.5, 1.9], "sides": [3.1, 3.2, 3.3]}, "fire": {"minutes": "R30", "steelTemperature": 150},
        "environment": {"dryInterior": false, "temperature": 45, "humidity": 80},
        "limits": {"concreteStrength": 45, "barDiameter": 28, "cover": 15, "layers": 5, "force": 600, "ratio": 1.8}
        """;

    [Test]
    public void Every_field_is_read()
    {
        var layer = Read(Fields);

        Assert.That(layer.SoffitPullOff.Concat(layer.SidePullOff), Is.EqualTo(new[] { 2.2, 2.5, 1.9, 3.1, 3.2, 3.3 }));
        Assert.That(layer with { SoffitPullOff = [], SidePullOff = [] }, Is.EqualTo(new CarbonConcreteLayer
        {
            SoffitLayers = 3,
            SideLayers = 2,
            SideTop = 250,
            EndGap = 40,
            Lapped = true,
            StaticLoading = false,
            Fire = new() { Minutes = 30, SteelTemperature = 150 },
            Environment = new() { DryInterior = false, Temperature = 45, Humidity = 80 },
            Limits = new() { ConcreteStrength = 45, BarDiameter = 28, Cover = 15, Layers = 5, Force = 600, Ratio = 1.8 },
        }));
    }

    [Test]
    public void Fields_that_are_left_out_keep_their_defaults() =>
        Assert.That(Read("\"soffitLayers\": 1, \"limits\": {\"layers\": 6}"), Is.EqualTo(new CarbonConcreteLayer { SoffitLayers = 1, Limits = new() { Layers = 6 } }));

    [TestCase("\"soffitLayers\": 3, ", "", "strengthening: The field \"soffitLayers\" is missing.")]
    [TestCase("\"soffitLayers\": 3", "\"soffitLayers\": 1.5", "strengthening.soffitLayers: It must be a whole number")]
    [TestCase("\"sideTop\": 250", "\"sideTop\": 0.25", "strengthening.sideTop: 0.25 mm is too small. Is it in metres?")]
    [TestCase("\"sides\"", "\"side\"", "strengthening.pullOff.side: There is no such field. Is \"sides\" meant?")]
    [TestCase(", \"steelTemperature\": 150", "", "strengthening.fire: The field \"steelTemperature\" is missing.")]
    [TestCase("[2.2, 2.5, 1.9]", "[2,2, 2,5, 1,9]", "decimal commas")]
    public void A_fault_is_refused_with_its_field_and_cause(string part, string replacement, string message) =>
        Assert.That(Assert.Throws<InputException>(() => Read(Changed(Fields, part, replacement))).Message, Does.Contain(message));

    CarbonConcreteLayer Read(string fields) => (CarbonConcreteLayer)InputFile.Read(Save($$"""
        {"format": "nmr-members", "version": 1, "members": [{
          "id": "B1", "kind": "beam", "concrete": {"class": "C30/37"}, "section": {"width": 400, "height": 800},
          "spans": [10000], "supports": [{"width": 200}, {"width": 200}],
          "layers": [{"product": "B500", "diameter": 28, "depth": 744, "count": 5}],
          "strengthening": {"system": "carbon-concrete", {{fields}} }
        }]}
        """)).Members.Single().Member.Strengthening;
}
