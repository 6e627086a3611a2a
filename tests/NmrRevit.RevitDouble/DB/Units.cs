namespace Autodesk.Revit.DB;

public record ForgeTypeId(string TypeId)
{
    /// <summary>For a unit: one of it in feet, kilograms and seconds.</summary>
    internal double? Internal { get; init; }
}

public static class UnitTypeId
{
    const double Metre = 1 / 0.3048;
    const double Kilonewton = 1000 * Metre;

    public static ForgeTypeId Millimeters { get; } = new("mm") { Internal = Metre / 1000 };
    public static ForgeTypeId Kilonewtons { get; } = new("kN") { Internal = Kilonewton };
    public static ForgeTypeId KilonewtonsPerMeter { get; } = new("kN/m") { Internal = Kilonewton / Metre };
    public static ForgeTypeId KilonewtonsPerSquareMeter { get; } = new("kN/m2") { Internal = Kilonewton / Metre / Metre };
    public static ForgeTypeId KilonewtonsPerCubicMeter { get; } = new("kN/m3") { Internal = Kilonewton / Metre / Metre / Metre };
    public static ForgeTypeId KilonewtonMeters { get; } = new("kNm") { Internal = Kilonewton * Metre };
    public static ForgeTypeId KilonewtonMetersPerMeter { get; } = new("kNm/m") { Internal = Kilonewton };
    public static ForgeTypeId KilogramsPerCubicMeter { get; } = new("kg/m3") { Internal = 1 / Metre / Metre / Metre };
}

public static class SpecTypeId
{
    public static ForgeTypeId Number { get; } = new(nameof(Number));
    public static ForgeTypeId Length { get; } = new(nameof(Length));
    public static ForgeTypeId Force { get; } = new(nameof(Force));
    public static ForgeTypeId LinearForce { get; } = new(nameof(LinearForce));
    public static ForgeTypeId AreaForce { get; } = new(nameof(AreaForce));
    public static ForgeTypeId Moment { get; } = new(nameof(Moment));
    public static ForgeTypeId LinearMoment { get; } = new(nameof(LinearMoment));
    public static ForgeTypeId UnitWeight { get; } = new(nameof(UnitWeight));

    public static class String
    {
        public static ForgeTypeId Text { get; } = new(nameof(Text));
        public static ForgeTypeId MultilineText { get; } = new(nameof(MultilineText));
    }

    public static class Boolean
    {
        public static ForgeTypeId YesNo { get; } = new(nameof(YesNo));
    }
}

public static class GroupTypeId
{
    public static ForgeTypeId AnalysisResults { get; } = new(nameof(AnalysisResults));
    public static ForgeTypeId StructuralAnalysis { get; } = new(nameof(StructuralAnalysis));
}

public static class UnitUtils
{
    public static double ConvertToInternalUnits(double value, ForgeTypeId unit) => value * FactorOf(value, unit);

    public static double ConvertFromInternalUnits(double value, ForgeTypeId unit) => value / FactorOf(value, unit);

    static double FactorOf(double value, ForgeTypeId unit) =>
        double.IsFinite(value) && unit.Internal is { } factor ? factor : throw new ArgumentException("The value is not finite, or the id is no unit.");
}
