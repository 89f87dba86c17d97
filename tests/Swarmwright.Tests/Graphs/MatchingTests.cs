namespace Swarmwright.Tests;

/// <summary>Random rules over random relations, against a matcher that tries every assignment of nodes.</summary>
public class MatchingTests
{
    private static readonly string[] Names = ["A", "B", "any"];
    private static readonly string[] Binary =
        ["sees {0}", "within 3 of {0}", "likes {0}", "trusts {0}", "older than {0}", "bonded to {0}"];

    [Theory]
    [InlineData(400, 9)]
    [InlineData(6, 300)]
    public void Agrees_with_brute_force(int trials, int mostNodes)
    {
        var (matched, unmatched) = (0, 0);
        for (var seed = 0; seed < trials; seed++)
        {
            var random = new Random(seed);
            var count = mostNodes > 100 ? mostNodes : random.Next(2, mostNodes);
            var rules = Enumerable.Range(0, 3).Select(_ => RandomHead(random, count > 100 ? 1 : 3)).ToList();
            var simulation = Start(rules, count, seed).After(1);
            var nodes = simulation.Structure.Agents;
            var actual = simulation.Graphs().Performances.ToLookup(edge => (edge.Source, edge.Rule), edge => edge.Target);
            foreach (var (node, (index, rule)) in nodes.SelectMany(_ => rules.Index(), (node, rule) => (node, rule)))
            {
                var expected = BruteForce(rule, node, nodes, seed);
                Assert.True(
                    expected.SequenceEqual(actual[(node.Id, index)]), $"seed {seed}, node {node.Id}: {string.Join(", ", rule)}");
                (matched, unmatched) = expected.Count > 1 ? (matched + 1, unmatched) : (matched, unmatched + 1);
            }
        }

        Assert.True(matched > 300 && unmatched > 300, $"{matched} matches with other nodes, {unmatched} without");
    }

    [Fact]
    public void Tests_only_the_predicates_and_names_that_rules_ask_for()
    {
        var asked = new List<string>();
        var relations = Relations.BuiltIn.WithPredicate("likes NODE", (self, other, _) => Note($"{self.Id} likes {other.Id}"))
            .WithPredicate("fears NODE", (_, _, _) => Note("fears"));
        var text = GraphScenes.Text(
            "A: { rules: [{ when: [sees B_i, likes B_i], do: steer }, { when: [likes B_0, sees B_0], do: steer }] }",
            GraphScenes.Row("A0 B1 C1 B50 A100"));

        var graphs = new Simulation(Scene.Parse(text, relations: relations), threads: 1).Graphs();

        Assert.Equal(["0 likes 1"], asked);
        Assert.Equal("0 sees 1; 0 likes 1", graphs.Predicates.Written());

        bool Note(string question)
        {
            asked.Add(question);
            return true;
        }
    }

    [Fact]
    public void The_neighbor_graph_of_an_ordinary_scene_has_what_its_next_step_sees()
    {
        var simulation = Scenes.Plain("""
            agents: { A: { view_angle: 1.5, cohesion: 0.1 }, B: { sight: 2 } }
            start: [{ agent: A, count: 200, spread: 12, random_speed: 1 }, { agent: B, count: 200, spread: 12, random_speed: 1 }]
            """).After(2);
        var (edges, before) = (simulation.Graphs().Predicates.Count, simulation.NeighborsSeen);

        Assert.InRange(edges, 500, 5000);
        Assert.Equal(edges, simulation.After(1).NeighborsSeen - before);
    }

    private static bool Table(int seed, int relation, int source, int target) =>
        KeyedRandom.Mix((ulong)(((seed * 4 + relation) * 1000L + source) * 1000 + target)) % 3 > 0;

    private static bool Tied(int seed, int one, int other) => !Table(seed, 2, Math.Min(one, other), Math.Max(one, other));

    private static List<Part> RandomHead(Random random, int mostTerms)
    {
        var head = new List<Part>();
        for (var term = random.Next(mostTerms); term >= 0; term--)
        {
            var node = $"{Names[random.Next(3)]}_{(random.Next(3) == 0 ? $"{(char)('i' + term)}" : $"{term}")}";
            head.AddRange(Enumerable.Range(0, random.Next(1, 3))
                .Select(_ => new Part(random.Next(Binary.Length), node, random.Next(5) == 0)));
        }

        return random.Next(4) == 0 ? [.. head, new Part(-1, null, random.Next(2) == 0)] : head;
    }

