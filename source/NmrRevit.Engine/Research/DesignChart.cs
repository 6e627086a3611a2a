using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Numerics;
using NmrRevit.Engine.Rules;
using NmrRevit.Engine.Sections;

namespace NmrRevit.Engine.Research;

/// <summary>A rectangle with just the reinforcement that its moment needs.</summary>
/// <param name="Moment">μ = M_Ed/(b·d²·f_cd)</param>
/// <param name="Force">ω = A_f·σ_f/(b·d·f_cd)</param>
/// <param name="NeutralAxis">ξ = x/d</param>
/// <param name="ConcreteStrain">Negative.</param>
internal sealed record ChartPoint(double Moment, double Force, double NeutralAxis, double ConcreteStrain, double Strain, double Stress)
{
    /// <summary>ζ = z/d</summary>
    public double LeverArm => Moment / Force;
}

/// <summary>The general design chart after Hegger and Niewels, for one layer of a linear FRP. Each point is a resistance of the section solver.</summary>
internal sealed class DesignChart(double modulus, double strength, ConcreteClass concrete)
{
    /// <summary>Beyond this ξ the FRP is hardly strained, and the area that it takes grows without bound.</summary>
    const double DeepestAxis = 0.7;

    /// <summary>Width and depth. The chart holds for any.</summary>
    const double Size = 1000;

    public double Modulus => modulus;

    /// <summary>The design value.</summary>
    public double Strength => strength;

    public ConcreteClass Concrete => concrete;

    /// <summary>Where concrete and FRP reach their limits together.</summary>
    public ChartPoint Balanced => Where(point => -point.ConcreteStrain / concrete.UltimateStrain - point.Stress / strength);

    /// <summary>With the law that the checks use for a product. Null if it is no FRP that serves in bending.</summary>
    public static DesignChart? Of(Product product, ConcreteClass concrete, bool indeterminate)
    {
        var layer = new Layer { Product = product, Depth = Size / 2 };
        var member = new Member { Id = "", Kind = MemberKind.Slab, Concrete = new() { Class = concrete }, Section = new() { Height = Size }, Layers = [layer], Indeterminate = indeterminate };
        return product is not FrpBar { IsStud: true } && RuleSets.For(member)?.Law(new(layer, member, null)) is { IsBrittle: true } law ? new(law.Modulus, law.Strength, concrete) : null;
    }

    /// <summary>At every multiple of a step of μ up to the deepest axis, and at the balanced point if that comes before.</summary>
    public IReadOnlyList<ChartPoint> Points(double step)
    {
        var last = Where(point => point.NeutralAxis - DeepestAxis).Moment;
        var steps = Enumerable.Range(1, (int)(last / step)).Select(i => Where(point => point.Moment - i * step));
        return [.. steps.Append(Balanced).Where(point => point.Moment <= last).OrderBy(point => point.Moment)];
    }

    /// <summary>Searches the logarithm of the reinforcement ratio for the root of a function that rises with it.</summary>
    ChartPoint Where(Func<ChartPoint, double> excess) =>
        With(Math.Exp(Roots.OfRising(logarithm => excess(With(Math.Exp(logarithm))), -5, 0.5, 20, 1e-10) ?? throw new ArithmeticException("The chart has no such point.")));

    ChartPoint With(double ratio)
    {
        var bars = new Fibre(new(0, Size / 2), ratio * Size * Size, FibreLaw.Brittle(modulus, strength));
        SectionPoint[] outline = [new(-Size / 2, -Size / 2), new(Size / 2, -Size / 2), new(Size / 2, Size / 2), new(-Size / 2, Size / 2)];
        var section = new SectionModel(outline, ConcreteLaw.Design(concrete), [bars]);
        var (moment, plane) = SectionSolver.Resist(section, new(0, 1), held: true);
        var (top, strain, stress) = (section.ConcreteStrains(plane).Least, bars.Strain(plane), bars.Stress(plane));
        return new(moment / (Size * Size * Size * concrete.DesignStrength), ratio * stress / concrete.DesignStrength, top / (top - strain), top, strain, stress);
    }
}
