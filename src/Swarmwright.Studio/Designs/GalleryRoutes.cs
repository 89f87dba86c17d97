namespace Swarmwright.Studio;

internal sealed record GalleryListing(IReadOnlyList<ExampleScene> Examples, IReadOnlyList<SavedDesign> Designs);

/// <summary>The examples and the user's saved designs.</summary>
internal sealed class GalleryRoutes(StudioStore store, Uploads uploads, Thumbnails thumbnails)
{
    public void Map(IEndpointRouteBuilder api)
    {
        // The first page needs all examples, so they are read while the browser starts.
        Task.Run(() => ExampleScene.All);
        api.MapGet("/gallery", () => new GalleryListing(ExampleScene.All, store.ListDesigns()));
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

    private Draft Saved(Guid id) => store.FindDesign(id) ?? throw Requests.NotInStore("design");
}
