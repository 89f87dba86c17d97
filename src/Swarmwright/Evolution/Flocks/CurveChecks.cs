namespace Swarmwright;

/// <summary>What is wrong between a curve, the genome `flock` and the rest of an experiment.</summary>
internal static class CurveChecks
{
    public static Fault? FindFault(Experiment experiment)
    {
        var isFlock = experiment.Genome == GenomeKind.Flock;
        var isScored = experiment.Objectives.Select(objective => objective.Name)
            .Concat(experiment.MapElites.Measures.Select(measure => measure.Name))
            .Any(CurveTerms.Has);
        var isCoded = experiment.Objectives.Any(objective => objective.Measure is not null);
        return experiment switch
        {
            { Search: SearchKind.Differential } when !isFlock => new Fault("`differential` needs the genome `flock`", "search"),
            { Curve: null } when isFlock && !isCoded => new Fault("`flock` needs a 'curve' to follow", "genome"),
            { Curve: null } when isScored => new Fault("`error` and `closeness` need a 'curve'", "objectives"),
            { Curve: not null } when !isScored && !isCoded =>
                new Fault("no objective reads it; give `objectives: { closeness: 1 }`", "curve"),
            { Curve: not null } when isFlock && experiment.Steps != new Experiment().Steps =>
                new Fault("a `flock` flies for as long as 'curve.seconds' says", "steps"),
            _ when isFlock && experiment.Target != new Target() =>
                new Fault("a `flock` builds nothing; it follows 'curve'", "target"),
            _ => experiment.Curve?.FindFault()?.Under("curve"),
        };
    }
}
