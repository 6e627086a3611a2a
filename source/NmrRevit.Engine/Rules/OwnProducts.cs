using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Rules;

/// <summary>Shows the values of a member's own products, and warns of those that are implausible.</summary>
internal static class OwnProducts
{
    /// <summary>[R] Figures that follow from each other may differ by this much, for rounding and flat strands.</summary>
    const double Mismatch = 0.1;

    static readonly Rule RangeRule = new(CheckIds.ProductValues, "Hegger/Niewels, DBV 260", Unit.Stress, Advisory: true);
    static readonly Rule GeometryRule = new(CheckIds.ProductValues, "A = π·Ø²/4; a = A/s", Unit.BarArea, Mark.Reading, Advisory: true);

    public static void Add(CheckList list, Member member)
    {
        var definitions = member.Products.Select(product => product.Definition).OfType<ProductDefinition>().Distinct().ToList();
        if (definitions.Count == 0)
            return;
        list.Add(Note.Notice("scope-product",
            $"An own product's strength, bond and long-term factors are the user's. They, and the exposure classes permitted, must come from an approval for new members; one for strengthening, as CARBOrefit's, is none.",
            $"Festigkeit, Verbund und Dauerstandfaktoren eines eigenen Produkts stammen vom Anwender. Sie und die zulässigen Expositionsklassen müssen aus einer Zulassung für Neubauteile kommen; eine für Verstärkungen, wie die von CARBOrefit, genügt nicht."));
        list.Add(Note.Of(NoteKind.Assumption, "own-product", Text.Join(" ", definitions.Select(Describe))));
        foreach (var warning in definitions.SelectMany(Warnings))
            list.Add(Place.Member, _ => warning);
        foreach (var grid in definitions.OfType<GridDefinition>().Where(grid => IsOverstated(grid.Lengthwise) || IsOverstated(grid.Crosswise)))
            list.Add(Note.NotChecked("product-area",
                $"\"{grid.Name}\" is given with more area than its strands have, so the results overrate it.", $"„{grid.Name}“ ist mit mehr Fläche angegeben, als seine Stränge haben; die Ergebnisse überschätzen es."));
        if (MixesMaterials(member))
            list.Add(Note.NotChecked("mixed-reinforcement",
                $"Products of different material or area basis lie at one face. The rules for cracks, bond and least reinforcement are written for one material.",
                $"An einer Seite liegen Produkte mit verschiedenem Werkstoff oder Flächenbezug. Die Regeln für Risse, Verbund und Mindestbewehrung gelten für einen Werkstoff."));
    }

    static Text Describe(ProductDefinition product)
    {
        var basis = product.AreaBasis switch
        {
            AreaBasis.Fibre => Text.Of($"on the fibre area", $"auf die Faserfläche"),
            AreaBasis.Composite => Text.Of($"on the composite area", $"auf den Nennquerschnitt"),
            _ => Text.Of($"on the composite area, as no basis is given", $"auf den Nennquerschnitt, da kein Flächenbezug angegeben ist"),
        };
        var fibre = FibreRanges.NameOf(product.Fibre);
        return Text.Of(
            $"\"{product.Name}\" ({fibre}), {basis}: E = {product.Modulus:0}, f_d = {product.LongTermFactor:0.###}·{product.Strength:0}/1.3 = {product.DesignStrength:0} and f_bd = {product.BondFactor ?? 1:0.0##}·{product.BondStrength:0.##}/1.5 = {product.DesignBond:0.00} N/mm².",
            $"„{product.Name}“ ({fibre}), {basis}: E = {product.Modulus:0}, f_d = {product.LongTermFactor:0.###}·{product.Strength:0}/1,3 = {product.DesignStrength:0} und f_bd = {product.BondFactor ?? 1:0.0##}·{product.BondStrength:0.##}/1,5 = {product.DesignBond:0.00} N/mm².");
    }

    static bool IsOverstated(GridStrands? strands) => strands?.Area > (1 + Mismatch) * strands?.StrandArea * 1000 / strands?.Spacing;

    /// <summary>Grids of one make may differ in their strands.</summary>
    static bool MixesMaterials(Member member) => member.Layers.GroupBy(layer => layer.Depth < member.Section.Height / 2).Any(face => face
        .Select(layer => layer.Product.Definition is GridDefinition grid ? (grid.IsOnFibreArea, grid.Modulus, grid.DesignStrength, grid.BondStrength, grid.DesignBond) : (object)layer.Product)
        .Distinct().Count() > 1);

    static IEnumerable<Verdict> Warnings(ProductDefinition product) =>
        MaterialWarnings(product).Concat(product is GridDefinition grid ? new[] { grid.Lengthwise, grid.Crosswise }.OfType<GridStrands>().SelectMany(strands => StrandWarnings(grid.Name, strands)) : []);

    static IEnumerable<Verdict> MaterialWarnings(ProductDefinition product)
    {
        var fibre = FibreRanges.NameOf(product.Fibre);
        if (FibreRanges.Of(product.Fibre) is not { } ranges)
        {
            yield return RangeRule.NotChecked(Text.Of($"\"{product.Name}\": no usual values are known for {fibre}.", $"„{product.Name}“: Für {fibre} sind keine üblichen Werte bekannt."));
            yield break;
        }
        var share = (product as BarDefinition)?.ToNominal ?? 1;
        (string Symbol, double Value, (double Least, double Most) Range, Unit Unit)[] values =
        [
            ("E", share * product.Modulus, ranges.Modulus, Unit.Stress),
            ("f_k", share * product.Strength, ranges.Strength, Unit.Stress),
            ("f_k/E", product.Strength / product.Modulus, ranges.Strain, Unit.Strain),
        ];
        foreach (var (symbol, value, (least, most), unit) in values.Where(entry => entry.Value < entry.Range.Least || entry.Value > entry.Range.Most))
        {
            yield return (RangeRule with { Unit = unit }).Compare(Math.Max(value, least), Math.Min(value, most)) with
            {
                Reason = Text.Of(
                    $"\"{product.Name}\": {symbol} = {unit.Show(value):0.#} {unit.Symbol} lies outside the {unit.Show(least):0} to {unit.Show(most):0} that are usual for composites of {fibre}. Check the value and its area basis.",
                    $"„{product.Name}“: {symbol} = {unit.Show(value):0.#} {unit.Symbol} liegt außerhalb der {unit.Show(least):0} bis {unit.Show(most):0}, die für Verbundwerkstoffe aus {fibre} üblich sind. Wert und Flächenbezug prüfen."),
            };
        }
    }

    static IEnumerable<Verdict> StrandWarnings(string name, GridStrands strands)
    {
        var given = strands.StrandArea;
        (string Source, double Area)[] derived = [("π·Ø²/4", BarProduct.Area(strands.StrandDiameter)), ("a·s", strands.Area * strands.Spacing / 1000)];
        return derived.Where(other => Math.Abs(other.Area / given - 1) > Mismatch).Select(other => GeometryRule.Compare(Math.Max(given, other.Area), Math.Min(given, other.Area)) with
        {
            Reason = Text.Of(
                $"\"{name}\": a strand is given with {given:0.##} mm², but {other.Source} is {other.Area:0.##} mm². Are the fibre and the composite area mixed?",
                $"„{name}“: Ein Strang ist mit {given:0.##} mm² angegeben, {other.Source} ergibt aber {other.Area:0.##} mm². Sind Faserfläche und Nennquerschnitt vermischt?"),
        });
    }
}
