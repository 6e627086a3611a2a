using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;

namespace NmrRevit.Documents.Json;

/// <summary>Reads the definition of a user's own product.</summary>
internal static class ProductReader
{
    static readonly string[] Common = ["kind", "name", "fibre", "areaBasis", "modulus", "strength", "longTermFactor", "bondStrength", "bondFactor"];
    static readonly string[] OfStrands = ["area", "strandDiameter", "strandArea", "spacing", "clearSpacing"];
    static readonly string[] OfGrids = [.. OfStrands, "crosswise", "bondCover", "minAnchorage", "mass"];
    static readonly string[] OfBars = ["diameters", "fibreShare", "indeterminateStrength", "serviceStress", "links", "density"];

    /// <returns>Null if a fault was noted.</returns>
    public static ProductDefinition? Read(Value value, string name)
    {
        var before = value.Faults.Count;
        var fields = value.Fields([.. Common, .. OfGrids, .. OfBars]);
        if (fields.Required("kind")?.Choice(Keywords.ProductKinds) is not { } kind)
            return null;
        foreach (var foreign in kind == ProductKind.Grid ? OfBars : OfGrids)
            fields[foreign]?.Refuse($"It doesn't go with \"{Keywords.ProductKinds[kind]}\".", $"Die Angabe passt nicht zu „{Keywords.ProductKinds[kind]}“.");
        fields["name"]?.Id();
        var fibre = fields.Required("fibre")?.Choice(Keywords.Fibres) ?? default;
        var (modulus, strength, longTerm, bond) = (Number(fields, "modulus"), Number(fields, "strength"), Number(fields, "longTermFactor"), Number(fields, "bondStrength"));
        ProductDefinition definition = kind == ProductKind.Grid
            ? new GridDefinition
            {
                Name = name,
                Fibre = fibre,
                Modulus = modulus,
                Strength = strength,
                LongTermFactor = longTerm,
                BondStrength = bond,
                Lengthwise = ReadStrands(fields),
                Crosswise = fields["crosswise"] is { } crosswise ? ReadStrands(crosswise.Fields(OfStrands)) : null,
                BondCover = fields["bondCover"]?.Number(),
                MinAnchorage = fields["minAnchorage"]?.Number(),
                Mass = fields["mass"]?.Number(),
            }
            : new BarDefinition
            {
                Name = name,
                Fibre = fibre,
                Modulus = modulus,
                Strength = strength,
                LongTermFactor = longTerm,
                BondStrength = bond,
                Diameters = Diameters(fields),
                FibreShare = fields["fibreShare"]?.Number(),
                IndeterminateStrength = fields["indeterminateStrength"]?.Number(),
                ServiceStress = fields["serviceStress"]?.Number(),
                Links = fields["links"] is { } links ? ReadLinks(links.Fields("diameters", "modulus", "designStrength")) : null,
                Density = fields["density"]?.Number(),
            };
        definition = definition with { AreaBasis = fields["areaBasis"]?.Choice(Keywords.AreaBases), BondFactor = fields["bondFactor"]?.Number() };
        foreach (var fault in value.Faults.Count == before ? ProductValidation.Faults(definition) : [])
            (value.At(fault.Field) with { Path = $"{value.Path}.{fault.Field}" }).Refuse(fault.Cause);
        return value.Faults.Count == before ? definition : null;
    }

    static GridStrands ReadStrands(Fields fields) => new()
    {
        Area = Number(fields, "area"),
        StrandDiameter = Number(fields, "strandDiameter"),
        StrandArea = Number(fields, "strandArea"),
        Spacing = Number(fields, "spacing"),
        ClearSpacing = Number(fields, "clearSpacing"),
    };

    static LinkDefinition ReadLinks(Fields fields) => new() { Diameters = Diameters(fields), Modulus = Number(fields, "modulus"), DesignStrength = Number(fields, "designStrength") };

    static IReadOnlyList<double> Diameters(Fields fields) => fields.Required("diameters")?.Numbers() ?? [];

    static double Number(Fields fields, string name) => fields.Required(name)?.Number() ?? 0;
}

internal enum ProductKind
{
    Grid,
    Bar,
}
