namespace Swarmwright.Studio;

/// <summary>Maps every route under <c>/api</c>, and owns the work that they start.</summary>
internal sealed class StudioApi : IAsyncDisposable
{
    private readonly RunRoutes runs;

    public StudioApi(WebApplication app, StudioStore store)
    {
        var (api, stopping) = (app.MapGroup("/api"), app.Lifetime.ApplicationStopping);
        var (uploads, thumbnails) = (new Uploads(store), new Thumbnails(store));
        Simulations = new SimulationHost(uploads);
        Simulations.Map(api, stopping);
        uploads.Map(api);
        runs = new RunRoutes(store.Place, uploads);
        runs.Map(api);
        SceneKeys.Map(api);
        new GalleryRoutes(store, uploads, thumbnails).Map(api);
        new GraphRoutes(uploads).Map(api);
        new ResultRoutes(uploads).Map(api);
        Downloads.Map(api, uploads);
        CurveRoutes.Map(api);
        var gardens = new OpenGardens(new GardenStore(store), uploads);
        GardenRoutes.Map(api, gardens, store, uploads, thumbnails, stopping);
        new FamilyRoutes(new FamilyStore(store), new SavedItems(store), uploads, Simulations, thumbnails).Map(api);
        new SavingRoutes(store, gardens, runs, uploads).Map(api);
    }

    public SimulationHost Simulations { get; }

    public ValueTask DisposeAsync() => runs.DisposeAsync();
}
