namespace Swarmwright;

/// <summary>Tells whether a condition holds. It may be called from many threads at once, and must change nothing.</summary>
/// <param name="numbers">What the rule gives for each argument of the wording.</param>
public delegate bool AgentTest(AgentView agent, ReadOnlySpan<double> numbers);

/// <summary>Does an action. Actions are done one at a time.</summary>
/// <inheritdoc cref="AgentTest"/>
public delegate void AgentAct(AgentHandle agent, ReadOnlySpan<double> numbers);

/// <summary>A condition of your own, for the <c>when</c> of swarm grammars and graph grammars.</summary>
/// <param name="wording">
/// Plain words, and a word in capitals for each argument, as in <c>"above DISTANCE"</c>. An argument is a <c>NUMBER</c>, a
/// <c>PROBABILITY</c>, a whole number of <c>STEPS</c>, or a <c>DISTANCE</c>, which is scaled with the scene.
/// </param>
/// <param name="example">The wording with numbers, for the reference and for completion in editors.</param>
/// <exception cref="ArgumentException">The wording is not valid, or the example does not fit it.</exception>
public sealed class ConditionEntry(string wording, string example, string meaning, AgentTest holds)
    : CatalogEntry(wording, meaning), IPhraseEntry
{
    private readonly ExtensionWording wording = new(wording, example, meaning);
    private readonly AgentTest holds = holds ?? throw new ArgumentNullException(nameof(holds));

    Type IPhraseEntry.Phrase => typeof(Condition);

    IReadOnlyList<string> IPhraseEntry.Keywords => wording.Keywords;

    IReadOnlyList<UsageAttribute> IPhraseEntry.Usages => wording.Usages;

    object IPhraseEntry.Read(string text) => new Phrase(this, wording.Read(text));

    private sealed record Phrase(ConditionEntry Own, double[] Numbers) : Condition, ICondition, IExtensionPhrase
    {
        public CatalogEntry Entry => Own;

        internal override string Text => Own.wording.Write(Numbers);

        public Test Compile(RuleScope scope) =>
            (in agent) => Own.holds(new AgentView(in agent, scope.Swarm, scope.Draw), Numbers);

        internal override Condition WithDistances(Func<double, double> change) =>
            this with { Numbers = Own.wording.Read(Own.wording.WithDistances(Text, change)) };
    }
}

/// <summary>An action of your own, for the <c>do</c> of swarm grammars and graph grammars.</summary>
/// <inheritdoc cref="ConditionEntry"/>
public sealed class ActionEntry(string wording, string example, string meaning, AgentAct act)
    : CatalogEntry(wording, meaning), IPhraseEntry
{
    private readonly ExtensionWording wording = new(wording, example, meaning);
    private readonly AgentAct act = act ?? throw new ArgumentNullException(nameof(act));

    Type IPhraseEntry.Phrase => typeof(RuleAction);

    IReadOnlyList<string> IPhraseEntry.Keywords => wording.Keywords;

    IReadOnlyList<UsageAttribute> IPhraseEntry.Usages => wording.Usages;

    object IPhraseEntry.Read(string text) => new Phrase(this, wording.Read(text));

    private sealed record Phrase(ActionEntry Own, double[] Numbers) : RuleAction, IAction, IExtensionPhrase
    {
        public CatalogEntry Entry => Own;

        internal override string Text => Own.wording.Write(Numbers);

        internal override Effects Effects => Effects.LeavesAnything;

        public Act Compile(RuleScope scope) => (ref agent) => Own.act(new AgentHandle(ref agent, scope), Numbers);

        internal override RuleAction WithDistances(Func<double, double> change) =>
            this with { Numbers = Own.wording.Read(Own.wording.WithDistances(Text, change)) };
    }
}

/// <summary>The wording of an extension's phrase, whose arguments are all numbers.</summary>
internal sealed class ExtensionWording : PhrasePattern
{
    public ExtensionWording(string wording, string example, string meaning) : base(wording)
    {
        if (IsArgument(Words[0]) || Words[0].ToUpperInvariant() is "NOT" or "SELF"
            || Words.Any(word => IsArgument(word) && !StandsForNumber(word)))
        {
            throw new ArgumentException(
                $"'{wording}' must begin with a word of its own, and may have only {Number}, {Share}, {Steps} and {Distance}.",
                nameof(wording));
        }

        (Keywords, Usages) = ([Words[0].ToLowerInvariant()], [new(example, meaning)]);
        try
        {
            Read(example);
        }
        catch (FormatException error)
        {
            throw new ArgumentException(error.Message, nameof(example), error);
        }
    }

    public IReadOnlyList<string> Keywords { get; }

    public IReadOnlyList<UsageAttribute> Usages { get; }

    /// <exception cref="FormatException">The text does not fit.</exception>
    public double[] Read(string text)
    {
        try
        {
            return Split(text) is var written && Fits(written)
                ? [.. Words.Zip(written).Where(pair => IsArgument(pair.First))
                    .Select(pair => ReadNumber(pair.First, pair.Second))]
                : throw new FormatException($"expected '{this}', as in '{Usages[0].Example}'");
        }
        catch (FormatException error)
        {
            throw new Words(text).Error(error.Message);
        }
    }

    public string Write(double[] numbers)
    {
        var next = 0;
        return string.Join(' ', Words.Select(word => IsArgument(word) ? Wording.Number(numbers[next++]) : word));
    }
}
