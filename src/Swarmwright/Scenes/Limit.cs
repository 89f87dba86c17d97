namespace Swarmwright;

/// <summary>Which of a scene's <see cref="Limits"/> stopped it.</summary>
public enum Limit
{
    Agents,
    Elements,
    Work,
    Edges,
}
