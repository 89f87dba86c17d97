using System.Collections.ObjectModel;

namespace Swarmwright;

/// <summary>How agents of one type see, fly, build and reproduce. docs/scene-reference.md describes every key.</summary>
public sealed record AgentType : INamed, IHasCatalogKeys
{
    private static readonly Lazy<(RuleAction Trace, RuleAction Rewrite)> TimerActions =
        new(() => (RuleAction.Parse(Catalog.BuiltIn, "extend trace"), RuleAction.Parse(Catalog.BuiltIn, "rewrite")));

    /// <summary>Any line of text. Rules can make only types whose names have no spaces.</summary>
    public string Name { get; init; } = "A";

    [Key("How urges become an acceleration. `weighted` adds their directions and caps the sum; `thrust` scales that sum to "
        + "exactly `max_acceleration`; `linear` adds the urges at their own length and caps the sum.")]
    [Slider(SliderGroup.SightAndFlight)]
    public Steering Steering { get; init; }

    [Key("How far it sees.", Min = 0, Max = 1e6, Dimension = Dimension.Length)]
    [Gene(Aspects.Flight, "sees farther", "sees less far"), Slider(SliderGroup.SightAndFlight, 0, 20)]
    public double Sight { get; init; } = 3.5;

    [Key("Half the opening of its view cone, in radians. From 3.1416 on it sees all round.", Min = 0, Max = 7, Unit = "radians")]
    [Gene(Aspects.Flight, "looks wider", "looks narrower"), Slider(SliderGroup.SightAndFlight, 0, 3.15)]
    public double ViewAngle { get; init; } = 2;

    [Key("Its speed is cut to this before each move.", Min = 0, Max = 1e6, Dimension = Dimension.Speed)]
    [Gene(Aspects.Flight, "flies faster", "flies slower"), Slider(SliderGroup.SightAndFlight, 0, 10)]
    public double MaxSpeed { get; init; } = 2;

    [Key("The longest acceleration.", Min = 0, Max = 1e6, Dimension = Dimension.Acceleration)]
    [Gene(Aspects.Flight, "can turn tighter", "turns wider"), Slider(SliderGroup.SightAndFlight, 0, 60)]
    public double MaxAcceleration { get; init; } = 30;

    [Key("How far from straight up it may move, in degrees, so that its trace prints without supports. 90: it never sinks. "
        + "180: no limit. See printing.md.", Min = 0, Max = OverhangLimit.None, Unit = "degrees")]
    [Gene(Aspects.Form, "may lean farther", "keeps more upright"), Slider(SliderGroup.SightAndFlight, 0, OverhangLimit.None)]
    public double MaxOverhang { get; init; } = OverhangLimit.None;

    [Key("Weight of the urge to match the velocity of those it sees.", Min = -1e6, Max = 1e6,
        Dimension = Dimension.VelocityWeight)]
    [Gene(Aspects.Flight, "follows its neighbors more", "follows its neighbors less"), Slider(SliderGroup.Urges, -2, 2)]
    public double Alignment { get; init; }

    [Key("Weight of the urge toward those it sees.", Min = -1e6, Max = 1e6, Dimension = Dimension.OffsetWeight)]
    [Gene(Aspects.Flight, "seeks company more", "seeks company less"), Slider(SliderGroup.Urges, -2, 2)]
    public double Cohesion { get; init; }

    [Key("Weight of the urge away from those it sees closer than `crowding`.", Min = -1e6, Max = 1e6,
        Dimension = Dimension.OffsetWeight)]
    [Gene(Aspects.Flight, "keeps apart more", "keeps apart less"), Slider(SliderGroup.Urges, 0, 5)]
    public double Separation { get; init; }

    [Key("The distance below which `separation` acts.", Min = 0, Max = 1e6, Dimension = Dimension.Length)]
    [Gene(Aspects.Flight, "wants more room", "wants less room"), Slider(SliderGroup.Urges, 0, 5)]
    public double Crowding { get; init; } = 1;

    [Key("Weight of the urge toward `center`, or toward what it has focused on.", Min = -1e6, Max = 1e6,
        Dimension = Dimension.OffsetWeight)]
    [Gene(Aspects.Flight, "heads for its center more", "heads for its center less"), Slider(SliderGroup.Urges, -1, 1)]
    public double Centering { get; init; }

    [Key("Weight of an urge that points somewhere else in every step.", Min = -1e6, Max = 1e6,
        Dimension = Dimension.Acceleration)]
    [Gene(Aspects.Flight, "wanders more", "wanders less"), Slider(SliderGroup.Urges, 0, 0.5)]
    public double Random { get; init; }

    [Key("A constant urge, such as wind or gravity. Its length is its weight.", Min = -1e6, Max = 1e6,
        Dimension = Dimension.Acceleration, Vector = VectorKind.Direction)]
    [Gene(Aspects.Flight, "drifts another way")]
    public Vector3 Drift { get; init; }

