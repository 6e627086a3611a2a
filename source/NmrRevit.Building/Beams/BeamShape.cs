using NmrRevit.Building.Geometry;
using NmrRevit.Building.Model;
using NmrRevit.Building.Structure;
using NmrRevit.Engine.Members;

namespace NmrRevit.Building.Beams;

/// <summary>One beam element, measured along the centre of its web.</summary>
internal sealed class BeamShape
{
    public BeamShape(Beam beam, Site site)
    {
        Beam = beam;
        Material = site.MaterialOf(beam.Id, beam.Material);
        var along = beam.End.Plan - beam.Start.Plan;
        var (across, up) = (beam.Profile.SpanX(), beam.Profile.SpanY());
        var profile = BeamProfile.Read(beam.Profile);
        Length = along.Length;
        Width = profile?.Section.Width ?? across.Length;
        Frame = new(beam.Start.Plan - along.Unit.Left * (profile?.Right ?? across.Middle), along.Unit);
        Footprint = Frame.Rectangle(new(0, Length), Interval.Around(0, Width));
        var level = (beam.Start.Z + beam.End.Z) / 2;
        var drawn = new Interval(level + up.From, level + up.To);
        Heights = Material.IsConcrete && profile is { Section.HasFlange: false } ? WithSlab(drawn, site) : drawn;
        IsDeepened = Heights != drawn;
        Section = profile is { } read ? read.Section with { Height = Heights.Length } : null;
        Weight = (Math.Abs(beam.Profile.SignedArea()) + Width * (Heights.Length - drawn.Length)) * Material.UnitWeight / 1e6;
    }

    public Beam Beam { get; }
    public string Id => Beam.Id;
    public Material Material { get; }
    public Frame Frame { get; }
    public double Length { get; }
    public double Width { get; }
    public Interval Heights { get; }

    /// <summary>Whether it was drawn cut by a slab, and has been given that part back.</summary>
    public bool IsDeepened { get; }

    /// <summary>Null for a profile that the engine can't check.</summary>
    public CrossSection? Section { get; }

    /// <summary>In N/mm.</summary>
    public double Weight { get; }

    public IReadOnlyList<Point2> Footprint { get; }
    public Box Box => Box.Of(Footprint, Heights);

    /// <summary>A slab on top of the beam, or under it, is a part of it only if the beam's own reinforcement reaches into it.</summary>
    Interval WithSlab(Interval drawn, Site site)
    {
        var bars = Interval.Of(site.BarsByHost[Id].SelectMany(set => set.Centrelines).SelectMany(line => line).Select(point => point.Z));
        return site.SlabsAt.Touching(Box.Of(Footprint, drawn.Grown(Tolerance.Flush)))
            .Where(slab => slab.Material.Concrete is not null && slab.Heights.Overlap(bars) > Tolerance.Flush
                && slab.Heights.Overlap(drawn) <= Tolerance.Flush && new[] { -Width / 4, Width / 4 }.Any(y => slab.Contains(Frame.World(Length / 2, y))))
            .Aggregate(drawn, (heights, slab) => heights.Join(slab.Heights));
    }
}
