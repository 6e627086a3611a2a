using NmrRevit.Building.Geometry;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Building.Model;

internal enum UnreadKind
{
    Floor,
    Beam,

    /// <summary>A wall or a column.</summary>
    Support,
    Reinforcement,
    Load,
}

/// <summary>
/// An element that couldn't be read. It is kept because others depend on it: a floor or a beam is listed as not checked,
/// and so are its <paramref name="Host"/> and the members that its box touches, since their supports or loads are then unknown.
/// </summary>
/// <param name="Host">For reinforcement and loads: the floor or beam that they belong to.</param>
/// <param name="Box">For the other kinds: the lowest and the highest corner, if known.</param>
internal sealed record UnreadElement(string Id, string Name, UnreadKind Kind, Text Reason, string? Host = null, (Point3 Min, Point3 Max)? Box = null);
