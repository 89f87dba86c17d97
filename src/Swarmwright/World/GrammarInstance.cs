namespace Swarmwright;

/// <summary>
/// A grammar in a world. Its rules name its own types, which lie together from <paramref name="FirstType"/> on.
/// </summary>
internal sealed record GrammarInstance(Scene Scene, int FirstType)
{
    private readonly Dictionary<string, int> positions = Scene.IndexTypes();

    public int TypeNamed(string name) => FirstType + positions[name];
}
