using System.Text.Json.Nodes;
using NmrRevit.Documents.Json;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents.Tests.Json;

internal sealed class ResultsFileTests
{
    [Test]
    public void A_check_is_written_in_the_files_units_to_six_digits()
    {
        var member = Results.Utilized("S1", 2.0 / 3);
        var check = member.Checks[0] with
        {
            Mark = Mark.Reading,
            Position = 1900,
            Clause = "EC2 6.1",
            Values = [new() { Symbol = "ε", Value = 0.00586, Unit = Unit.Strain, Formula = "f_d / E", Mark = Mark.Standard }, new() { Symbol = "λ", Value = double.PositiveInfinity, Unit = Unit.None }],
        };

        AssertJson(Written(member with { Checks = [check] }, Language.German)["checks"][0], """
            {
              "id": "bending", "place": "span 1", "position": 1900, "status": "pass", "demand": 13.3333, "capacity": 20, "unit": "kNm/m", "utilization": 0.666667,
              "clause": "EC2 6.1", "mark": "R", "values": {"ε": 5.86, "λ": null},
              "steps": [{"symbol": "ε", "formula": "f_d / E", "value": 5.86, "unit": "‰", "mark": "S"}, {"symbol": "λ", "value": null, "unit": ""}]
            }
            """);
    }

    [Test]
    public void The_first_strip_stands_on_the_member_and_all_are_listed_if_there_are_several()
    {
        var strip = new StaticSystem { Spans = [3780], ClearSpans = [3600], Supports = ["W1", "W2"], EffectiveDepth = 145, RightCantilever = 900 };
        var single = Written(Results.Utilized("S1", 0.5) with { Systems = [strip] });
        var several = Written(Results.Utilized("S1", 0.5) with { Systems = [strip, strip with { Spans = [2000] }] });
        single.AsObject().Remove("checks");

        AssertJson(single, """
            {
              "id": "S1", "name": "", "kind": "slab", "status": "pass", "utilization": 0.5, "governing": "bending", "analysis": "strip",
              "spans": [3780], "clearSpans": [3600], "cantilevers": [0, 900], "supports": ["W1", "W2"], "effectiveDepth": 145, "notes": []
            }
            """);
        AssertJson(several["strips"][1]["spans"], "[2000]");
    }

    static IEnumerable<TestCaseData> NotPassing =>
    [
        new(Results.Utilized("S", 1.2), "fail", "failed", "24 > 20 kNm/m"),
        new(Results.NotChecked("S"), "not-checked", "on-columns", "Stützen"),
        new(Results.NotCovered("S"), "not-covered", "scope", "zu dünn"),
        new(Results.Utilized("S", 0) with { Checks = [CheckResult.NotChecked(CheckIds.Punching, Place.Member, Text.Verbatim("?"))] }, "not-checked", "not-checked", "Durchstanzen"),
    ];

    [TestCaseSource(nameof(NotPassing))]
    public void Every_status_but_pass_has_its_reason_once_among_the_notes(MemberResult member, string status, string note, string reason)
    {
        var written = Written(member, Language.German);

        Assert.That((string)written["status"], Is.EqualTo(status));
        Assert.That((string)written["reason"], Does.Contain(reason));
        Assert.That(written["notes"].AsArray().Select(entry => ((string)entry["id"], (string)entry["text"])), Is.EqualTo(new[] { (note, (string)written["reason"]) }));
    }

    [Test]
    public void A_check_of_the_whole_member_that_was_not_made_has_no_place_and_no_figures() => AssertJson(
        Written(Results.Utilized("S", 0) with { Checks = [CheckResult.NotChecked(CheckIds.Fire, Place.Member, Text.Verbatim("No rating."))] })["checks"][0],
        """{"id": "fire", "status": "not-checked", "unit": "", "clause": "", "reason": "No rating.", "values": {}, "steps": []}""");

    static JsonNode Written(MemberResult member, Language language = Language.English)
    {
        using var stream = new MemoryStream();
        ResultsFile.Write(new("Test", [member]), language, stream);
        return JsonNode.Parse(stream.ToArray())["members"][0];
    }

    static void AssertJson(JsonNode actual, string expected) => Assert.That(actual.ToJsonString(), Is.EqualTo(JsonNode.Parse(expected).ToJsonString()));
}
