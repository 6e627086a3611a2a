namespace NmrRevit.Engine.Analysis;

/// <summary>The face that is in tension. Its value is the sign of the moment that stretches it.</summary>
internal enum Face
{
    Top = -1,
    Bottom = 1,
}

internal static class Faces
{
    public static IReadOnlyList<Face> Both { get; } = [Face.Bottom, Face.Top];

    public static Face StretchedBy(double moment) => moment < 0 ? Face.Top : Face.Bottom;
}