    [Key("Multiplies the pull of the scene's `attractors` on this type.", Min = -1e6, Max = 1e6)]
    public double Attraction { get; init; } = 1;

    [Key("Other weights for neighbors of the named types. Each named type is averaged as a group of its own.")]
    public IReadOnlyList<NeighborWeights> Toward { get; init; } = [];

    [Key("The point that `centering` pulls toward.", Dimension = Dimension.Length, Vector = VectorKind.Position)]
    [Gene(Aspects.Flight, "heads elsewhere")]
    public Vector3 Center { get; init; }

    [Key("There is no centering within this distance of the center.", Min = 0, Dimension = Dimension.Length)]
    public double CenterRadius { get; init; }

    [Key("The center circles the upright axis through `center` at this distance, starting on the +x side.", Min = 0,
        Dimension = Dimension.Length)]
    public double OrbitRadius { get; init; }

    [Key("Simulated seconds for one orbit. A negative time turns the other way; 0 stands still.",
        Dimension = Dimension.Seconds, OnlyWith = "orbit_radius")]
    [Slider(SliderGroup.More, -100, 100)]
    public double OrbitPeriod { get; init; } = 20;

    [Key("The age, in steps, at which the `grammar` replaces it. 0: never.", Min = 0, Dimension = Dimension.Steps)]
    [Gene(Aspects.Grammar, "branches later", "branches sooner"), Slider(SliderGroup.Life, 0, 400)]
    public int RewriteEvery { get; init; } = 166;

    [Key("Which way it flies when a rule makes it: as its parent did, or straight up at its parent's speed.")]
    public BornHeading BornHeading { get; init; }

    [Key("The energy of an agent in `start`. Children get what their parent has left. At 0 an agent is dormant.", Min = 0)]
    [Gene(Aspects.Form, "starts stronger", "starts weaker"), Slider(SliderGroup.Life, 0, 200)]
    public double Energy { get; init; } = 100;

    [Key("Energy lost in each step.", Min = 0, Dimension = Dimension.PerStep)]
    [Gene(Aspects.Form, "tapers faster", "tapers slower"), Slider(SliderGroup.Life, 0, 0.5)]
    public double EnergyLoss { get; init; }

    [Key("Energy lost for each piece of trace and each element.", Min = 0)]
    [Gene(Aspects.Form, "pays more to build", "pays less to build")]
    public double BuildCost { get; init; }

    [Key("Energy lost just before it is rewritten, becomes other agents or spawns.", Min = 0)]
    [Gene(Aspects.Form, "pays more to branch", "pays less to branch")]
    public double RewriteCost { get; init; }

    [Key("Steps between the points of its trace. 0: it builds no trace.", Min = 0, Dimension = Dimension.Steps)]
    [Gene(Aspects.Form, "builds longer pieces", "builds shorter pieces"), Slider(SliderGroup.Trace, 0, 50)]
    public int TraceEvery { get; init; } = 10;

    [Key("The radius of its trace at full energy. The trace tapers as energy falls.", Min = 0, AboveMin = true, Max = 1e6,
        Dimension = Dimension.Length)]
    [Gene(Aspects.Form, "builds thicker", "builds thinner"), Slider(SliderGroup.Trace, 0, 5)]
    public double Radius { get; init; } = 0.4;

    [Key("Sides of its trace. Up to 6 the edges are sharp; from 7 on the trace is shaded round.", Min = 3, Max = 64)]
    [Gene(Aspects.Form, "builds rounder", "builds more angular"), Slider(SliderGroup.Trace, 3, 16)]
    public int Edges { get; init; } = 10;

    [Key("Its trace runs straight from point to point, like the members of a frame. Otherwise models and pictures curve it "
        + "through its points. Prints and the studio's view are always straight.")]
    [Gene(Aspects.Form, "builds straight", "builds curved")]
    public bool Straight { get; init; }

    [Key("The share by which the radius of its trace swells and shrinks.", Min = 0, Max = 1)]
    [Gene(Aspects.Form, "swells more", "swells less"), Slider(SliderGroup.Trace, 0, 1)]
    public double Pulse { get; init; }

    [Key("Steps from one swelling to the next.", Min = 1, Dimension = Dimension.Steps, OnlyWith = "pulse")]
    [Gene(Aspects.Form, "swells less often", "swells more often"), Slider(SliderGroup.More, 1, 200)]
    public int PulseEvery { get; init; } = 60;

    [Key("The color of what it builds. Left out: one of a palette, by the type's place in the list.")]
    [Gene(Aspects.Color, "has another color"), Slider(SliderGroup.Trace)]
    public Rgb? Color { get; init; }

