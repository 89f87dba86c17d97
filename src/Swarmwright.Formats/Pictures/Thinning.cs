using System.Collections;

namespace Swarmwright.Formats;

/// <summary>What it takes to draw something.</summary>
/// <param name="Parts">Pieces of trace, elements and agents.</param>
/// <param name="Layers">How many times over their outlines would cover the picture.</param>
internal readonly record struct DrawingCost(long Parts, double Layers)
{
    public bool Exceeds(DrawingCost budget) => Parts > budget.Parts || Layers > budget.Layers;
}

/// <summary>
/// Bounds the cost of drawing a runaway structure, which may be millions of parts on one spot. Of the parts whose two ends lie in
/// the same two cells of a grid, only the first is kept, on the finest grid that meets the budget. Parts that stand alone stay.
/// Pieces of trace that are shorter than a cell are joined into longer ones, so a line stays a line.
/// </summary>
internal sealed class Thinning
{
    public const string Note = "there is too much to draw, so parts that nearly coincide with others are left out";

    private const int CellBits = 26;

    private readonly Structure structure;
    private readonly float agentLength, side;

    /// <summary>For each node, where its children's pieces start: itself, or an ancestor if it is passed over.</summary>
    private readonly int[] joints;

    public Thinning(Structure structure)
    {
        this.structure = structure;
        joints = new int[structure.Nodes.Count];
        agentLength = StructureSurfaces.ShowsAgents(structure) ? StructureSurfaces.AgentLength(structure) : 0;
        side = Math.Max(StructureSurfaces.BoundsOf(structure).LongestSide, Math.Max(agentLength, 1e-9f));
    }

    private int PartCount => structure.Nodes.Count + structure.Elements.Count + (agentLength > 0 ? structure.Agents.Count : 0);

    /// <summary>The structure itself where it is within the budget.</summary>
    public (Structure Structure, DrawingCost DrawingCost) To(DrawingCost budget)
    {
        var kept = new BitArray(PartCount);
        for (var cell = 0f; ; cell = Math.Max(cell * 1.6f, side / 700))
        {
            var load = Select(cell, budget, kept);
            if (!load.Exceeds(budget) || cell > side)
            {
                return (cell == 0 ? structure : Keep(kept), load);
            }
        }
    }

    /// <summary>
    /// Gives up as soon as the budget is passed. Cells are told apart by a hash, which loses about one part in 100.
    /// </summary>
    private DrawingCost Select(float cell, DrawingCost budget, BitArray kept)
    {
        var taken = new BitArray(cell > 0 ? 1 << CellBits : 0);
        var load = default(DrawingCost);
        for (var i = 0; i < kept.Length && !load.Exceeds(budget); i++)
        {
            var (from, to, area) = Part(i);
            kept[i] = cell == 0;
            if (i < joints.Length)
            {
                var parent = structure.Nodes[i].Parent;
                var isShort = parent >= 0 && Vector3.DistanceSquared(from, to) < cell * cell;
                joints[i] = isShort ? joints[parent] : i;
                if (isShort)
                {
                    continue;
                }
            }

            if (cell > 0)
            {
                var key = (int)(Hash(Hash(0, from / cell), to / cell) >> (64 - CellBits));
                (kept[i], taken[key]) = (!taken[key], true);
            }

            load = kept[i] ? new DrawingCost(load.Parts + 1, load.Layers + area / side / side) : load;
        }

        return load;

        static ulong Hash(ulong hash, Vector3 at)
        {
            for (var axis = 0; axis < 3; axis++)
            {
                hash = (hash ^ (hash >> 29) ^ (ulong)(long)MathF.Floor(at[axis])) * 0x9E3779B97F4A7C15;
            }

            return hash;
        }
    }

    private (Vector3 From, Vector3 To, float Area) Part(int i)
    {
        if (i < structure.Nodes.Count)
        {
            var node = structure.Nodes[i];
            var from = node.Parent < 0 ? node.Position : structure.Nodes[joints[node.Parent]].Position;

            // Round ends are many small triangles, and cost about three times their outline.
            return (from, node.Position, 2 * node.Radius * (Vector3.Distance(from, node.Position) + 5 * node.Radius));
        }

        if ((i -= structure.Nodes.Count) < structure.Elements.Count)
        {
            var element = structure.Elements[i];
            var (size, corner) = (element.Size, Vector3.Transform(element.Size / 2, element.Rotation));
            return (
                element.Position - corner, element.Position + corner, (size.X * size.Y + size.Y * size.Z + size.Z * size.X) / 2);
        }

        var agent = structure.Agents[i - structure.Elements.Count];
        return (agent.Position, agent.Position + agent.Velocity.Or(Vector3.UnitY) * agentLength, agentLength * agentLength / 3);
    }

    private Structure Keep(BitArray kept)
    {
        var nodes = new List<TraceNode>();
        var places = new Dictionary<int, int> { [-1] = -1 };
        for (var i = 0; i < structure.Nodes.Count; i++)
        {
            if (kept[i])
            {
                var node = structure.Nodes[i];
                var parent = node.Parent < 0 ? -1 : joints[node.Parent];
                if (places.TryAdd(parent, nodes.Count))
                {
                    nodes.Add(structure.Nodes[parent] with { Parent = -1 });
                }

                places[i] = nodes.Count;
                nodes.Add(node with { Parent = places[parent] });
            }
        }

        var (firstElement, firstAgent) = (structure.Nodes.Count, structure.Nodes.Count + structure.Elements.Count);
        return new Structure(structure)
        {
            Nodes = nodes,
            Elements = [.. structure.Elements.Where((_, i) => kept[firstElement + i])],
            Agents = [.. structure.Agents.Where((_, i) => agentLength > 0 && kept[firstAgent + i])],
            Site = structure.Site,
        };
    }
}
