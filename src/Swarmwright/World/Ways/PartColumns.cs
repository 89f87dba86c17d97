namespace Swarmwright;

/// <summary>The elements and pieces of trace that stand over each square of the ways' grid.</summary>
internal sealed class PartColumns(World world, WayGrid grid)
{
    /// <summary>A part that spans more squares is kept in one list that every question reads.</summary>
    private const int MostSquaresOfPart = 1024, CostOfPart = 3;

    private readonly Construction construction = world.Construction;
    private readonly Dictionary<(int, int), List<Entry>> columns = [];
    private readonly List<Entry> wide = [];
    private int elementsSeen, nodesSeen;

    public Bounds Bounds { get; private set; } = Bounds.Empty;

    /// <summary>Takes in what was built since the last call.</summary>
    /// <param name="paving">Elements that are left out.</param>
    public void Update(HashSet<int> paving)
    {
        for (; elementsSeen < construction.ElementsBuilt; elementsSeen++)
        {
            if (!paving.Contains(elementsSeen))
            {
                Add(Part.Of(construction.ElementAt(elementsSeen)), elementsSeen);
            }
        }

        for (; nodesSeen < construction.Nodes.Count; nodesSeen++)
        {
            if (construction.Nodes[nodesSeen] is { Parent: >= 0 } node)
            {
                Add(Part.Of(construction.Nodes[node.Parent], node), nodesSeen);
            }
        }
    }

    public bool IsBlocked(WaySquare square)
    {
        var room = grid.RoomOf(square);
        return Any(square.X, square.Z, entry => Intrudes(entry, room));
    }

    /// <summary>Whether parts have their tops on the square's level, under its middle and the middle of each side.</summary>
    public bool HasFloor(WaySquare square, Gait gait)
    {
        var (middle, level) = (Plan.Of(grid.MiddleOf(square)), grid.HeightOf(square.Level));
        return IsFloorAt(middle)
            && WayGrid.Headings.All(side => IsFloorAt(middle + new Vector2(side.X, side.Z) * (0.49f * grid.Side)));

        bool IsFloorAt(Vector2 point) => Any(square.X, square.Z, entry => Math.Abs(entry.Bounds.Max.Y - level) < grid.Tolerance
            && Stands(entry) && new Solid(entry.Part, isBuilt: true) is var solid && solid.Breadth >= gait.Width
            && solid.FindTop(point, 0, out var top, out _, out _) && top > level - grid.Tolerance);
    }

    /// <returns>Whether there was anything.</returns>
    public bool RemoveAllIn(Bounds room)
    {
        if (!room.Overlaps(Bounds))
        {
            return false;
        }

        var (low, high, found) = (grid.SquareAt(Bounds.Clamp(room.Min)), grid.SquareAt(Bounds.Clamp(room.Max)), false);
        for (var x = low.X; x <= high.X; x++)
        {
            for (var z = low.Z; z <= high.Z && !world.Work.IsExceeded; z++)
            {
                Any(x, z, RemoveAndGoOn);
            }
        }

        return found;

        bool RemoveAndGoOn(Entry entry)
        {
            if (Intrudes(entry, room))
            {
                found = true;
                (entry.Part.Kind is null ? construction.RemovePiece
                    : (Action<int, int>)construction.Remove)(entry.Index, world.Step);
            }

            return false;
        }
    }

    private bool Any(int x, int z, Predicate<Entry> test)
    {
        var column = columns.GetValueOrDefault((x, z));
        world.Work.Charge(CostOfPart * (10 + wide.Count + (column?.Count ?? 0)));
        return column?.Exists(test) == true || wide.Exists(test);
    }

    private bool Stands(Entry entry) =>
        entry.Part.Kind is null ? !construction.IsPieceRemoved(entry.Index) : !construction.IsRemoved(entry.Index);

    private bool Intrudes(Entry entry, Bounds room) => entry.Bounds.Overlaps(room) && Stands(entry)
        && entry.Part.Touches(new Part(room.Center, Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ, room.Size / 2, null, 0), 0);

    private void Add(Part part, int index)
    {
        var entry = new Entry(part, part.Bounds, index);
        var (low, high) = (grid.SquareAt(entry.Bounds.Min + Inset), grid.SquareAt(entry.Bounds.Max - Inset));
        Bounds = Bounds.Include(entry.Bounds);
        if ((high.X - low.X + 1L) * (high.Z - low.Z + 1L) > MostSquaresOfPart)
        {
            wide.Add(entry);
            return;
        }

        for (var x = Math.Min(low.X, high.X); x <= Math.Max(low.X, high.X); x++)
        {
            for (var z = Math.Min(low.Z, high.Z); z <= Math.Max(low.Z, high.Z); z++)
            {
                (columns[(x, z)] = columns.GetValueOrDefault((x, z)) ?? []).Add(entry);
            }
        }
    }

    /// <summary>Keeps a body that just fills its square out of the neighbors' lists.</summary>
    private Vector3 Inset => new(grid.Side / 10_000);

    /// <param name="Index">Of the element, or of the node that ends the piece.</param>
    private sealed record Entry(Part Part, Bounds Bounds, int Index);
}
