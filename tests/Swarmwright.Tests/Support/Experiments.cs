using Swarmwright.Storage;

namespace Swarmwright.Tests;

/// <summary>Experiments that take milliseconds, and what it takes to compare their runs.</summary>
internal static class Experiments
{
    public const string SmallText = """
        seed: 3
        generations: 10
        population: 6
        steps: 20
        architecture: { types: 3, rules: 4 }
        objectives: { r_p: 1, r_c: 0.5, g_n: 0.25 }
        budget: { work: 0.5, agents: 100, elements: 2000 }
        """;

    public const string SmallScene =
        "{ steps: 20, agents: { A: { max_speed: 3, random: 9, rules: [{ when: every 4, do: build rod }] } } }";

    /// <summary>A wedge, 2 long, 1 wide and 1 high.</summary>
    public const string WedgeObj = """
        v 0 0 0
        v 2 0 0
        v 0 1 0
        v 0 0 1
        v 2 0 1
        v 0 1 1
        f 1 3 2
        f 4 5 6
        f 1 2 5 4
        f 2 3 6 5
        f 3 1 4 6
        """;

    public static Source SmallSource { get; } = new("small", "small.yaml", SmallText, MeshFile.Read, Source.ReadMeshBytes);

    public static Experiment Small(params string[] changes) => SmallSource.ReadExperiment(changes);

    /// <summary>
    /// The changes that make <see cref="Small"/> breed this genome. A flock follows a curve, and has no target.
    /// </summary>
    public static string[] Using(SearchKind search, GenomeKind genome) =>
        Using(Wording.SnakeCase($"{search}"), Wording.SnakeCase($"{genome}"));

    /// <inheritdoc cref="Using(SearchKind, GenomeKind)"/>
    public static string[] Using(string search, string genome) =>
    [
        $"search={search}",
        $"genome={genome}",
        .. genome == "flock"
            ? ["curve={seconds: 3, step: {from: 0.2, to: 0.7, at: 2}}", "objectives={closeness: 1}", "steps=133",
                "flock.agents=6"]
            : genome == "scene" ? [$"scene={SmallScene}", "target.box=[4, 4, 4]"]
            : Array.Empty<string>(),
    ];

    public static StoredRun Finish(Store store, string name, params string[] changes)
    {
        var run = StoredRun.Start(store, Small(changes), SmallSource, name, threads: 1);
        run.Run();
        return run;
    }

    /// <summary>Everything about a design, to the bit.</summary>
    public static string Describe(Design design) =>
        $"{design.Id} {design.Generation} {design.Origin} [{string.Join(' ', design.Parents)}] "
            + $"{Describe(design.Score)}\n{design.Scene.ToYaml()}";

    public static string Describe(Score score) =>
        $"{score.Fitness:R} {score.Hash} {score.IsRunaway} {string.Join(' ', score.Terms)}";

    public static Design[] AllDesigns(StoredRun run) =>
        [.. run.History.SelectMany(generation => run.ReadGeneration(generation.Number))];

    public static Design[] AllDesigns(Evolution evolution) =>
        [.. Enumerable.Range(0, evolution.Experiment.Generations).SelectMany(_ => evolution.Step())];
}
