namespace Swarmwright;

/// <summary>
/// Thickens, thins and removes pieces of trace and rods. A piece never changes: one of the new size takes its place, so a
/// structure that was taken earlier stays as it was, and timelines can show both.
/// </summary>
internal sealed class Remodeler(RuledSwarm swarm)
{
    /// <summary>No piece gets so many times thicker or thinner than its maker's type builds.</summary>
    private const float WidestRatio = 20;

    private readonly World world = swarm.World;
    private readonly Construction construction = swarm.World.Construction;

    /// <param name="id">That of a <see cref="PieceAxis"/>.</param>
    public void Remove(int id)
    {
        if (PieceAxis.IsRod(id))
        {
            construction.Remove(PieceAxis.IndexOf(id), world.Step);
        }
        else
        {
            construction.RemovePiece(PieceAxis.IndexOf(id), world.Step);
        }
    }

    /// <summary>A piece that another agent has changed or removed in this step is left alone.</summary>
    /// <param name="factor">Multiplies its thickness.</param>
    /// <returns>Whether it was changed.</returns>
    public bool Resize(int id, float factor) => factor != 1
        && (PieceAxis.IsRod(id) ? ResizeRod(PieceAxis.IndexOf(id), factor) : ResizeTrace(PieceAxis.IndexOf(id), factor));

    private static bool IsInRange(float thickness, float factor, float usual) =>
        factor > 1 ? thickness * factor <= usual * WidestRatio : thickness * factor >= usual / WidestRatio;

    private bool ResizeTrace(int index, float factor)
    {
        var end = construction.Nodes[index];
        var start = construction.Nodes[end.Parent];

        // A branch starts inside a thicker trunk, whose radius is not its own.
        var startRadius = start.Agent == end.Agent || end.Radius == 0 ? start.Radius : end.Radius;
        if (construction.IsPieceRemoved(index)
            || !IsInRange(Math.Max(startRadius, end.Radius), factor, (float)world.Types[end.Type].Radius)
            || !swarm.Actions.HasRoomToBuild())
        {
            return false;
        }

        construction.RemovePiece(index, world.Step);
        var root = construction.AddNode(
            end with { Parent = -1, Position = start.Position, Radius = startRadius * factor, Step = world.Step });
        construction.AddNode(end with { Parent = root, Radius = end.Radius * factor, Step = world.Step });
        return true;
    }

    private bool ResizeRod(int index, float factor)
    {
        var rod = construction.ElementAt(index);
        var along = PieceAxis.AxisOf(rod);
        var across = Vector3.One - along;
        var resized = rod with { Size = rod.Size * (along + across * factor), Step = world.Step };
        if (construction.IsRemoved(index) || PieceAxis.AxisOf(resized) != along
            || !IsInRange(Portable.Dot(rod.Size, across), factor, Portable.Dot(world.Types[rod.Type].RodSize, across))
            || !swarm.Actions.HasRoomToBuild())
        {
            return false;
        }

        // A node of a graph grammar that stood as the old rod stands as the new one.
        foreach (var other in world.Swarms)
        {
            if (Agent.IndexOf(other.Agents, rod.Agent) is >= 0 and var maker && other.Agents[maker].Element == index)
            {
                other.Agents[maker].Element = construction.ElementsBuilt;
            }
        }

        construction.Remove(index, world.Step);
        construction.Add(resized);
        return true;
    }
}
