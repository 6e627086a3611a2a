using NmrRevit.Building.Geometry;
using NmrRevit.Engine.Members;

namespace NmrRevit.Building.Model;

/// <summary>A characteristic load drawn on a floor or a beam, positive downwards.</summary>
/// <param name="Action">Null for imposed load of the host's category.</param>
/// <param name="Points">In plan: one for a point load, two for a line load, or the outline of an area load.</param>
/// <param name="Value">In kN, kN/m or kN/m².</param>
internal sealed record ModelLoad(string Id, string Host, LoadAction? Action, IReadOnlyList<Point2> Points, double Value);
