using Dapper;
using Swarmwright.Cluster;
using Swarmwright.Formats;
using Swarmwright.Storage;
using static Swarmwright.Tests.Experiments;

namespace Swarmwright.Tests;

/// <summary>A user's searches, genomes and terms. One test sets the default catalog, so they run apart from all others.</summary>
[CollectionDefinition(DisableParallelization = true)]
[Collection(typeof(ExtensionTests))]
public class ExtensionTests
{
    private const string Text = """
        seed: 1
        generations: 12
        population: 5
        steps: 3
        search: Lowest
        genome: crowd
        objectives: { pairs: 1 }
        budget: { agents: 100 }
        """;

    private static readonly Catalog Mine = Catalog.BuiltIn
        .With("breeding", new SearchEntry("lowest", "Minimizes.", (experiment, genome) => new Lowest(experiment, genome))
        {
            Check = experiment => experiment.Population < 2 ? "`lowest` needs two designs" : null,
        }, new GenomeEntry("crowd", "A number of agents.", _ => new Crowd()))
        .With("counting", new Term("pairs", "Pairs of agents.", probe => probe.Read("agents") * (probe.Read("agents") - 1) / 2));

    [Fact]
    public void A_file_names_them_and_every_listing_has_the_order_of_the_search()
    {
        var evolution = new Evolution(Experiment.Parse(Mine, Text));
        var designs = AllDesigns(evolution);

        Assert.Equal((1, 0), (evolution.Best!.Scene.Start[0].Count, evolution.Best.Score.Fitness));
        Assert.True(designs.Max(design => design.Score.Fitness) >= 45);
        Assert.Equal(evolution.Designs.Select(design => design.Score.Fitness).Order(),
            evolution.Designs.Select(design => design.Score.Fitness));
        Assert.All(designs, design => Assert.Equal(design.Scene.Start[0].Count, design.Score.Terms["agents"]));
        Assert.Equal(designs.Select(Describe), AllDesigns(new Evolution(evolution.Experiment, threads: 1)).Select(Describe));
    }

    [Fact]
    public void So_do_the_store_and_the_reports_also_for_a_stage_with_another_search()
    {
        using var folder = new TempFolder();
        using var store = Store.Open(folder["store.db"], MeshFile.Import);
        Catalog.Default = Mine;
        try
        {
            StoredRun.Start(store, Experiment.Parse(Text), SmallSource, "run", threads: 1).Run();
            var run = StoredRun.Open(store, "run");
            var first = run.ReadGeneration(1).Select(design => design.Score.Fitness).Order().ToList();

            Assert.True(first[0] < first[^1]);
            Assert.Equal((0, 0), (store.GetRun("run").Best, run.GetDesign(null).Score.Fitness));
            Assert.Equal((first[0], first[0], 0), (run.History[0].Best, run.History[0].BestSoFar, run.History[^1].BestSoFar));
            Assert.Equal(0, ContactSheet.Choose(run.Record)[0].Score.Fitness);

            run = run.Change(run.Evolution.Experiment with { Search = SearchKind.Elitist }, Source.ReadMeshBytes);
            run.Run();
            Assert.Equal(first, run.Record.Rank(run.ReadGeneration(1)).Select(design => design.Score.Fitness));
            Assert.Equal(run.ReadGeneration(13).Max(design => design.Score.Fitness), store.GetRun("run").Best);
        }
        finally
        {
            Catalog.Default = Catalog.BuiltIn;
        }
    }

    [Fact]
    public void Their_scenes_get_a_seed_and_the_limits_of_the_budget()
    {
        var design = new Evolution(Experiment.Parse(Mine, Text)).Step()[0];

        Assert.Equal((100, 50_000), (design.Scene.Limits.Agents, design.Scene.Limits.Elements));
        Assert.Equal(design.Score.Hash, Scene.Parse(design.Scene.ToYaml()).Grown().Structure.Hash);
    }

    [Fact]
    public void The_kinds_are_names_of_entries()
    {
        var own = Experiment.Parse(Mine, Text);

        Assert.Equal(("lowest", (SearchKind)(-1)), (own.SearchName, own.Search));
        Assert.Equal("map_elites", (own with { Search = SearchKind.MapElites }).SearchName);
        Assert.Equal(GenomeKind.Cubes, (own with { GenomeName = "Cubes" }).Genome);
        Assert.Equal("search", Assert.Throws<InputException>(() => new Evolution(own with { SearchName = "highest" })).Place);
    }

