namespace Swarmwright;

/// <summary>Many grammars in one world, and all that the gardener has done there. docs/garden.md describes it.</summary>
public sealed record Garden
{
    private const int UsualAgents = 10_000;

    [Key("What can be planted, by name. A name has no spaces.", Vector = VectorKind.LocalRecords)]
    public IReadOnlyList<Variety> Varieties { get; init; } = [];

    [Key("What the gardener does, in the order of its steps.")]
    public IReadOnlyList<GardenAction> Actions { get; init; } = [];

    [Key("The most agents of one plant, dormant ones included. A plant that wants more goes dormant.", Min = 1, Max = 50e6)]
    public int AgentsPerPlant { get; init; } = UsualAgents;

    [Key("The same for a sown plant together with the mutants and crosses that branch off it. Left out: `agents_per_plant`, but "
        + "at least 10,000.", Min = 1, Max = 50e6)]
    public int? AgentsPerFamily { get; init; }

    [Key("The most pieces of trace and elements of one plant. A plant that has built them goes dormant.", Min = 1, Max = 500e6)]
    public int ElementsPerPlant { get; init; } = 200_000;

    [Key("Everything grows, but only the plant of this number is shown and exported. Plants count from 1 as they appear.",
        Min = 1)]
    public int? Only { get; init; }

    internal int FamilyBudget => AgentsPerFamily ?? Math.Max(AgentsPerPlant, UsualAgents);

    /// <summary>For whatever breeds scenes: a garden has many genomes, and is not one itself.</summary>
    internal static Scene Refuse(Scene scene) => scene.Garden is null
        ? scene
        : throw new InputException("garden", "a whole garden cannot be bred or planted; take one of its plants");
}

/// <summary>What the gardener does after one step, before the next.</summary>
public sealed record GardenAction
{
    [Key("How many steps have been done.", Min = 0, AlwaysWritten = true)]
    public int Step { get; init; }

    [Key("Done in this order.", Required = true, Vector = VectorKind.Position)]
    public IReadOnlyList<Chore> Do { get; init; } = [];
}

/// <summary>The keys of a scene that make a plant. Its places are relative to where it is planted.</summary>
public sealed record Variety : INamed
{
    public string Name { get; init; } = "plant";

    [Key("Its season: this many steps after planting, its agents go dormant.", Min = 1, AlwaysWritten = true)]
    public int Steps { get; init; } = 1300;

    [Key("The `dt` that its values are meant for. They are converted to the garden's.", Min = 0, AboveMin = true, Max = 100)]
    public double Dt { get; init; } = 0.06;

    [Key("Its types of agent. `toward` and `sees` take in the agents of that name of every plant.", Required = true,
        DefaultsKey = "defaults")]
    public IReadOnlyList<AgentType> Agents { get; init; } = [];

    [Key("Its rewriting rules.")]
    public IReadOnlyList<Production> Grammar { get; init; } = [];

    [Key("Its first agents.")]
    public IReadOnlyList<StartGroup> Start { get; init; } = [];

    [Key("Points and curves that pull or push its own agents only.")]
    public IReadOnlyList<Attractor> Attractors { get; init; } = [];

    [Key("Places of lasting templates that it brings along.", Vector = VectorKind.Position)]
    public IReadOnlyList<Vector3> Templates { get; init; } = [];

    [Key("Makes it a swarm graph grammar. Its nodes have relations only to those of their own plant.")]
    public GraphGrammar? Graph { get; init; }

    internal static Variety Of(string name, Scene scene) => new()
    {
        Name = name,
        Steps = scene.Steps,
        Dt = scene.Dt,
        Agents = scene.Agents,
        Grammar = scene.Grammar,
        Start = scene.Start,
        Attractors = scene.Attractors,
        Templates = scene.Templates,
        Graph = scene.Graph,
    };

    internal Scene ToScene() => new()
    {
        Steps = Steps,
        Dt = Dt,
        Agents = Agents,
        Grammar = Grammar,
        Start = Start,
        Attractors = Attractors,
        Templates = Templates,
        Graph = Graph,
    };

    /// <summary>With the site, the catalog, the units, the up axis, the frame and the sun of its garden.</summary>
    internal Scene ToSceneIn(Scene garden) => ToScene() with
    {
        Site = garden.Site,
        Catalog = garden.Catalog,
        Units = garden.Units,
        Up = garden.Up,
        Frame = garden.Frame,
        Place = garden.Place,
        Sun = garden.Sun,
    };
}
