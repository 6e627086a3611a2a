using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Rules.CarbonGrids;
using NmrRevit.Engine.Rules.GfrpBars;
using NmrRevit.Engine.Rules.OwnGrids;
using NmrRevit.Engine.Rules.PlainSteel;

namespace NmrRevit.Engine.Rules;

/// <summary>Which rules apply to which reinforcement.</summary>
internal static class RuleSets
{
    /// <summary>The first that fits is taken. A member without any reinforcement fails under the first.</summary>
    static readonly (Func<Member, bool> Fits, Func<Member, RuleSet> Create)[] Known =
    [
        (member => member.Products.All(product => product is Steel), member => new SteelRules(member)),
        (member => member.Products.All(product => product is FrpBar), member => new GfrpRules(member)),
        (member => member.Layers.Count > 0 && member.Layers.All(layer => layer.Product is GridProduct { Definition: null }), member => new GridRules(member)),
        (member => member.Layers.Count > 0 && member.Layers.All(layer => layer.Product.Definition is GridDefinition), member => new OwnGridRules(member)),
    ];

    /// <summary>Null if the member mixes kinds of reinforcement.</summary>
    public static RuleSet? For(Member member) => Known.FirstOrDefault(entry => entry.Fits(member)).Create?.Invoke(member);

    public static Note Mixed(Member member)
    {
        var names = string.Join("; ", member.Products.Select(product => product.Name).Distinct());
        return Note.NotChecked("mixed-reinforcement",
            $"No rules cover these kinds of reinforcement in one member: {names}.", $"Für diese Bewehrungsarten in einem Bauteil gibt es keine Regeln: {names}.");
    }
}
