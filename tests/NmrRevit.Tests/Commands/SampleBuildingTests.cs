using System.Text.Json.Nodes;
using Autodesk.Revit.ApplicationServices;
using Autodesk.Revit.UI;
using NmrRevit.Commands;
using NmrRevit.Documents;
using NmrRevit.Documents.Json;
using static NmrRevit.Parameters.ResultParameters;

namespace NmrRevit.Tests.Commands;

/// <summary>The real commands on the sample building, held against the command line on the same building.</summary>
public class SampleBuildingTests
{
    static readonly string Sample = Path.Combine(TestContext.CurrentContext.TestDirectory, "building.json");

    Folder folder;
    BuildingModel model;
    List<JsonNode> expected;

    [OneTimeSetUp]
    public void RunCommandLine()
    {
        (folder, model) = (new(), ModelFile.Read(Sample));
        expected = MembersFrom(Sample, "sample");
        Assert.That(expected.Select(member => (string)member["status"]), Does.Contain("pass").And.Contain("fail"));
    }

    [OneTimeTearDown]
    public void DeleteFolder() => folder.Dispose();

    [TestCase(0, 0, 0)]
    [TestCase(90, 0, 0)]
    [TestCase(217.3, 4.5e7, -8.1e6)]
    public void The_parameters_hold_the_command_line_s_results_however_the_building_lies(double degrees, double x, double y)
    {
        var scene = Buildings.Draw(model.Turned(degrees, new(x, y)));
        Assert.That(scene.Run<CheckCommand>(), Is.EqualTo(Result.Succeeded), scene.Told);
        AssertParametersHold(scene, expected);
    }

    [Test]
    public void The_exported_model_gives_the_command_line_the_add_in_s_results()
    {
        var scene = Buildings.Draw(model);
        scene.Run<CheckCommand>();
        scene.Revit.ChosenPath = folder["exported.json"];
        Assert.That(scene.Run<ExportModelCommand>(), Is.EqualTo(Result.Succeeded));
        var members = MembersFrom(folder["exported.json"], "exported");
        Assert.That(members, Has.Count.EqualTo(expected.Count));
        AssertParametersHold(scene, members);
    }

    [Test]
    public void The_bending_list_is_the_command_line_s()
    {
        var scene = Buildings.Draw(model);
        scene.Revit.ChosenPath = folder["list.pdf"];
        Assert.That(scene.Run<BendingListCommand>(), Is.EqualTo(Result.Succeeded));
        Assert.That(File.ReadAllText(folder["list.csv"]), Is.EqualTo(File.ReadAllText(folder["sample/bending-list.csv"])));
    }

    [Test]
    public void A_member_selected_alone_keeps_its_supports_and_loads_and_no_other_is_written()
    {
        foreach (var member in expected)
        {
            var scene = Buildings.Draw(model);
            scene.Select(scene[(string)member["id"]]);
            scene.Run<CheckCommand>();
            AssertParametersHold(scene, [member]);
            Assert.That(scene.Document.Elements.Count(element => Status.On(element) is { HasValue: true }), Is.EqualTo(1));
        }
    }

    [Test]
    public void What_the_view_hides_is_not_checked()
    {
        var scene = Buildings.Draw(model);
        var hidden = scene[(string)expected[0]["id"]];
        scene.View.Hidden.Add(hidden);
        scene.Run<CheckCommand>();
        Assert.That(Status.On(hidden).HasValue, Is.False);
        AssertParametersHold(scene, expected[1..]);
    }

    [Test]
    public void Only_members_that_pass_get_a_passing_colour_also_in_German()
    {
        var scene = Buildings.Draw(model, LanguageType.German);
        scene.Run<CheckCommand>();
        scene.Run<ColourCommand>();
        foreach (var member in expected)
        {
            var band = UtilizationBand.All.Single(known => known.Colour == scene.ColourOf(scene[(string)member["id"]]));
            Assert.That((band.Passes, band == UtilizationBand.Failed), Is.EqualTo(((string)member["status"] == "pass", (string)member["status"] == "fail")));
        }
    }

