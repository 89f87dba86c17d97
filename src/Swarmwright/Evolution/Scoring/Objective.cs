namespace Swarmwright;

/// <summary>One term of the fitness, and its weight. A negative weight makes it a cost.</summary>
/// <param name="Name">A term of docs/experiment-reference.md, or a name of your own for <paramref name="Measure"/>.</param>
/// <param name="Measure">
/// Measures a design that has grown to its end, in place of any term of that name. It is called on several threads at once, and
/// a run repeats only if it does. A measure that files can name, or that watches each step, is a <see cref="Term"/>.
/// </param>
[ListedAs(typeof(ObjectivesForm))]
public sealed record Objective(string Name, double Weight = 1, Func<Simulation, double>? Measure = null);
