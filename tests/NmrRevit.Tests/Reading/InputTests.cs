using Autodesk.Revit.UI;
using NmrRevit.Commands;
using NmrRevit.Engine.Materials;

namespace NmrRevit.Tests.Reading;

public class InputTests
{
    Scene scene;
    Floor slab;

    [SetUp]
    public void DrawSlab() => slab = (scene = new()).AddSlab();

    [Test]
    public void Nothing_is_invented_for_what_is_unset()
    {
        scene.Run<CheckCommand>();
        var design = scene.Read().Design;
        Assert.That(design.Defaults, Is.EqualTo(new ElementDesign()));
        Assert.That(design.Elements.Count + design.Products.Count, Is.Zero);
    }

    [Test]
    public void Typed_values_arrive_in_kilonewtons_and_millimetres()
    {
        var beam = scene.AddBeam();
        scene.Enter(slab, InputParameters.PermanentArea, 457.2);
        scene.Enter(slab, InputParameters.ImposedArea, 0.0);
        scene.Enter(slab, InputParameters.Category, " c");
        scene.Enter(slab, InputParameters.Concrete, "c 50/60");
        scene.Enter(slab, InputParameters.MaxAggregate, 0.025);
        scene.Enter(slab, InputParameters.UnitWeight, 2229.67296);
        scene.Enter(slab, InputParameters.BendFactor, 0.4);
        scene.Enter(slab, InputParameters.LoadsFromAbove, 1);
        scene.Enter(beam, InputParameters.PermanentLine, 12500.0);
        scene.Enter(beam, InputParameters.ImposedLine, 4000.0);
        var elements = scene.Read().Design.Elements;
        Assert.That(elements["slab"], Is.EqualTo(new ElementDesign
        {
            Permanent = 1.5,
            Imposed = 0,
            Category = LoadAction.C,
            Concrete = ConcreteClass.Find("C50/60"),
            MaxAggregate = 7.62,
            UnitWeight = 24,
            BendFactor = 0.4,
            LoadsFromAboveIncluded = true,
        }));
        Assert.That(elements[beam.UniqueId], Is.EqualTo(new ElementDesign { Permanent = 12.5, Imposed = 4 }));
    }

    [Test]
    public void Project_information_holds_the_defaults_and_the_product_of_other_types()
    {
        scene.Enter(scene.Document.ProjectInformation, InputParameters.ImposedArea, 609.6);
        scene.Enter(scene.Document.ProjectInformation, InputParameters.OtherTypes, "ComBAR");
        var design = scene.Read().Design;
        Assert.That(design.Defaults, Is.EqualTo(new ElementDesign { Imposed = 2 }));
        Assert.That(design.ProductOf("Stab 12").Name, Is.EqualTo("ComBAR"));
    }

    [Test]
    public void The_project_s_own_product_serves_by_its_name()
    {
        scene.Enter(scene.Document.ProjectInformation, InputParameters.OwnProducts, """
            {"Gitter 190": {"kind": "grid", "fibre": "carbon", "area": 190, "strandDiameter": 3, "strandArea": 7.2, "spacing": 38, "clearSpacing": 35,
                            "modulus": 120000, "strength": 1300, "longTermFactor": 0.8, "bondStrength": 4.7}}
            """);
        scene.Enter(scene.Document.ProjectInformation, InputParameters.OtherTypes, "gitter 190");
        Assert.That(scene.Read().Design.ProductOf("Matte 1").Name, Is.EqualTo("Gitter 190"));
    }

    [Test]
    public void Zero_and_blanks_take_a_typed_value_back()
    {
        scene.Enter(slab, InputParameters.MaxAggregate, 0.0);
        scene.Enter(slab, InputParameters.Concrete, " ");
        Assert.That(scene.Read().Design.Elements, Is.Empty);
    }

    [TestCase(nameof(InputParameters.Category), "Büro", "NMR Load Category: \"BÜRO\" is none of the letters A to H.")]
    [TestCase(nameof(InputParameters.Concrete), "C30/38", "The nearest are C30/37")]
    [TestCase(nameof(InputParameters.ImposedArea), -609.6, "-2 is negative")]
    [TestCase(nameof(InputParameters.MaxAggregate), 1.0, "304.8 mm is not between 0.5 and 63 mm")]
    [TestCase(nameof(InputParameters.UnitWeight), 92.90304, "1 kN/m³ is not between")]
    [TestCase(nameof(InputParameters.BendFactor), 40.0, "40 is not between 0 and 1")]
    [TestCase(nameof(InputParameters.Strengthening), "{\"system\": \"glue\"}", "NMR Strengthening: JSON, line 1, system")]
    [TestCase(nameof(InputParameters.Strengthening), "three layers", "NMR Strengthening: JSON, line 1")]
    public void A_bad_value_makes_its_element_unread(string parameter, object value, string cause)
    {
        scene.Enter(slab, (SharedParameter)typeof(InputParameters).GetProperty(parameter).GetValue(null), value);
        var model = scene.Read();
        Assert.That(Expect.OneUnread(model, UnreadKind.Floor, cause).Id, Is.EqualTo("slab"));
        Assert.That(model.Floors, Is.Empty);
    }

    [Test]
    public void A_bad_default_stops_the_command_and_names_its_place()
    {
        scene.Enter(scene.Document.ProjectInformation, InputParameters.Category, "X");
        Assert.That(scene.Run<CheckCommand>(), Is.EqualTo(Result.Failed));
        Assert.That(scene.Told, Does.Contain("Project Information: NMR Load Category: \"X\""));
    }
}
