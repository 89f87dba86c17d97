namespace Swarmwright;

/// <summary>Sizes for a lowest buckling factor: each low mode thickens the beams that hold most of its energy.</summary>
internal sealed class BucklingLimit(SizedBeam[] beams, Stability stability, Stiffener stiffener, double limit)
{
    private const int Steps = 6, MostModes = 3;

    private readonly int[] before = new int[beams.Length];
    private bool isCompressed, isMet;
    private double lowest = double.PositiveInfinity;
    private int searches;

    /// <summary>Whether any solution so far has missed the limit.</summary>
    public bool HasFailed { get; private set; }

    /// <summary>Decides for the last solution, by a factoring, which cannot miss a mode.</summary>
    public bool Check()
    {
        isCompressed = stability.Matrix.Update();
        isMet = !isCompressed || stability.Matrix.Factor(limit * (1 + 1e-6));
        HasFailed |= !isMet;
        return isMet;
    }

    /// <summary>After <see cref="Check"/>, raises the next sections until the low modes should be at the target.</summary>
    /// <param name="reach">Modes above this factor are left alone.</param>
    public void Stiffen(double target, double reach)
    {
        var unstable = limit;
        if (!isCompressed || (!isMet && !stability.FactorBelow(0, Math.Min(2 * lowest, 0.7 * limit), ref unstable)))
        {
            return;
        }

        var modes = stability.Modes;
        modes.Find(Steps, seed: ++searches);
        lowest = modes.Count > 0 ? modes.FactorOf(0) : limit;
        Array.Clear(stiffener.WeightWork);
        for (var index = 0; index < beams.Length; index++)
        {
            before[index] = beams[index].Next;
        }

        for (var mode = 0; mode < Math.Min(modes.Count, MostModes); mode++)
        {
            // An estimate is a mixture of modes, so the first may pass although the factoring has failed.
            var factor = mode == 0 && !isMet ? Math.Min(lowest, 0.999 * unstable) : modes.FactorOf(mode);
            if (factor > reach)
            {
                break;
            }

            modes.Energies(mode, stiffener.Work);
            var energy = 0.0;
            foreach (ref readonly var work in stiffener.Work.AsSpan())
            {
                energy += work.Total;
            }

            stiffener.Lower(energy, energy * factor / target);
        }

        for (var index = 0; index < beams.Length; index++)
        {
            var beam = beams[index];
            beam.BucklingArea = beam.Next > before[index] ? beam.Ladder[beam.Next].Areas.X : beam.BucklingArea;
        }
    }
}
