namespace Swarmwright;

/// <summary>One generation in a few numbers.</summary>
/// <param name="Stage">How often the run's experiment had changed before. Fitness can be compared only within a stage.</param>
/// <param name="Mean">Of all its designs, with runaways as 0.</param>
internal sealed record GenerationSummary(int Number, int Stage, int Designs, int Runaways, double Best, double Mean)
{
    public static GenerationSummary Of(IReadOnlyList<Design> generation, int stage) => new(
        generation[0].Generation,
        stage,
        generation.Count,
        generation.Count(design => design.Score.IsRunaway),
        Design.Rank(generation).First().Score.Fitness,
        generation.Aggregate(0.0, (sum, design) => sum + design.Score.Fitness) / generation.Count);
}
