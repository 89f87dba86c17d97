namespace Swarmwright.Benchmarks;

/// <summary>One table of measurements. Every class that implements this is found and run by name.</summary>
internal interface IBenchmark
{
    string Name { get; }

    void Run();
}
