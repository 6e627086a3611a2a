using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Results;

/// <summary>The groups whose largest utilization is reported beside the member's.</summary>
internal enum CheckGroup
{
    Bending,
    Shear,
    Service,
    Other,
}

/// <summary>The checks' ids, which result files carry, with their titles and groups.</summary>
internal static class CheckIds
{
    public const string Bending = "bending";
    public const string Curtailment = "curtailment";
    public const string MinReinforcement = "min-reinforcement";
    public const string Shear = "shear";
    public const string ShearStrut = "shear-strut";
    public const string MinLinks = "min-links";
    public const string Punching = "punching";
    public const string FlangeShear = "flange-shear";
    public const string StressConcrete = "stress-concrete";
    public const string StressReinforcement = "stress-reinforcement";
    public const string CrackMinReinforcement = "crack-min-reinforcement";
    public const string CrackWidth = "crack-width";
    public const string Deflection = "deflection";
    public const string Anchorage = "anchorage";
    public const string Fire = "fire";
    public const string BendingExisting = "bending-existing";
    public const string StrengtheningRatio = "strengthening-ratio";
    public const string SurfaceTensileStrength = "surface-tensile-strength";
    public const string JointShear = "joint-shear";
    public const string JointShearGradient = "joint-shear-gradient";
    public const string CoverSeparation = "cover-separation";
    public const string EndPeeling = "end-peeling";
    public const string StressSteel = "stress-steel";
    public const string SteelAnchorage = "detailing-steel-anchorage";
    public const string BarEnds = "detailing-curtailment";
    public const string StripStrain = "strip-strain";
    public const string FlangeConnection = "flange-connection";
    public const string AnchorageDurability = "anchorage-durability";
    public const string AnchorageEndStrap = "anchorage-end-strap";
    public const string InterCrackBond = "inter-crack-bond";
    public const string ShearSlab = "shear-slab";
    public const string ShearLimit = "shear-limit";
    public const string Straps = "straps";
    public const string StrapsShare = "straps-share";
    public const string StrapsAnchorage = "straps-anchorage";
    public const string StrapsEnd = "straps-end";
    public const string StripEnd = "detailing-end";
    public const string LocalStrips = "detailing-local";
    public const string StripLap = "detailing-lap";
    public const string StrapDetailing = "detailing-straps";
    public const string ProductValues = "product-values";
    public const string CompressionZone = "detailing-compression-zone";
    public const string Cover = "detailing-cover";
    public const string Spacing = "detailing-spacing";
    public const string Laps = "detailing-laps";
    public const string Transverse = "detailing-transverse";
    public const string EndTop = "detailing-end-top";
    public const string Corner = "detailing-corner";
    public const string Edge = "detailing-edge";
    public const string Links = "detailing-links";
    public const string LinkSpacing = "detailing-link-spacing";

