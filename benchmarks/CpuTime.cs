namespace Swarmwright.Benchmarks;

internal static class CpuTime
{
    /// <summary>The runs take a second, so that most of them come after the runtime has compiled its best code.</summary>
    public static double MedianSeconds(Action action)
    {
        var times = new List<double>();
        for (var total = 0.0; times.Count < 3 || total < 1; total += times[^1])
        {
            var before = Environment.CpuUsage.TotalTime;
            action();
            times.Add((Environment.CpuUsage.TotalTime - before).TotalSeconds);
        }

        return times.Order().ElementAt(times.Count / 2);
    }
}
