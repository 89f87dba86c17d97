namespace Swarmwright.Studio;

/// <summary>A built-in scene, and the pages that can offer it.</summary>
/// <param name="IsPlantable">One that grows around a mesh would be lost in a garden, which leaves its site behind.</param>
internal sealed record ExampleScene(string Name, string Summary, bool IsGarden, bool IsBreedable, bool IsPlantable, bool CanFound)
{
    private static readonly Lazy<IReadOnlyList<ExampleScene>> Read = new(() =>
    [
        .. from example in Examples.All
           where example.Kind == ExampleKind.Scene
           orderby example.Name != "tree"
           let scene = Source.Of(example).ReadScene()
           let uses = SceneUses.Of(scene)
           select new ExampleScene(
               example.Name,
               example.Summary,
               scene.Garden is not null,
               uses.IsBreedable,
               uses.IsPlantable && scene.Site.All(shape => shape.Mesh is null),
               uses.CanFound),
    ]);

    /// <summary>The one to start with comes first.</summary>
    public static IReadOnlyList<ExampleScene> All => Read.Value;

    public static string TextOf(string name) => Examples.Find(name) is { Kind: ExampleKind.Scene } example
        ? example.Text
        : throw Requests.NotFound($"There is no example {Wording.Quote(name)}.");
}
