namespace Swarmwright;

/// <summary>What nodes leave in the structure: traces, struts, and the elements that they stand as.</summary>
internal sealed class Building(GraphWorld world)
{
    private readonly bool[] traces =
        [.. world.Program.Stars.Select(
            stars => stars.Any(star => star.Body.Any(clause => clause.Relation.Meaning == Meaning.ExtendTrace)))];

    public Construction Construction { get; } = new(world.Scene);

    public void ExtendTrace(int node)
    {
        ref var life = ref world.Lives[node];
        var place = world.Nodes[node].Position;
        if (place != (life.Tip < 0 ? life.Birthplace : Construction.Nodes[life.Tip].Position) && HasRoom())
        {
            var root = life.Energy > 0 ? RadiusOf(node) : (float)world.Types[world.Nodes[node].Type].Radius;
            life.Tip = AddPoint(node, life.Tip < 0 ? AddPoint(node, -1, life.Birthplace, root) : life.Tip, place, RadiusOf(node));
        }
    }

    public void CloseTrace(int node)
    {
        if (traces[world.Nodes[node].Type])
        {
            ExtendTrace(node);
        }
    }

    /// <summary>Where both build traces, the child's goes on from the parent's.</summary>
    public void Fork(int parent, int child)
    {
        if (traces[world.Nodes[parent].Type] && traces[world.Nodes[child].Type])
        {
            ExtendTrace(parent);
            world.Lives[child].Tip = world.Lives[parent].Tip;
        }
    }

    public void BuildStrut(int self, int other)
    {
        var (from, to) = (world.Nodes[self].Position, world.Nodes[other].Position);
        if (from != to && HasRoom())
        {
            AddPoint(self, AddPoint(self, -1, from, RadiusOf(self) / 2), to, RadiusOf(other) / 2);
        }
    }

    public void PutUp(int node)
    {
        var state = world.Nodes[node];
        if (world.Program.Genotypes[state.Type].StandsAs is { } kind && HasRoom())
        {
            var size = world.Types[state.Type].SizeOf(kind);
            world.Lives[node].Element = Construction.ElementsBuilt;
            Construction.Add(
                new Element(
                    kind, state.Position, AgentActions.Facing(state.Velocity), size, state.Type, state.Id, -1, Math.Max(world.Step, 1)));
        }
    }

    public void TakeDown(int node)
    {
        if (world.Lives[node].Element >= 0)
        {
            Construction.Remove(world.Lives[node].Element, world.Step);
            world.Lives[node].Element = -1;
        }
    }

    private float RadiusOf(int node) => world.Lives[node] is { Energy: > 0 } life
        ? (float)(world.Types[world.Nodes[node].Type].Radius * (life.Energy / life.FullEnergy))
        : 0;

    private int AddPoint(int node, int parent, Vector3 place, float radius) =>
        Construction.AddNode(new TraceNode(parent, place, radius, world.Nodes[node].Type, world.Nodes[node].Id, world.Step));

    private bool HasRoom()
    {
        var hasRoom = (long)Construction.TracePieces + Construction.ElementsBuilt < world.Scene.Limits.Elements;
        world.LimitReached ??= hasRoom ? null : Limit.Elements;
        return hasRoom;
    }
}
