namespace Swarmwright;

/// <summary>
/// A garden that is being tended: it grows, takes new actions at the present step, and goes back and forth in time. Actions that
/// lie ahead are kept, and happen again when their step comes. Use it from one thread at a time.
/// </summary>
internal sealed class Gardener
{
    private const int StepsBetweenCheckpoints = 50, MaxCheckpoints = 48, MaxAgentsInCheckpoints = 1_500_000;

    private readonly int threads;
    private readonly List<GardenModel.Checkpoint> checkpoints = [];
    private readonly Stack<(GardenAction Action, IReadOnlyList<Variety> Varieties)> undone = [];
    private readonly Scene start;

    /// <summary>The actions that were added here, in the order of making, which need not be that of their steps.</summary>
    private readonly Stack<GardenAction> recent = [];

    /// <summary>Starts at step 0.</summary>
    /// <exception cref="InputException">The scene is not valid.</exception>
    public Gardener(Scene scene, int threads)
    {
        var simulation = new Simulation(scene with { Garden = scene.Garden! with { Only = null } }, threads);
        (start, Model, Reached) = (simulation.Scene, (GardenModel)simulation.Model, scene.Steps);
        this.threads = simulation.Threads;
    }

    /// <summary>Replaced whenever the garden goes back in time, or jumps ahead.</summary>
    public GardenModel Model { get; private set; }

    public int Step => Model.StepsDone;

    /// <summary>The end of the timeline.</summary>
    public int Reached { get; private set; }

    /// <summary>Whether <see cref="Undo"/> would take back an action that was added here, and not one of the scene.</summary>
    public bool HasRecentAction => recent.Count > 0;

    public bool CanUndo => HasRecentAction || Model.ActionsDone > 0;

    /// <summary>The numbers of the spheres that actions still to come will use. A new sphere must have another.</summary>
    public IEnumerable<int> SpheresAhead => Actions.Skip(Model.ActionsDone).SelectMany(action => action.Do)
        .Select(chore => chore.SphereNumber).OfType<int>().Distinct();

    public bool CanRedo => undone.Count > 0;

    /// <summary>Nothing would change in any further step.</summary>
    public bool IsAtRest =>
        Model.LimitReached is not null || (Model.Census.Alive == Model.Census.Dormant && Model.ActionsDone == Actions.Count);

    /// <summary>The whole timeline, as a scene.</summary>
    public Scene Scene => start with { Steps = Reached, Garden = Model.Garden };

    /// <summary>The scene that regrows what stands now.</summary>
    public Scene Present =>
        start with { Steps = Step, Garden = With([.. Actions.Take(Model.ActionsDone)], Model.Garden.Varieties) };

    public Structure Structure => Model.Snapshot(Present);

    private IReadOnlyList<GardenAction> Actions => Model.Garden.Actions;

    public void Grow()
    {
        if (Model.LimitReached is not null)
        {
            return;
        }

        Model.Step();
        Reached = Math.Max(Reached, Step);
        if (Step % StepsBetweenCheckpoints == 0 && Model.LimitReached is null && !checkpoints.Exists(known => known.Step == Step))
        {
            Keep(Model.Save());
        }
    }

    /// <summary>Does all the chores now, as one action, or none of them.</summary>
    /// <param name="varieties">New ones that the chores plant.</param>
    /// <exception cref="RefusalException">One of them cannot be done.</exception>
    /// <exception cref="InputException">They would make the scene invalid.</exception>
    public void Do(IReadOnlyList<Chore> chores, params IReadOnlyList<Variety> varieties)
    {
        var action = new GardenAction { Step = Step, Do = chores };
        var (before, after) = (Model.Garden, Inserting(action, varieties));
        if (Model.LimitReached is { } limit)
        {
            throw new RefusalException(
                $"The garden has reached limits.{Wording.SnakeCase(limit.ToString())}. Undo, or go back in time.");
        }

        // Checking every variety again would make each action in a large garden slow.
        var planted = chores.OfType<Chore.Sow>().Select(sow => sow.Variety).ToHashSet();
        SceneDocument.Kind.Check(start with
        {
            Garden = after with
            {
                Actions = [action],
                Varieties = [.. after.Varieties.Where(variety => planted.Contains(variety.Name))],
            },
        });
        var state = Model.Save();
        Model.Garden = after;
        if (Model.DoDueActions() is { } refusal)
        {
            Model = new GardenModel(start with { Garden = before }, threads, state);
            throw new RefusalException(refusal);
        }

        checkpoints.RemoveAll(known => known.Step > Step);
        undone.Clear();
        recent.Push(action);
    }

