namespace Swarmwright;

/// <summary>One predicate of a rule's head. What its words mean is decided by the scene's <see cref="Relations"/>.</summary>
[Phrase("a predicate", Entries = typeof(Condition))]
[Usage("sees Boid_i", "The other is within `sight` and `view_angle`. `Boid_i` stands for each such Boid, `Boid_0` for one, "
    + "`any_i` for all names.")]
[Usage("within 1.5 of Boid_i", "The other is at most this far away, in any direction.")]
[Usage("bonded to Boid_i", "One of the two has performed `bond to` on the other.")]
[Usage("older than Boid_i", "It was initialized before the other.")]
[Usage("finds Boid_i with time > 10", "Compares a value of the other.")]
[Usage("chance 0.5 for Boid_i", "Holds with this probability, drawn anew for each other node, step and rule.")]
[Usage("not sees Boid_i", "`not` turns any predicate round. Where nothing else in the head finds `Boid_i`: it sees no Boid.")]
public sealed record GraphCondition
{
    internal GraphCondition(string text) => Text = text;

    internal string Text { get; init; }

    /// <exception cref="FormatException">The text is empty.</exception>
    public static GraphCondition Parse(string text) => new(string.Join(' ', Relation.Split(text)));

    public override string ToString() => Text;
}

/// <summary>One performance of a rule's body. What its words mean is decided by the scene's <see cref="Relations"/>.</summary>
[Phrase("a performance", Entries = typeof(RuleAction))]
[Usage("reposition", "Moves by its velocity for `dt`.")]
[Usage("accelerate by Boid_i", "Accelerates by `alignment`, `cohesion`, `separation` and `random`, as equations 7.1 to 7.4 say.")]
[Usage("steer", "Accelerates by the urges that need no other node: `centering`, `drift` and `random`.")]
[Usage("keep 2 from Boid_i", "Accelerates toward this distance from the other, on a spring as stiff as its `cohesion`.")]
[Usage("increase time of Boid_i by 2", "Adds to a value of the other.")]
[Usage("set time of Boid_i to 0", "Sets a value of the other.")]
[Usage("initialize Boid_1", "Makes a node that is not in the head, with this node's place, velocity and energy.")]
[Usage("initialize Boid_1 0.5 behind", "Makes it this far back along the flight.")]
[Usage("remove Boid_i", "Removes the other. No other performance on it is done in that step.")]
[Usage("remove self", "Removes this node. What it does to others in that step is still done.")]
[Usage("become Boid", "Takes this name and genotype, and starts again at age 0. It keeps its id, values and bonds.")]
[Usage("bond to Boid_i", "Bonds the two to each other, until one is removed or unbonds.")]
[Usage("unbond from Boid_i", "Ends their bond.")]
[Usage("build strut to Boid_i", "Builds a piece of trace from here to the other, half as thick as their own traces.")]
public sealed record GraphAction
{
    internal GraphAction(string text) => Text = text;

    internal string Text { get; init; }

    /// <exception cref="FormatException">The text is empty.</exception>
    public static GraphAction Parse(string text) => new(string.Join(' ', Relation.Split(text)));

    public override string ToString() => Text;
}
