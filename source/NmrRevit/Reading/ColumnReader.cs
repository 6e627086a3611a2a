namespace NmrRevit.Reading;

/// <summary>Reads a column or a pad footing: the uncut section, over the height that joins and attachments leave.</summary>
internal static class ColumnReader
{
    public static Column Read(Element column)
    {
        var built = Facet.AsBuilt(column);
        var uncut = column is FamilyInstance instance ? Facet.Uncut(instance) : built;
        var section = Facet.SectionOf(uncut, Facet.Up) ?? throw new RefusalException(
            $"The column or footing is slanted, or its section varies.", $"Die Stütze oder das Fundament ist geneigt oder hat einen veränderlichen Querschnitt.");
        // A wall that encloses a column leaves nothing of it.
        var height = Facet.ExtentOf(built.Count > 0 ? built : uncut, Facet.Up);
        return new(column.UniqueId, section.Loops.Select(Plan.Of).MaxBy(Plan.Area)!, height.From, height.To);
    }
}
