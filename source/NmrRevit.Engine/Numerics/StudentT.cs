namespace NmrRevit.Engine.Numerics;

/// <summary>Student's t distribution.</summary>
internal static class StudentT
{
    /// <summary>The value that is exceeded with a probability of 5 %.</summary>
    public static double UpperFivePercent(int freedom)
    {
        const double within = 0.9;
        var angle = Roots.Between(θ => Within(θ, freedom) - within, 0, -within, Math.PI / 2, 1 - within, 1e-12);
        return Math.Sqrt(freedom) * Math.Tan(angle);
    }

    /// <summary>The probability of |t| ≤ √ν·tan θ, which for a whole ν is a finite series in cos θ.</summary>
    static double Within(double θ, int freedom)
    {
        var (sin, cos) = Math.SinCos(θ);
        var odd = freedom % 2;
        var (sum, term) = (0.0, odd == 1 ? cos : 1);
        for (var power = odd; power <= freedom - 2; power += 2)
            (sum, term) = (sum + term, term * cos * cos * (power + 1) / (power + 2));
        return odd == 1 ? 2 / Math.PI * (θ + sin * sum) : sin * sum;
    }
}
