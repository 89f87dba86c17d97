namespace Swarmwright;

/// <summary>
/// Chooses what to try next. It knows neither who scores a scene nor what is in one. Its state is a function of what it has been
/// told and of nothing else: a resumed run tells a new search every stored generation again, and asks for none of them.
/// </summary>
internal interface ISearch
{
    /// <summary>Names of the <see cref="Swarmwright.Terms"/> that it reads from scores.</summary>
    IEnumerable<string> Terms => [];

    /// <summary>Null for a search that keeps none.</summary>
    Archive? Archive => null;

    /// <summary>The next generation: at least one scene. Asking changes nothing.</summary>
    IReadOnlyList<Proposal> Ask(RandomStream random);

    /// <summary>
    /// The first generation may be founders that it never asked for, and more than its population. Reading
    /// <see cref="Design.Scene"/> here makes resuming slow; read it when asked.
    /// </summary>
    void Tell(IReadOnlyList<Design> generation);
}

/// <summary>A scene that is yet to be scored. Origin and parents are those of <see cref="Design"/>.</summary>
internal sealed record Proposal(Scene Scene, string Origin, params IReadOnlyList<int> Parents);
