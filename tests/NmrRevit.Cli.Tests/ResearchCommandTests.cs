using System.Text;
using System.Text.Json.Nodes;

namespace NmrRevit.Cli.Tests;

internal sealed class ResearchCommandTests
{
    const string Header = "specimen,b_mm,d_mm,a_over_d,fc_MPa,rho_percent,Ef_GPa,V_test_kN,flag\n";

    /// <summary>The test beam of Hegger and Niewels, for which their formula gives 120.94 kN.</summary>
    const string Beam = "300,404,3.71,29.1,3.981,62.587";

    string folder;

    string Out => Path.Combine(folder, "out");

    [SetUp]
    public void CreateFolder() => folder = Directory.CreateTempSubdirectory("nmr-").FullName;

    [TearDown]
    public void DeleteFolder() => Directory.Delete(folder, recursive: true);

    [Test]
    public void Each_row_gets_a_column_for_each_model()
    {
        var (exit, _, error) = Shear($"{Header}A,{Beam},112,\n");

        Assert.That((exit, error), Is.EqualTo((0, "")));
        Assert.That(Written("shear.csv")[0], Does.StartWith($"{Header.Trim()},V_hegger_niewels_kN,V_aci_440_06_kN,V_csa_s806_02_kN,V_jsce_97_kN,V_razaqpur_kN,"));
        Assert.That(Written("shear.csv")[1], Does.Match($@"^A,{Beam},112,,120\.9\d+,93\.0\d+,60\.5\d+,100\.6\d+,114\.8\d+,"));
        Assert.That(Written("shear.pdf")[0], Does.StartWith("%PDF"));
    }

    [Test]
    public void The_statistics_keep_flagged_and_short_tests_apart()
    {
        var (_, output, _) = Shear($"{Header}A,{Beam},96.75,\nB,{Beam},145.13,\nC,{Beam},483.76,odd\nD,300,404,1.5,29.1,3.981,62.587,362.82,\nE,{Beam},,\n");

        // The ratios are 0.8, 1.2, 4 and 3.
        Assert.That(output, Does.Match(@"(?s)Hegger/Niewels +│ +2 │ 1.000 │ 0.283 │ +0.80 │ +50 %.*Hegger/Niewels +│ +3 │ 2.000 │ 0.872.*a/d < 2.5.*Hegger/Niewels +│ +1 │ 3.000 │ +–"));
    }

    [Test]
    public void A_table_from_a_German_Excel_comes_back_in_its_own_form()
    {
        var text = "Versuche, Serie 1;;\r\n;;\r\nName;B [mm];D_MM ;a_over_d;fc_MPa;rho_percent;Ef_GPa\r\n\"Träger; \"\"1\"\"\";1.200;404;3,71;29,1;3,981;62,587\r\n;;;;;;\r\n";

        Assert.That(Shear(text, Encoding.Latin1).Exit, Is.Zero);
        Assert.That(Written("shear.csv")[1], Does.StartWith("\"Träger; \"\"1\"\"\";1.200;404;3,71;29,1;3,981;62,587;483,7"));
    }

    [TestCase("X,0.3,404,3.71,29.1,3.981,62.587,112,", "b_mm: 0.3 lies outside 10 to 10000 mm")]
    [TestCase("X,300,404,3.71,29.1,3.981,62587,112,", "Ef_GPa: 62587 lies outside")]
    [TestCase("X,300,,3.71,29.1,3.981,62.587,112,", "d_mm: The value is missing")]
    [TestCase("X,300,404,3.71,NaN,3.981,62.587,112,", "fc_MPa: \"NaN\" is not a number")]
    [TestCase("X,300,404,3.71,29.1,3.981,62.587,11200,", "V_test_kN: The load exceeds")]
    [TestCase("X,300,404,3,71,29,1,3,981,62,587,112,", "The row has more cells")]
    [TestCase("X,\"300,404,3.71,29.1,3.981,62.587,112,", "b_mm: \"\"300\" is not a number")]
    public void A_bad_row_is_named_and_the_others_go_on(string row, string cause)
    {
        var (exit, output, _) = Shear($"{Header}\n{row}\n\"A\",{Beam},112,\n");

        Assert.That(exit, Is.EqualTo(1));
        Assert.That(output, Does.Contain($"line 3 (X): {cause}").And.Contain("calculated: 1;"));
        Assert.That(Written("shear.csv"), Has.Length.EqualTo(3).And.Exactly(1).Contains("120.9"));
    }

    [Test]
    public void A_cell_may_show_its_own_unit_and_a_row_of_totals_is_no_test()
    {
        var (_, output, _) = Shear($"{Header}A,300 mm,404,3.71,29.1,3.981%,62.587,112 kN,\nB,300,40.4 cm,3.71,29.1,3.981,62.587,112,\nSumme:,{Beam},224,\n");

        Assert.That(Written("shear.csv")[1], Does.Contain(",120.9"));
        Assert.That(output, Does.Contain("d_mm: \"40.4 cm\" is not a number").And.Contain("(Summe:): This is a row of totals").And.Contain("calculated: 1;"));
    }

    [Test]
    public void A_mark_that_may_stand_for_thousands_is_not_guessed() =>
        Assert.That(Shear("b_mm;d_mm;a_over_d;fc_MPa;rho_percent;Ef_GPa;V_test_kN\n1000;900;3;40;2;60;1.250\n").Error, Does.Contain("line 2: V_test_kN: In \"1.250\" the mark"));

