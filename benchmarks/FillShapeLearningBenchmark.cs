namespace Swarmwright.Benchmarks;

/// <summary>The good kinds that the example `fill-shape-learning` finds on four meshes, beside two other searches.</summary>
internal sealed class FillShapeLearningBenchmark : IBenchmark
{
    private const int Seeds = 2;

    public string Name => "fill-shape-learning";

    public void Run()
    {
        var example = Experiment.Load(Tests.Checkout.PathOf("examples/experiments/fill-shape-learning.yaml"));
        foreach (var (name, target) in FillShapeBenchmark.Meshes())
        {
            foreach (var search in new[] { SearchKind.CmaMae, SearchKind.MapElites, SearchKind.Random })
            {
                var kinds = Enumerable.Range(1, Seeds).Select(
                    seed => FillShapeBenchmark.Search(example with { Target = target, Search = search, Seed = seed }).GoodKinds);
                Console.WriteLine($"{name}, {Wording.SnakeCase(search.ToString())}: {string.Join(", ", kinds)}");
            }
        }
    }
}
