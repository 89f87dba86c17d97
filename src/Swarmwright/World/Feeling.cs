namespace Swarmwright;

/// <summary>How hard each piece of trace and each rod worked when the frame was last solved.</summary>
internal sealed class Feeling(World world)
{
    /// <summary>
    /// In units of the work budget: welding and solving one part, passing over a removed one, and how many multiplications of
    /// the solver are one unit.
    /// </summary>
    private const int CostOfPart = 5000, CostOfRemoved = 20, MultiplicationsPerUnit = 4;

    /// <summary>Null until a rule feels, and so long nothing is solved.</summary>
    private FrameSettings? asGrown;

    /// <summary>It is replaced and never changed, so a saved state can share it.</summary>
    public Reading Last { get; set; } = new(0, [], [], 0);

    /// <summary>Notes that a rule feels. Stubs are not pruned, so that they are felt as idle.</summary>
    public void Prepare() => asGrown = world.Scene.Frame! with { Sizing = null, Prune = 0 };

    /// <summary>NaN for a piece that was built or changed since, and for all where the frame had no solution.</summary>
    /// <param name="id">That of a <see cref="PieceAxis"/>.</param>
    public float UtilizationOf(int id) =>
        (PieceAxis.IsRod(id) ? Last.OfElements : Last.OfNodes) is var all && PieceAxis.IndexOf(id) < all.Length
            ? all[PieceAxis.IndexOf(id)]
            : float.NaN;

    /// <summary>Solves the frame if that is due. Only between steps; calling it again changes nothing.</summary>
    public void Update()
    {
        if (asGrown is not null && world.StepsDone % asGrown.SolveEvery == 0 && world.StepsDone != Last.Step)
        {
            Solve(asGrown);
        }
    }

    /// <summary>A method of its own, so that its closures cost nothing in the steps that do not solve.</summary>
    private void Solve(FrameSettings settings)
    {
        var built = world.Construction.SoFar;
        var nodes = new TraceHistory(built.Nodes, built.PieceRemovals).Left();
        int[] elements = [.. Enumerable.Range(0, built.Elements.Count).Where(index => !world.Construction.IsRemoved(index))];
        var standing = new Structure(world.Scene)
        {
            Types = world.Types,
            Nodes = nodes.ConvertAll(entry => entry.Node),
            Elements = Array.ConvertAll(elements, index => built.Elements[index]),
        };
        var frame = Frame.Of(standing, settings);
        var cost = (long)CostOfPart * (1 + Math.Max(nodes.Count / 2, frame.Members.Count) + elements.Length)
            + (long)CostOfRemoved * (built.Nodes.Count + built.Elements.Count) + frame.Work / MultiplicationsPerUnit;
        world.Work.Charge(cost);
        var (ofNodes, ofElements) = (Unknown(built.Nodes.Count), Unknown(built.Elements.Count));
        foreach (var member in frame.Failure is null ? frame.Members : [])
        {
            // A piece that was cut into several members is as strained as the worst of them.
            foreach (var (isRod, index) in member.Pieces)
            {
                ref var felt = ref isRod ? ref ofElements[elements[index]] : ref ofNodes[nodes[index].Source];
                felt = float.MaxNumber(felt, (float)member.Utilization);
            }
        }

        Last = new Reading(world.StepsDone, ofNodes, ofElements, Last.WorkSoFar + cost);

        static float[] Unknown(int count) => [.. Enumerable.Repeat(float.NaN, count)];
    }

    /// <param name="Step">After which it was solved.</param>
    /// <param name="OfNodes">By the node that ends a piece, among all that were ever built.</param>
    /// <param name="WorkSoFar">What this and all earlier solving has cost, in units of the work budget.</param>
    public sealed record Reading(int Step, float[] OfNodes, float[] OfElements, long WorkSoFar);
}
