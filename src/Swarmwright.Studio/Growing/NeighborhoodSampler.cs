namespace Swarmwright.Studio;

/// <summary>The neighborhood of a growing scene, for the page: a bounded number of samples, each sent once.</summary>
internal sealed class NeighborhoodSampler(Scene scene)
{
    public const int MaxSamples = 4096;

    private readonly int stepsPerSample = Math.Max(scene.Steps - 1, 0) / MaxSamples + 1;
    private readonly List<float> unsent = [];
    private double sum;
    private int steps;

    /// <summary>Call it after every step.</summary>
    public void Note(Simulation simulation)
    {
        if (simulation.StepsDone == steps)
        {
            return;
        }

        sum += simulation.Neighborhood;
        if (++steps % stepsPerSample == 0)
        {
            unsent.Add((float)(sum / stepsPerSample));
            sum = 0;
        }
    }

    /// <summary>The samples since the last call.</summary>
    public NeighborhoodSamples Take()
    {
        var samples = new NeighborhoodSamples(scene.Dt, stepsPerSample, [.. unsent]);
        unsent.Clear();
        return samples;
    }
}
