namespace Swarmwright;

/// <summary>What a scene grows, as numbers and in plain words. It is what <c>swarm score</c> prints.</summary>
public sealed class Scorecard
{
    private Scorecard(Probe probe, IReadOnlyList<Term> terms, Experiment? experiment)
    {
        var (readings, problems) = (new List<TermReading>(), new List<string>());
        if (probe.Simulation.ElementCount == 0)
        {
            problems.Add("nothing was built");
        }

        foreach (var term in terms)
        {
            var failure = probe.TryRead(term, out var value);
            if (failure is null)
            {
                readings.Add(new TermReading(term, value));
            }

            problems.AddRange(failure is null ? probe.FindProblems(term) : [failure]);
        }

        (Structure, Readings) = (probe.Simulation.Structure, readings);
        Terms = new OrderedDictionary<string, double>(readings.Select(read => KeyValuePair.Create(read.Term.Name, read.Value)));
        var limits = experiment?.Require ?? [];
        string[] misses = [.. readings.SelectMany(read => limits.Select(limit => FindMiss(read, limit))).OfType<string>()];
        Problems = [.. problems.Distinct(), .. misses];
        IsFeasible = misses.Length > 0 ? false : limits.All(limit => Terms.ContainsKey(limit.Name)) ? true : null;
        if (experiment?.Objectives is { } objectives && objectives.All(objective => Terms.ContainsKey(objective.Name)))
        {
            var fitness = objectives.Aggregate(0.0, (sum, objective) => sum + objective.Weight * Terms[objective.Name]);
            Fitness = double.IsFinite(fitness) ? fitness : null;
        }
    }

    /// <summary>What was measured. It has the hash, and its scene has the seed.</summary>
    public Structure Structure { get; }

    /// <summary>Each term with its value. One that failed is left out, and is among the <see cref="Problems"/>.</summary>
    public IReadOnlyList<TermReading> Readings { get; }

    /// <summary>The same values by name.</summary>
    public IReadOnlyDictionary<string, double> Terms { get; }

    /// <summary>The weighted sum of the experiment's objectives. Null unless all of them were measured.</summary>
    public double? Fitness { get; }

    /// <summary>Whether it meets the experiment's requirements. Null if that depends on a term that was not measured.</summary>
    public bool? IsFeasible { get; }

    /// <summary>What the terms find wrong and each limit that is missed, a line each.</summary>
    public IReadOnlyList<string> Problems { get; }

    /// <summary>
    /// Runs a simulation to its end, and measures it. One that has been stepped already gets no term that watches each step.
    /// </summary>
    /// <param name="experiment">
    /// Gives the target and whatever else terms are measured against. It never changes what grows.
    /// </param>
    /// <param name="terms">Names of terms. Left out: all that the scene and the experiment allow.</param>
    /// <exception cref="InputException">The experiment is not valid, or a named term is unknown or lacks something.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static Scorecard Of(
        Simulation simulation, Experiment? experiment = null, IEnumerable<string>? terms = null,
        CancellationToken cancellation = default) => Of(simulation, experiment, terms, probe =>
        {
            while (!simulation.IsFinished)
            {
                cancellation.ThrowIfCancellationRequested();
                probe.Step();
            }
        });

    /// <param name="grow">Steps the probe as far as it likes.</param>
    internal static Scorecard Of(Simulation simulation, Experiment? experiment, IEnumerable<string>? terms, Action<Probe> grow)
    {
        ArgumentNullException.ThrowIfNull(simulation);
        if (experiment is not null)
        {
            ExperimentDocument.Kind.Check(experiment);
            experiment = experiment.WithCurveRead(CurveTable.ReadBytes);
        }

        var probe = new Probe(simulation, experiment?.TermSettings ?? TermSettings.None);
        Term[] chosen =
            [.. (terms?.Select(name => Find(name, probe, experiment)) ?? Allowed(probe, experiment))
                .DistinctBy(term => term.Name)];
        Array.ForEach(chosen, probe.Watch);
        grow(probe);
        return new Scorecard(probe, chosen, experiment);
    }

    /// <summary>
    /// The experiment's own terms first, and then those of the scene's sections. Those of the graph cost a flock many times its
    /// flight, so only a graph grammar has them unasked. Those of a print come unasked where the scene has settings for one.
    /// </summary>
    private static IEnumerable<Term> Allowed(Probe probe, Experiment? experiment)
    {
        var scene = probe.Simulation.Scene;
        var known = (experiment?.Catalog ?? scene.Catalog).All<Term>()
            .Where(term => scene.Graph is not null || !GraphTerms.All.Concat(NetworkTerms.All).Contains(term))
            .Where(term => scene.Print != new PrintSettings() || !PrintTerms.All.Contains(term))
            .OrderBy(term => term.Needs.All(need => need.IsOfExperiment));
        return (experiment?.NamedTerms ?? []).Concat(known).Where(term => experiment?.CommandTerms.Contains(term.Name) != true
            && term.FindUnmetNeed(probe.Settings, scene) is null
            && (term.Watchers.Count == 0 || probe.Simulation.StepsDone == 0));
    }

    private static string? FindMiss(TermReading read, Requirement limit) =>
        limit.Name != read.Term.Name || limit.MissOf(read.Value) == 0
            ? null
            : read.Value == read.Term.WhenFailed ? $"{limit.Name} has no value, and so misses its limit"
            : $"{limit.Name} is {Wording.Figure(read.Value, 4)}, and must be "
                + (read.Value < limit.Min ? $"at least {Wording.Number(limit.Min.Value)}"
                    : $"at most {Wording.Number(limit.Max!.Value)}");

    private static Term Find(string name, Probe probe, Experiment? experiment)
    {
        var catalog = experiment?.Catalog ?? probe.Simulation.Scene.Catalog;
        var term = experiment?.FindTerm(name) ?? catalog.Find<Term>(name)
            ?? throw new InputException(Wording.Quote(name), $"unknown term; {Term.Suggest(name, catalog)}");
        return term.FindUnmetNeed(probe.Settings, probe.Simulation.Scene) is { } need
            ? throw new InputException(Wording.Quote(name), need.Refusal)
            : term;
    }
}

/// <summary>One line of a <see cref="Scorecard"/>.</summary>
public sealed class TermReading
{
    internal TermReading(Term term, double value) => (Term, Value) = (term, value);

    /// <summary>It has the name, the unit and the meaning.</summary>
    public Term Term { get; }

    public double Value { get; }
}
