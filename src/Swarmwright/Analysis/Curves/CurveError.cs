namespace Swarmwright;

/// <summary>Adds up |n̄ − curve| as a simulation runs: for each whole second, in the step that ends nearest to it.</summary>
internal sealed class CurveError(TargetCurve curve, double dt)
{
    private readonly int duration = curve.Duration;
    private int second = 1;
    private double sum;

    /// <summary>A second that the run did not reach counts with an n̄ of 0.</summary>
    public double Sum => Enumerable.Range(second, duration + 1 - second).Aggregate(sum, (total, left) => total + curve.At(left));

    public double Mean => Sum / duration;

    public bool IsComplete => second > duration;

    public static int StepOf(int second, double dt) => (int)Math.Clamp(Math.Floor(second / dt + 0.5), 1, int.MaxValue);

    /// <summary>Call it after every step.</summary>
    public void Note(int step, double neighborhood)
    {
        for (; second <= duration && StepOf(second, dt) <= step; second++)
        {
            sum += Math.Abs(neighborhood - curve.At(second));
        }
    }
}
