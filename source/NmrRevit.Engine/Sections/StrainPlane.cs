namespace NmrRevit.Engine.Sections;

/// <summary>A place in a section: <paramref name="Y"/> to the side, <paramref name="Z"/> downwards.</summary>
internal readonly record struct SectionPoint(double Y, double Z);

/// <summary>ε = Axial + Lateral·y + Curvature·z. Tension is positive, so a positive curvature is sagging.</summary>
internal readonly record struct StrainPlane(double Axial, double Curvature, double Lateral = 0)
{
    public double At(SectionPoint point) => Axial + Lateral * point.Y + Curvature * point.Z;
}

/// <summary>∫σ dA, ∫σ·z dA and ∫σ·y dA.</summary>
internal readonly record struct SectionForces(double Axial, double Moment, double LateralMoment = 0);
