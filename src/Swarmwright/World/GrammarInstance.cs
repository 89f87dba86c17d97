namespace Swarmwright;

/// <summary>
/// A grammar in a world. Its rules name its own types, which lie together from <paramref name="FirstType"/> on.
/// </summary>
internal sealed record GrammarInstance(Scene Scene, int FirstType)
{
    private readonly Dictionary<string, int> positions = Scene.IndexTypes();

    /// <summary>How often each rule of the scene's <c>grammar</c> has been applied.</summary>
    public long[] ProductionsFired { get; } = new long[Scene.Grammar.Count];

    public IEnumerable<RuleCount> ProductionCounts =>
        Scene.Grammar.Zip(ProductionsFired, (rule, fired) => new RuleCount(rule.From, rule.ToString(), fired));

    public int TypeNamed(string name) => FirstType + positions[name];
}
