namespace Swarmwright.Studio;

/// <summary>The examples and the user's saved designs.</summary>
internal sealed class Gallery(Shelf shelf, Thumbnails thumbnails)
{
    private const int MaxNameLength = 200;

    private static IEnumerable<Example> Scenes => Examples.All.Where(example => example.Kind == ExampleKind.Scene);

    public void Map(IEndpointRouteBuilder api, Uploads uploads)
    {
        api.MapGet("/gallery", () => new
        {
            Examples = Scenes.OrderBy(example => example.Name != "tree")
                .Select(example => new { example.Name, example.Summary, IsGarden = example.Text.Contains("\ngarden:") }),
            Designs = shelf.ListDesigns(),
        });
        api.MapGet("/examples/{name}", (string name) => new Draft(name, ExampleNamed(name).Text));
        api.MapGet("/examples/{name}/picture", (string name, CancellationToken cancellation) =>
            thumbnails.Of($"example {name}", uploads.SourceOf(ExampleNamed(name).Text), null, cancellation));

        // The page chooses the id, so a save that is sent twice makes one design.
        var design = api.MapGroup("/designs/{id:guid}");
        design.MapGet("", (Guid id) => Saved(id));
        design.MapPut("", (Guid id, Draft draft) => shelf.SaveDesign(id, Checked(draft)));
        design.MapDelete("", (Guid id) => shelf.DeleteDesign(id));
        design.MapGet("/picture", (Guid id, CancellationToken cancellation) =>
        {
            var draft = Saved(id);
            return thumbnails.Of(id.ToString(), uploads.SourceOf(draft.Scene), draft.Seed, cancellation);
        });
    }

    /// <summary>A scene with mistakes is saved too: it is work under way.</summary>
    private static Draft Checked(Draft draft) =>
        string.IsNullOrWhiteSpace(draft.Name) || draft.Name.Length > MaxNameLength
            ? throw new InputException("name", $"a design's name has 1 to {MaxNameLength} characters")
            : draft;

    private static Example ExampleNamed(string name) => Scenes.FirstOrDefault(example => example.Name == name)
        ?? throw new BadHttpRequestException($"There is no example {Wording.Quote(name)}.", StatusCodes.Status404NotFound);

    private Draft Saved(Guid id) => shelf.FindDesign(id)
        ?? throw new BadHttpRequestException(
            "This design is not in the store. It may have been deleted.", StatusCodes.Status404NotFound);
}
