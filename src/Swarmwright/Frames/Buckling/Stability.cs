namespace Swarmwright;

/// <summary>
/// Finds the lowest positive buckling factor of a solved frame. Factoring at a shift tells on which side of it that lies, and
/// Lanczos's method converges in a few steps from a shift just below, however much tension there is elsewhere.
/// </summary>
internal sealed class Stability
{
    private const double Tolerance = 5e-4;

    public Stability(Statics statics) => Modes = new BucklingModes(Matrix = new BucklingMatrix(statics));

    public BucklingMatrix Matrix { get; }

    public BucklingModes Modes { get; }

    /// <summary>It is never below the exact factor of the elements, so a limit that a factoring has proved stays met.</summary>
    public double LowestFactor()
    {
        if (!Matrix.IsFactored && !Matrix.Update())
        {
            return double.PositiveInfinity;
        }

        if (!Matrix.IsFactored && !Matrix.Factor(0))
        {
            return 0;
        }

        var above = double.PositiveInfinity;
        while (true)
        {
            var below = Matrix.Shift;
            Modes.Find(below > 0 ? BucklingModes.MostSteps : 5);
            above = Modes.Count > 0 ? Math.Min(above, Modes.FactorOf(0)) : above;
            var isFound = below > 0.75 * above && Modes.Count > 0 && Modes.FactorOf(0) <= above && Modes.Error < Tolerance;
            if (isFound || below > (1 - Tolerance) * above)
            {
                return above;
            }

            // Compression in only a sliver of a beam that is otherwise in tension buckles nothing.
            if (below > 1e6 * Matrix.MemberFactor)
            {
                return above;
            }

            var trial = double.IsFinite(above) ? above - (above - below) / 8 : Math.Max(16 * below, Matrix.MemberFactor);
            if (!FactorBelow(below, trial, ref above))
            {
                return above;
            }
        }
    }

    /// <summary>Factors at the trial shift, or else as little below it as a few tries find to be stable.</summary>
    /// <param name="stable">A shift that is known to be.</param>
    /// <param name="unstable">Lowered to each shift that is not.</param>
    /// <returns>False if there is no room between the two.</returns>
    public bool FactorBelow(double stable, double trial, ref double unstable)
    {
        for (var ratio = 2.0; !Matrix.Factor(trial); ratio *= ratio)
        {
            unstable = trial;
            if (stable >= (1 - Tolerance) * unstable)
            {
                return false;
            }

            trial = Math.Max(trial / ratio, Math.Sqrt(stable * trial));
        }

        return trial > stable;
    }
}
