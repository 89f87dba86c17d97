using System.Text.Json.Nodes;
using static Swarmwright.Tests.Experiments;

namespace Swarmwright.Tests;

public class ParetoTests
{
    private static readonly Objective[] Costs = [new("a", -1), new("b", -1), new("c", -1)];

    [Fact]
    public void Fronts_are_those_that_comparing_every_pair_gives()
    {
        for (var seed = 0ul; seed < 50; seed++)
        {
            var random = new RandomStream(seed);
            var left = Enumerable.Range(1, 60).Select(id => Point(id, random.Below(6), random.Below(6), random.Below(6)))
                .ToList();
            var running = new ParetoFront(Costs);
            Array.ForEach([.. left.Chunk(7)], chunk => running.Add(chunk.Select(point => point.Design)));

            var fronts = Tradeoff.SortIntoFronts(left);

            Assert.Equal(fronts[0].Select(point => point.Design.Id).Order(), running.Designs.Select(design => design.Id).Order());
            foreach (var front in fronts)
            {
                Assert.Equal(
                    left.Where(point => !left.Exists(other => Dominates(other, point))), front.OrderBy(point => point.Design.Id));
                left.RemoveAll(front.Contains);
            }

            Assert.Empty(left);
        }

        static bool Dominates(Tradeoff one, Tradeoff other) => one.Costs.Zip(other.Costs).All(pair => pair.First <= pair.Second)
            && (!one.Costs.SequenceEqual(other.Costs) || one.Design.Id < other.Design.Id);
    }

    [Fact]
    public void Thinning_keeps_the_ends_and_one_of_a_cluster_and_a_listing_begins_with_the_compromise()
    {
        Tradeoff[] line = [.. new[] { 0, 49, 50, 51, 100 }.Select(at => Point(at, at, 1000 * (100 - at), 7))];

        Assert.Equal([0, 100], FrontSpacing.Thin(line, 2).Select(point => point.Design.Id).Order());
        Assert.Single(FrontSpacing.Thin(line, 3), point => point.Design.Id is > 0 and < 100);
        Assert.Equal([50, 0, 100], FrontSpacing.Spread(line).Take(3).Select(point => point.Design.Id));
    }

    [Fact]
    public void A_front_past_its_capacity_is_thinned_and_keeps_its_ends()
    {
        var front = new ParetoFront(Costs);

        front.Add(Enumerable.Range(1, 2100).Select(at => Point(at, at, -at, 0).Design));

        Assert.Equal((ParetoFront.Capacity / 2, 1, 2100), (front.Designs.Count, front.Designs[0].Id, front.Designs[^1].Id));
    }

    [Fact]
    public void Only_the_sign_of_a_weight_counts()
    {
        Assert.Equal(Outcome("{r_p: 1, t: -1}"), Outcome("{r_p: 0.01, t: -500, r_c: 0}"));
        Assert.NotEqual(Outcome("{r_p: 1, t: -1}"), Outcome("{r_p: 1, t: 1}"));

        static string Outcome(string objectives)
        {
            var evolution = new Evolution(Small("search=pareto", "generations=5", $"objectives={objectives}"));
            return string.Join(' ', AllDesigns(evolution).Concat(evolution.Designs).Select(design => design.Score.Hash));
        }
    }

    [Fact]
    public void The_json_has_the_front_of_the_whole_run()
    {
        using var folder = new TempFolder();
        folder.Write("small.yaml", SmallText);
        string[] changes = ["search=pareto", "objectives={r_p: 1, t: -1}"];

        var result = JsonNode.Parse(Programs.Swarm(
            folder.Root, "evolve", "small.yaml", "--store", "s.db", "--json", "--set", changes[0], "--set", changes[1]).Output)!;

        var all = AllDesigns(new Evolution(Small(changes))).Where(design => !design.Score.IsRunaway)
            .Select(design => (design.Id, Covered: design.Score.Terms["r_p"], Work: design.Score.Terms["t"]))
            .DistinctBy(design => (design.Covered, design.Work)).ToList();
        var expected = all
            .Where(own => !all.Exists(other => other != own && other.Covered >= own.Covered && other.Work <= own.Work))
            .OrderByDescending(design => design.Covered).ToList();
        Assert.True(expected.Count > 1 && (bool)result["best"]!["feasible"]!);
        Assert.Equal(expected, result["front"]!.AsArray()
            .Select(design => ((int)design!["id"]!, (double)design["terms"]!["r_p"]!, (double)design["terms"]!["t"]!)));
    }

    [Fact]
    public void The_front_of_a_scene_has_the_genes_of_its_designs()
    {
        using var folder = new TempFolder();
        folder.Write("own.yaml", $$"""
            seed: 1
            generations: 3
            scene: {{SmallScene}}
            vary: { agents.A.max_speed: [1, 5], agents.A.steering: { one_of: [weighted, thrust] } }
            target: { box: [4, 4, 4] }
            objectives: { r_p: 1, material: -1 }
            search: pareto
            """);

        var result = JsonNode.Parse(Programs.Swarm(folder.Root, "evolve", "own.yaml", "--store", "s.db", "--json").Output)!;

        var evolution = new Evolution(Experiment.Load(folder["own.yaml"]));
        evolution.Run();
        Assert.Equal(
            evolution.Front.Select(design => design.Scene.Agents[0])
                .Select(type => (type.MaxSpeed, $"{type.Steering}".ToLowerInvariant())),
            result["front"]!.AsArray().Select(design => design!["genes"]!)
                .Select(genes => ((double)genes["agents.A.max_speed"]!, (string)genes["agents.A.steering"]!)));
    }

    private static Tradeoff Point(int id, double a, double b, double c) => new(
        new Design(id, 1, "", [], new(new Scene()), new Score(0, "", new Dictionary<string, double>
        {
            ["a"] = a,
            ["b"] = b,
            ["c"] = c,
        })),
        Costs);
}
