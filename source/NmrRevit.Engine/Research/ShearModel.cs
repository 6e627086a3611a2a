using NmrRevit.Engine.Results;
using NmrRevit.Engine.Rules;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Research;

/// <summary>A resistance with all safety factors 1, and its calculation. It compares, and decides nothing.</summary>
internal sealed record Prediction(ShearModel Model, double Resistance, IReadOnlyList<Quantity> Steps)
{
    /// <summary>That of its least certain step.</summary>
    public Mark Mark => Steps.Max(step => step.Mark);
}

/// <summary>A published formula for the shear resistance with FRP reinforcement.</summary>
/// <param name="Id">As in its column's name.</param>
/// <param name="WithLinks">Null where the formula is not known.</param>
internal sealed record ShearModel(string Id, Text Name, string Clause, Func<Sheet, ShearCase, double> WithoutLinks, Func<Sheet, ShearCase, ShearLinks, double>? WithLinks = null)
{
    /// <summary>The models that stand for a code or a paper.</summary>
    public static IReadOnlyList<ShearModel> Published { get; } =
    [
        new("hegger_niewels", Text.Verbatim("Hegger/Niewels"), HeggerNiewels.Clause, (sheet, test) => HeggerNiewels.Concrete(sheet, test, margin: 8)),
        new("aci_440_06", Text.Verbatim("ACI 440.1R-06"), "ACI 440.1R-06, 9", AciShear.Guide, AciShear.Guide),
        new("csa_s806_02", Text.Verbatim("CSA S806-02"), "CSA S806-02, 8.4", CsaShear.Of2002, CsaShear.Of2002),
        new("jsce_97", Text.Verbatim("JSCE 1997"), "JSCE 1997, 6.3.3", JsceShear.Resistance, JsceShear.Resistance),
        new("razaqpur", Text.Verbatim("Razaqpur/Isgor"), "Razaqpur/Isgor 2006, ACI Structural Journal 103(1)", CsaShear.Razaqpur),
        new("dafstb_draft", Text.Of($"DAfStb draft 2022", $"DAfStb-Entwurf 2022"), "Johne & Groß 2023, 6.2", EuropeanShear.DafStbDraft),
        new("csa_s806_12", Text.Verbatim("CSA S806-12"), "CSA S806-12, 8.4.4", CsaShear.Of2012, CsaShear.Of2012),
        new("aci_440_11_22", Text.Verbatim("ACI CODE-440.11-22"), "ACI CODE-440.11-22, 22.5", AciShear.Code, AciShear.Code),
        new("en_1992_2023", Text.Verbatim("EN 1992-1-1:2023"), "EN 1992-1-1:2023, (8.27), R", EuropeanShear.AnnexR),
    ];

    /// <summary>Those, and two other ways to read Hegger and Niewels, who don't say which strength and cap they took.</summary>
    public static IReadOnlyList<ShearModel> All { get; } =
    [
        .. Published,
        new("hegger_niewels_fc", Text.Verbatim("Hegger/Niewels, fck = fc"), HeggerNiewels.Clause, (sheet, test) => HeggerNiewels.Concrete(sheet, test, margin: 0)),
        new("hegger_niewels_fc_capped", Text.Verbatim("Hegger/Niewels, fck = fc, κ ≤ 2"), HeggerNiewels.Clause, (sheet, test) => HeggerNiewels.Concrete(sheet, test, margin: 0, capped: true)),
    ];

    /// <summary>Null if the case has links and the model has no formula for them.</summary>
    public Prediction? Predict(ShearCase test, bool perMetre = false)
    {
        if (test.Links is not null && WithLinks is null)
            return null;
        var steps = new List<Quantity>();
        var sheet = new Sheet(steps, perMetre);
        sheet.Given("b", test.Width, Unit.Length);
        sheet.Given("d", test.Depth, Unit.Length);
        sheet.Given("λ", test.Slenderness);
        sheet.Given("f_c", test.Strength, Unit.Stress);
        sheet.Given("ρ", test.Ratio);
        sheet.Given("E_f", test.Modulus, Unit.Stress);
        if (test.Links is not { } links)
            return new(this, WithoutLinks(sheet, test), steps);
        sheet.Given("ρ_w", links.Ratio);
        sheet.Given("E_w", links.Modulus, Unit.Stress);
        sheet.Given("f_fw", links.Strength, Unit.Stress);
        sheet.Given("f_fb", links.BendStrength, Unit.Stress, Mark.Unconfirmed);
        return new(this, WithLinks!(sheet, test, links), steps);
    }
}
