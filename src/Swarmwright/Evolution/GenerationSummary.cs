namespace Swarmwright;

/// <summary>One generation in a few numbers.</summary>
/// <param name="Stage">How often the run's experiment had changed before. Fitness can be compared only within a stage.</param>
/// <param name="Best">The fitness of the design of this generation that the search ranks first.</param>
/// <param name="Mean">Of all its designs, with runaways as 0.</param>
/// <param name="BestSoFar">The fitness of the stage's best design after this generation.</param>
internal sealed record GenerationSummary(
    int Number, int Stage, int Designs, int Runaways, double Best, double Mean, double BestSoFar)
{
    public static GenerationSummary Of(IReadOnlyList<Design> generation, int stage, Design best, Design bestSoFar) => new(
        generation[0].Generation,
        stage,
        generation.Count,
        generation.Count(design => design.Score.IsRunaway),
        best.Score.Fitness,
        generation.Aggregate(0.0, (sum, design) => sum + design.Score.Fitness) / generation.Count,
        bestSoFar.Score.Fitness);
}