    static readonly Dictionary<string, (CheckGroup Group, Text Title)> Known = new()
    {
        [Bending] = (CheckGroup.Bending, Text.Of($"Bending", $"Biegung")),
        [Curtailment] = (CheckGroup.Bending, Text.Of($"Curtailment", $"Zugkraftdeckung")),
        [MinReinforcement] = (CheckGroup.Other, Text.Of($"Minimum reinforcement", $"Mindestbewehrung")),
        [Shear] = (CheckGroup.Shear, Text.Of($"Shear", $"Querkraft")),
        [ShearStrut] = (CheckGroup.Shear, Text.Of($"Shear strut", $"Druckstrebe")),
        [MinLinks] = (CheckGroup.Other, Text.Of($"Minimum links", $"Mindestquerkraftbewehrung")),
        [Punching] = (CheckGroup.Shear, Text.Of($"Punching", $"Durchstanzen")),
        [FlangeShear] = (CheckGroup.Other, Text.Of($"Shear between web and flange", $"Gurtanschluss")),
        [StressConcrete] = (CheckGroup.Service, Text.Of($"Concrete stress", $"Betondruckspannung")),
        [StressReinforcement] = (CheckGroup.Service, Text.Of($"Reinforcement stress", $"Bewehrungsspannung")),
        [CrackMinReinforcement] = (CheckGroup.Service, Text.Of($"Minimum reinforcement for cracks", $"Mindestbewehrung zur Rissbreitenbegrenzung")),
        [CrackWidth] = (CheckGroup.Service, Text.Of($"Crack width", $"Rissbreite")),
        [Deflection] = (CheckGroup.Service, Text.Of($"Deflection", $"Durchbiegung")),
        [Anchorage] = (CheckGroup.Other, Text.Of($"Anchorage", $"Verankerung")),
        [Fire] = (CheckGroup.Other, Text.Of($"Fire", $"Brandschutz")),
        [BendingExisting] = (CheckGroup.Bending, Text.Of($"Bending without the strengthening", $"Biegung ohne Verstärkung")),
        [StrengtheningRatio] = (CheckGroup.Other, Text.Of($"Strengthening ratio", $"Verstärkungsgrad")),
        [SurfaceTensileStrength] = (CheckGroup.Other, Text.Of($"Surface tensile strength", $"Oberflächenzugfestigkeit")),
        [JointShear] = (CheckGroup.Shear, Text.Of($"Shear in the joint", $"Schubfuge")),
        [JointShearGradient] = (CheckGroup.Shear, Text.Of($"Shear in the joint, from the growth of force", $"Schubfuge aus Zugkraftänderung")),
        [CoverSeparation] = (CheckGroup.Shear, Text.Of($"Cover separation", $"Versatzbruch")),
        [EndPeeling] = (CheckGroup.Other, Text.Of($"End peeling", $"Ablösen am Verstärkungsende")),
        [StressSteel] = (CheckGroup.Service, Text.Of($"Steel stress", $"Betonstahlspannung")),
        [SteelAnchorage] = (CheckGroup.Other, Text.Of($"Anchorage of the existing bars", $"Verankerung der Bestandsbewehrung")),
        [BarEnds] = (CheckGroup.Other, Text.Of($"Ends of the existing bars", $"Staffelung der Bestandsbewehrung")),
        [StripStrain] = (CheckGroup.Bending, Text.Of($"Strip strain", $"Lamellendehnung")),
        [FlangeConnection] = (CheckGroup.Other, Text.Of($"Connection of the tension flange", $"Zuggurtanschluss")),
        [AnchorageDurability] = (CheckGroup.Other, Text.Of($"Anchorage under permanent load", $"Verankerung unter ständiger Last")),
        [AnchorageEndStrap] = (CheckGroup.Other, Text.Of($"Anchorage without end straps", $"Verankerung ohne Endverbügelung")),
        [InterCrackBond] = (CheckGroup.Other, Text.Of($"Bond between cracks", $"Verbund am Zwischenrisselement")),
        [ShearSlab] = (CheckGroup.Shear, Text.Of($"Shear stress in the slab", $"Schubspannung der Platte")),
        [ShearLimit] = (CheckGroup.Shear, Text.Of($"Upper limit of the shear stress", $"Obergrenze der Schubspannung")),
        [Straps] = (CheckGroup.Shear, Text.Of($"Steel straps", $"Laschenbügel")),
        [StrapsShare] = (CheckGroup.Shear, Text.Of($"The straps' share of the shear", $"Querkraftanteil der Laschenbügel")),
        [StrapsAnchorage] = (CheckGroup.Shear, Text.Of($"Anchorage of the straps", $"Verankerung der Laschenbügel")),
        [StrapsEnd] = (CheckGroup.Other, Text.Of($"End straps", $"Endverbügelung")),
        [StripEnd] = (CheckGroup.Other, Text.Of($"Strip ends", $"Lamellenenden")),
        [LocalStrips] = (CheckGroup.Other, Text.Of($"Local strengthening", $"Örtliche Verstärkung")),
        [StripLap] = (CheckGroup.Other, Text.Of($"Strip laps", $"Lamellenstoß")),
        [StrapDetailing] = (CheckGroup.Other, Text.Of($"Spacing and laps of the straps", $"Abstand und Stoß der Laschenbügel")),
        [ProductValues] = (CheckGroup.Other, Text.Of($"Plausibility of the product's values", $"Plausibilität der Produktwerte")),
        [CompressionZone] = (CheckGroup.Other, Text.Of($"Grids in the compression zone", $"Gitter in der Druckzone")),
        [Cover] = (CheckGroup.Other, Text.Of($"Cover", $"Betondeckung")),
        [Spacing] = (CheckGroup.Other, Text.Of($"Spacing", $"Abstände")),
        [Laps] = (CheckGroup.Other, Text.Of($"Laps", $"Übergreifung")),
        [Transverse] = (CheckGroup.Other, Text.Of($"Transverse reinforcement", $"Querbewehrung")),
        [EndTop] = (CheckGroup.Other, Text.Of($"Top reinforcement at end supports", $"Abreißbewehrung")),
        [Corner] = (CheckGroup.Other, Text.Of($"Corner reinforcement", $"Eckbewehrung")),
        [Edge] = (CheckGroup.Other, Text.Of($"Edge detailing", $"Randausbildung")),
        [Links] = (CheckGroup.Other, Text.Of($"Minimum links", $"Mindestquerkraftbewehrung")),
        [LinkSpacing] = (CheckGroup.Other, Text.Of($"Link spacing", $"Bügelabstand")),
    };

    public static Text Title(string id) => Known.TryGetValue(id, out var entry) ? entry.Title : Text.Verbatim(id);

    public static CheckGroup Group(string id) => Known.TryGetValue(id, out var entry) ? entry.Group : CheckGroup.Other;

    public static bool IsDetailing(string id) => id.StartsWith("detailing-", StringComparison.Ordinal);

    /// <summary>A member can't pass while one of these is open.</summary>
    public static bool IsEssential(string id) => id is Bending or Shear or Punching;
}
