namespace Swarmwright;

/// <summary>The values that agents keep for themselves. Each name has one column in the whole world.</summary>
internal sealed class AgentValues(World world)
{
    private readonly Dictionary<string, int> columns = [];

    public static double Get(in Agent agent, int column) => agent.Values is { } all && column < all.Length ? all[column] : 0;

    public void Add(Scene grammar)
    {
        foreach (var name in grammar.ValueNames)
        {
            columns.TryAdd(name, columns.Count);
        }
    }

    /// <exception cref="InputException">No type has such a value.</exception>
    public int ColumnOf(string name) => columns.TryGetValue(name, out var column)
        ? column
        : throw (world.Scene.Graph is null
            ? new InputException("agents", $"an extension uses the value {Wording.Quote(name)}, which no type has under 'data'")
            : new InputException(
                "graph.genotypes", $"a relation uses the value {Wording.Quote(name)}, which no genotype has under 'data'"));

    public ref double Of(ref Agent agent, int column)
    {
        if (agent.Values is null || column >= agent.Values.Length)
        {
            Array.Resize(ref agent.Values, columns.Count);
        }

        return ref agent.Values[column];
    }

    /// <summary>Gives an agent the first values that its type lists, but for those that it has from an earlier type.</summary>
    /// <param name="earlierType">Its own or its parent's; -1 for none.</param>
    public void Start(ref Agent agent, int earlierType = -1)
    {
        var data = world.Types[agent.Type].Data;
        if (data.Count == 0 || earlierType == agent.Type)
        {
            return;
        }

        var kept = earlierType < 0 ? [] : world.Types[earlierType].Data;
        foreach (var datum in data.ExceptBy(kept.Select(known => known.Name), datum => datum.Name))
        {
            var column = columns[datum.Name];
            Of(ref agent, column) =
                datum.Least + (datum.Most - datum.Least) * world.Random.Uniform(agent.Id, world.Step, Purpose.StartValue, column);
        }
    }
}
