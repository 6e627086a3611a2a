using NmrRevit.Building.Model;
using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;

namespace NmrRevit.Documents.Json;

/// <summary>How the files spell the choices that they hold. These words are the same in every language.</summary>
internal static class Keywords
{
    public static IReadOnlyDictionary<LoadAction, string> Actions { get; } =
        Enum.GetValues<LoadAction>().ToDictionary(action => action, action => action.ToString() is { Length: > 1 } word ? word.ToLowerInvariant() : action.ToString());

    public static IReadOnlyDictionary<LoadAction, string> Categories { get; } = Actions.Where(entry => entry.Key != LoadAction.Permanent).ToDictionary();

    public static IReadOnlyDictionary<MemberKind, string> MemberKinds { get; } = Hyphenated<MemberKind>();
    public static IReadOnlyDictionary<LayerDirection, string> Directions { get; } = Hyphenated<LayerDirection>();
    public static IReadOnlyDictionary<StrainLimitAt, string> StrainLimits { get; } = Hyphenated<StrainLimitAt>();
    public static IReadOnlyDictionary<ProductKind, string> ProductKinds { get; } = Hyphenated<ProductKind>();
    public static IReadOnlyDictionary<FibreKind, string> Fibres { get; } = Hyphenated<FibreKind>();
    public static IReadOnlyDictionary<AreaBasis, string> AreaBases { get; } = Hyphenated<AreaBasis>();
    public static IReadOnlyDictionary<UnreadKind, string> UnreadKinds { get; } = Hyphenated<UnreadKind>();

    /// <summary>NotChecked becomes not-checked.</summary>
    public static string Of(Enum choice) => System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(choice.ToString());

    static Dictionary<T, string> Hyphenated<T>() where T : struct, Enum => Enum.GetValues<T>().ToDictionary(choice => choice, choice => Of(choice));
}
