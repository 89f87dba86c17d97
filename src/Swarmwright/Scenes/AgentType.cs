namespace Swarmwright;

/// <summary>How agents of one type see, fly, build and reproduce. docs/scene-reference.md describes every key.</summary>
public sealed record AgentType : INamed
{
    /// <summary>Any line of text. Rules can make only types whose names have no spaces.</summary>
    public string Name { get; init; } = "A";

    [Key("How urges become an acceleration. `weighted` adds their directions and caps the sum; `thrust` scales that sum to "
        + "exactly `max_acceleration`; `linear` adds the urges at their own length and caps the sum.")]
    public Steering Steering { get; init; }

    [Key("How far it sees.", Min = 0, Max = 1e6)]
    public double Sight { get; init; } = 3.5;

    [Key("Half the opening of its view cone, in radians. From 3.1416 on it sees all round.", Min = 0, Max = 7, Unit = "radians")]
    public double ViewAngle { get; init; } = 2;

    [Key("Its speed is cut to this before each move.", Min = 0, Max = 1e6)]
    public double MaxSpeed { get; init; } = 2;

    [Key("The longest acceleration.", Min = 0, Max = 1e6)]
    public double MaxAcceleration { get; init; } = 30;

    [Key("Weight of the urge to match the velocity of those it sees.", Min = -1e6, Max = 1e6)]
    public double Alignment { get; init; }

    [Key("Weight of the urge toward those it sees.", Min = -1e6, Max = 1e6)]
    public double Cohesion { get; init; }

    [Key("Weight of the urge away from those it sees closer than `crowding`.", Min = -1e6, Max = 1e6)]
    public double Separation { get; init; }

    [Key("The distance below which `separation` acts.", Min = 0, Max = 1e6)]
    public double Crowding { get; init; } = 1;

    [Key("Weight of the urge toward `center`, or toward what it has focused on.", Min = -1e6, Max = 1e6)]
    public double Centering { get; init; }

    [Key("Weight of an urge that points somewhere else in every step.", Min = -1e6, Max = 1e6)]
    public double Random { get; init; }

    [Key("A constant urge, such as wind or gravity. Its length is its weight.", Min = -1e6, Max = 1e6)]
    public Vector3 Drift { get; init; }

    [Key("Multiplies the pull of the scene's `attractors` on this type.", Min = -1e6, Max = 1e6)]
    public double Attraction { get; init; } = 1;

    [Key("Other weights for neighbors of the named types. Each named type is averaged as a group of its own.")]
    public IReadOnlyList<NeighborWeights> Toward { get; init; } = [];

    [Key("The point that `centering` pulls toward.")]
    public Vector3 Center { get; init; }

    [Key("There is no centering within this distance of the center.", Min = 0)]
    public double CenterRadius { get; init; }

    [Key("The center circles the upright axis through `center` at this distance, starting on the +x side.", Min = 0)]
    public double OrbitRadius { get; init; }

    [Key("Simulated seconds for one orbit. A negative time turns the other way; 0 stands still.")]
    public double OrbitPeriod { get; init; } = 20;

    [Key("The age, in steps, at which the `grammar` replaces it. 0: never.", Min = 0)]
    public int RewriteEvery { get; init; } = 166;

    [Key("Which way it flies when a rule makes it: as its parent did, or straight up at its parent's speed.")]
    public BornHeading BornHeading { get; init; }

    [Key("The energy of an agent in `start`. Children get what their parent has left. At 0 an agent is dormant.", Min = 0)]
    public double Energy { get; init; } = 100;

    [Key("Energy lost in each step.", Min = 0)]
    public double EnergyLoss { get; init; }

    [Key("Energy lost for each piece of trace and each element.", Min = 0)]
    public double BuildCost { get; init; }

    [Key("Energy lost just before it is rewritten, becomes other agents or spawns.", Min = 0)]
    public double RewriteCost { get; init; }

    [Key("Steps between the points of its trace. 0: it builds no trace.", Min = 0)]
    public int TraceEvery { get; init; } = 10;

