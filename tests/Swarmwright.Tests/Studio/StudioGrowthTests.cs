using System.Text.Json.Nodes;
using Swarmwright.Formats;
using Swarmwright.Studio;

namespace Swarmwright.Tests;

public sealed class StudioGrowthTests : StudioTest
{
    private const string Endless = "steps: 1000000000\nagents: { A: { trace_every: 0, rewrite_every: 0, random: 1 } }";
    private const string Runaway = "agents: { A: { rewrite_every: 1, sight: 0 } }\ngrammar: [A -> A A A A]";

    [Fact]
    public async Task Studio_grow_and_measure_give_one_hash()
    {
        using var folder = new TempFolder();
        using var tab = await FakeTab.OpenAsync(Studio.Address);
        var hash = (string?)JsonNode.Parse(Programs.Swarm(folder.Root, "grow", "tree", "--json").Output)!["hash"];
        Assert.Equal(hash, (string?)JsonNode.Parse(Programs.Swarm(folder.Root, "measure", "tree", "--json").Output)!["hash"]);
        Assert.Equal(hash, (string?)(await tab.GrowAsync(Tree))[^1].End!["hash"]);
        Assert.Equal(
            hash, (string?)(await tab.GrowAsync(Tree, order => order with { Agents = true, Tile = true }))[^1].End!["hash"]);
    }

    [Fact]
    public async Task A_drawn_seed_is_told_and_grows_the_same_again()
    {
        const string Scene = "steps: 50\nagents: { A: { random: 1 } }";
        using var tab = await FakeTab.OpenAsync(Studio.Address);
        var first = await tab.GrowAsync(Scene);
        var seed = long.Parse((string)first[0].Header["scene"]!["seed"]!, null);
        Assert.Equal((string?)first[^1].End!["hash"],
            (string?)(await tab.GrowAsync(Scene, order => order with { Seed = seed }))[^1].End!["hash"]);
    }

    [Fact]
    public async Task A_mistake_has_its_line_and_column()
    {
        var fault = (await GrowAsync("agents:\n  A: { sigt: 2 }")).Fault!;
        Assert.Equal((2, 8), ((int)fault["line"]!, (int)fault["column"]!));
        Assert.Contains("'sight'", (string?)fault["message"]);
    }

    [Theory]
    [InlineData(true, "more than 4,000 agents")]
    [InlineData(false, "more than 200,000 agents")]
    public async Task A_runaway_ends_alone_and_keeps_what_it_built(bool isTile, string cause)
    {
        using var tab = await FakeTab.OpenAsync(Studio.Address);
        await tab.SendAsync(new GrowthRequest(1, Endless));
        var last = (await tab.GrowAsync(Runaway, order => order with { Tile = isTile }))[^1];
        Assert.Contains(cause, (string?)last.End!["stopped"]);
        Assert.InRange((int)last.Header["progress"]!["parts"]!, 1000, 1_000_000);

        var neighbor = await tab.ReceiveAsync();
        Assert.Equal((1, null, null), (neighbor.Id, neighbor.End, neighbor.Fault));
    }

    [Fact]
    public async Task Raised_limits_do_not_let_a_scene_take_all_memory()
    {
        var fault =
            (await GrowAsync("agents: { A: }\nlimits: { agents: 50000000 }\nstart: [{ agent: A, count: 40000000 }]")).Fault;
        Assert.Contains("more than its limit on agents (2,000,000)", (string?)fault?["message"]);
    }

    [Fact]
    public async Task A_stop_ends_one_simulation_and_a_closed_tab_ends_all()
    {
        using (var tab = await FakeTab.OpenAsync(Studio.Address))
        {
            await tab.SendAsync(new GrowthRequest(1, Endless));
            await tab.SendAsync(new GrowthRequest(2, Endless));
            await RunningBecomes(2);
            await tab.SendAsync(new GrowthRequest(1));
            await RunningBecomes(1);
        }

        await RunningBecomes(0);

        async Task RunningBecomes(int count)
        {
            for (var tries = 0; tries < 6000 && Studio.Running != count; tries++)
            {
                await Task.Delay(10);
            }

            Assert.Equal(count, Studio.Running);
        }
    }

    [Fact]
    public async Task A_site_that_the_page_has_is_not_sent_again()
    {
        using var tab = await FakeTab.OpenAsync(Studio.Address);
        var first = (await tab.GrowAsync(Scene(steps: 1, sphere: 1)))[0];
        GrowthRequest Knowing(GrowthRequest order) => order with { KnownSite = (string?)first.Header["scene"]!["siteKey"] };
        Assert.NotEmpty(first.Words);
        Assert.Empty((await tab.GrowAsync(Scene(steps: 2, sphere: 1), Knowing))[0].Words);
        Assert.NotEmpty((await tab.GrowAsync(Scene(steps: 2, sphere: 2), Knowing))[0].Words);

        static string Scene(int steps, int sphere) =>
            $"steps: {steps}\nagents: {{ A: }}\nsite: [{{ sphere: {sphere}, at: [9, 0, 0] }}]";
    }

