namespace Swarmwright;

/// <summary>What is read of a node for every edge that leads to it: half a cache line.</summary>
internal struct NodeState
{
    public Vector3 Position;
    public Vector3 Velocity;
    public int Id;

    /// <summary><see cref="GraphWorld.Unborn"/> until its initializer has been performed.</summary>
    public int Type;
}

/// <summary>The rest of a node.</summary>
internal struct NodeLife
{
    /// <summary>The step in which it got its name; 0 for the axioms.</summary>
    public int Born;

    /// <summary>The id of the node that initialized it, or -1.</summary>
    public int Parent;
    public double Energy;
    public double FullEnergy;

    /// <summary>The last point of its trace, or -1 if the trace is yet to start at <see cref="Birthplace"/>.</summary>
    public int Tip;
    public Vector3 Birthplace;

    /// <summary>The element that it stands as, or -1.</summary>
    public int Element;
    public bool IsRemoved;
}

/// <summary>The nodes of a swarm graph grammar in the order of their birth. An index holds until <see cref="Commit"/>.</summary>
internal sealed class GraphWorld : INodes
{
    public const int Unborn = -1;

    private readonly Growable<double> values = new();
    private readonly (float Sight, float Cone)[] views;
    private ulong stream;
    private bool hasRemoved;

    public GraphWorld(Scene scene, GraphProgram program)
    {
        (Scene, Program, Types) = (scene, program, [.. scene.Agents]);
        KeyedRandom = new KeyedRandom(scene.Seed!.Value);
        views = [.. Types.Select(type => ((float)type.Sight, View.ConeOf(type.ViewAngle)))];
        Motion = new NodeMotion(this);
        Building = new Building(this);
    }

    public Scene Scene { get; }

    public GraphProgram Program { get; }

    public AgentType[] Types { get; }

    public KeyedRandom KeyedRandom { get; }

    public NodeMotion Motion { get; }

    public Building Building { get; }

    public Bonds Bonds { get; } = new();

    public Growable<NodeState> Nodes { get; } = new();

    public Growable<NodeLife> Lives { get; } = new();

    public int Created { get; private set; }

    public int Dormant { get; private set; }

    /// <summary>The step under way or to come, counted from 1; 0 while the axioms are placed.</summary>
    public int Step { get; private set; }

    public Limit? LimitReached { get; set; }

    public int AgeOf(int node) => Step - Lives[node].Born;

    public ref double Value(int node, int column) => ref values[node * Program.Values.Length + column];

    public bool Sees(int self, int other)
    {
        ref var node = ref Nodes[self];
        var (sight, cone) = views[node.Type];
        return new View(node.Position, node.Velocity, sight, cone).Sees(Nodes[other].Position, out _);
    }

    public bool IsWithin(int self, int other, float distance) =>
        Portable.LengthSquared(Nodes[other].Position - Nodes[self].Position) <= distance * distance;

    /// <summary>Decided by the seed, the step, the two ids and the clause, and so by no order of work.</summary>
    public ulong RandomBits(int self, int other, int serial) =>
        KeyedRandom.Mix(KeyedRandom.Mix(stream + (uint)serial) ^ ((ulong)(uint)Nodes[self].Id << 32 | (uint)Nodes[other].Id));

    /// <returns>The index of a node that has an id and nothing else.</returns>
    public int AddUnborn()
    {
        for (var column = 0; column < Program.Values.Length; column++)
        {
            values.Add(0);
        }

        Lives.Add(new NodeLife { Parent = -1, Tip = -1, Element = -1 });
        return Nodes.Add(new NodeState { Id = Created++, Type = Unborn });
    }

    /// <summary>Gives a node its genotype and its first state.</summary>
    public void Express(int node, int type, Vector3 position, Vector3 velocity, double energy, double fullEnergy)
    {
        (Nodes[node].Position, Nodes[node].Velocity) = (position, velocity);
        Lives[node] = Lives[node] with { Energy = energy, FullEnergy = fullEnergy, Birthplace = position };
        Become(node, type);
    }

    public void Initialize(int parent, int child, int type, float behind)
    {
        var (from, life) = (Nodes[parent], Lives[parent]);
        Lives[child].Parent = from.Id;
        Express(child, type, from.Position - Portable.Unit(from.Velocity) * behind, from.Velocity, life.Energy, life.FullEnergy);
        Building.Fork(parent, child);
    }

    public void Become(int node, int type)
    {
        var old = Nodes[node].Type == Unborn ? [] : Program.Genotypes[Nodes[node].Type].Data;
        foreach (var datum in Program.Genotypes[type].Data.ExceptBy(old.Select(kept => kept.Name), datum => datum.Name))
        {
            var column = Program.ColumnOf(datum.Name);
            Value(node, column) =
                datum.Least + (datum.Most - datum.Least) * KeyedRandom.Uniform(Nodes[node].Id, Step, Purpose.GraphData, column);
        }

        (Nodes[node].Type, Lives[node].Born) = (type, Step);
        Building.TakeDown(node);
        Building.PutUp(node);
    }

    public void Bond(int self, int other)
    {
        if (Bonds.Count < Scene.Limits.Edges || Bonds.AreBonded(self, other))
        {
            Bonds.Bond(self, other);
        }
        else
        {
            LimitReached ??= Limit.Edges;
        }
    }

    /// <summary>It stays where it is until the step ends.</summary>
    public void Remove(int node)
    {
        Lives[node].IsRemoved = hasRemoved = true;
        Building.TakeDown(node);
    }

    /// <summary>Ends a step, or the placing of the axioms.</summary>
    public void Commit()
    {
        if (hasRemoved)
        {
            DropRemoved();
        }

        Dormant = 0;
        for (var node = 0; node < Nodes.Count; node++)
        {
            Tire(node);
            Dormant += Lives[node].Energy > 0 ? 0 : 1;
        }

        Building.Construction.Commit();
        stream = KeyedRandom.Stream(++Step, Purpose.GraphEdge);
    }

    int INodes.IdOf(int node) => Nodes[node].Id;

    string INodes.NameOf(int node) => Types[Nodes[node].Type].Name;

    ref Vector3 INodes.PositionOf(int node) => ref Nodes[node].Position;

    ref Vector3 INodes.VelocityOf(int node) => ref Nodes[node].Velocity;

    ref double INodes.ValueOf(int node, string name) => ref Value(node, Program.ColumnOf(name));

    double INodes.Random(int node, int draw) => KeyedRandom.Uniform(Nodes[node].Id, Step, Purpose.GraphCustom, draw);

    private void Tire(int node)
    {
        ref var life = ref Lives[node];
        if (life.Energy > 0 && life.Born < Step && (life.Energy -= Types[Nodes[node].Type].EnergyLoss) < life.FullEnergy * 1e-9)
        {
            life.Energy = 0;
            Building.CloseTrace(node);
        }
    }

    private void DropRemoved()
    {
        var (moves, kept, width) = (new int[Nodes.Count], 0, Program.Values.Length);
        for (var node = 0; node < moves.Length; node++)
        {
            moves[node] = Lives[node].IsRemoved ? -1 : kept;
            if (moves[node] >= 0)
            {
                (Nodes[kept], Lives[kept]) = (Nodes[node], Lives[node]);
                values.Span.Slice(node * width, width).CopyTo(values.Span[(kept++ * width)..]);
            }
        }

        Nodes.Truncate(kept);
        Lives.Truncate(kept);
        values.Truncate(kept * width);
        Bonds.Renumber(moves);
        hasRemoved = false;
    }
}