    [Key("The radius of its trace at full energy. The trace tapers as energy falls.", Min = 0, AboveMin = true, Max = 1e6)]
    public double Radius { get; init; } = 0.4;

    [Key("Sides of its trace. Up to 6 the edges are sharp; from 7 on the trace is shaded round.", Min = 3, Max = 64)]
    public int Edges { get; init; } = 10;

    [Key("Its trace runs straight from point to point, like the members of a frame. Otherwise models and pictures curve it "
        + "through its points. Prints and the studio's view are always straight.")]
    public bool Straight { get; init; }

    [Key("The share by which the radius of its trace swells and shrinks.", Min = 0, Max = 1)]
    public double Pulse { get; init; }

    [Key("Steps from one swelling to the next.", Min = 1)]
    public int PulseEvery { get; init; } = 60;

    [Key("The color of what it builds. Left out: one of a palette, by the type's place in the list.")]
    public Rgb? Color { get; init; }

    [Key("Colors by age: what is built in the first step has `color`, and what is built in the last has this.")]
    public Rgb? LateColor { get; init; }

    [Key("Width, height and length of its rods. An oriented element's length lies along the flight.", Min = 0, AboveMin = true,
        Max = 1e6)]
    public Vector3 RodSize { get; init; } = new(0.2f, 0.2f, 3);

    [Key("Width, height and length of its bodies.", Min = 0, AboveMin = true, Max = 1e6)]
    public Vector3 BodySize { get; init; } = new(1, 1, 1);

    [Key("Width, height and length of its layers.", Min = 0, AboveMin = true, Max = 1e6)]
    public Vector3 LayerSize { get; init; } = new(2, 0.1f, 2);

    [Key("For how many steps a template that it places is seen.", Min = 1)]
    public int TemplateLife { get; init; } = 20;

    [Key("Event rules. All are tried in each step, in this order.")]
    public IReadOnlyList<Rule> Rules { get; init; } = [];

    /// <summary>
    /// Its rules between the two timer rules of the basic grammar, each with its position in <see cref="Rules"/> or -1.
    /// </summary>
    internal IEnumerable<(int Index, Rule Rule)> AllRules =>
        [.. Timer(TraceEvery, new RuleAction.ExtendTrace()), .. Rules.Index(), .. Timer(RewriteEvery, new RuleAction.Rewrite())];

    internal Vector3 SizeOf(ElementKind kind) =>
        kind switch { ElementKind.Rod => RodSize, ElementKind.Body => BodySize, _ => LayerSize };

    /// <summary>The keys that it sets and a model does not use. A 0 that switches off what is off anyway is none.</summary>
    internal IEnumerable<string> KeysSetBeyond(IEnumerable<string> keysInUse) =>
        from key in ((RecordForm)Form.Of(typeof(AgentType))).Fields
        let value = key.Property.GetValue(this)
        where !keysInUse.Contains(key.Name)
        where value is IEnumerable<object> list ? list.Any() : !Equals(value, key.Default) && value is not 0
        select key.Name;

    private static (int, Rule)[] Timer(int steps, RuleAction action) =>
        steps > 0 ? [(-1, new Rule { When = [new Condition.Every(steps)], Do = [action] })] : [];
}

/// <summary>The flocking weights of one type toward neighbors of the type <see cref="Name"/>.</summary>
public sealed record NeighborWeights : INamed
{
    public string Name { get; init; } = "A";

    [Key("Left out: the type's own `alignment`.", Min = -1e6, Max = 1e6)]
    public double? Alignment { get; init; }

    [Key("Left out: the type's own `cohesion`.", Min = -1e6, Max = 1e6)]
    public double? Cohesion { get; init; }

    [Key("Left out: the type's own `separation`.", Min = -1e6, Max = 1e6)]
    public double? Separation { get; init; }
}

public enum Steering
{
    Weighted,
    Thrust,
    Linear,
}

public enum BornHeading
{
    Parent,
    Up,
}