    private static string[] Found(List<Part> head) =>
        [.. head.Where(part => !part.IsNegated).Select(part => part.Node).OfType<string>().Distinct()];

    private static Simulation Start(List<List<Part>> heads, int count, int seed)
    {
        var relations = Relations.BuiltIn
            .WithPredicate("likes NODE", (self, other, _) => Table(seed, 0, self.Id, other.Id))
            .WithPredicate("trusts NODE", (self, other, _) => Table(seed, 1, self.Id, other.Id))
            .WithPredicate("tied to NODE", (self, other, _) => self.Age == 1 && Tied(seed, self.Id, other.Id))
            .WithPredicate("awake", (self, _, _) => Table(seed, 3, self.Id, 0))
            .WithPerformance("greet NODE", (_, _, _) => { })
            .WithPerformance("nod", (_, _, _) => { });
        var rules = string.Join(", ", heads.Select(head =>
            $"{{ when: [{string.Join(", ", head)}], do: [nod{string.Concat(Found(head).Select(node => $", greet {node}"))}] }}"));
        var bonding = rules.Contains("bonded", StringComparison.Ordinal) ? ", { when: tied to any_i, do: bond to any_i }" : "";
        var genotype = $"{{ rules: [{rules}{bonding}] }}";
        var group = $"spread: {(count > 100 ? 12 : 3)}, random_speed: 1";
        var text = GraphScenes.Text(
            $"A: {genotype}, B: {genotype}",
                $"{{ agent: A, count: {count / 2}, {group} }}, {{ agent: B, count: {count - count / 2}, {group} }}");
        var scene = Scene.Parse(text.Replace("view_angle: 3.2", "view_angle: 2", StringComparison.Ordinal), relations: relations);
        return new Simulation(scene with { Seed = seed });
    }

    /// <returns>The node itself, then what each node of the head stands for; nothing without a match.</returns>
    private static List<int> BruteForce(List<Part> head, AgentState self, IReadOnlyList<AgentState> all, int seed)
    {
        var (others, found) = (all.Where(node => node.Id != self.Id).ToList(), Found(head));
        var holdsAlone = head.Where(part => part.Node is null || !found.Contains(part.Node)).All(part => part.Node is null
            ? Table(seed, 3, self.Id, 0) != part.IsNegated
            : !others.Exists(other => IsNamed(part.Node, other) && Holds(part.Relation, other)));
        string[] fixedNodes = [.. found.Where(node => char.IsDigit(node[^1]))];
        var assignments = fixedNodes.Aggregate(
            (IEnumerable<int[]>)[[]], (soFar, node) =>
                soFar.SelectMany(_ => Fitting(node), (chosen, next) => (int[])[.. chosen, next]));
        foreach (var chosen in assignments.Where(chosen => holdsAlone && chosen.Distinct().Count() == chosen.Length))
        {
            var sets = found.Select(
                node => fixedNodes.Contains(node) ? [chosen[Array.IndexOf(fixedNodes, node)]] : Fitting(node).Except(chosen));
            if (sets.All(set => set.Any()))
            {
                return [self.Id, .. sets.SelectMany(set => set)];
            }
        }

        return [];

        static bool IsNamed(string node, AgentState other) => node[0] == 'a' || node[0] - 'A' == other.Type;

        IEnumerable<int> Fitting(string node) => others
            .Where(other => IsNamed(node, other)
                && head.TrueForAll(part => part.Node != node || Holds(part.Relation, other) != part.IsNegated))
            .Select(other => other.Id);

        bool Holds(int relation, AgentState other) => (relation, Offset: other.Position - self.Position) switch
        {
            (0, var offset) =>
                offset.Length() <= 5 && Math.Acos(Vector3.Dot(Vector3.Normalize(offset), self.Velocity) * 0.9999999) <= 2,
            (1, var offset) => offset.Length() <= 3,
            (2 or 3, _) => Table(seed, relation - 2, self.Id, other.Id),
            (4, _) => self.Id < other.Id,
            _ => Tied(seed, self.Id, other.Id),
        };
    }

    private sealed record Part(int Relation, string? Node, bool IsNegated)
    {
        public override string ToString() =>
            (IsNegated ? "not " : "") + (Node is null ? "awake" : Binary[Relation]
                .Replace("{0}", Node, StringComparison.Ordinal));
    }
}
