namespace Swarmwright.Studio;

/// <param name="Generations">How many the run is to have in all. Left out: as planned.</param>
internal sealed record ResumeRequest(int? Generations = null);

/// <summary>The runs of the store, for the Evolve page: its own and those of the command line.</summary>
internal sealed class RunRoutes : IAsyncDisposable
{
    private readonly string storePlace;
    private readonly Uploads uploads;
    private readonly ExperimentRoutes plans;
    private readonly RunWatcher watcher;
    private readonly RunHost runner;
    private readonly DesignPictures pictures;

    public RunRoutes(string storePlace, Uploads uploads)
    {
        (this.storePlace, this.uploads, plans) = (storePlace, uploads, new ExperimentRoutes(uploads));
        (watcher, runner) = (new RunWatcher(storePlace), new RunHost(storePlace));
        pictures = new DesignPictures(watcher);
    }

    public void Map(IEndpointRouteBuilder api)
    {
        plans.Map(api);
        new TermRoutes(uploads, plans).Map(api);
        api.MapPost("/experiments/founders", NotesOnFounders);
        api.MapGet("/runs", List);
        api.MapPost("/runs", Start);
        var run = api.MapGroup("/runs/{id:long}");
        run.MapGet("", (long id) => watcher.Read(id, RunDescription.Of));
        run.MapPost("/stop", runner.StopAsync);
        run.MapPost("/resume", Resume);
        run.MapPost("/reports/{name}", Report);
        run.MapGet("/designs/{design:int}/picture", pictures.Of);

        // These two copy the run's meshes to the uploads, so that what the user makes of them outlasts the run.
        run.MapPost("/experiment", (long id) => new ExperimentText(watcher.Read(id, ExperimentOf).ToYaml()));
        run.MapPost("/designs/{design:int}", (long id, int design) => watcher.Read(id, stored => DraftOf(stored, design)));
    }

    /// <summary>Stops the run, then has <paramref name="remove"/> take it out of the store.</summary>
    public async Task RemoveAsync(long id, Action remove)
    {
        await runner.StopAsync(id);
        Requests.RefuseIf(runner.StateOf(id) == "elsewhere", "Another program is working on this run. Stop it there first.");
        watcher.Remove(id, remove);
    }

    public async ValueTask DisposeAsync()
    {
        await runner.DisposeAsync();
        pictures.Dispose();
        watcher.Dispose();
    }

    /// <summary>The latest first. States are taken before counts, so a run that is shown as stopped has its last count.</summary>
    private IEnumerable<RunSummary> List()
    {
        var states = watcher.List().ToDictionary(run => run.Id, run => runner.StateOf(run.Id));
        return watcher.List().Where(run => states.ContainsKey(run.Id)).Reverse().Select(run =>
            new RunSummary(
                run.Id, run.Name, run.Generations, run.Evaluations, run.Best, states[run.Id], runner.FailureOf(run.Id),
                Catalog.Default.Find<SearchEntry>(run.Search ?? "") is { SeeksFront: true }));
    }

    private StartedRun Start(RunRequest plan)
    {
        var (experiment, source) = plans.Read(plan);
        CommandTerm.Refuse(experiment);
        Proposal[] founders = [.. (plan.From ?? []).SelectMany(Find)];
        var id = runner.Start((store, threads) => StoredRun.Start(store, experiment, source, plan.Name, founders, threads));
        return new StartedRun(id);
    }

    /// <summary>What the genome will do to the founders, as <c>evolve --from</c> says it, or why it cannot take them.</summary>
    private string[] NotesOnFounders(RunRequest plan)
    {
        try
        {
            var experiment = plans.Read(plan).Experiment;
            return
            [
                .. (plan.From ?? []).SelectMany(founder => founder is { Run: null }
                    ? Adoption.Of(experiment, Find(founder)[0].Scene).Notes
                    : Adoption.NotesOnBred(experiment, Find(founder).Select(bred => bred.Scene))),
            ];
        }
        catch (InputException error)
        {
            return [Guards.Explain(error)];
        }
    }

    private IReadOnlyList<Proposal> Find(Founder? founder) => founder switch
    {
        { Scene: { } draft, Run: null } when uploads.SourceOf(draft.Scene).ReadScene() is var scene =>
            [new Proposal(scene with { Seed = scene.Seed ?? draft.Seed }, $"from {draft.Name}")],
        { Scene: null, Run: { } id } => watcher.Read(id, run => run.AsFounders(
            founder.Design is null && run.Evolution.Best is not null ? run.Evolution.Designs : [run.GetDesign(founder.Design)])),
        _ => throw new InputException("from", "a founder is either a scene or a run"),
    };

    private void Resume(long id, ResumeRequest request) => runner.Start((store, threads) =>
    {
        Requests.RefuseIf(runner.StateOf(id) != "stopped", "This run is already running.");
        var run = StoredRun.Open(store, watcher.Get(id).Name, threads);
        CommandTerm.Refuse(run.Evolution.Experiment);
        return request.Generations is { } generations
            ? run.Change(run.Evolution.Experiment with { Generations = generations }, run.Source.ReadFile)
            : run;
    });

    /// <summary>It has a connection of its own, since regrowing the designs of a report can take minutes.</summary>
    private IResult Report(long id, string name, HttpContext context)
    {
        var report = Formats.Report.All.FirstOrDefault(report => report.Name == name)
            ?? throw Requests.NotFound($"There is no report {Wording.Quote(name)}.");
        using var store = Store.Open(storePlace, MeshFile.Import);
        var run = StoredRun.Open(store, watcher.Get(id).Name);
        Requests.RefuseIf(run.Evolution.Best is null, "This run has no scored design yet.");
        var job = new ReportJob(run.Record, new MemoryStream(), name + report.Extensions[0], context.RequestAborted);
        report.Writer(job);
        return Responses.File((MemoryStream)job.Stream, "application/octet-stream", job.Notes, context);
    }

    private Experiment ExperimentOf(StoredRun run) =>
        run.Evolution.Experiment.WithFileNames(path => uploads.Keep(path, run.Source.ReadFile(path)));

    private Draft DraftOf(StoredRun run, int id)
    {
        var design = run.GetDesign(id);
        var scene = design.Scene.WithFileNames(path => uploads.Keep(path, run.FilesOf(design)[path]));
        return new Draft($"{run.Name}, design {Wording.Number(id)}", scene.ToYaml());
    }
}
