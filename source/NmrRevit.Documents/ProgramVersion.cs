namespace NmrRevit.Documents;

internal static class ProgramVersion
{
    /// <summary>The name and version that every document carries.</summary>
    public static string Full { get; } = "NmrRevit " + typeof(ProgramVersion).Assembly.GetName().Version!.ToString(3);
}
