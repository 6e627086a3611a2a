using NmrRevit.Engine.Members;
using NmrRevit.Engine.Research;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Sections;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Engine.Rules;

/// <summary>The rules for one kind of reinforcement. They see a section and its forces, and don't know where those come from.</summary>
internal abstract class RuleSet(Member member)
{
    public static Text NoDiameter { get; } = Text.Of($"A layer is given by its area, without a diameter.", $"Eine Lage ist nur mit ihrer Fläche angegeben, ohne Durchmesser.");

    public Member Member { get; } = member;

    /// <summary>The rules' basis, and where the member leaves their scope.</summary>
    public abstract IEnumerable<Note> Notes { get; }

    /// <summary>Whether shear may be taken at d from a direct support's face. Otherwise it is taken at the axis.</summary>
    public virtual bool ReducesShear => true;

    /// <summary>Whether the rules check a wheel section by section, from d off the support's axis. Otherwise it runs up to the axis.</summary>
    public virtual bool HasWheelShear => false;

    /// <summary>f_ctm</summary>
    public virtual double TensileStrength => Member.Concrete.Class.MeanTensileStrength;

    /// <summary>The rules for the reinforcement at each peak of the moment.</summary>
    public abstract IEnumerable<Func<Sheet, Cut, Verdict>> PeakRules { get; }

    /// <summary>The rules for the least links, at every section.</summary>
    public virtual IEnumerable<Func<Sheet, ShearDemand, Verdict>> LinkRules => [];

    public abstract IEnumerable<Func<Sheet, ServiceDemand, Verdict>> ServiceRules { get; }

    public abstract Rule EndTop { get; }

    /// <summary>A beam five times as wide as it is high counts as a slab (EC2 5.3.1) and needs no links.</summary>
    protected bool NeedsLinks => Member.Kind == MemberKind.Beam && Member.Section.Width < 5 * Member.Section.Height;

    public abstract FibreLaw Law(Ply ply);

    /// <summary>The length over which a layer builds up its design force; zero if its diameter is unknown.</summary>
    public abstract double BondLength(Ply ply);

    /// <summary>The share of a layer's design force that a bend with this length beyond it anchors.</summary>
    public virtual double BendShare(Ply ply, double bentLength) => 0;

    public abstract Verdict Shear(Sheet sheet, ShearDemand demand);

    /// <summary>The same, with the section kept for a comparison with other models.</summary>
    public Verdict ComparableShear(Sheet sheet, ShearDemand demand) =>
        Shear(sheet, demand) with { Specimen = sheet == Sheet.Scratch ? null : ShearComparison.Specimen(this, demand) };

    public abstract Verdict Strut(Sheet sheet, ShearDemand demand);

    /// <summary>a_l, by which the moment envelope is shifted.</summary>
    public virtual double Shift(ShearDemand demand) => demand.Cut.Depth;

    public abstract Verdict Anchorage(Sheet sheet, AnchorageDemand demand);

    public abstract Verdict Lap(Sheet sheet, LapDemand demand);

    /// <summary>The length of a top layer at an end support, as the rule of 0.2·l measures it.</summary>
    public virtual double EndTopLength(Ply ply, double supportFace, int direction) => ply.Reach(supportFace, direction);

    /// <summary>Adds the rules that depend on no force.</summary>
    public abstract void CheckDetailing(CheckList list, Reinforcement reinforcement);
}
