namespace Swarmwright;

/// <summary>
/// Where a swarm that fills a target is set down: the site that it meets, and the roots from which it starts. Roots lie at the
/// bottom of each separate piece of the target, so the swarm has to find all the rest by itself.
/// </summary>
internal sealed class FillingSite
{
    /// <summary>No root is higher in its piece than this many layers of cells.</summary>
    public const int RootLayers = 4;

    private const string TargetName = "target";

    /// <summary>A piece with less than this share of the target is an artifact of the grid, and gets no root.</summary>
    private const double LeastPiece = 0.01;

    private static readonly Rule StayInside =
        new() { When = [new InsideCondition(TargetName, Outside: true)], Do = [new DieAction()] };

    private readonly TargetGrid grid;
    private readonly SiteShape[] shapes;
    private readonly Site room;

    /// <summary>
    /// For each piece of the target, the middles of its low cells, the lowest first. A blind swarm has only the origin.
    /// </summary>
    private readonly Vector3[][] rootCells;

    /// <exception cref="InputException">The volumes to keep clear leave nothing of the target.</exception>
    public FillingSite(Experiment experiment)
    {
        (grid, Role) = (experiment.Target.Grid, experiment.Filling.TargetAs);
        var target = grid.Shape with { Name = TargetName, As = SiteRole.Container };
        var obstacles = experiment.KeepClear.Select(volume => volume with { As = SiteRole.Obstacle }).ToArray();
        room = new Site(new Scene { Site = [target, .. obstacles] });
        shapes = Role switch
        {
            TargetRole.Container => [target, .. obstacles],
            TargetRole.Landmark => [target with { As = SiteRole.Landmark }, .. obstacles],
            _ => [new SiteShape { Ground = 0 }],
        };
        rootCells = IsBlind ? [[new Vector3(0, 0.5f, 0)]] : [.. FindRootCells()];
        if (rootCells.Length == 0)
        {
            throw new InputException("keep_clear", "these volumes leave no room in the target");
        }
    }

    public TargetRole Role { get; }

    public bool IsBlind => Role == TargetRole.Hidden;

    /// <summary>The target's longest side. It sets the scale of genes, and is all that a blind swarm's genome is told.</summary>
    public double Span => grid.Bounds.LongestSide;

    /// <summary>
    /// One group like <paramref name="group"/> for each piece of the target, in one of its lowest layers of cells.
    /// </summary>
    public StartGroup[] Root(StartGroup group, int layers, RandomStream random) =>
    [
        .. rootCells.Select(piece => Array.FindAll(piece, cell => cell.Y < piece[0].Y + layers - 0.5f))
            .Select(low => group with { At = random.Pick(low) }),
    ];

    /// <summary>Gives a scene this site, the rules that go with it, and roots that are safe to start from.</summary>
    public Scene Settle(Scene scene)
    {
        var staged = scene.WithoutAnalyses() with { Site = shapes, Cubes = null, Graph = null };
        var groups = scene.FirstAgents.All(group => IsRoot(group.At)) && scene.FirstAgents.Count >= rootCells.Length
            ? scene.FirstAgents
            : scene.FirstAgents.DistinctBy(group => group.Agent)
                .SelectMany(group => rootCells.Select(piece => group with { At = piece[0] }));
        var types = TypeTransfer.TypesOf(scene, onto: staged).Select(WithSiteRules);
        return staged with { Agents = [.. types], Start = [.. groups.Select(WithSafeSpread)] };
    }

    public bool IsRoot(Vector3 place) => (IsBlind ? place.Y > 0 : room.Allows(place))
        && rootCells.Any(piece => piece.Any(cell => Portable.LengthSquared(cell - place) < 2));

    private AgentType WithSiteRules(AgentType type)
    {
        var own = type.Rules.Where(rule => !rule.When.SequenceEqual(StayInside.When)
            && !(IsBlind && rule.Percepts.Any(percept => percept.Kind == PerceptKind.Site)));
        return type with { Rules = Role == TargetRole.Landmark ? [StayInside, .. own] : [.. own] };
    }

    /// <summary>
    /// Agents are scattered on the level only, and no wider than leaves each a fair chance to fall inside the target.
    /// </summary>
    private StartGroup WithSafeSpread(StartGroup group)
    {
        var spread = Vector3.Min(group.Spread.PerAxis with { Y = 0 }, new Vector3((float)Math.Ceiling(Span)));
        while (!IsBlind && Enumerable.Range(0, 16).Count(Inside) < 5)
        {
            spread = Vector3.Truncate(spread * 0.75f);
        }

        return group with { Spread = new Extent(spread) };

        bool Inside(int probe) => room.Allows(group.At + spread * new Vector3(probe % 4 - 1.5f, 0, probe / 4 - 1.5f) / 2);
    }

    private IEnumerable<Vector3[]> FindRootCells()
    {
        var (voxels, reached) = (grid.Voxels, new CellSet(grid.Voxels));
        var upward = from y in Enumerable.Range(0, voxels.CountY)
                     from z in Enumerable.Range(0, voxels.CountZ)
                     from x in Enumerable.Range(0, voxels.CountX)
                     select new Cell(x, y, z);
        foreach (var lowest in upward)
        {
            var first = reached.Count;
            Reach(lowest);
            for (var next = first; next < reached.Count; next++)
            {
                var (x, y, z) = reached.Cells[next];
                for (var side = -1; side <= 1; side += 2)
                {
                    Reach(new(x + side, y, z));
                    Reach(new(x, y + side, z));
                    Reach(new(x, y, z + side));
                }
            }

            if (reached.Count - first >= LeastPiece * grid.CellCount)
            {
                yield return [.. reached.Cells[first..].ToArray().Where(cell => cell.Y < lowest.Y + RootLayers).Select(Middle)];
            }
        }

        void Reach(Cell cell)
        {
            if (voxels[cell.X, cell.Y, cell.Z] && !reached.Contains(cell) && room.Allows(Middle(cell)))
            {
                reached.Add(cell);
            }
        }

        Vector3 Middle(Cell cell) => Vector3.Round(voxels.CenterOf(cell.X, cell.Y, cell.Z) * 100) / 100;
    }
}