    [Theory]
    [InlineData("search: lowst", "experiment:1:9: search: expected ", "or lowest, found 'lowst'")]
    [InlineData("search: lowest\npopulation: 1", "experiment:1:9: search: ", "needs two designs")]
    [InlineData("objectives: { pair: 1 }", "experiment:1:15: ", "the nearest is 'pairs'")]
    public void Mistakes_are_placed_and_know_the_entries(string text, string start, string end)
    {
        var message = Assert.Throws<InputException>(() => Experiment.Parse(Mine, text)).Message;

        Assert.StartsWith(start, message);
        Assert.EndsWith(end, message);
    }

    [Theory]
    [InlineData("search: lowest", "breeding")]
    [InlineData("genome: crowd", "breeding")]
    [InlineData("objectives: { pairs: 1 }", "counting")]
    [InlineData("map_elites: { measures: { pairs: {} } }", "counting")]
    public void A_file_a_worker_and_a_store_say_which_extension_is_missing(string text, string extension)
    {
        var written = Experiment.Parse(Mine, text).ToYaml();
        using var folder = new TempFolder();
        using var store = Store.Open(folder["store.db"], MeshFile.Import);
        Finish(store, "run", "generations=1");
        store.Write(sql => sql.Execute("UPDATE stages SET experiment = @written", new { written }));

        Assert.Equal([extension], Experiment.Load(Mine, folder.Write("mine.yaml", written)).Extensions);
        Action[] opens =
        [
            () => Experiment.Parse(written),
            () => _ = new WorkerExperiment(written, new Dictionary<string, byte[]>(), MeshFile.Import),
            () => StoredRun.Open(store, "run"),
        ];
        Assert.All(
            opens,
            open => Assert.Contains($"needs the extension '{extension}'", Assert.Throws<InputException>(open).Cause));
        Assert.Equal("run", Assert.Single(store.ListRuns()).Name);
    }

    [Fact]
    public void An_experiment_with_built_in_entries_lists_no_extension() =>
        Assert.DoesNotContain("extensions", Experiment.Parse(Mine, SmallText).ToYaml());

    [Fact]
    public void A_measure_of_the_swarm_is_an_objective_and_an_axis()
    {
        var evolution = new Evolution(Experiment.Parse("""
            seed: 1
            generations: 3
            population: 8
            steps: 40
            genome: flock
            flock: { agents: 12, reach: 5 }
            search: map_elites
            map_elites: { measures: { polarization: { bins: 4 }, edge_turnover: { bins: 2, max: 0.2 } } }
            objectives: { rotation: 1 }
            """));
        evolution.Run();

        Assert.True(evolution.Designs.Count > 1);
        Assert.All(evolution.Designs, design =>
        {
            var probe = new Probe(new Simulation(design.Scene).After(39), withGraph: true);
            probe.Simulation.Step();
            Assert.Equal(probe.Read("rotation"), design.Score.Fitness);
            Assert.Equal(probe.Read("edge_turnover"), design.Score.Terms["edge_turnover"]);
        });
    }

    [Fact]
    public void An_objective_in_code_keeps_its_name_when_a_built_in_term_has_it()
    {
        var evolution = new Evolution(Small() with { Objectives = [new("rotation", 1, _ => 7)] });

        Assert.Equal(7, evolution.Step().Max(design => design.Score.Fitness));
    }

    private sealed class Crowd : IGenome
    {
        public IEnumerable<string> Terms => ["agents"];

        public Scene Random(RandomStream random) => Of(10 + random.Below(5));

        public Scene Mutate(Scene parent, RandomStream random) => Of(Math.Max(1, parent.Start[0].Count + random.Below(5) - 3));

        public Scene Cross(Scene first, Scene second, RandomStream random) => first;

        private static Scene Of(int count) =>
            new() { Steps = 3, Agents = [new() { Name = "A" }], Start = [new() { Agent = "A", Count = count, Spread = 3 }] };
    }

    private sealed class Lowest(Experiment experiment, IGenome genome) : ISearch
    {
        private Design? parent;

        public IReadOnlyList<Proposal> Ask(RandomStream random) =>
        [
            .. Enumerable.Range(0, experiment.Population).Select(_ => parent is null
                ? new Proposal(genome.Random(random), "random")
                : new Proposal(genome.Mutate(parent.Scene, random), "mutation", parent.Id)),
        ];

        public void Tell(IReadOnlyList<Design> generation) => parent = Rank(generation).First();

        public IEnumerable<Design> Rank(IReadOnlyList<Design> designs) => designs.OrderBy(design => design.Score.Fitness);
    }
}