    [Key("Colors by step: what is built in the first step has `color`, and what is built in the last has this.")]
    [Gene(Aspects.Color, "ends in another color"), Slider(SliderGroup.Trace)]
    public Rgb? LateColor { get; init; }

    [Key("What turns `color` into `late_color`: the `step` of the run, or its maker's own `age`, `speed` or depth in the "
        + "`lineage`. Prints and the studio's view always go by the step.")]
    [Gene(Aspects.Color, "is colored another way")]
    public ColorBy ColorBy { get; init; }

    [Key("How what it builds takes the light, in pictures, films, pages and GLB models.")]
    [Gene(Aspects.Color, "has another finish")]
    public Finish Finish { get; init; }

    [Key("Width, height and length of its rods; with `up: z`, width, length and height. An oriented element's length lies along "
        + "the flight.", Min = 0, AboveMin = true, Max = 1e6, Dimension = Dimension.Length, OnlyWith = "rules",
        Vector = VectorKind.Size)]
    [Gene(Aspects.Form, "builds other rods")]
    public Vector3 RodSize { get; init; } = new(0.2f, 0.2f, 3);

    [Key("The size of its bodies, in the order of `rod_size`.", Min = 0, AboveMin = true, Max = 1e6,
        Dimension = Dimension.Length, OnlyWith = "rules", Vector = VectorKind.Size)]
    [Gene(Aspects.Form, "builds other bodies")]
    public Vector3 BodySize { get; init; } = new(1, 1, 1);

    [Key("The size of its layers, in the order of `rod_size`.", Min = 0, AboveMin = true, Max = 1e6,
        Dimension = Dimension.Length, OnlyWith = "rules", Vector = VectorKind.Size)]
    [Gene(Aspects.Form, "builds other layers")]
    public Vector3 LayerSize { get; init; } = new(2, 0.1f, 2);

    [Key("For how many steps a template that it places is seen.", Min = 1)]
    [Gene(Aspects.Grammar, "signals longer", "signals more briefly")]
    public int TemplateLife { get; init; } = 20;

    [Key("Values that each agent keeps for itself, for rules to read and set. A child starts with its parent's, and with those "
        + "listed here that its parent's type does not list.")]
    [Gene(Aspects.Grammar, "keeps other values")]
    public IReadOnlyList<Datum> Data { get; init; } = [];

    [Key("Event rules. All are tried in each step, in this order.")]
    [Gene(Aspects.Grammar, "has other rules")]
    public IReadOnlyList<Rule> Rules { get; init; } = [];

    /// <summary>The weights of the urges that come from the <see cref="Catalog"/>, such as <c>swirl</c>, by their keys.</summary>
    public IReadOnlyDictionary<string, double> Urges { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    internal static RecordForm Keys => (RecordForm)Form.Of(typeof(AgentType));

    IEnumerable<KeyValuePair<string, double>> IHasCatalogKeys.CatalogKeys => UrgesInOrder;

    /// <summary>Those that have a weight, in the order in which they are added up.</summary>
    internal IEnumerable<KeyValuePair<string, double>> UrgesInOrder =>
        Urges.Where(urge => urge.Value != 0).OrderBy(urge => urge.Key, StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Its rules between the two timer rules of the basic grammar, each with its position in <see cref="Rules"/> or -1.
    /// </summary>
    internal IEnumerable<(int Index, Rule Rule)> AllRules =>
        [.. Timer(TraceEvery, TimerActions.Value.Trace), .. Rules.Index(), .. Timer(RewriteEvery, TimerActions.Value.Rewrite)];

    /// <summary>Whether an action of one of <see cref="AllRules"/> has one of these effects.</summary>
    internal bool Has(Effects any) => AllRules.Any(entry => entry.Rule.Has(any));

    /// <summary>A copy with other values for some keys.</summary>
    internal AgentType With(IEnumerable<Field> fields, Func<Field, object?> valueOf)
    {
        var copy = this with { };
        foreach (var field in fields)
        {
            field.Set(copy, valueOf(field));
        }

        return copy;
    }

    internal Vector3 SizeOf(ElementKind kind) =>
        kind switch { ElementKind.Rod => RodSize, ElementKind.Body => BodySize, _ => LayerSize };

    /// <summary>The keys that it sets and a model does not use. A 0 that switches off what is off anyway is none.</summary>
    internal IEnumerable<string> KeysSetBeyond(IEnumerable<string> keysInUse) =>
        from key in Keys.Fields
        let value = key.Get(this)
        where !keysInUse.Contains(key.Name)
        where value is IEnumerable<object> list ? list.Any() : !Equals(value, key.Default) && value is not 0
        select key.Name;

    private static (int, Rule)[] Timer(int steps, RuleAction action) => steps > 0
        ? [(-1, new Rule { When = [Condition.Parse(Catalog.BuiltIn, $"every {Wording.Number(steps)}")], Do = [action] })]
        : [];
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
