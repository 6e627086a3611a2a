using NmrRevit.Building.Model;
using NmrRevit.Building.Structure;
using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Results;

namespace NmrRevit.Building.Reinforcement;

/// <summary>Tells the products of one member's reinforcement, and keeps the notes on what it couldn't tell or count.</summary>
internal sealed class ProductFinder(Site site)
{
    readonly List<Note> notes = [];
    readonly HashSet<string> counted = [];
    readonly Dictionary<string, Product?> known = [];

    public BarProduct? Of(BarSet bars) => Find<BarProduct>(bars.Id, bars.Type);

    public GridProduct? Of(GridSheet grid) => Find<GridProduct>(grid.Id, grid.Type);

    public void Count(string id) => counted.Add(id);

    /// <summary>ComBAR is made straight, or bent as links of another material. A bent main bar has no rule.</summary>
    public static bool CanCarry(BarProduct product, StraightRun run) => product is not FrpBar bar || (!bar.IsStud && !run.IsBent);

    /// <summary>What was found, with the reinforcement of these hosts that went uncounted.</summary>
    public IEnumerable<Note> Notes(IEnumerable<string> hosts)
    {
        var left = hosts.SelectMany(host => site.BarsByHost[host].Select(bars => (bars.Id, Known: Of(bars) is not null))
                .Concat(site.GridsByHost[host].Select(grid => (grid.Id, Known: Of(grid) is not null))))
            .Where(own => own.Known && !counted.Contains(own.Id)).Select(own => own.Id).ToList();
        return left.Count > 0 ? notes.Append(Assumptions.NotCounted(left)) : notes;
    }

    T? Find<T>(string id, string type) where T : Product
    {
        if (!known.TryGetValue(type, out var product))
        {
            product = known[type] = site.Design.ProductOf(type);
            if (product is null)
                notes.Add(Obstacles.UnknownProduct(id, type));
            else if (product != Catalogue.Find(type))
                notes.Add(Assumptions.MappedType(type, product));
        }
        if (product is not (null or T))
            notes.Add(Obstacles.WrongProduct(id, product));
        return product as T;
    }
}
