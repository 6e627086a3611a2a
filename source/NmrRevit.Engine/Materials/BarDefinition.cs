namespace NmrRevit.Engine.Materials;

/// <summary>A user's own FRP bars.</summary>
public sealed record BarDefinition : ProductDefinition
{
    /// <summary>The nominal diameters for which the values hold.</summary>
    public required IReadOnlyList<double> Diameters { get; init; }

    /// <summary>The fibres' area over π·Ø²/4. It is needed on the fibre basis, and only there.</summary>
    public double? FibreShare { get; init; }

    /// <summary>f_fd in statically indeterminate members. Without it, it falls in the same proportion as ComBAR's.</summary>
    public double? IndeterminateStrength { get; init; }

    /// <summary>The stress limit under the characteristic load. Without it, it is the same share of f_fd as ComBAR's.</summary>
    public double? ServiceStress { get; init; }

    /// <summary>Null if the bars don't serve as links.</summary>
    public LinkDefinition? Links { get; init; }

    /// <summary>In kg/m³, for the bending list.</summary>
    public double? Density { get; init; }

    /// <summary>Bars count with π·Ø²/4, so values on the fibre area are converted to it.</summary>
    internal double ToNominal => FibreShare ?? 1;

    internal override Product Create()
    {
        var (model, strength) = (Catalogue.ComBar.Straight!, ToNominal * DesignStrength);
        var scale = strength / model.DesignStrength;
        return new FrpBar(Name, Density)
        {
            Definition = this,
            Straight = new(Diameters, ToNominal * Modulus, strength, ToNominal * IndeterminateStrength ?? scale * model.IndeterminateStrength, [(0, DesignBond)])
            {
                CrackingStress = 0.83 * ToNominal * LongTermFactor * Strength,
                ServiceStress = ToNominal * ServiceStress ?? scale * model.ServiceStress,
            },
            Shear = Links is null ? ShearFrp.None : new(Links.Diameters, ToNominal * Links.Modulus, ToNominal * Links.DesignStrength, 1, []),
        };
    }
}

/// <summary>Bars that are bent to links, on the same area basis as the straight ones.</summary>
public sealed record LinkDefinition
{
    public required IReadOnlyList<double> Diameters { get; init; }
    public required double Modulus { get; init; }

    /// <summary>f_fd,w, which allows for the bends.</summary>
    public required double DesignStrength { get; init; }
}
