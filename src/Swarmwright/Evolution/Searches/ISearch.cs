namespace Swarmwright;

/// <summary>
/// Chooses what to try next, and says which designs are best. It knows neither who scores a scene nor what is in one. Its state
/// must be a function of what it has been told and of nothing else: a resumed run tells a new search every stored generation
/// again, and asks for none of them. Members that are added later will have defaults.
/// </summary>
public interface ISearch
{
    /// <summary>Names of the terms that it reads from scores, beside the objectives.</summary>
    IEnumerable<string> Terms => [];

    /// <summary>The designs that it keeps, such as an archive or a front. Null: the run keeps the best 24.</summary>
    IReadOnlyList<Design>? Results => null;

    /// <summary>The next generation: at least one scene. Asking must change nothing.</summary>
    /// <param name="random">The only source of chance that lets a run repeat.</param>
    IReadOnlyList<Proposal> Ask(RandomStream random);

    /// <summary>
    /// Takes in a scored generation, runaways included. The first may be founders that it never asked for, and more than the
    /// population. Reading <see cref="Design.Scene"/> here makes resuming slow; read it when asked.
    /// </summary>
    void Tell(IReadOnlyList<Design> generation);

    /// <summary>
    /// Puts designs in order, the best first; every listing of the run has this order. It must depend on these designs alone,
    /// none of which is a runaway. The default is the least <see cref="Score.Miss"/> first, then the highest fitness, then the
    /// older.
    /// </summary>
    IEnumerable<Design> Rank(IReadOnlyList<Design> designs) => Design.ByFitness(designs);
}
