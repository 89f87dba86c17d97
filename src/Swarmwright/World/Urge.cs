namespace Swarmwright;

/// <summary>
/// Where an agent wants to go, as a vector whose length is usually 1 or less. It is called from many threads at once, so it
/// must depend on its argument alone.
/// </summary>
public delegate Vector3 UrgeDirection(AgentView agent);

/// <summary>
/// An urge that every type of agent has as a key. The key's value is its weight, 0 unless it is set: the direction times that
/// weight is added to the acceleration, before the limit of <c>max_acceleration</c>. The weight is scaled with the scene, has a
/// slider in the studio, and mutates in the types that set it.
/// </summary>
public sealed class Urge : CatalogEntry, IKeyEntry
{
    private readonly UrgeDirection direction;
    private readonly int salt;

    /// <param name="name">The key, of lower-case letters, digits and underscores.</param>
    /// <exception cref="ArgumentException">The name is not valid, or is a key of <see cref="AgentType"/>.</exception>
    public Urge(string name, string meaning, UrgeDirection direction) : base(name, meaning)
    {
        ArgumentNullException.ThrowIfNull(direction);
        if (!name.All(letter => char.IsAsciiLetterLower(letter) || char.IsAsciiDigit(letter) || letter == '_')
            || AgentType.Keys.Fields.Any(field => field.Name == name))
        {
            throw new ArgumentException($"'{name}' is taken, or has more than lower-case letters, digits and underscores.");
        }

        (this.direction, salt) = (direction, name.Aggregate(0, (sum, letter) => sum * 31 + letter));
    }

    /// <summary>The weights over which a slider is of use. Files may go beyond them.</summary>
    public (double Min, double Max) UsualRange { get; init; } = (-2, 2);

    /// <summary>How a breeder is told that the weight has risen. It completes "A ...", as "circles more" does.</summary>
    public string? More { get; init; }

    /// <summary>The same for a weight that has fallen.</summary>
    public string? Less { get; init; }

    Type IKeyEntry.Record => typeof(AgentType);

    Field IKeyEntry.Field => field ??= new Field(
        Name,
        new KeyAttribute(Meaning) { Min = -1e6, Max = 1e6, Dimension = Dimension.Acceleration },
        typeof(double),
        0.0,
        type => ((AgentType)type).Urges.FirstOrDefault(urge => IsNamed(urge.Key)).Value,
        (type, weight) => SetWeight((AgentType)type, (double)weight!))
    {
        Gene = new GeneAttribute(Aspects.Flight, More ?? $"has more {Name}", Less ?? $"has less {Name}"),
        Slider = new SliderAttribute(SliderGroup.Urges, UsualRange.Min, UsualRange.Max),
    };

    /// <exception cref="InputException">The direction would make the flight's numbers overflow.</exception>
    internal Vector3 DirectionFor(in Agent agent, Swarm swarm) =>
        direction(new AgentView(in agent, swarm, salt)) is var vector && Portable.Length(vector) <= KeyAttribute.Largest
            ? vector
            : throw new InputException(Name, "this urge gave a direction that is not finite, or longer than 1e9");

    private bool IsNamed(string key) => key.Equals(Name, StringComparison.OrdinalIgnoreCase);

    private void SetWeight(AgentType type, double weight)
    {
        if (weight != 0 || type.Urges.Count > 0)
        {
            var others = type.Urges.Where(urge => !IsNamed(urge.Key));
            typeof(AgentType).GetProperty(nameof(AgentType.Urges))!
                .SetValue(type, (weight == 0 ? others : others.Append(new(Name, weight))).ToDictionary());
        }
    }
}
