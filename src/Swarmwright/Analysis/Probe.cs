using System.Diagnostics.CodeAnalysis;

namespace Swarmwright;

/// <summary>
/// Measures terms on a simulation of any model, and never changes what grows. What several terms share is worked out once in a
/// step, and only if one asks. Use it from one thread at a time.
/// </summary>
public sealed class Probe
{
    private readonly Dictionary<Delegate, object?> ofThisStep = [], ofAllSteps = [];
    private readonly OrderedDictionary<Watcher, WatcherState> watchers = [];
    private (int Step, Limit? Limit) analyzedAt;

    /// <param name="withGraph">
    /// Also follows the predicate graph, which costs a flock many times its flight. Edge turnover is that since the last reading.
    /// </param>
    public Probe(Simulation simulation, bool withGraph = false)
        : this(simulation, TermSettings.None)
    {
        if (withGraph)
        {
            Watch(GraphTerms.All[0]);
        }
    }

    internal Probe(Simulation simulation, TermSettings settings)
    {
        if (settings.Target?.InPlace is { } coordinates && coordinates != simulation.Scene.Coordinates)
        {
            throw new InputException(
                "target", "it stands in the `units`, `up` and `origin` of the experiment's scene, and this scene has others");
        }

        (Simulation, Settings) = (simulation, settings);
    }

    /// <summary>
    /// The terms that <c>swarm measure --graph</c> has as columns, such as <c>polarization</c> and <c>flocks</c>.
    /// </summary>
    public static IReadOnlyList<string> Measures => field ??=
        [.. TermColumns.Standard(withGraph: true).Terms.Select(term => term.Name)];

    public Simulation Simulation { get; }

    internal TermSettings Settings { get; }

    /// <summary>Starts the watchers of a term, if it has any. Call it before the first step.</summary>
    /// <exception cref="InputException">There is no such term.</exception>
    public void Watch(string term) => Watch(Find(term));

    /// <summary>Starts the watchers of a term, if it has any. Call it before the first step.</summary>
    public void Watch(Term term)
    {
        ArgumentNullException.ThrowIfNull(term);
        foreach (var watcher in term.Watchers.Where(watcher => !watchers.ContainsKey(watcher)))
        {
            watchers[watcher] = new WatcherState(watcher, this);
        }
    }

    /// <summary>Does one step of the simulation, and shows it to the watchers.</summary>
    public void Step()
    {
        Simulation.Step();
        for (var index = 0; index < watchers.Count; index++)
        {
            watchers.GetAt(index).Value.CatchUp();
        }
    }

    /// <summary>The value of a term after the last step.</summary>
    /// <exception cref="InputException">
    /// There is no such term, it lacks something that it needs, or it is not watched.
    /// </exception>
    public double Read(string measure) => Read(Find(measure));

    /// <summary>The value of a term after the last step. It need not be in a catalog.</summary>
    /// <exception cref="InputException">It lacks something that it needs, or it is not watched.</exception>
    public double Read(Term term)
    {
        ArgumentNullException.ThrowIfNull(term);
        return FindRefusal(term) is { } cause ? throw new InputException(Wording.Quote(term.Name), cause) : term.Measure(this);
    }

    /// <summary>The state of a watcher after the last step.</summary>
    /// <exception cref="InputException">No watched term lists it, or it has missed steps.</exception>
    public T Read<T>(Watcher<T> watcher) => watchers.TryGetValue(watcher, out var state)
        ? (T)state.Read()!
        : throw new InputException("probe", "a term reads a watcher that is not among its Watchers");

    /// <summary>
    /// The result of a costly analysis of the last step. All terms that pass the same method share one call of it.
    /// </summary>
    public T Shared<T>(Func<Probe, T> analyze)
    {
        ArgumentNullException.ThrowIfNull(analyze);
        if (analyzedAt != (Simulation.StepsDone, Simulation.LimitReached))
        {
            analyzedAt = (Simulation.StepsDone, Simulation.LimitReached);
            ofThisStep.Clear();
        }

        return Cached(ofThisStep, analyze);
    }

    /// <summary>Like <see cref="Shared"/>, but made once for the whole run. It holds buffers that each step uses again.</summary>
    internal T Kept<T>(Func<Probe, T> create) => Cached(ofAllSteps, create);

    /// <returns>Null if the value is a finite number. Otherwise one line that says why not, and the value is NaN.</returns>
    [SuppressMessage("Design", "CA1031", Justification = "Whatever a term throws costs one reading, and not the run.")]
    internal string? TryRead(Term term, out double value)
    {
        string cause;
        try
        {
            if (double.IsFinite(value = Read(term)))
            {
                return null;
            }

            cause = $"expected a finite number, but it measured {Wording.Number(value)}";
        }
        catch (Exception error)
        {
            cause = error is InputException refusal ? refusal.Cause : $"{error.GetType().Name}: {error.Message}";
        }

        value = double.NaN;
        return $"the term {Wording.Quote(term.Name)} failed: {cause.ReplaceLineEndings(" ")}";
    }

    [SuppressMessage("Design", "CA1031", Justification = "Whatever a term throws costs one line, and not the scorecard.")]
    internal IEnumerable<string> FindProblems(Term term)
    {
        try
        {
            return term.Problem?.Invoke(this) is { } line ? [line.ReplaceLineEndings(" ")] : term.Problems?.Invoke(this) ?? [];
        }
        catch (Exception error)
        {
            return [$"the term {Wording.Quote(term.Name)} failed to say what is wrong: {error.Message.ReplaceLineEndings(" ")}"];
        }
    }

    private T Cached<T>(Dictionary<Delegate, object?> results, Func<Probe, T> compute) =>
        (T)(results.TryGetValue(compute, out var known) ? known : results[compute] = compute(this))!;

    private Term Find(string name)
    {
        var catalog = Settings.Catalog ?? Simulation.Scene.Catalog;
        return catalog.Find<Term>(name)
            ?? throw new InputException(Wording.Quote(name), $"unknown measure; {Term.Suggest(name, catalog)}");
    }

    private string? FindRefusal(Term term)
    {
        for (var index = 0; index < term.Needs.Count; index++)
        {
            if (term.Needs[index] is { IsWaivedForAxes: false } need && !need.IsMet(Settings, Simulation.Scene))
            {
                return need.Refusal;
            }
        }

        return term.Watchers.Count == 0 || term.Watchers.All(watchers.ContainsKey) ? null
            : GraphTerms.All.Contains(term)
                ? "only a probe that is made with `withGraph: true`, or told to Watch it, measures this"
            : "it follows the run step by step; call Watch before the first step";
    }
}
