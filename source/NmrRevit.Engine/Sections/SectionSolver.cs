using NmrRevit.Engine.Numerics;

namespace NmrRevit.Engine.Sections;

/// <summary>The state in which a section reaches its first strain limit.</summary>
/// <param name="Factor">λ: the given forces times this are the resistance.</param>
internal readonly record struct Resistance(double Factor, StrainPlane Plane);

/// <summary>Finds a section's resistance, and its strains under given forces. Every result has had its equilibrium checked.</summary>
internal static class SectionSolver
{
    /// <summary>Of the forces in the section.</summary>
    const double EquilibriumTolerance = 1e-6;

    /// <summary>Of the section's height.</summary>
    const double DepthTolerance = 1e-11;

    /// <summary>The resistance to forces in the proportion of the given ones.</summary>
    /// <param name="held">Whether the member is held sideways, so that it bends in the upright plane alone, whatever lateral moment that takes.</param>
    public static Resistance Resist(SectionModel section, SectionForces forces, bool held)
    {
        var path = new LoadPath(section, forces, held);
        var plane = (held && forces.Axial == 0 ? PureBending(section, Math.Sign(forces.Moment)) : null) ?? path.FirstLimit();
        if (plane is null)
            return default;
        var factor = Math.Max(0, path.Load(plane.Value) / path.Magnitude);
        return new(factor, Balanced(section, plane.Value, new(factor * forces.Axial, factor * forces.Moment, factor * forces.LateralMoment), held));
    }

    /// <summary>The strains that balance the forces, whether or not they keep the limits; null if none do.</summary>
    /// <inheritdoc cref="Resist" path="/param"/>
    public static StrainPlane? Strains(SectionModel section, SectionForces forces, bool held) =>
        new LoadPath(section, forces, held).UnderFullLoad() is { } plane ? Balanced(section, plane, forces, held) : null;

    /// <summary>The usual case has one unknown: each depth of the neutral axis has one plane that reaches a limit.</summary>
    static StrainPlane? PureBending(SectionModel section, int sign)
    {
        var (least, most) = section.ConcreteStrains(new(0, sign));
        var height = most - least;

        StrainPlane AtLimit(double depth)
        {
            var curvature = section.Concrete.UltimateStrain / depth;
            for (var i = 0; i < section.Fibres.Count; i++)
            {
                var fibre = section.Fibres[i];
                var lever = sign * fibre.Point.Z - least - depth;
                if (lever > 0)
                    curvature = Math.Min(curvature, (fibre.Law.StrainLimit - fibre.PreStrain) / lever);
            }
            return new(-curvature * (least + depth), sign * curvature);
        }

        double Axial(double depth) => section.Forces(AtLimit(depth)).Axial;
        var shallow = height * 1e-7;
        var (pull, push) = (Axial(shallow), Axial(height));
        return pull > 0 && push < 0 ? AtLimit(Roots.Between(Axial, shallow, pull, height, push, height * DepthTolerance)) : null;
    }

    static StrainPlane Balanced(SectionModel section, StrainPlane plane, SectionForces wanted, bool held)
    {
        var found = section.Forces(plane);
        var moments = Math.Abs(found.Moment - wanted.Moment) + (held ? 0 : Math.Abs(found.LateralMoment - wanted.LateralMoment));
        // 0.01 N/mm² over the section keeps the scale above zero when nothing acts.
        var scale = Math.Abs(wanted.Axial) + 0.01 * section.Area + section.Fibres.Sum(fibre => Math.Abs(fibre.Area * fibre.Stress(plane)));
        return Math.Abs(found.Axial - wanted.Axial) + moments / section.Size <= EquilibriumTolerance * scale
            ? plane
            : throw new ArithmeticException("The section's forces are not in equilibrium.");
    }
}
