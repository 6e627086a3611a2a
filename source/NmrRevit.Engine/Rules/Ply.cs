using NmrRevit.Engine.Analysis;
using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;

namespace NmrRevit.Engine.Rules;

/// <summary>A layer with its areas and ends worked out.</summary>
internal sealed class Ply
{
    /// <summary>A layer without given ends stops this far before the member does.</summary>
    public const double EndCover = 20;

    /// <param name="layout">Null for a single section.</param>
    public Ply(Layer layer, Member member, SpanLayout? layout)
    {
        Layer = layer;
        From = layer.From ?? layout?.Start + EndCover ?? 0;
        To = layer.To ?? layout?.End - EndCover ?? 0;
        Section = new[] { (From + To) / 2, From, To }.Select(member.SectionAt).FirstOrDefault(section => section.Height > Depth) ?? member.Section;
        var turned = layer.Direction == LayerDirection.Transverse;
        if (layer.Product is GridProduct grid)
        {
            (Strands, CrossStrands) = turned ? (grid.Crosswise, grid.Lengthwise) : (grid.Lengthwise, grid.Crosswise);
            (Area, CrossArea, Diameter) = (Strands.Area * Section.Width / 1000, CrossStrands.Area * Section.Width / 1000, Strands.Diameter);
            return;
        }
        Diameter = layer.Diameter;
        var area = layer.Area ?? BarProduct.Area(Diameter ?? 0) * (Section.Width / layer.Spacing ?? layer.Count ?? layer.Offsets.Count);
        (Area, CrossArea) = turned ? (0.0, area) : (area, 0.0);
    }

    public Layer Layer { get; }
    public Product Product => Layer.Product;
    public double Depth => Layer.Depth;
    public double From { get; }
    public double To { get; }

    /// <summary>The section in which most of it lies.</summary>
    public CrossSection Section { get; }

    /// <summary>What runs along the span.</summary>
    public double Area { get; }

    /// <summary>What runs across it.</summary>
    public double CrossArea { get; }

    /// <summary>Of a bar or a strand; null for bars that are given by their area alone.</summary>
    public double? Diameter { get; }

    /// <summary>A grid's strands along the span.</summary>
    public Strands? Strands { get; }

    public Strands? CrossStrands { get; }

    public Face NearerFace => Depth < Section.Height / 2 ? Face.Top : Face.Bottom;

    /// <summary>To the nearer face, and to the sides where the bars' places are known.</summary>
    public double Cover
    {
        get
        {
            var inFlange = Depth < Section.FlangeHeight;
            var (left, right) = (Section.Width / 2 + (inFlange ? Section.LeftFlange : 0), Section.Width / 2 + (inFlange ? Section.RightFlange : 0));
            var sideways = Layer.Offsets.Select(offset => Math.Min(left + offset, right - offset));
            return sideways.Append(Depth).Append(Section.Height - Depth).Min() - (Diameter ?? 0) / 2;
        }
    }

    /// <summary>[S] EC2 figure 8.2 with its annex: good within 300 mm of the bottom, and 300 mm or more below the top of a section over 600 mm.</summary>
    public bool HasGoodBond => Section.Height - Depth <= 300 || (Section.Height > 600 && Depth >= 300);

    public bool Covers(double x) => x >= From && x <= To;

    /// <summary>The length beyond a bend at the end that lies in a direction (−1 or +1).</summary>
    public double BentLength(int direction) => direction < 0 ? Layer.BentAtStart : Layer.BentAtEnd;

    /// <summary>How far it goes on from a place in a direction (−1 or +1).</summary>
    public double Reach(double x, int direction) => direction < 0 ? x - From : To - x;
}
