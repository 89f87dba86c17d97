namespace Swarmwright;

/// <summary>One predicate of a rule's head. What its words mean is decided by the scene's <see cref="Relations"/>.</summary>
[Phrase("a predicate")]
[Usage("sees Boid_i", "The other is within `sight` and `view_angle`. `Boid_i` stands for each such Boid, `Boid_0` for one, "
    + "`any_i` for all names.")]
[Usage("within 1.5 of Boid_i", "The other is at most this far away, in any direction.")]
[Usage("bonded to Boid_i", "One of the two has performed `bond to` on the other.")]
[Usage("older than Boid_i", "It was initialized before the other.")]
[Usage("finds Boid_i with time > 10", "Compares a value of the other.")]
[Usage("time > 10", "Compares a value of its own: `<`, `<=`, `=`, `!=`, `>=` or `>`.")]
[Usage("every 10", "Its age in steps is a multiple of 10.")]
[Usage("at 40", "Its age is exactly 40.")]
[Usage("after 40", "Its age is above 40.")]
[Usage("until 40", "Its age is at most 40.")]
[Usage("chance 0.5", "Holds with this probability, drawn anew for each node, step and rule.")]
[Usage("chance 0.5 for Boid_i", "The same, drawn for each other node.")]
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
[Phrase("a performance")]
[Usage("reposition", "Moves by its velocity for `dt`.")]
[Usage("accelerate by Boid_i", "Accelerates by `alignment`, `cohesion`, `separation` and `random`, as equations 7.1 to 7.4 say.")]
[Usage("steer", "Accelerates by the urges that need no other node: `centering`, `drift` and `random`.")]
[Usage("keep 2 from Boid_i", "Accelerates toward this distance from the other, on a spring as stiff as its `cohesion`.")]
[Usage("increase time", "Adds 1 to a value of its own.")]
[Usage("increase time by -0.5", "Adds this number.")]
[Usage("increase time of Boid_i by 2", "Adds to a value of the other.")]
[Usage("set time to 0", "Sets a value of its own.")]
[Usage("set time of Boid_i to 0", "Sets a value of the other.")]
[Usage("initialize Boid_1", "Makes a node that is not in the head, with this node's place, velocity and energy.")]
[Usage("initialize Boid_1 0.5 behind", "Makes it this far back along the flight.")]
[Usage("remove Boid_i", "Removes the other. No other performance on it is done in that step.")]
[Usage("remove self", "Removes this node. What it does to others in that step is still done.")]
[Usage("become Boid", "Takes this name and genotype, and starts again at age 0. It keeps its id, values and bonds.")]
[Usage("bond to Boid_i", "Bonds the two to each other, until one is removed or unbonds.")]
[Usage("unbond from Boid_i", "Ends their bond.")]
[Usage("extend trace", "Extends its trace to where it is.")]
[Usage("build strut to Boid_i", "Builds a piece of trace from here to the other, half as thick as their own traces.")]
public sealed record GraphAction
{
    internal GraphAction(string text) => Text = text;

    internal string Text { get; init; }

    /// <exception cref="FormatException">The text is empty.</exception>
    public static GraphAction Parse(string text) => new(string.Join(' ', Relation.Split(text)));

    public override string ToString() => Text;
}

/// <summary>A value that each node keeps, and the range that it starts in.</summary>
[Phrase("a value")]
[Usage("time = 0", "Each node starts with this value.")]
[Usage("phase = 0 to 10", "Each node draws its own from this range.")]
public sealed record Datum
{
    internal Datum(string name, double least, double most) => (Name, Least, Most) = (name, least, most);

    internal string Name { get; init; }

    internal double Least { get; init; }

    internal double Most { get; init; }

    /// <exception cref="FormatException">The text is no value.</exception>
    public static Datum Parse(string text) => Relation.Split(text) switch
    {
        [var name, "=", var only] when Relation.IsNumber(only, out var value) => new Datum(name, value, value),
        [var name, "=", var from, "to", var to] when Relation.IsNumber(from, out var least)
            && Relation.IsNumber(to, out var most) =>
            new Datum(name, least, most),
        _ => throw new FormatException($"expected a value such as 'time = 0' or 'phase = 0 to 10', found {Wording.Quote(text)}"),
    };

    public override string ToString() =>
        $"{Name} = {Wording.Number(Least)}{(Most == Least ? "" : $" to {Wording.Number(Most)}")}";
}
