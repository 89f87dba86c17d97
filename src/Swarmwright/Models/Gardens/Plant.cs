namespace Swarmwright;

/// <summary>A group of agents with its own grammar, as it is from one mutation to the next.</summary>
/// <param name="Genome">In its own units, around the origin.</param>
/// <param name="Size">Multiplies the genome's lengths.</param>
internal sealed record Plant(string Name, Scene Genome, Vector3 At, double Size, Season Season)
{
    /// <summary>From 1, in the order in which plants appear.</summary>
    public int Number { get; init; }

    /// <summary>Rises with each mutation. What was built before keeps the types of its own version.</summary>
    public int Version { get; init; }

    /// <summary>The number of the sown plant that it is a branch of, or its own.</summary>
    public int Family { get; init; }

    /// <summary>Where its types begin among the world's.</summary>
    public int FirstType { get; init; }

    /// <summary>How its genome came about, such as "mutant of willow #3".</summary>
    public string Origin { get; init; } = "planted";

    /// <summary>How its genome differs from the one it came from.</summary>
    public IReadOnlyList<string> Changes { get; init; } = [];

    /// <summary>
    /// For the offspring of a standing sphere: when that was left standing, and the first types of the parents.
    /// </summary>
    public (int Since, int First, int Second)? BredBy { get; init; }

    public string Label => $"{Name} #{Wording.Number(Number)}";
}

/// <summary>A line of a garden's journal.</summary>
/// <param name="Plant">The number of the plant that it is about, or 0.</param>
/// <param name="IsNotice">Something did not go as the gardener may expect.</param>
internal sealed record GardenEvent(
    int Step, string Text, int Plant = 0, IReadOnlyList<string>? Changes = null, bool IsNotice = false);

/// <summary>A chore cannot be done, and has changed nothing.</summary>
internal sealed class RefusalException(string message) : Exception(message);
