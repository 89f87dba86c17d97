using System.Text.Json.Nodes;

namespace Swarmwright.Studio;

/// <summary>An experiment from the page: its text or the name of an example, with changes.</summary>
/// <param name="Example">Names the run, and gives the text if <paramref name="Text"/> is left out.</param>
/// <param name="Set">Each is <c>KEY.PATH=VALUE</c>.</param>
/// <param name="Name">The run's. Left out: the example's, with a number.</param>
/// <param name="From">What the run starts from. Left out: random genomes.</param>
internal sealed record RunRequest(
    string? Text = null, string? Example = null, string[]? Set = null, string? Name = null, Founder[]? From = null);

/// <summary>A scene, the results of a run, or one design of a run.</summary>
internal sealed record Founder(Draft? Scene = null, long? Run = null, int? Design = null);

/// <summary>What the page needs to set up a run. An experiment can name only the files that <see cref="Uploads"/> has.</summary>
internal sealed class ExperimentRoutes(Uploads uploads)
{
    private static readonly Scene Empty = Scene.Parse(
        """
        seed: 1
        steps: 0
        agents: { A: {} }
        start: [{ agent: A, count: 0 }]
        picture: { width: 480, height: 480, site: true, transparent: true }
        """);

    private static readonly string[] StandIns = ["vary={ seed: [1, 2] }", "objectives={ t: 1 }", "require={}", "search=random"];

    public static Dictionary<string, string> Meanings =>
        Catalog.Default.All<Term>().ToDictionary(term => term.Name, term => term.Meaning);

    private static IEnumerable<Example> Experiments => Examples.All.Where(example => example.Kind == ExampleKind.Experiment);

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/experiments", () => new ExperimentCatalog(
            Experiments.OrderBy(example => example.Name != "fill-shape")
                .Select(example => new ExampleExperiment(example.Name, example.Summary, example.Text)),
            Meanings,
            Examples.Meshes,
            JsonNode.Parse(ExperimentDocument.Kind.Schema())!,
            Catalog.Default.All<SearchEntry>()
                .Select(search => new SearchOffer(search.Name, search.Meaning, search.SeeksFront))));
        api.MapPost("/experiments/check", Check);
        api.MapPost("/experiments/target", DrawTarget);
        api.MapPost("/experiments/scene", DrawScene);
    }

    public (Experiment Experiment, Source Source) Read(RunRequest plan)
    {
        var text = plan.Text ?? Experiments.FirstOrDefault(example => example.Name == plan.Example)?.Text
            ?? throw new InputException(
                "experiment", $"give its text, or one of the examples {Wording.Either([.. Experiments.Select(e => e.Name)])}");
        var source = uploads.SourceOf(text) with { Name = plan.Example ?? "run", Place = "experiment" };
        return (source.ReadExperiment(plan.Set?.OfType<string>() ?? []), source);
    }

    /// <summary>
    /// An experiment with its scene and its target, but with stand-ins for what is searched for. A run on a scene starts with no
    /// objective, and the page needs the terms of that scene to offer one.
    /// </summary>
    public Experiment ReadSetting(RunRequest plan) => Read(plan with { Set = [.. plan.Set ?? [], .. StandIns] }).Experiment;

    private static ExperimentFacts FactsOf(Experiment experiment) => new(
        experiment.GenomeName,
        experiment.Generations,
        experiment.Population,
        WeightedTerm.AllOf(experiment),
        experiment.CreateGenome().Terms,
        OfferedTerms(experiment),
        Wording.SnakeCase(experiment.GenomeEntry.Target.ToString()),
        experiment.SearchName,
        RunDescription.GenesOf(experiment).Select(gene => gene.Path),
        experiment.DescribeScaledTarget());

    /// <summary>
    /// The terms that could be its objectives: first those of extensions, then those that measure against its target or curve.
    /// </summary>
    private static IEnumerable<string> OfferedTerms(Experiment experiment) =>
        from term in experiment.Catalog.All<Term>()
        where term.FindUnmetNeed(experiment.TermSettings, experiment.Scene) is null
            && !(experiment.TargetKind == TargetKind.None && term.Needs.Contains(Need.Target))
        orderby term.Extension is null, term.Needs.Count == 0, experiment.Scene is null ? 0 : TermRoutes.RankOf(term)
        select term.Name;

    /// <summary>A mistake is an ordinary answer here, since the user is still typing.</summary>
    private ExperimentCheck Check(RunRequest plan)
    {
        try
        {
            return new ExperimentCheck(FactsOf(Read(plan).Experiment), Fault: null);
        }
        catch (InputException error)
        {
            var setting = TryReadSetting(plan);
            var usualSearch = new Experiment { Scene = setting?.Scene }.SearchName;
            var facts = setting is null ? null : FactsOf(setting) with { Objectives = [], Genes = [], Search = usualSearch };
            return new ExperimentCheck(facts, TextFault.Of(error));
        }
    }

    /// <returns>Null for an experiment with no scene, or with a mistake in its setting.</returns>
    private Experiment? TryReadSetting(RunRequest plan)
    {
        try
        {
            return ReadSetting(plan);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>Its scene as it is written, with its target as a ghost.</summary>
    /// <inheritdoc cref="DrawTarget"/>
    private IResult DrawScene(RunRequest plan, CancellationToken cancellation)
    {
        if (TryReadSetting(plan) is not { Scene: { } scene } experiment)
        {
            return Results.NoContent();
        }

        var picture = Empty.Picture with { Azimuth = scene.Picture.Azimuth, Elevation = scene.Picture.Elevation };
        var simulation = GrowthLimit.Full.Start(uploads.SourceOf(""), scene with { Picture = picture }, experiment.Seed ?? 1);
        GrowthLimit.Full.Run(simulation, cancellation);
        var grown = simulation.Structure;
        var ghosts = experiment.TargetShapes.Select(shape => shape with { As = SiteRole.Landmark });
        var shown = new Structure(grown)
        {
            Nodes = grown.Nodes,
            Elements = grown.Elements,
            Agents = grown.Agents,
            Site = [.. grown.Site, .. new Site(scene with { Site = [.. ghosts] }).Meshes()],
        };
        return Results.Bytes(Thumbnails.Png(shown, cancellation), "image/png");
    }

    /// <returns>A PNG, or no content if the experiment is not valid.</returns>
    private IResult DrawTarget(RunRequest plan, CancellationToken cancellation)
    {
        try
        {
            var settings = Read(plan).Experiment.TermSettings;
            var target = settings.Target ?? throw new InputException("target", "there is none");
            var shape = target.Grid.Shape with { As = SiteRole.Obstacle };
            var simulation = new Simulation(Empty.In(settings.Grid.Coordinates) with { Site = [shape] });
            return Results.Bytes(Thumbnails.Png(simulation.Structure, cancellation), "image/png");
        }
        catch (InputException)
        {
            return Results.NoContent();
        }
    }
}
