namespace Swarmwright;

/// <summary>One test of a rule's <c>when</c>. Ages are steps, and an agent's first step is at age 1.</summary>
[Phrase("a condition", Entries = typeof(Condition))]
public abstract record Condition
{
    private protected Condition()
    {
    }

    /// <summary>As it is written. It reads back as the same condition.</summary>
    internal abstract string Text { get; }

    /// <summary>What it looks for.</summary>
    internal virtual Percept? Sought => null;

    /// <summary>Whether it can hold only where there is such a thing as <see cref="Sought"/>.</summary>
    internal virtual bool NeedsSought => false;

    /// <summary>The name of the agent's value that it reads.</summary>
    internal virtual string? ValueName => null;

    /// <summary>For a timer: the ages at which it holds.</summary>
    internal virtual Ages? Ages => null;

    /// <summary>For a condition that holds by chance alone.</summary>
    internal virtual double? Chance => null;

    /// <summary>Whether it searches the world, and so is best tested last.</summary>
    internal virtual bool IsCostly => Sought is not null;

    /// <summary>Says which section it needs that a scene lacks, or gives null.</summary>
    internal virtual string? FindLack(Scene scene) => null;

    /// <exception cref="FormatException">The text is no condition.</exception>
    public static Condition Parse(string text) => Parse(Catalog.Default, text);

    /// <inheritdoc cref="Parse(string)"/>
    public static Condition Parse(Catalog catalog, string text) => (Condition)Phrases.Parse(typeof(Condition), text, catalog);

    public sealed override string ToString() => Text;

    /// <summary>The same with something else as <see cref="Sought"/>.</summary>
    internal virtual Condition WithSought(Percept sought) => this;

    /// <summary>The same with each of its distances changed.</summary>
    internal virtual Condition WithDistances(Func<double, double> change) =>
        Sought is { } sought ? WithSought(sought.WithDistances(change)) : this;
}

/// <summary>The multiples of <paramref name="Period"/> from <paramref name="First"/> to <paramref name="Last"/>.</summary>
internal readonly record struct Ages(long First, long Last, int Period = 1)
{
    public bool Include(int age) => age >= First && age <= Last && age % Period == 0;
}
