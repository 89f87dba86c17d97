namespace Swarmwright;

/// <summary>The flocks that are bred to follow a curve.</summary>
public sealed record FlockSettings
{
    [Key("How many agents a flock has. Each has a start of its own.", Min = 2, Max = 1000, AlwaysWritten = true)]
    public int Agents { get; init; } = 30;

    [Key("Simulated seconds in one step. With a sixteenth, a step ends at every whole second.", Min = 0.01, Max = 1)]
    public double Dt { get; init; } = 0.0625;

    [Key("Agents start within this distance of the center along each axis.", Min = 1, Max = 1000)]
    public double Reach { get; init; } = 40;

    [Key("The chance that the mutation of `genetic` changes a number.", Min = 0, Max = 1)]
    public double GeneChance { get; init; } = 0.2;

    [Key("The longest step of that mutation, as a share of the number's range.", Min = 0, Max = 1)]
    public double Step { get; init; } = 0.05;

    [Key("The `steering` of the flock.")]
    public Steering Steering { get; init; } = Steering.Thrust;
}
