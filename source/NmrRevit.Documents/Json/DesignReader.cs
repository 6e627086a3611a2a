using NmrRevit.Building.Model;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents.Json;

/// <summary>Reads design data, from a model's <c>design</c> or from a settings file.</summary>
internal static class DesignReader
{
    public static readonly string[] FieldNames = ["defaults", "elements", "materials", "products"];

    /// <param name="members">The floors and beams that <c>elements</c> may name; null for any.</param>
    public static DesignData Read(Fields design, IReadOnlySet<string>? members) => new()
    {
        Defaults = design["defaults"] is { } defaults ? ReadElement(defaults) : new(),
        Elements = ReadElements(design["elements"], members),
        Materials = Map(design["materials"], value => value.Class()),
        Products = new ProductTable(design["products"]).ByKey,
    };

    public static Text NoSuchMember(string id, IEnumerable<string> members) => Spelling.Nearest(id, members, 1) is [var nearest]
        ? Text.Of($"No floor or beam has the id \"{id}\". The nearest is \"{nearest}\".", $"Keine Decke und kein Balken hat die id „{id}“. Am nächsten liegt „{nearest}“.")
        : Text.Of($"No floor or beam has the id \"{id}\".", $"Keine Decke und kein Balken hat die id „{id}“.");

    static Dictionary<string, ElementDesign> ReadElements(Value? elements, IReadOnlySet<string>? members)
    {
        var read = new Dictionary<string, ElementDesign>();
        foreach (var (key, value) in elements?.Entries() ?? [])
        {
            var id = key.Trim();
            if (members?.Contains(id) == false)
                value.Refuse(NoSuchMember(id, members));
            if (!read.TryAdd(id, ReadElement(value)))
                value.RefuseAsRepeated();
        }
        return read;
    }

    static ElementDesign ReadElement(Value value)
    {
        var fields = value.Fields(
            "permanent", "imposed", "category", "concrete", "maxAggregate", "unitWeight", "creep", "bendFactor", "crackWidth", "coverAllowance", "fire",
            "loadsFromAboveIncluded", "product", "strengthening");
        return new()
        {
            Permanent = fields["permanent"]?.Number(0, 10_000),
            Imposed = fields["imposed"]?.Number(0, 10_000),
            Category = fields["category"]?.Choice(Keywords.Categories),
            Concrete = fields["concrete"]?.Class(),
            MaxAggregate = fields["maxAggregate"]?.Number(0.5, 63, " mm"),
            UnitWeight = fields["unitWeight"]?.Number(15, 60, " kN/m³"),
            Creep = fields["creep"]?.Number(0, 10),
            BendFactor = fields["bendFactor"]?.Number(0, 1),
            CrackWidth = fields["crackWidth"]?.Number(0.05, 0.7, " mm"),
            CoverAllowance = fields["coverAllowance"]?.Number(1, 50, " mm"),
            FireMinutes = fields["fire"]?.FireMinutes(),
            LoadsFromAboveIncluded = fields["loadsFromAboveIncluded"]?.Flag(),
            Product = fields["product"]?.Words(),
            Strengthening = fields["strengthening"] is { } strengthening ? StrengtheningReader.ReadDesign(strengthening) : null,
        };
    }

    static Dictionary<string, T> Map<T>(Value? map, Func<Value, T?> read) where T : class
    {
        var entries = new Dictionary<string, T>();
        foreach (var (name, value) in map?.Entries() ?? [])
        {
            if (read(value) is { } meaning)
                entries[name] = meaning;
        }
        return entries;
    }
}
