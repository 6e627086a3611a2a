using NmrRevit.Building.Geometry;
using NmrRevit.Engine.Members;

namespace NmrRevit.Building.Structure;

/// <summary>What a load keeps on its way down: its action, and whether it acts while a strengthening is applied.</summary>
internal readonly record struct LoadKind(LoadAction Action, bool AtBonding = false)
{
    /// <summary>Of the structure and of the walls on it.</summary>
    public static LoadKind Weight => new(LoadAction.Permanent, true);

    public static implicit operator LoadKind(LoadAction action) => new(action);

    public Load Uniform(double intensity, Interval along) => new UniformLoad { Action = Action, AtBonding = AtBonding, Intensity = intensity, From = along.From, To = along.To };

    public Load Point(double force, double at) => new PointLoad { Action = Action, AtBonding = AtBonding, Force = force, At = at };
}
