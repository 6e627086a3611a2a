using NmrRevit.Building.Model;
using NmrRevit.Engine.Members;

namespace NmrRevit.Building.Structure;

/// <summary>
/// An element's own loads. A distributed load that is drawn on it takes the place of the uniform one of its kind,
/// which is the element's, or for a floor the default.
/// </summary>
/// <param name="Imposed">Null if neither drawn nor given.</param>
internal sealed record GivenLoads(double Permanent, double? Imposed, LoadAction Category, IReadOnlyList<ModelLoad> Drawn)
{
    public static GivenLoads Of(Site site, string id, bool floor)
    {
        var (own, drawn) = (site.DesignOf(id), site.LoadsByHost[id].ToList());
        var data = floor ? own.Over(site.Design.Defaults) : own;
        var distributed = drawn.FindAll(load => floor ? load.Points.Count > 2 : load.Points.Count == 2);
        return new(
            distributed.Exists(load => load.Action == LoadAction.Permanent) ? 0 : data.Permanent ?? 0,
            distributed.Exists(load => load.Action is null or (>= LoadAction.A and <= LoadAction.H)) ? 0 : data.Imposed,
            own.Category ?? site.Design.Defaults.Category ?? LoadAction.A,
            drawn);
    }

    public LoadAction ActionOf(ModelLoad load) => load.Action ?? Category;
}