    /// <summary>
    /// Takes back the action that was added last, wherever it lies on the timeline, or else the last that has happened. The
    /// garden returns to the moment before it.
    /// </summary>
    /// <returns>That action, if there was one.</returns>
    public GardenAction? Undo()
    {
        if (!CanUndo)
        {
            return null;
        }

        var garden = Model.Garden;
        var index = recent.TryPop(out var last)
            ? garden.Actions.TakeWhile(other => !ReferenceEquals(other, last)).Count()
            : Model.ActionsDone - 1;
        var action = garden.Actions[index];
        undone.Push((action, garden.Varieties));
        checkpoints.RemoveAll(known => known.ActionsDone > index);
        Replay(With([.. garden.Actions.Where((_, at) => at != index)], garden.Varieties), action.Step);
        Reached = index < Actions.Count ? Reached : Step;
        return action;
    }

    public void Redo()
    {
        if (undone.TryPop(out var last))
        {
            Seek(last.Action.Step);
            checkpoints.RemoveAll(known => known.Step > Step);
            Model.Garden = Inserting(last.Action, last.Varieties);
            Model.DoDueActions();
            recent.Push(last.Action);
        }
    }

    public void Seek(int step)
    {
        if (step < Step || checkpoints.Exists(known => known.Step > Step && known.Step <= step))
        {
            Replay(Model.Garden, step);
        }

        GrowTo(step);
    }

    private void GrowTo(int step)
    {
        while (Step < step && Model.LimitReached is null)
        {
            Grow();
        }
    }

    private void Replay(Garden garden, int step)
    {
        Model = new GardenModel(start with { Garden = garden }, threads, checkpoints.FindLast(known => known.Step <= step));
        GrowTo(step);
    }

    private Garden Inserting(GardenAction action, IReadOnlyList<Variety> varieties) => With(
        [.. Actions.Take(Model.ActionsDone), action, .. Actions.Skip(Model.ActionsDone)],
        [.. Model.Garden.Varieties.Concat(varieties).DistinctBy(variety => variety.Name)]);

    /// <summary>Varieties that no action plants are left out.</summary>
    private Garden With(IReadOnlyList<GardenAction> actions, IReadOnlyList<Variety> varieties)
    {
        var planted = actions.SelectMany(action => action.Do).OfType<Chore.Sow>().Select(sow => sow.Variety).ToHashSet();
        return Model.Garden with
        {
            Actions = actions,
            Varieties = [.. varieties.Where(variety => planted.Contains(variety.Name))],
        };
    }

    /// <summary>Checkpoints thin out with their distance from the present, since undo mostly goes back a little.</summary>
    private void Keep(GardenModel.Checkpoint checkpoint)
    {
        checkpoints.Insert(checkpoints.FindLastIndex(known => known.Step < checkpoint.Step) + 1, checkpoint);
        while (checkpoints.Count > 2 && (checkpoints.Count > MaxCheckpoints
            || checkpoints.Sum(known => known.Agents.Count) > MaxAgentsInCheckpoints))
        {
            checkpoints.RemoveAt(Enumerable.Range(0, checkpoints.Count - 1).MinBy(Worth));
        }

        // The gap that it would leave, beside its distance.
        double Worth(int index) => (checkpoints[index + 1].Step - (index > 0 ? checkpoints[index - 1].Step : 0))
            / (Math.Abs(Step - checkpoints[index].Step) + 1.0);
    }
}
