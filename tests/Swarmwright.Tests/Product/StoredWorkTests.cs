using Swarmwright.Formats;
using Swarmwright.Storage;

namespace Swarmwright.Tests;

/// <summary>
/// The files in Stored were written by a release, and every later one must open them. Add to them, and never write them anew.
/// Scenes are in Growth/Pinned and exports in Exports/Samples.
/// </summary>
public class StoredWorkTests
{
    [Fact]
    public void A_store_opens_whole_and_its_run_goes_on_as_its_experiment_file_would()
    {
        using var folder = new TempFolder();
        File.Copy(Sample("store-4.db"), folder["store.db"]);
        using var store = Store.Open(folder["store.db"], MeshFile.Import, create: false);

        var run = StoredRun.Open(store, "sample");
        var designs = Experiments.AllDesigns(run);
        Assert.Equal(8, designs.Length);
        Assert.All(designs, design => Assert.Equal(design.Score.Hash, design.Scene.Grown().Structure.Hash));

        Assert.Equal(run.Evolution.Best!.Score.Fitness, store.GetRun("sample").Best);
        Assert.Equal(
            run.History.Select(done => designs.Where(own => own.Generation <= done.Number).Max(own => own.Score.Fitness)),
            run.History.Select(done => done.BestSoFar));

        var longer = Source.Open(Sample("experiment-1.yaml")).ReadExperiment("generations=3");
        run = run.Change(longer, Source.ReadMeshBytes);
        run.Run();
        Assert.Equal(
            Experiments.AllDesigns(new Evolution(longer)).Select(design => Experiments.Describe(design.Score)),
            Experiments.AllDesigns(run).Select(design => Experiments.Describe(design.Score)));
    }

    private static string Sample(string name) => Checkout.PathOf($"tests/Swarmwright.Tests/Product/Stored/{name}");
}