    [Test]
    public void Each_command_is_one_undo_step_and_a_second_run_duplicates_nothing()
    {
        var scene = Buildings.Draw(model);
        scene.Run<CheckCommand>();
        scene.Run<ColourCommand>();
        Assert.That(scene.Document.UndoSteps.Select(step => step.Name), Is.EqualTo(new[] { "NmrRevit: Colour", "NmrRevit: Check" }));
        Assert.That(scene.View.Filters, Has.Count.EqualTo(6));
        var once = scene.Snapshot();
        scene.Run<CheckCommand>();
        scene.Run<ColourCommand>();
        Assert.That(scene.Snapshot(), Is.EqualTo(once));
    }

    [TestCase("itself")]
    [TestCase("its reinforcement")]
    [TestCase("a load on it")]
    [TestCase("its supports")]
    public void A_member_that_passed_no_longer_does_once_something_of_it_cannot_be_read(string what)
    {
        var scene = Buildings.Draw(model);
        scene.Run<CheckCommand>();
        var floor = model.Floors.First(known => Status.On(scene[known.Id]).AsString() == "pass");
        var element = scene[floor.Id];
        if (what == "itself")
            element.IsCorrupt = true;
        else if (what == "its reinforcement")
            scene.Document.Add(new RebarContainer { Host = element });
        else if (what == "a load on it")
            scene.AddLoad(BuiltInCategory.OST_LoadCasesSeismic, floor.Outline, floor.Top, 1);
        else
            scene.Add(new Column("prop", [.. floor.Outline], floor.Bottom - 1000, floor.Bottom)).IsCorrupt = true;
        scene.Run<CheckCommand>();
        Assert.That((Status.On(element).AsString(), Band.On(element).AsString()), Is.EqualTo(("not checked", "unchecked")));
    }

    List<JsonNode> MembersFrom(string file, string output)
    {
        using var error = new StringWriter();
        Assert.That(Cli.CommandLine.Run(["check", file, "--out", folder[output], "--lang", "en"], TextWriter.Null, error), Is.EqualTo(1), error.ToString());
        return [.. JsonNode.Parse(File.ReadAllText(folder[$"{output}/results.json"]))["members"].AsArray()];
    }

    static void AssertParametersHold(Scene scene, IEnumerable<JsonNode> members)
    {
        foreach (var member in members)
        {
            var element = scene[(string)member["id"]];
            JsonNode Worst(string id) => member["checks"].AsArray().Where(check => (string)check["id"] == id).MaxBy(check => (double?)check["utilization"]);
            void Holds(SharedParameter parameter, double factor, JsonNode figure)
            {
                var written = parameter.On(element) is { HasValue: true } value ? value.AsDouble() / factor : (double?)null;
                // results.json has six digits.
                Assert.That(written, figure is null ? Is.Null : Is.EqualTo((double)figure).Within(0.01).Percent, $"{parameter.Name} of {element.UniqueId}");
            }
            var isFloor = element is Floor;
            var (moment, force) = isFloor ? (Loading.Kilonewton, Loading.PerMetre) : (Loading.KilonewtonMetre, Loading.Kilonewton);
            Assert.That(Status.On(element).AsString(), Is.EqualTo(((string)member["status"]).Replace('-', ' ')), Message.On(element).AsString());
            Holds(Utilization, 1, member["utilization"]);
            Holds(isFloor ? FloorMoment : BeamMoment, moment, Worst("bending")?["demand"]);
            Holds(isFloor ? FloorMomentResistance : BeamMomentResistance, moment, Worst("bending")?["capacity"]);
            Holds(isFloor ? FloorShear : BeamShear, force, Worst("shear")?["demand"]);
            Holds(isFloor ? FloorShearResistance : BeamShearResistance, force, Worst("shear")?["capacity"]);
        }
    }
}
