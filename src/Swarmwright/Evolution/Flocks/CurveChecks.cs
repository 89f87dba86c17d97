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
        return experiment.Search == SearchKind.Differential && !isFlock
            ? new Fault("`differential` needs the genome `flock`", "search")
            : experiment.Curve is null
                ? (isFlock ? new Fault("`flock` needs a 'curve' to follow", "genome")
                    : isScored ? new Fault("`error` and `closeness` need a 'curve'", "objectives") : null)
            : !isScored && !isCoded ? new Fault("no objective reads it; give `objectives: { closeness: 1 }`", "curve")
            : isFlock && experiment.Steps != new Experiment().Steps
                ? new Fault("a `flock` flies for as long as 'curve.seconds' says", "steps")
            : isFlock && experiment.Target != new Target() ? new Fault("a `flock` builds nothing; it follows 'curve'", "target")
            : experiment.Curve.FindFault()?.Under("curve");
    }
}
