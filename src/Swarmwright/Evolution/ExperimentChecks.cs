namespace Swarmwright;

/// <summary>Finds what is wrong between keys of an experiment that are each valid on their own.</summary>
internal static class ExperimentChecks
{
    public static Fault? FindFault(Experiment experiment) =>
        FindNameFault(experiment) ?? FindSceneFault(experiment) ?? experiment.TermSettings.Target?.FindFault()?.Under("target")
            ?? experiment.Genetic.FindFault()?.Under("genetic")
        ?? experiment.MapElites.FindFault()?.Under("map_elites") ?? FindClearanceFault(experiment) ?? FindEntryFault(experiment)
        ?? FindUnmetNeed(experiment) ?? FindCurveFault(experiment);

    private static Fault? FindNameFault(Experiment experiment)
    {
        return experiment.Catalog is null ? new Fault("is null", "catalog")
            : Entry<SearchEntry>(experiment.SearchName)?.Under("search")
                ?? CommandTerm.FindFault(experiment.CommandTerms)?.Under("command_terms")
                ?? Entry<GenomeEntry>(experiment.GenomeName)?.Under("genome")
                ?? experiment.Objectives.Select(
                    objective => Unknown("objective", objective.Name)?.Under(objective.Name).Under("objectives"))
                    .Concat(experiment.MapElites.Measures.Select(
                        axis => Unknown("measure", axis.Name)?.Under(axis.Name).Under("measures").Under("map_elites")))
                    .Concat(experiment.Require.Select(
                        limit => (Unknown("term", limit.Name) ?? limit.FindFault(experiment.FindTerm(limit.Name)!))
                            ?.Under(limit.Name).Under("require")))
                    .FirstOrDefault(fault => fault is not null);

        Fault? Entry<T>(string name) where T : CatalogEntry => experiment.Catalog.Find<T>(name) is null
            ? new Fault($"expected {EntryNameForm<T>.Choices(experiment.Catalog)}, found {Wording.Quote(name)}")
            : null;

        // Scores are keyed by a term's own spelling.
        Fault? Unknown(string noun, string name) =>
            experiment.FindTerm(name)?.Name == name ? null : new Fault(Term.Unknown(noun, name, experiment.Catalog));
    }

    /// <summary>Refuses the keys that an experiment on a scene would otherwise ignore, and the reverse.</summary>
    private static Fault? FindSceneFault(Experiment experiment) => experiment.Scene is not { } scene
        ? experiment.Vary.Count > 0 ? new Fault("needs the key 'scene'", "vary") : null
        : experiment.GenomeEntry.Extension is null && experiment.GenomeEntry.Name != SceneGenome.Name
            ? new Fault("would replace the scene; leave it out, or start that genome from a scene with --from", "genome")
        : experiment.Steps != Math.Clamp(scene.Steps, 1, Experiment.MostSteps)
            ? new Fault($"the scene has {Wording.Count(scene.Steps, "step")} of its own; set scene.steps, or vary steps", "steps")
        : experiment.KeepClear.Count > 0 && experiment.TermSettings.Target is null
            ? new Fault("is measured in the cells of a 'target', so give one", "keep_clear")
        : null;

    private static Fault? FindClearanceFault(Experiment experiment) => SceneChecks.First(
        experiment.KeepClear,
        volume => SceneChecks.CheckShape(volume) ?? Clearance.FindFault(volume, experiment.TermSettings.Grid))
        ?.Under("keep_clear");

    private static Fault? FindEntryFault(Experiment experiment) =>
        experiment.SearchEntry.Check?.Invoke(experiment) is { } ofSearch ? new Fault(ofSearch, "search")
        : experiment.GenomeEntry.Check?.Invoke(experiment) is { } ofGenome ? new Fault(ofGenome, "genome")
        : experiment.Target.Boxes.Count > 0 && experiment.GenomeEntry.Target != TargetKind.Boxes
            ? new Fault(Need.CubeGenome.Refusal, "target", "boxes")
        : experiment.GenomeEntry.FindFault?.Invoke(experiment);

    private static Fault? FindUnmetNeed(Experiment experiment)
    {
        var ofObjectives = from objective in experiment.Objectives
                           from need in Unmet(objective.Name)
                           select new Fault(need.Refusal, "objectives", objective.Name);
        var ofAxes = from axis in experiment.MapElites.Measures
                     from need in Unmet(axis.Name)
                     where !need.IsWaivedForAxes && (experiment.Scene is null || IsRead(axis.Name))
                     select new Fault(need.Refusal, "map_elites", "measures", axis.Name);
        var ofLimits = from limit in experiment.Require
                       from need in Unmet(limit.Name)
                       select new Fault(need.Refusal, "require", limit.Name);
        return ofObjectives.Concat(ofLimits).Concat(ofAxes).FirstOrDefault();

        // The usual axes need a target, which an experiment on a scene may lack.
        bool IsRead(string axis) => experiment.CreateSearch(experiment.CreateGenome()).Terms.Contains(axis);

        IEnumerable<Need> Unmet(string term) =>
            experiment.FindTerm(term)!.Needs.Where(need => !need.IsMet(experiment.TermSettings, scene: null));
    }

    /// <summary>A user's measure may rely on a curve to set how long a flock flies.</summary>
    private static Fault? FindCurveFault(Experiment experiment) =>
        experiment.Curve is null ? null
        : experiment.NamedTerms.Any(term => term.Needs.Contains(Need.Curve))
            || experiment.Objectives.Any(objective => objective.Measure is not null)
            ? experiment.Curve.FindFault()?.Under("curve")
        : new Fault("no objective reads it; give `objectives: { closeness: 1 }`", "curve");
}
