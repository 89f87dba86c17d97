using System.ComponentModel.DataAnnotations;
using System.Text.Json.Nodes;

namespace Swarmwright.Studio;

/// <summary>What a run can be set up from.</summary>
/// <param name="Meanings">Of each term.</param>
internal sealed record ExperimentCatalog(
    IEnumerable<ExampleExperiment> Examples, Dictionary<string, string> Meanings, IEnumerable<string> Meshes, JsonNode Schema,
    IEnumerable<SearchOffer> Searches);

/// <param name="SeeksFront">Only the signs of the weights count.</param>
internal sealed record SearchOffer(string Name, string Meaning, bool SeeksFront);

internal sealed record ExampleExperiment(string Name, string Summary, string Text);

/// <summary>One of the two is null, unless the experiment has a valid scene and its fault lies in what is searched for.</summary>
internal sealed record ExperimentCheck(ExperimentFacts? Facts, TextFault? Fault);

/// <summary>What an experiment's text says, with its defaults filled in.</summary>
/// <param name="Terms">Those that are measured on every design of this genome.</param>
/// <param name="Offered">The terms that could be objectives.</param>
/// <param name="Target">What the genome takes as its target: "shape", "boxes" or "none".</param>
/// <param name="Genes">The paths of what varies in its scene.</param>
/// <param name="Scaling">How its target is scaled, in words. Null if it is not.</param>
internal sealed record ExperimentFacts(
    string Genome, int Generations, int Population, IEnumerable<WeightedTerm> Objectives, IEnumerable<string> Terms,
    IEnumerable<string> Offered, string Target, string Search, IEnumerable<string> Genes, string? Scaling);

internal sealed record WeightedTerm(string Name, double Weight)
{
    public static IEnumerable<WeightedTerm> AllOf(Experiment experiment) =>
        experiment.Objectives.Select(objective => new WeightedTerm(objective.Name, objective.Weight));
}

internal sealed record ExperimentText(string Text);

internal sealed record StartedRun(long Id);

/// <param name="State">"elsewhere": the command line or another studio is working on it.</param>
/// <param name="SeeksFront">Its best fitness then says nothing.</param>
internal sealed record RunSummary(
    long Id,
    string Name,
    int Generations,
    int Evaluations,
    double? Best,
    [property: AllowedValues("running", "elsewhere", "stopped")] string State,
    string? Failure,
    bool SeeksFront);

/// <param name="Designs">In the search's order, the best first.</param>
/// <param name="IsBreedable">Its designs can go on in Breed.</param>
/// <param name="SeeksFront">Fitness plays no part in its search.</param>
/// <param name="Front">The best trade-offs. It is empty unless at least two objectives count.</param>
/// <param name="Units">Of the terms that have one.</param>
internal sealed record RunResults(
    string Genome,
    bool IsBreedable,
    string Seed,
    int Planned,
    IEnumerable<WeightedTerm> Objectives,
    Dictionary<string, string> Meanings,
    IReadOnlyList<GenerationSummary> History,
    IReadOnlyList<BinnedTerm>? Axes,
    IReadOnlyList<RunDesign> Designs,
    IEnumerable<ReportOffer> Reports,
    bool SeeksFront,
    IReadOnlyList<RunDesign> Front,
    IEnumerable<TermLimit> Require,
    Dictionary<string, string> Units,
    IEnumerable<RunGene> Genes);

internal sealed record TermLimit(string Name, double? Min, double? Max);

/// <param name="Written">Its value in the experiment's scene.</param>
/// <param name="IsRules">It is a list of free rules.</param>
internal sealed record RunGene(string Path, string Written, bool IsRules);

/// <param name="Bins">Its bin on each axis of the archive.</param>
/// <param name="Genes">In the order of the run's.</param>
internal sealed record RunDesign(
    int Id, int Generation, string Origin, double Fitness, bool IsRunaway, IReadOnlyDictionary<string, double> Terms,
    IReadOnlyList<int>? Bins, string? RunawayReason, bool IsFeasible, IReadOnlyList<string> Genes);

internal sealed record ReportOffer(string Name, string Description, string Extension);
