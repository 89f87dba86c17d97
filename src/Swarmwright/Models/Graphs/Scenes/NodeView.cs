namespace Swarmwright;

/// <summary>
/// The nodes of a running grammar, by index. It is an interface so that a scene can carry custom relations and still know
/// nothing of the model that calls them.
/// </summary>
internal interface INodes
{
    int IdOf(int node);

    string NameOf(int node);

    int AgeOf(int node);

    ref Vector3 PositionOf(int node);

    ref Vector3 VelocityOf(int node);

    double ValueOf(int node, string name);

    void SetValue(int node, string name, double value);

    double Random(int node, int draw);
}

/// <summary>A node as a predicate gets it: it can be read, and neither changed nor kept.</summary>
public readonly ref struct NodeView
{
    private readonly INodes nodes;
    private readonly int index;

    internal NodeView(INodes nodes, int index) => (this.nodes, this.index) = (nodes, index);

    public int Id => nodes.IdOf(index);

    public string Name => nodes.NameOf(index);

    /// <summary>In steps. A node's first step is at age 1.</summary>
    public int Age => nodes.AgeOf(index);

    public Vector3 Position => nodes.PositionOf(index);

    public Vector3 Velocity => nodes.VelocityOf(index);

    /// <summary>One of its <see cref="Genotype.Data"/>; 0 where only another genotype has that value.</summary>
    /// <exception cref="InputException">No genotype has it.</exception>
    public double this[string name] => nodes.ValueOf(index, name);

    /// <summary>Uniform in [0, 1), and decided by the seed, the node, the step and <paramref name="draw"/>.</summary>
    public double Random(int draw = 0) => nodes.Random(index, draw);
}

/// <summary>A node as a performance gets it. A change is seen at once by the performances that follow.</summary>
public readonly ref struct NodeHandle
{
    private readonly INodes nodes;
    private readonly int index;

    internal NodeHandle(INodes nodes, int index) => (this.nodes, this.index) = (nodes, index);

    /// <summary>What cannot be changed: its id, name, age and random numbers.</summary>
    public NodeView View => new(nodes, index);

    public Vector3 Position
    {
        get => View.Position;
        set => nodes.PositionOf(index) = Finite(value);
    }

    public Vector3 Velocity
    {
        get => View.Velocity;
        set => nodes.VelocityOf(index) = Finite(value);
    }

    /// <inheritdoc cref="NodeView.this"/>
    public double this[string name]
    {
        get => View[name];
        set => nodes.SetValue(index, name, double.IsFinite(value)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "A value must be finite."));
    }

    private static Vector3 Finite(Vector3 value) => float.IsFinite(value.X + value.Y + value.Z)
        ? value
        : throw new ArgumentOutOfRangeException(nameof(value), value, "A place or a velocity must be finite.");
}
