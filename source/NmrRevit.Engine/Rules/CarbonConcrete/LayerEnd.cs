using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Rules.PlainSteel;

namespace NmrRevit.Engine.Rules.CarbonConcrete;

/// <summary>Where the layer of a span ends near a support.</summary>
/// <param name="Shear">The largest reduced shear at that support, with the links at the end of the layer.</param>
internal sealed record LayerEnd(Segment Span, Bearing Bearing, double X, BuildUp BuildUp, ShearDemand Shear)
{
    public bool HasLinks => Shear.Links.Count > 0;

    public double CotTheta => SteelShear.Truss(Sheet.Scratch, Shear).CotTheta;

    public double FromAxis(double x) => (x - Bearing.Axis) * Span.DirectionFrom(Bearing);

    /// <summary>a_l of the layer (3.7.1, 4.7.1).</summary>
    public double Shift(Sheet sheet)
    {
        var d_nm = sheet.Given("d_nm", BuildUp.Depth, Unit.Length);
        if (!HasLinks)
            return sheet.Let("a_l", d_nm, Unit.Length);
        var cotθ = sheet.Given("cotθ", CotTheta);
        return sheet.Let("a_l", 0.9 * d_nm * cotθ / 2, Unit.Length);
    }
}
