using System.Reflection;
using static Swarmwright.Tests.GraphScenes;

namespace Swarmwright.Tests;

public class GraphReadingTests
{
    /// <param name="place">The text at which the error must point.</param>
    [Theory]
    [InlineData("when: [at 1, seees B_i], do: steer", "seees", "unknown relation 'seees'; the nearest predicate is 'sees'")]
    [InlineData("when: sees B_0 B_1, do: steer", "sees", "wrong number of arguments; expected 'sees NODE'")]
    [InlineData("do: [steer, keep from B_0]", "keep", "wrong number of arguments; expected 'keep DISTANCE from NODE'")]
    [InlineData("when: [sees B_0, B_0 sees B_1], do: steer", "B_0 sees", "reaches only the edges that start at its own node")]
    [InlineData("when: sees B_0, do: B_0 reposition", "B_0 repo", "reaches only the edges that start at its own node")]
    [InlineData("do: [steer, bond to B_0]", "bond", "it is a new node, and needs 'initialize B_0' first")]
    [InlineData("when: not sees B_0, do: remove B_0", "remove", "no predicate under 'when' finds 'B_0'")]
    [InlineData("when: sees B_0, do: initialize B_0", "initialize", "is there already")]
    [InlineData("do: initialize B_i", "initialize", "a number as its index")]
    [InlineData("when: sees B, do: steer", "sees", "'B_0' for one, 'B_i' for each")]
    [InlineData("when: sees Bb_0, do: steer", "sees", "the agent 'Bb' is not defined")]
    [InlineData("when: tmie > 3, do: steer", "tmie", "the nearest there is 'time'")]
    [InlineData("when: chance 2, do: steer", "chance", "a probability from 0 to 1")]
    [InlineData("when: every 0, do: steer", "every", "a whole number of 1 or more")]
    [InlineData("when: reposition, do: steer", "reposition", "belongs under 'do'")]
    public void A_wrong_rule_is_refused_with_its_place(string rule, string place, string cause)
    {
        var line = $"A: {{ data: time = 0, rules: [{{ do: steer }}, {{ {rule} }}] }}";

        var error = Assert.Throws<InputException>(() => Scene.Parse(Text(line, Row("A0"))));

        Assert.Equal((6, line.IndexOf(place, StringComparison.Ordinal) + 3), (error.Line, error.Column));
        Assert.Contains(cause, error.Cause);
    }

    [Theory]
    [InlineData("D: {}", "", "oldest_first", "graph.genotypes.D")]
    [InlineData("A: {}", "", "random", "graph.order: expected oldest_first")]
    [InlineData("A: { data: [x = 1, x = 2] }", "", "oldest_first", "'x' is repeated")]
    public void What_the_model_cannot_use_is_refused(string genotypes, string more, string order, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Scene.Parse(Text(genotypes, Row("A0"), more, order))).Cause);

    [Fact]
    public void Keys_without_effect_and_types_that_never_appear_are_warned_of()
    {
        var text = Text("A: { rules: { do: become B } }", Row("A0"))
            .Replace("B: {}", "B: { crowding: 3, trace_every: 0 }", StringComparison.Ordinal);

        Assert.Collection(
            Scene.Parse(text).FindWarnings(),
            warning => Assert.StartsWith("'crowding' of 'B' has no effect", warning),
            warning => Assert.StartsWith("no node of the type 'C' ever appears", warning));
    }

    [Fact]
    public void The_reference_has_a_wording_that_reads_for_every_built_in_relation()
    {
        var reader = new ClauseReader(Scene.Parse("agents: { Boid: { data: time = 0 } }"), Relations.BuiltIn);
        var described = new[] { typeof(GraphCondition), typeof(GraphAction) }.SelectMany(phrase =>
            phrase.GetCustomAttributes<UsageAttribute>()
                .Select(usage => reader.Read(usage.Example, phrase == typeof(GraphCondition), 0).Relation));

        Assert.Empty(Relations.BuiltIn.All.Except(described));
    }

    [Fact]
    public void Any_jumble_of_words_runs_or_is_refused_as_input()
    {
        string[] words = [.. Relations.BuiltIn.All.SelectMany(relation => relation.Words).Distinct()];
        string[] arguments =
            ["A_0", "B_i", "any_1", "B", "x", "0", "1", "-1", "0.5", "1e9", "NaN", ">", "self", "not", "_", "_0"];
        var (random, ran) = (new Random(1), 0);
        for (var trial = 0; trial < 3000; trial++)
        {
            var rule = $"when: '{Phrase([.. BuiltInRelations.Predicates, .. Shared(typeof(Condition))])}', "
                + $"do: '{Phrase([.. BuiltInRelations.Performances, .. Shared(typeof(RuleAction))])}'";
            try
            {
                var simulation = Start($"A: {{ data: x = 0, rules: {{ {rule} }} }}", Row("A0 A0 B1")).After(3);
                Assert.All(
                    simulation.Graphs().Nodes, node => Assert.True(float.IsFinite(node.Position.X + node.Velocity.X), rule));
                ran++;
            }
            catch (InputException error)
            {
                Assert.Equal(6, error.Line);
            }
        }

        Assert.InRange(ran, 20, 2900);

        static IEnumerable<PhrasePattern> Shared(Type phrase) => Phrases.EntriesOf(phrase, Catalog.BuiltIn)
            .SelectMany(entry => entry.Usages).Select(usage => new PhrasePattern(usage.Example.Replace("time", "VALUE")));

        string Phrase(PhrasePattern[] relations) => string.Join(' ', random.GetItems(relations, 1)[0].Words.Select(word =>
            Relation.IsArgument(word) ? random.GetItems(arguments, 1)[0] : random.Next(12) == 0
                ? random.GetItems(words, 1)[0]
                : word));
    }

    [Theory]
    [InlineData("sees NODE")]
    [InlineData("NODE is near")]
    [InlineData("between NODE and NODE")]
    public void A_wording_that_is_taken_or_is_no_edge_cannot_be_registered(string wording) =>
        Assert.Throws<ArgumentException>(() => Relations.BuiltIn.WithPredicate(wording, (_, _, _) => true));

    [Fact]
    public void A_custom_relation_is_known_only_to_the_scenes_that_are_given_it()
    {
        var text = Text("A: { rules: { when: high, do: steer } }", Row("A0"));
        var scene = Scene.Parse(text, relations: Relations.BuiltIn.WithPredicate("high", (_, _, _) => true));

        Assert.Equal(1, new Simulation(scene).After(1).RuleCounts[0].Fired);
        Assert.Contains("unknown relation 'high'", Assert.Throws<InputException>(() => Scene.Parse(scene.ToYaml())).Cause);
    }

    [Fact]
    public void A_predicate_is_given_nothing_that_can_change_a_node()
    {
        Assert.True(typeof(NodeView).IsByRefLike);
        Assert.All(
            typeof(NodeView).GetProperties(), property => Assert.False(property.CanWrite || property.PropertyType.IsByRef));
        Assert.Empty(typeof(NodeView).GetFields());
    }
}