    [Test]
    public void Links_count_where_a_model_knows_them_and_half_given_ones_are_a_fault()
    {
        var (_, output, _) = Shear($"b_mm,d_mm,a_over_d,fc_MPa,rho_percent,Ef_GPa,rho_w_percent,Efw_GPa,ffw_MPa\n{Beam},0.1117,52.472,524\n{Beam},0,,\n{Beam},,52.472,524\n");

        Assert.That(Written("shear.csv")[1], Does.Contain("524,,121.4"));
        Assert.That(Written("shear.csv")[2], Does.Contain(",120.9"));
        Assert.That(output, Does.Contain("line 4: rho_w_percent: The value is missing"));
    }

    [Test]
    public void Words_that_look_like_a_formula_or_markup_stay_words()
    {
        var (_, output, _) = Shear($"{Header}=1+1,{Beam},112,-3.5\n[red]B,,,,,,,,\n");

        Assert.That(Written("shear.csv")[1], Does.StartWith($"'=1+1,{Beam},112,-3.5,"));
        Assert.That(output, Does.Contain("([red]B)"));
    }

    [Test]
    public void Its_own_output_is_read_again_and_never_overwritten()
    {
        Shear($"{Header}A,{Beam},112,\n");
        var first = Written("shear.csv");

        Assert.That(Run("shear", Path.Combine(Out, "shear.csv")).Error, Does.Contain("would overwrite"));
        Assert.That(Shear(string.Join("\n", first)).Exit, Is.Zero);
        Assert.That(Written("shear.csv"), Is.EqualTo(first));
    }

    [TestCase("", "The header lacks these columns: b_mm, d_mm")]
    [TestCase("b_mm,d_mm,a_over_d,fc_MPa,Ef_GPa\n", "The header lacks these columns: rho_percent.")]
    [TestCase(Header, "no usable row")]
    [TestCase("d_mm," + Header, "two columns d_mm")]
    [TestCase("rho_v,ffw_MPa," + Header, "Links need the column rho_w_percent")]
    public void A_file_that_is_no_table_of_tests_is_refused(string text, string cause)
    {
        var (exit, _, error) = Shear(text);

        Assert.That((exit, Directory.Exists(Out)), Is.EqualTo((2, false)));
        Assert.That(error, Does.Contain("tests.csv").And.Contain(cause));
    }

    [TestCase("ComBAR")]
    [TestCase("--modulus", "60000", "--strength", "445,0")]
    public void The_chart_has_the_balanced_point_of_a_hand_calculation(params string[] material)
    {
        Assert.That(Run(["chart", .. material]).Exit, Is.Zero);
        Assert.That(Written("chart.csv"), Has.Length.EqualTo(42).And.Contains("0.2249,0.2595,0.321,0.867,-3.50,7.42,445.0"));
        Assert.That(Written("chart.pdf")[0], Does.StartWith("%PDF"));
    }

    [TestCase("Give either")]
    [TestCase("Give either", "ComBAR", "--strength", "400")]
    [TestCase("--modulus: 60 lies outside", "--modulus", "60", "--strength", "445")]
    [TestCase("No FRP exceeds", "--modulus", "20000", "--strength", "3000")]
    [TestCase("is no FRP", "B500")]
    [TestCase("is unknown", "Q49")]
    [TestCase("--concrete:", "ComBAR", "--concrete", "B25")]
    public void A_chart_without_a_possible_material_is_refused(string cause, params string[] material)
    {
        var (exit, _, error) = Run(["chart", .. material]);

        Assert.That((exit, Directory.Exists(Out)), Is.EqualTo((2, false)));
        Assert.That(error, Does.Contain(cause));
    }

    [Test]
    public void A_comparison_is_added_on_request_and_changes_nothing_else()
    {
        var file = Path.Combine(folder, "members.json");
        File.WriteAllText(file, """
            {"format": "nmr-members", "version": 1, "members": [{
              "id": "S1", "kind": "slab", "concrete": {"class": "C50/60", "maxAggregate": 8}, "section": {"height": 180},
              "spans": [3800], "supports": [{"width": 200}, {"width": 200}], "loads": [{"action": "A", "uniform": 2.0}],
              "layers": [{"product": "Q 48 C s37 F108", "depth": 130}, {"product": "Q 48 C s37 F108", "depth": 145}, {"product": "Q 48 C s37 F108", "depth": 160}]}]}
            """);
        JsonObject Member() => JsonNode.Parse(string.Concat(Written("results.json")))["members"][0].AsObject();
        var (plainExit, plain) = (Run("check", file).Exit, Member());

        var (exit, output, _) = Run("check", file, "--compare");
        var compared = Member();

        Assert.That(output, Does.Contain("V_Rd 32.8. Models: Hegger/Niewels 107.1;").And.Contain("Razaqpur/Isgor [U]"));
        Assert.That((double)compared["comparison"]["models"][0]["resistance"], Is.EqualTo(107.13).Within(0.05));
        compared.Remove("comparison");
        Assert.That((exit, compared.ToJsonString()), Is.EqualTo((plainExit, plain.ToJsonString())));
    }

    string[] Written(string name) => File.ReadAllLines(Path.Combine(Out, name));

    (int Exit, string Output, string Error) Shear(string text, Encoding encoding = null)
    {
        var file = Path.Combine(folder, "tests.csv");
        File.WriteAllText(file, text, encoding ?? Encoding.UTF8);
        return Run("shear", file);
    }

    (int Exit, string Output, string Error) Run(params string[] args)
    {
        using StringWriter output = new(), error = new();
        return (CommandLine.Run([.. args, "--out", Out, "--lang", "en"], output, error), output.ToString(), error.ToString());
    }
}
