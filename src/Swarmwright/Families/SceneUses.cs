namespace Swarmwright;

/// <summary>What can be done with a scene, as far as its text tells. The studio's lists and buttons offer only that.</summary>
/// <param name="CanFound">A run can start from it.</param>
internal sealed record SceneUses(bool IsBreedable, bool IsPlantable, bool CanFound)
{
    /// <summary>Those of a scene with a mistake.</summary>
    public static SceneUses None { get; } = new(false, false, false);

    public static SceneUses Of(Scene scene) => new(
        IsBreedable: scene.Garden is null && Builds(scene),
        IsPlantable: scene is { Cubes: null, Garden: null or { Only: not null } },
        CanFound: scene.Garden is null);

    private static bool Builds(Scene scene) => scene.Graph is { } graph
        ? GraphChecks.Builds(scene, graph)
        : scene.Cubes is not null || scene.Agents.Any(type => type.Has(Effects.AddsToStructure));
}
