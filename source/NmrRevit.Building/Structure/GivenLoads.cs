using NmrRevit.Building.Model;
using NmrRevit.Engine.Members;

namespace NmrRevit.Building.Structure;

/// <summary>An element's own loads: the uniform ones, which are the element's or for a floor the defaults, and those drawn on it.</summary>
/// <param name="Imposed">Null if not given.</param>
internal sealed record GivenLoads(double Permanent, double? Imposed, LoadAction Category, IReadOnlyList<ModelLoad> Drawn)
{
    public static GivenLoads Of(Site site, string id, bool floor)
    {
        var own = site.DesignOf(id);
        var data = floor ? own.Over(site.Design.Defaults) : own;
        return new(data.Permanent ?? 0, data.Imposed, own.Category ?? site.Design.Defaults.Category ?? LoadAction.A, [.. site.LoadsByHost[id]]);
    }

    /// <summary>The two uniform loads, on top of self-weight.</summary>
    public (LoadAction Action, double Value)[] Uniform => [(LoadAction.Permanent, Permanent), (Category, Imposed ?? 0)];

    /// <summary>Whether a distributed drawn load takes the place of a uniform one where it lies. Snow and wind come on top.</summary>
    public static bool Replaces(LoadAction drawn, LoadAction uniform) =>
        uniform == LoadAction.Permanent ? drawn == uniform : drawn is >= LoadAction.A and <= LoadAction.H;

    public LoadAction ActionOf(ModelLoad load) => load.Action ?? Category;
}
