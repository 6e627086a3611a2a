using NmrRevit.Engine.Members;
using NmrRevit.Engine.Sections;

namespace NmrRevit.Engine.Rules.CarbonConcrete;

/// <summary>A sagging cut with its grids, each of which sees only the strain that comes after it was bonded (3.5.2, 3.5.3.2).</summary>
internal sealed class StrengthenedSection
{
    /// <summary>The side grids are smeared over their height in this many bands.</summary>
    const int SideBands = 16;

    readonly StrainLimitAt strainLimitAt;
    SectionState? failure;

    /// <param name="bondingMoment">Unfactored; zero for no pre-strain.</param>
    public StrengthenedSection(Cut cut, BuildUp buildUp, double bondingMoment, StrainLimitAt strainLimitAt)
    {
        (Cut, BuildUp, BondingMoment, this.strainLimitAt) = (cut, buildUp, bondingMoment, strainLimitAt);
        var model = Unfactored(cut, FibreLaw.Yielding);
        // A section that can't carry this moment has no pre-strain to speak of, and fails bending-existing.
        if (bondingMoment != 0 && SectionSolver.Strains(model, cut.Bending(bondingMoment), held: true) is { } plane
            && Math.Max(model.ConcreteRatio(plane), model.FibreRatio(plane)) <= 1)
            Bonded = plane;
    }

    public Cut Cut { get; }
    public BuildUp BuildUp { get; }
    public double BondingMoment { get; }

    /// <summary>At the first strain limit, with the design laws.</summary>
    public SectionState Failure => failure ??= Resist(Cut.Design, 1);

    StrainPlane Bonded { get; }

    /// <summary>The existing section without partial factors: the concrete's parabola peaks at f_ck.</summary>
    /// <param name="steel">The law of bars with a given f_yk.</param>
    public static SectionModel Unfactored(Cut cut, Func<double, FibreLaw> steel) => new(
        cut.Design.Outline.ToArray(),
        cut.Design.Concrete with { Peak = cut.Concrete.Strength },
        cut.Design.Fibres.Select(bar => bar with { Law = steel(1.15 * bar.Law.Strength) }));

    /// <summary>The strain at a depth when the layer was bonded.</summary>
    public double PreStrain(double depth) => Bonded.At(PointAt(depth));

    /// <param name="share">Of the grids' force that is anchored.</param>
    public SectionState Resist(SectionModel existing, double share)
    {
        var model = WithGrids(existing, share);
        var (moment, plane) = SectionSolver.Resist(model, Cut.Bending(1), held: true);
        return new(model, plane, moment, Cut.Section);
    }

    /// <summary>The state under a moment, with the design laws unless another section is given; null if none balances it.</summary>
    public SectionState? Under(double moment, SectionModel? existing = null)
    {
        var model = WithGrids(existing ?? Cut.Design, 1);
        return SectionSolver.Strains(model, Cut.Bending(moment), held: true) is { } plane ? new(model, plane, moment, Cut.Section) : null;
    }

    SectionModel WithGrids(SectionModel existing, double share)
    {
        Fibre Grid(double depth, double area) => new(PointAt(depth), share * area, CarbonGrid.Law, -PreStrain(depth));
        List<double> depths = strainLimitAt == StrainLimitAt.Centroid ? [BuildUp.Depth] : [.. BuildUp.GridDepths];
        var soffit = depths.Select(depth => Grid(depth, BuildUp.Area / depths.Count));
        var sides = Enumerable.Range(0, BuildUp.SideArea > 0 ? SideBands : 0)
            .Select(band => Grid(Cut.Height - BuildUp.SideHeight * (band + 0.5) / SideBands, BuildUp.SideArea / SideBands));
        return new(existing.Outline.ToArray(), existing.Concrete, [.. existing.Fibres, .. soffit, .. sides]);
    }

    SectionPoint PointAt(double depth) => new(-Cut.Section.LateralCentroid, depth - Cut.Section.Centroid);
}
