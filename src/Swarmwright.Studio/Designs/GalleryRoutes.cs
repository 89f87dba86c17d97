namespace Swarmwright.Studio;

internal sealed record GalleryListing(IReadOnlyList<ExampleScene> Examples, IReadOnlyList<ListedDesign> Designs);

/// <summary>A saved design, and its <see cref="SceneUses"/>.</summary>
internal sealed record ListedDesign(string Id, string Name, string Changed, bool IsBreedable, bool IsPlantable, bool CanFound);

/// <summary>The examples and the user's saved designs.</summary>
internal sealed class GalleryRoutes(StudioStore store, Uploads uploads, Thumbnails thumbnails)
{
    private readonly RecentCache<SavedDesign, SceneUses> knownUses = new(capacity: 2000);

    public void Map(IEndpointRouteBuilder api)
    {
        // The first page needs all examples, so they are read while the browser starts.
        Task.Run(() => ExampleScene.All);
        api.MapGet("/gallery", () => new GalleryListing(ExampleScene.All, store.ListDesigns().ConvertAll(Describe)));
        api.MapGet("/examples/{name}", (string name) => new Draft(name, ExampleScene.TextOf(name)));
        api.MapGet("/examples/{name}/picture", (string name, CancellationToken cancellation) =>
            thumbnails.Of($"example {name}", uploads.SourceOf(ExampleScene.TextOf(name)), null, cancellation));

        // The page chooses the id, so a save that is sent twice makes one design.
        var design = api.MapGroup("/designs/{id:guid}");
        design.MapGet("", (Guid id) => Saved(id));

        // A scene with mistakes is saved too: it is work under way.
        design.MapPut("", (Guid id, Draft draft) =>
        {
            new SavedItems(store).Overwrite(new ItemKey(ItemKey.Design, $"{id}"), new()
            {
                ["name"] = Requests.CheckedName(draft.Name, "design"),
                ["scene"] = draft.Scene,
                ["seed"] = draft.Seed is { } seed ? Wording.Number(seed) : null,
            });
        });
        design.MapGet("/picture", (Guid id, CancellationToken cancellation) =>
        {
            var draft = Saved(id);
            return thumbnails.Of(id.ToString(), uploads.SourceOf(draft.Scene), draft.Seed, cancellation);
        });
    }

    private ListedDesign Describe(SavedDesign design)
    {
        var uses = knownUses.GetOrAdd(design, () => UsesOf(store.FindDesign(Guid.Parse(design.Id))));
        return new ListedDesign(design.Id, design.Name, design.Changed, uses.IsBreedable, uses.IsPlantable, uses.CanFound);
    }

    private SceneUses UsesOf(Draft? draft)
    {
        try
        {
            return draft is null
                ? SceneUses.None
                : SceneUses.Of(Uploads.WithoutMeshes(uploads.SourceOf(draft.Scene)).ReadScene());
        }
        catch (InputException)
        {
            return SceneUses.None;
        }
    }

    private Draft Saved(Guid id) => store.FindDesign(id) ?? throw Requests.NotInStore("design");
}
