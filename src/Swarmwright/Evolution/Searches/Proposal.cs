namespace Swarmwright;

/// <summary>A scene that is yet to be scored.</summary>
/// <param name="origin">How it came about, such as "mutation".</param>
/// <param name="parents">The ids of the designs that it was bred from.</param>
public sealed class Proposal(Scene scene, string origin, params IReadOnlyList<int> parents)
{
    public Scene Scene { get; } = scene ?? throw new ArgumentNullException(nameof(scene));

    public string Origin { get; } = origin ?? throw new ArgumentNullException(nameof(origin));

    public IReadOnlyList<int> Parents { get; } = [.. parents];

    internal Proposal With(Scene other) => new(other, Origin, Parents);
}
