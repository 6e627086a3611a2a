using NmrRevit.Documents.Research;
using NmrRevit.Engine;
using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Research;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Rules;
using static System.Math;

namespace NmrRevit.Laboratory;

/// <summary>The models of <c>nmr shear</c>, the design rules of <c>nmr check</c>, and ACI's rules for punching.</summary>
internal static class ShearTests
{
    const string WithoutLinks = "shear_without_stirrups.csv";

    public static IEnumerable<string> Rows(string folder)
    {
        foreach (var sample in new[] { WithoutLinks, "shear_with_frp_stirrups.csv" }.Select(name => ShearTestReader.Read(Path.Combine(folder, name)).Samples.First()))
        {
            foreach (var model in sample.Models)
                yield return Specimen.Row(ShearWords.Name(model, sample.MarkOf(model)).ToString(), sample.ScatterOf(model));
        }
        var slender = Specimen.Read(folder, WithoutLinks).FindAll(test => test["a_over_d"] >= ShearCase.LeastSlenderness);
        var draft = ShearModel.Published.Single(model => model.Id == "dafstb_draft");
        yield return Specimen.Row("V_Rd,c of grids", ShearTestReader.Read(Path.Combine(folder, WithoutLinks)).Samples.First().Tests.Select(test => 1.5 * test.Load!.Value / test.By(draft)!.Resistance));
        yield return Specimen.Row("V_Rd,c of ComBAR", slender.Select(test => test["V_test_kN"] / ByComBarRule(test)));

        var slabs = Specimen.Read(folder, "punching_frp_reinforced.csv");
        yield return Specimen.Row("Punching, ACI 440.1R-06 [U]", slabs.Select(test => test["V_test_kN"] / Punching(test, (k, _) => 0.8 * k)));
        yield return Specimen.Row("Punching, ACI CODE-440.11-22 [U]", slabs.Select(test => test["V_test_kN"] / Punching(test, (k, d) => Max(0.83 * k, 0.13) * Min(Sqrt(2 / (1 + 0.004 * d)), 1))));
    }

    /// <summary>In kN, from the member check itself. The rule sees the bars' stiffness alone, so ComBAR of the same stiffness stands in for them.</summary>
    static double ByComBarRule(Specimen test)
    {
        var (width, depth) = (test["b_mm"], test["d_mm"]);
        var stiffness = test["rho_percent"] / 100 * width * depth * test.Modulus;
        var layer = new Layer { Product = Catalogue.ComBar, Depth = depth, Area = stiffness / Catalogue.ComBar.Straight!.Modulus };
        var member = new Member
        {
            Id = "test",
            Kind = MemberKind.Beam,
            Concrete = new() { Class = test.Class(4) },
            Section = new() { Width = width, Height = depth + 30 },
            Layers = [layer],
            Forces = [new() { Name = "test", Shear = 1000, Moment = 1000 * test["a_over_d"] * depth }],
        };
        return MemberCheck.Run(member).Worst(CheckIds.Shear)!.Capacity!.Value / 1000;
    }

    /// <summary>In kN, on the perimeter at d/2.</summary>
    /// <param name="factor">Of √f_c, from x/d of the cracked section and d.</param>
    static double Punching(Specimen test, Func<double, double, double> factor)
    {
        var depth = test["d_mm"];
        var axis = AciShear.NeutralAxis(Sheet.Scratch, new(test["u_at_0p5d_mm"], depth, 1, test.Strength, test["rho_percent"] / 100, test.Modulus));
        return factor(axis, depth) * Sqrt(test.Strength) * test["u_at_0p5d_mm"] * depth / 1000;
    }
}
