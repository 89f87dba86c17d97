namespace Swarmwright;

/// <summary>A node as a predicate gets it: it can be read, and neither changed nor kept.</summary>
public readonly ref struct NodeView
{
    private readonly GraphWorld world;
    private readonly int index;

    internal NodeView(GraphWorld world, int index) => (this.world, this.index) = (world, index);

    public int Id => world.Nodes[index].Id;

    public string Name => world.Types[world.Nodes[index].Type].Name;

    /// <summary>In steps. A node's first step is at age 1.</summary>
    public int Age => world.AgeOf(index);

    public Vector3 Position => world.Nodes[index].Position;

    public Vector3 Velocity => world.Nodes[index].Velocity;

    /// <summary>One of its <see cref="Genotype.Data"/>; 0 where only another genotype has that value.</summary>
    /// <exception cref="InputException">No genotype has it.</exception>
    public double this[string value] => world.Value(index, world.Program.ColumnOf(value));

    /// <summary>Uniform in [0, 1), and decided by the seed, the node, the step and <paramref name="draw"/>.</summary>
    public double Random(int draw = 0) => world.Draws.Uniform(Id, world.Step, Purpose.GraphCustom, draw);
}

/// <summary>A node as a performance gets it. A change is seen at once by the performances that follow.</summary>
public readonly ref struct NodeHandle
{
    private readonly GraphWorld world;
    private readonly int index;

    internal NodeHandle(GraphWorld world, int index) => (this.world, this.index) = (world, index);

    /// <summary>What cannot be changed: its id, name, age and random numbers.</summary>
    public NodeView View => new(world, index);

    public Vector3 Position
    {
        get => View.Position;
        set => world.Nodes[index].Position = Finite(value);
    }

    public Vector3 Velocity
    {
        get => View.Velocity;
        set => world.Nodes[index].Velocity = Finite(value);
    }

    /// <inheritdoc cref="NodeView.this"/>
    public double this[string name]
    {
        get => View[name];
        set => world.Value(index, world.Program.ColumnOf(name)) = double.IsFinite(value)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "A value must be finite.");
    }

    private static Vector3 Finite(Vector3 value) => float.IsFinite(value.X + value.Y + value.Z)
        ? value
        : throw new ArgumentOutOfRangeException(nameof(value), value, "A place or a velocity must be finite.");
}
