namespace NmrRevit.Engine.Materials;

public enum FibreKind
{
    Carbon,
    Glass,
    Aramid,
    Basalt,
}

/// <summary>The section that a product's areas and stresses refer to.</summary>
public enum AreaBasis
{
    /// <summary>Fibres and resin (Nennquerschnitt).</summary>
    Composite,

    /// <summary>The fibres alone.</summary>
    Fibre,
}

/// <summary>Any maker's product, with the values of its approval in N and mm. <see cref="Product.From"/> makes it usable in a member.</summary>
public abstract record ProductDefinition
{
    private protected ProductDefinition()
    {
    }

    public required string Name { get; init; }
    public required FibreKind Fibre { get; init; }

    /// <summary>Without it the composite section is assumed, and the results say so.</summary>
    public AreaBasis? AreaBasis { get; init; }

    public required double Modulus { get; init; }

    /// <summary>The characteristic tensile strength.</summary>
    public required double Strength { get; init; }

    /// <summary>α_nmt: the share of the strength that lasts, under load and in the member's surroundings.</summary>
    public required double LongTermFactor { get; init; }

    /// <summary>f_bk, in the member's concrete.</summary>
    public required double BondStrength { get; init; }

    /// <summary>α_b: the share of the bond strength that lasts. Without it 1 is assumed, as where bond fails by splitting.</summary>
    public double? BondFactor { get; init; }

    internal bool IsOnFibreArea => AreaBasis == Materials.AreaBasis.Fibre;

    /// <summary>f_nm,d</summary>
    internal double DesignStrength => LongTermFactor * Strength / 1.3;

    /// <summary>f_bd</summary>
    internal double DesignBond => (BondFactor ?? 1) * BondStrength / 1.5;

    internal abstract Product Create();
}
