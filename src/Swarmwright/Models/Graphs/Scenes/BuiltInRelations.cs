namespace Swarmwright;

/// <summary>What a relation tests or does, in whichever wording. The predicates come first.</summary>
internal enum Meaning
{
    Sees,
    Within,
    Bonded,
    Older,
    Compare,
    Chance,
    Condition,
    CustomPredicate,
    Reposition,
    Accelerate,
    Steer,
    Keep,
    Increase,
    Set,
    Initialize,
    Remove,
    Become,
    Bond,
    Unbond,
    BuildStrut,
    Action,
    CustomPerformance,
}

/// <summary>
/// The relations that every scene file may use. <see cref="GraphCondition"/> and <see cref="GraphAction"/> describe them.
/// </summary>
internal static class BuiltInRelations
{
    public static Relation Sees { get; } = new("sees NODE", Meaning.Sees) { Scope = Scope.Sight };

    /// <summary>Stand for the catalog's conditions and actions, which are loops in the graphs.</summary>
    public static Relation Condition { get; } = new("condition", Meaning.Condition);

    /// <inheritdoc cref="Condition"/>
    public static Relation Action { get; } = new("action", Meaning.Action);

    public static Relation[] Predicates { get; } =
    [
        Sees,
        new("within DISTANCE of NODE", Meaning.Within) { Scope = Scope.Distance },
        new("bonded to NODE", Meaning.Bonded) { Scope = Scope.Bonds },
        new("older than NODE", Meaning.Older),
        new("finds NODE with VALUE COMPARISON NUMBER", Meaning.Compare),
        new("chance PROBABILITY for NODE", Meaning.Chance),
    ];

    public static Relation[] Performances { get; } =
    [
        new("reposition", Meaning.Reposition),
        new("accelerate by NODE", Meaning.Accelerate),
        new("steer", Meaning.Steer),
        new("keep DISTANCE from NODE", Meaning.Keep),
        new("increase VALUE of NODE by NUMBER", Meaning.Increase),
        new("set VALUE of NODE to NUMBER", Meaning.Set),
        new("initialize NODE", Meaning.Initialize),
        new("initialize NODE DISTANCE behind", Meaning.Initialize),
        new("remove self", Meaning.Remove),
        new("remove NODE", Meaning.Remove),
        new("become NAME", Meaning.Become),
        new("bond to NODE", Meaning.Bond),
        new("unbond from NODE", Meaning.Unbond),
        new("build strut to NODE", Meaning.BuildStrut),
    ];
}
