namespace Swarmwright;

/// <summary>One action of a rule's <c>do</c>.</summary>
[Phrase("an action", Entries = typeof(RuleAction))]
public abstract record RuleAction
{
    private protected RuleAction()
    {
    }

    /// <inheritdoc cref="Condition.Text"/>
    internal abstract string Text { get; }

    internal virtual Effects Effects => Effects.None;

    /// <inheritdoc cref="Condition.Sought"/>
    internal virtual Percept? Sought => null;

    /// <summary>The element or template that it leaves.</summary>
    internal virtual Percept? Leaves => null;

    /// <summary>The name of the agent's value that it changes.</summary>
    internal virtual string? ValueName => null;

    /// <summary>The distances and shares that it takes, which may name values.</summary>
    internal virtual IEnumerable<Amount> Amounts => [];

    /// <summary>The types that it names to be made.</summary>
    internal virtual IReadOnlyList<string> Offspring => [];

    /// <exception cref="FormatException">The text is no action.</exception>
    public static RuleAction Parse(string text) => Parse(Catalog.Default, text);

    /// <inheritdoc cref="Parse(string)"/>
    public static RuleAction Parse(Catalog catalog, string text) => (RuleAction)Phrases.Parse(typeof(RuleAction), text, catalog);

    public sealed override string ToString() => Text;

    /// <summary>Whether it has one of these effects.</summary>
    internal bool Has(Effects any) => (Effects & any) != 0;

    /// <summary>The same with other names for its <see cref="Offspring"/>.</summary>
    internal virtual RuleAction WithOffspring(IEnumerable<string> names) => this;

    /// <inheritdoc cref="Condition.WithSought"/>
    internal virtual RuleAction WithSought(Percept sought) => this;

    /// <inheritdoc cref="Condition.WithDistances"/>
    internal virtual RuleAction WithDistances(Func<double, double> change) =>
        Sought is { } sought ? WithSought(sought.WithDistances(change)) : this;
}

/// <summary>What checks, warnings and breeding need to know of an action without running it.</summary>
[Flags]
internal enum Effects
{
    None = 0,

    /// <summary>The agent is gone afterwards, and does nothing more.</summary>
    EndsAgent = 1,
    ExtendsTrace = 2,
    BuildsElement = 4,
    SetsFocus = 8,

    /// <summary>It makes the agents that the scene's grammar names.</summary>
    Rewrites = 16,

    /// <summary>An extension's action may leave any element or template.</summary>
    LeavesAnything = 32,
    Carves = 64,
    Paves = 128,
    AddsToStructure = ExtendsTrace | BuildsElement | LeavesAnything,
}
