using Swarmwright.Tests;

namespace Swarmwright.Benchmarks;

/// <summary>Our side of the tables in docs/searches.md. peers/pymoo_searches.py gives the other.</summary>
internal sealed class SearchesBenchmark : IBenchmark
{
    public string Name => "searches";

    public void Run()
    {
        foreach (var problem in KnownProblems.Fronts.Keys)
        {
            foreach (var (population, budget) in new[] { (40, 2000), (100, 15000) })
            {
                var (thinned, whole) = KnownProblems.RunPareto(problem, population, budget);
                Console.WriteLine($"{problem}, {budget} designs: thinned front {thinned:0.0000}, whole run {whole:0.0000}");
            }
        }

        foreach (var problem in KnownProblems.Optima.Keys)
        {
            var (designs, solved) = KnownProblems.RunCma(problem);
            Console.WriteLine($"{problem}: median {designs} designs, solved {solved}");
        }

        foreach (var search in new[] { "cma_mae", "map_elites" })
        {
            Console.WriteLine($"projection: {search} fills {KnownProblems.RunArchive(search)} cells");
        }
    }
}
