namespace Swarmwright;

/// <summary>An agent as an action gets it. What it does happens where the agent is now, after this step's move.</summary>
public readonly ref struct AgentHandle
{
    private readonly ref Agent agent;
    private readonly RuleScope scope;

    internal AgentHandle(ref Agent agent, RuleScope scope)
    {
        this.agent = ref agent;
        this.scope = scope;
    }

    /// <summary>What cannot be changed: its id, type, age and random numbers.</summary>
    public AgentView View => new(in agent, scope.Swarm, scope.Draw);

    public Vector3 Position => scope.Swarm.PositionOf(agent);

    /// <summary>A velocity that is set is cut to the type's <c>max_speed</c>.</summary>
    public Vector3 Velocity
    {
        get => scope.Swarm.VelocityOf(agent);
        set
        {
            var (speed, most) = ((float)Finite(Portable.Length(value)), (float)View.Type.MaxSpeed);
            scope.Swarm.SetVelocity(agent, speed > most ? value * (most / speed) : value);
        }
    }

    /// <inheritdoc cref="AgentView.this"/>
    public double this[string name]
    {
        get => View[name];
        set => scope.World.Values.Of(ref agent, scope.World.Values.ColumnOf(name)) = Finite(value);
    }

    /// <summary>As the action <c>build</c> does.</summary>
    public void Build(ElementKind kind, bool oriented = false)
    {
        if (!Enum.IsDefined(kind))
        {
            throw new ArgumentOutOfRangeException(nameof(kind));
        }

        scope.Swarm.Actions.Build(ref agent, kind, oriented, scope.Rule);
    }

    /// <summary>As the action <c>place template</c> does.</summary>
    public void PlaceTemplate(string? name = null) => scope.Swarm.Actions.PlaceTemplate(agent, name is "" ? null : name);

    /// <summary>Takes energy from it. With none left it is dormant.</summary>
    public void Spend(double energy)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(energy);
        scope.Swarm.Actions.Spend(ref agent, Finite(energy));
    }

    private static double Finite(double value) =>
        double.IsFinite(value) ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "It must be finite.");
}
