namespace Swarmwright;

/// <summary>A beam while it is being sized: the section that it has, and what the last solution asks of its next one.</summary>
internal sealed class SizedBeam(BeamElement element, SectionLadder ladder)
{
    private Wrench forces;
    private double allowedStress, leastInertia;

    public BeamElement Element { get; } = element;

    public SectionLadder Ladder { get; } = ladder;

    /// <summary>The section that is analyzed.</summary>
    public int Rung { get; private set; }

    /// <summary>The section for the next round. Each limit in turn may raise it.</summary>
    public int Next { get; set; }

    /// <summary>The area that modes of buckling have asked for.</summary>
    public double BucklingArea { get; set; }

    public double Volume => Element.Length * Element.Properties.Areas.X;

    /// <summary>By how much the next section would change the volume, either way.</summary>
    public double Change => Element.Length * Math.Abs(Ladder[Next].Areas.X - Element.Properties.Areas.X);

    public void Take(int rung) => Element.SetSection(Ladder[Rung = rung]);

    /// <summary>Notes the forces where the stress is largest, which the next section must carry.</summary>
    /// <param name="inertiaPerForce">The next section's least inertia, per unit of compression and of length squared.</param>
    /// <returns>That stress.</returns>
    public double Measure(double allowed, double inertiaPerForce)
    {
        var stress = BeamPeaks.Stress(Element, out forces);
        (allowedStress, leastInertia) = (allowed, -forces.Force.X * Element.Length * Element.Length * inertiaPerForce);
        return stress;
    }

    public bool Carries(int rung) => Ladder[rung] is var section && section.LeastInertia >= leastInertia
        && section.Stress(forces.Force.X, forces.Moment) <= allowedStress;

    /// <summary>The lightest rung from the lowest one up that carries the forces, or else the one that comes nearest.</summary>
    public int FindLightest(int lowest)
    {
        if (!Ladder.IsRange)
        {
            var (nearest, least) = (lowest, double.MaxValue);
            for (var rung = lowest; rung <= Ladder.Top && least > 1; rung++)
            {
                var section = Ladder[rung];
                var excess = Math.Max(
                    section.Stress(forces.Force.X, forces.Moment) / allowedStress, leastInertia / section.LeastInertia);
                (nearest, least) = excess < least ? (rung, excess) : (nearest, least);
            }

            return nearest;
        }

        // The answer is usually at the bottom or near the present rung, so the probes spread out from there.
        var (low, high) = Carries(lowest) ? (lowest, lowest) : (Math.Min(lowest + 1, Ladder.Top), Ladder.Top);
        for (var (probe, stride) = (Rung, 1); low < high; stride *= 2)
        {
            probe = probe >= low && probe < high ? probe : (low + high) / 2;
            (low, high, probe) = Carries(probe) ? (low, probe, probe - stride) : (probe + 1, high, probe + stride);
            stride = Math.Min(stride, Ladder.Top);
        }

        return low;
    }
}
