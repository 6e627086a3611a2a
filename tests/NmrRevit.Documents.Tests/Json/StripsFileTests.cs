using NmrRevit.Documents.Json;
using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;

namespace NmrRevit.Documents.Tests.Json;

internal sealed class StripsFileTests : ScratchFolder
{
    const string Beam = """
        {"format": "nmr-members", "version": 1, "members": [{
          "id": "B", "kind": "beam", "concrete": {"class": "C25/30"}, "section": {"width": 300, "height": 600},
          "spans": [8000], "supports": [{"width": 300}, {"width": 300}], "loads": [{"action": "C", "uniform": 19}],
          "layers": [{"product": "B500", "diameter": 20, "depth": 550, "count": 5}],
          "strengthening": {
            "system": "cfrp-strips", "meanCubeStrength": 40, "surfaceTensileStrength": 2.4, "endGap": 30, "anchorageLength": 180,
            "strips": [{"type": "200/2000", "face": "soffit", "width": 100, "thickness": 1.4, "layers": 2, "count": 2, "edgeDistance": 40,
                        "from": 500, "to": 7000, "local": true, "laps": [{"at": 900, "length": 320}]}],
            "straps": {"width": 60, "thickness": 5, "steel": "S235JR", "spacing": 500, "length": 1700, "bondedLength": 450, "anchored": true, "encloseTop": true, "atStripEnds": true, "lap": 200},
            "inclinedLinks": [{"product": "B500", "diameter": 8, "legs": 2, "spacing": 200, "angle": 60, "to": 2000}],
            "barSurface": "indented", "nominalCover": 35, "crackWidth": 0.2, "flangeSteel": 400, "exposure": "xd1", "keptDry": true, "sunlight": true,
            "uvCoating": true, "temperature": 30, "repairMortar": true, "concave": true, "staticLoads": false, "creepMatters": false, "fireProtection": true
          }
        }]}
        """;

    [Test]
    public void Every_field_is_read()
    {
        var design = (StripStrengthening)InputFile.Read(Save(Beam)).Members.Single().Member.Strengthening;
        var set = design.Strips.Single();

        Assert.That(design, Is.EqualTo(new StripStrengthening
        {
            MeanStrength = 34,
            SurfaceTensileStrength = 2.4,
            EndGap = 30,
            AnchorageLength = 180,
            Strips = design.Strips,
            Straps = new() { Width = 60, Thickness = 5, Steel = StrapSteel.S235JR, Spacing = 500, Length = 1700, BondedLength = 450, Anchored = true, EncloseTop = true, AtStripEnds = true, Lap = 200 },
            InclinedLinks = design.InclinedLinks,
            BarSurface = BarSurface.Indented,
            NominalCover = 35,
            CrackWidth = 0.2,
            FlangeSteel = 0.4,
            Exposure = design.Exposure,
            KeptDry = true,
            Sunlight = true,
            UvCoating = true,
            Temperature = 30,
            RepairMortar = true,
            Concave = true,
            StaticLoads = false,
            CreepMatters = false,
            FireProtection = true,
        }));
        Assert.That(
            (set.Type, set.Face, set.Width, set.Thickness, set.Layers, set.Count, set.EdgeDistance, set.From, set.To, set.Local),
            Is.EqualTo((StripType.Modulus200, StripFace.Soffit, 100, 1.4, 2, 2, 40, 500, 7000, true)));
        Assert.That((set.Laps.Single(), design.Exposure.Single()), Is.EqualTo((new StripLap { At = 900, Length = 320 }, "XD1")));
        Assert.That(design.InclinedLinks.Single(), Is.EqualTo(new InclinedLinks { Angle = 60, Links = new() { Product = Catalogue.B500, Diameter = 8, Legs = 2, Spacing = 200, To = 2000 } }));
    }

    [TestCase("\"200/2000\"", "\"250/2000\"", "strengthening.strips[0].type: It must be one of the words 150/2000, 200/2000")]
    [TestCase("\"width\": 100", "\"width\": 0.1", "strengthening.strips[0].width: 0.1 mm is too small. Is it in metres?")]
    [TestCase("\"meanCubeStrength\": 40,", "", "The field \"meanStrength\" is missing")]
    [TestCase("\"endGap\"", "\"meanStrength\"", "Give either meanStrength or meanCubeStrength")]
    [TestCase("\"atStripEnds\"", "\"atStripEnd\"", "Is \"atStripEnds\" meant?")]
    public void Bad_input_is_refused_with_its_place_and_cause(string right, string wrong, string message) =>
        Assert.That(Assert.Throws<InputException>(() => InputFile.Read(Save(Beam.Replace(right, wrong)))).Message, Does.Contain(message));
}
