namespace Swarmwright;

/// <summary>
/// Finds the pieces of trace and the rods near a point. They are kept by their middles, in one index for each order of length,
/// so that a few long ones do not widen the search among the short ones. It holds nothing until a rule needs it.
/// </summary>
internal sealed class PieceIndex(Construction construction)
{
    private const int LengthRatio = 4;

    [ThreadStatic]
    private static List<int>? found;

    private readonly List<Level> levels = [];
    private float widestReach;
    private int nodesIndexed, elementsIndexed, removalsDone, pieceRemovalsDone;
    private int nodesSeen, elementsSeen;

    public IEnumerable<PointIndex> Indices => levels.Select(level => level.Middles);

    /// <summary>Notes that a rule searches this far. Only between steps.</summary>
    public void Prepare(float reach)
    {
        // A power of two, since every mutant in a garden reaches a little farther or less far.
        var rounded = MathF.ScaleB(1, MathF.ILogB(Math.Max(reach, 1e-6f)) + 1);
        if (rounded > widestReach)
        {
            levels.Clear();
            (widestReach, nodesIndexed, elementsIndexed, removalsDone, pieceRemovalsDone) = (rounded, 0, 0, 0, 0);
        }
    }

    /// <summary>Lets agents see what has been built and removed. Only between steps.</summary>
    public void Commit()
    {
        if (widestReach == 0)
        {
            return;
        }

        AddNew();
        (nodesSeen, elementsSeen) = (nodesIndexed, elementsIndexed);
        foreach (var (element, _) in construction.SoFar.Removals.AsSpan(removalsDone))
        {
            if (construction.ElementAt(element).Kind == ElementKind.Rod)
            {
                Remove(PieceAxis.IdOf(isRod: true, element));
            }
        }

        foreach (var (node, _) in construction.SoFar.PieceRemovals.AsSpan(pieceRemovalsDone))
        {
            Remove(PieceAxis.IdOf(isRod: false, node));
        }

        (removalsDone, pieceRemovalsDone) = (construction.ElementsRemoved, construction.PiecesRemoved);
    }

    /// <summary>Takes in what has been built, in this step too. Only where no other thread looks.</summary>
    public void AddNew()
    {
        for (; nodesIndexed < construction.Nodes.Count; nodesIndexed++)
        {
            if (construction.Nodes[nodesIndexed].Parent >= 0)
            {
                Add(PieceAxis.IdOf(isRod: false, nodesIndexed));
            }
        }

        for (; elementsIndexed < construction.ElementsBuilt; elementsIndexed++)
        {
            if (construction.ElementAt(elementsIndexed).Kind == ElementKind.Rod)
            {
                Add(PieceAxis.IdOf(isRod: true, elementsIndexed));
            }
        }
    }

    /// <summary>Whether it stood when the step began.</summary>
    public bool IsSeen(int id) => PieceAxis.IndexOf(id) < (PieceAxis.IsRod(id) ? elementsSeen : nodesSeen);

    /// <summary>The ids of all within reach, and of some beyond, in no set order. The next call reuses the list.</summary>
    /// <param name="examined">The effort, for the work budget.</param>
    public List<int> Near(Vector3 point, float reach, out long examined)
    {
        (found ??= []).Clear();
        examined = 0;
        foreach (var level in levels)
        {
            var allRound = new View(point, default, (reach + level.HalfLength) * 1.001f, View.ConeOf(Math.PI));
            var query = new SightQuery(allRound, SightQuery.ForAll) { All = found };
            level.Middles.Look(ref query);
            examined += query.Examined;
        }

        return found;
    }

    private void Add(int id)
    {
        var piece = PieceAxis.Of(construction, id);
        LevelOf(piece).Add(id, piece.Middle);
    }

    private void Remove(int id)
    {
        var piece = PieceAxis.Of(construction, id);
        LevelOf(piece).Remove(id, piece.Middle);
    }

    private PointIndex LevelOf(in PieceAxis piece)
    {
        var (needed, half) = (Portable.Length(piece.To - piece.From) / 2, widestReach / LengthRatio / LengthRatio);
        for (var level = 0; ; level++, half *= LengthRatio)
        {
            if (level == levels.Count)
            {
                levels.Add(new Level(half, new PointIndex(widestReach + half)));
            }

            if (needed <= half || half > 1e15f)
            {
                return levels[level].Middles;
            }
        }
    }

    /// <param name="HalfLength">None of its pieces reaches farther from its middle.</param>
    private sealed record Level(float HalfLength, PointIndex Middles);
}
