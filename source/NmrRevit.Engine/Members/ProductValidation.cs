using NmrRevit.Engine.Materials;

namespace NmrRevit.Engine.Members;

/// <summary>Finds what is impossible about a user's own product. What is only unusual gets a warning in the results.</summary>
internal sealed class ProductValidation : FaultCollector
{
    const string Stress = " N/mm²";

    /// <summary>Fields are named from the definition.</summary>
    public static IReadOnlyList<MemberFault> Faults(ProductDefinition definition)
    {
        var validation = new ProductValidation();
        validation.CheckMaterial(definition);
        if (definition is GridDefinition grid)
            validation.CheckGrid(grid);
        else if (definition is BarDefinition bars)
            validation.CheckBars(bars);
        return validation.Found;
    }

    void CheckMaterial(ProductDefinition definition)
    {
        if (string.IsNullOrWhiteSpace(definition.Name))
            Add("name", $"It must not be empty.", $"Die Angabe darf nicht leer sein.");
        CheckModulus("modulus", definition.Modulus);
        Range("strength", definition.Strength, 100, 7000, Stress);
        Range("longTermFactor", definition.LongTermFactor, 0.1, 1, "");
        Range("bondStrength", definition.BondStrength, 0.1, 40, Stress);
        Range("bondFactor", definition.BondFactor, 0.1, 1, "");
    }

    void CheckGrid(GridDefinition grid)
    {
        CheckStrands("", grid.Lengthwise);
        if (grid.Crosswise is not null)
            CheckStrands("crosswise.", grid.Crosswise);
        Length("bondCover", grid.BondCover, 1, 100);
        Length("minAnchorage", grid.MinAnchorage, 10, 5000);
        Range("mass", grid.Mass, 0.01, 20, " kg/m²");
    }

    void CheckStrands(string prefix, GridStrands strands)
    {
        var before = Found.Count;
        Range(prefix + "area", strands.Area, 5, 5000, " mm²/m");
        Length(prefix + "strandDiameter", strands.StrandDiameter, 0.2, 20);
        Range(prefix + "strandArea", strands.StrandArea, 0.05, 320, " mm²");
        Length(prefix + "spacing", strands.Spacing, 2, 500);
        Length(prefix + "clearSpacing", strands.ClearSpacing, 1, 500);
        if (Found.Count == before && strands.ClearSpacing >= strands.Spacing)
            Add(prefix + "clearSpacing", $"It must be less than the spacing of {strands.Spacing:0.##} mm.", $"Der Wert muss kleiner als der Achsabstand von {strands.Spacing:0.##} mm sein.");
    }

    void CheckBars(BarDefinition bars)
    {
        if (Found.Count == 0)
        {
            Range("indeterminateStrength", bars.IndeterminateStrength, 5, bars.DesignStrength, Stress);
            Range("serviceStress", bars.ServiceStress, 5, bars.DesignStrength, Stress);
            Range("links.designStrength", bars.Links?.DesignStrength, 5, bars.DesignStrength, Stress);
        }
        CheckDiameters("diameters", bars.Diameters);
        Range("fibreShare", bars.FibreShare, 0.1, 0.95, "");
        if (bars.IsOnFibreArea != bars.FibreShare is not null)
            Add("fibreShare", $"Values on the fibre area need the fibres' share of π·Ø²/4, and only they take one.", $"Werte auf die Faserfläche brauchen den Faseranteil an π·Ø²/4, und nur sie haben einen.");
        Range("density", bars.Density, 800, 4000, " kg/m³");
        if (bars.Links is not { } links)
            return;
        CheckDiameters("links.diameters", links.Diameters);
        CheckModulus("links.modulus", links.Modulus);
    }

    void CheckDiameters(string field, IReadOnlyList<double> diameters)
    {
        if (diameters.Count == 0)
            Add(field, $"Give at least one diameter.", $"Mindestens einen Durchmesser angeben.");
        for (var i = 0; i < diameters.Count; i++)
            Length($"{field}[{i}]", diameters[i], 3, 50);
    }

    void CheckModulus(string field, double modulus)
    {
        if (modulus is >= 10 and <= 1000)
            Add(field, $"{modulus:0.###} N/mm² is too small. Is it in GPa? That would be {modulus * 1000:0}.", $"{modulus:0.###} N/mm² ist zu klein. Ist der Wert in GPa? Das wären {modulus * 1000:0}.");
        else
            Range(field, modulus, 10_000, 1_000_000, Stress);
    }
}