    /// <summary>The reference is the engine's own structure in every step, which the packets never saw.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Packets_at_any_intervals_hold_each_part_once_and_tell_what_stood_in_every_step(int seed)
    {
        var (random, changes) = (new Random(seed), new StructureChanges());
        var simulation = new Simulation(Scene.Parse($$"""
            seed: {{seed}}
            steps: 120
            defaults: { random: 1, centering: 0.5, view_angle: 3.2, trace_every: 7 }
            agents:
              Mason: { rules: [{ when: [chance 0.3], do: [build body, build body] }] }
              Borer: { rules: [{ when: [chance 0.4], do: [remove body] }] }
            start: [{ agent: Mason, count: 4, spread: 1 }, { agent: Borer, count: 4, spread: 1 }]
            """));
        var (stood, sent, removedAt, nodes) =
            (new List<(int, int)[]>(), new List<(int Step, int X)>(), new Dictionary<int, int>(), 0);
        while (!simulation.IsFinished)
        {
            simulation.Step();
            stood.Add([.. simulation.Structure.Elements.Select(
                element => (element.Step, BitConverter.SingleToInt32Bits(element.Position.X))).Order()]);
            if (simulation.IsFinished || random.Next(6) == 0)
            {
                var packet = changes.Pack(
                    simulation.Structure, [], lengths => new GrownHeader(0, lengths, null, new(0, 0, 0, [], null, null)));
                var (header, words) = Received.Of(packet.Bytes.Span);
                var tables = header["tables"]!;
                var (elementsAt, removalsAt) = (8 * (int)tables["nodes"]!, words.Length - 2 * (int)tables["removals"]!);
                nodes += elementsAt / 8;
                sent.AddRange(words[elementsAt..removalsAt].Chunk(14).Select(element => (element[3], element[4])));
                words[removalsAt..].Chunk(2).ToList().ForEach(removal => removedAt.Add(removal[0], removal[1]));
            }
        }

        var structure = simulation.Structure;
        Assert.True(structure.Removed.Count > 20 && structure.Elements.Count > 20);
        Assert.Equal((structure.Nodes.Count, structure.Elements.Count + structure.Removed.Count), (nodes, sent.Count));
        Assert.All(stood, (expected, index) => Assert.Equal(
            expected,
            sent.Where((element, number) => element.Step <= index + 1
                && removedAt.GetValueOrDefault(number, int.MaxValue) > index + 1).Order()));
    }

    [Fact]
    public void Packets_tell_which_pieces_of_trace_were_thickened_or_removed()
    {
        var simulation = Scenes.Plain("""
            agents:
              A: { trace_every: 1, radius: 1, rules: { when: at 2, do: die } }
              B: { rules: [{ when: at 4, do: thicken trace by 1 }, { when: at 6, do: remove trace }] }
            start: [{ agent: A, velocity: [0, 1, 0] }, { agent: B, velocity: [0, 0, 0] }]
            """);
        var (changes, radii, removals) = (new StructureChanges(), new List<float>(), new List<int>());
        for (var packets = 0; packets < 4; packets++)
        {
            var (header, words) = Received.Of(changes.Pack(
                simulation.After(2).Structure, [], lengths => new GrownHeader(0, lengths, null, new(0, 0, 0, [], null, null)))
                .Bytes.Span);
            var removalsAt = 8 * (int)header["tables"]!["nodes"]!;
            radii.AddRange(words[..removalsAt].Chunk(8).Select(node => BitConverter.Int32BitsToSingle(node[7])));
            removals.AddRange(words[removalsAt..]);
        }

        Assert.Equal([1, 1, 1, 2, 2], radii);
        Assert.Equal([~1, 4, ~4, 6], removals);
    }

    [Fact]
    public async Task Every_example_opens()
    {
        using var tab = await FakeTab.OpenAsync(Studio.Address);
        foreach (var (id, example) in Examples.All.Where(example => example.Kind == ExampleKind.Scene).Index())
        {
            await tab.SendAsync(new GrowthRequest(id, example.Text));
            Received first;
            while ((first = await tab.ReceiveAsync()).Id != id)
            {
                // What the example before had sent until it was stopped.
            }

            await tab.SendAsync(new GrowthRequest(id));
            Assert.True(first.Fault is null, $"{example.Name}: {first.Fault}");
        }
    }
}
