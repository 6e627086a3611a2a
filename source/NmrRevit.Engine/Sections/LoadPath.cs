using NmrRevit.Engine.Numerics;

namespace NmrRevit.Engine.Sections;

/// <summary>
/// The states of a section under forces that grow in proportion. It steers by the strain that does work with those forces, and
/// finds the other two from the condition that no other forces arise. No stress falls as its strain grows, so the strain energy
/// is convex and each of these conditions is the root of a rising function: the search can't diverge, even where steel yields.
/// </summary>
internal sealed class LoadPath
{
    /// <summary>Far beyond every limit. Where a search gets here, the section is a mechanism.</summary>
    const double MostStrain = 0.5;

    const double FirstStep = 5e-4;
    const double StrainTolerance = 1e-15;

    readonly SectionModel section;
    readonly Axes along;
    readonly Axes first;
    readonly Axes? second;
    double lastFirst;
    double lastSecond;

    public LoadPath(SectionModel section, SectionForces forces, bool held)
    {
        this.section = section;
        var given = Scaled(held ? forces with { LateralMoment = 0 } : forces);
        Magnitude = Math.Sqrt(given.Dot(given));
        along = Magnitude > 0 ? given * (1 / Magnitude) : new(0, 1, 0);
        var upright = Math.Sqrt(along.Axial * along.Axial + along.Upright * along.Upright);
        var (cos, sin) = upright > 0 ? (along.Axial / upright, along.Upright / upright) : (0, 1);
        first = new(sin, -cos, 0);
        second = held ? null : new(-along.Lateral * cos, -along.Lateral * sin, upright);
    }

    /// <summary>The size of the given forces.</summary>
    public double Magnitude { get; }

    /// <summary>The size of the forces that a plane on the path balances.</summary>
    public double Load(StrainPlane plane) => along.Dot(Scaled(section.Forces(plane)));

    /// <summary>Null if the section carries nothing in this direction.</summary>
    public StrainPlane? FirstLimit()
    {
        double Excess(double strain)
        {
            var plane = At(strain);
            return Math.Max(section.ConcreteRatio(plane), section.FibreRatio(plane)) - 1;
        }
        return Excess(0) < 0 ? Find(Excess) : null;
    }

    /// <summary>Null if the section can't carry the given forces.</summary>
    public StrainPlane? UnderFullLoad() => Find(strain => Load(At(strain)) - Magnitude);

    StrainPlane? Find(Func<double, double> function)
    {
        if (Roots.OfRising(function, 0, FirstStep, MostStrain, 100 * StrainTolerance) is not { } strain)
            return null;
        var plane = At(strain);
        return Math.Abs(lastFirst) < MostStrain && Math.Abs(lastSecond) < MostStrain ? plane : null;
    }

    StrainPlane At(double strain)
    {
        var start = along * strain;
        if (second is not { } sideways)
            return Plane(Relaxed(start));
        lastSecond = Relax(sideways, amount => Relaxed(start + sideways * amount), lastSecond);
        return Plane(Relaxed(start + sideways * lastSecond));
    }

    Axes Relaxed(Axes start)
    {
        lastFirst = Relax(first, amount => start + first * amount, lastFirst);
        return start + first * lastFirst;
    }

    /// <summary>How far to strain in a direction until no force is left in it.</summary>
    double Relax(Axes direction, Func<double, Axes> strains, double guess)
    {
        double Force(double amount) => direction.Dot(Scaled(section.Forces(Plane(strains(amount)))));
        return Roots.OfRising(Force, Math.Abs(guess) < MostStrain ? guess : 0, FirstStep, MostStrain, StrainTolerance) ?? (Force(0) < 0 ? MostStrain : -MostStrain);
    }

    Axes Scaled(SectionForces forces) => new(forces.Axial, forces.Moment / section.Size, forces.LateralMoment / section.Size);

    StrainPlane Plane(Axes strains) => new(strains.Axial, strains.Upright / section.Size, strains.Lateral / section.Size);

    /// <summary>Three strains, or three forces, in the same unit.</summary>
    readonly record struct Axes(double Axial, double Upright, double Lateral)
    {
        public static Axes operator +(Axes a, Axes b) => new(a.Axial + b.Axial, a.Upright + b.Upright, a.Lateral + b.Lateral);
        public static Axes operator *(Axes a, double factor) => new(a.Axial * factor, a.Upright * factor, a.Lateral * factor);

        public double Dot(Axes other) => Axial * other.Axial + Upright * other.Upright + Lateral * other.Lateral;
    }
}
