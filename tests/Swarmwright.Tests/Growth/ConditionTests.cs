using static Swarmwright.Tests.Scenes;

namespace Swarmwright.Tests;

public class ConditionTests
{
    /// <summary>A flies along x at one unit a step, so step n is decided from x = n - 1.</summary>
    [Theory]
    [InlineData("every 4", "4 8 12")]
    [InlineData("at 5", "5")]
    [InlineData("after 9", "10 11 12")]
    [InlineData("until 2", "1 2")]
    [InlineData("every 2, every 3", "6 12")]
    [InlineData("chance 0", "")]
    [InlineData("chance 1, until 3", "1 2 3")]
    [InlineData("sees agent", "3 4 5 6 7 8")]
    [InlineData("sees agent Post", "3 4 5 6")]
    [InlineData("sees agent Pole", "5 6 7 8")]
    [InlineData("sees 2 agents", "5 6")]
    [InlineData("sees no agent", "1 2 9 10 11 12")]
    [InlineData("sees fewer than 2 agents, sees at least 1 agent", "3 4 7 8")]
    [InlineData("sees body", "3 4 5 6")]
    [InlineData("sees rod", "5 6 7 8")]
    [InlineData("sees 2 elements", "5 6")]
    [InlineData("sees 3 elements", "")]
    [InlineData("sees template", "3 4 5 6 10 11 12")]
    [InlineData("sees template door", "3 4 5 6")]
    [InlineData("sees site", "6 7 8 9 10 11")]
    [InlineData("sees site ball", "6 7 8 9 10 11")]
    [InlineData("inside site", "10 11")]
    [InlineData("outside site ball, after 8", "9 12")]
    public void A_rule_fires_in_the_steps_worked_out_by_hand(string when, string steps)
    {
        var simulation = Plain($$"""
            agents:
              A: { sight: 3.5, view_angle: 1, rules: [{ when: [{{when}}], do: [focus center] }] }
              Post: { rules: [{ when: at 1, do: [build body, place template door] }] }
              Pole: { rules: [{ when: at 1, do: [build rod] }] }
            templates: [[12, 0, 0]]
            site: [{ name: ball, sphere: 1.2, at: [9.5, 0, 0], as: landmark }]
            start:
              - { agent: A, velocity: [1, 0, 0] }
              - { agent: Post, at: [5.25, 0, 0], velocity: [0, 0, 0] }
              - { agent: Pole, at: [7.25, 0, 0], velocity: [0, 0, 0] }
            """);
        var fired = new List<int>();
        for (var step = 1; step <= 12; step++)
        {
            if (simulation.After(1).RuleCounts[0].Fired > fired.Count)
            {
                fired.Add(step);
            }
        }

        Assert.Equal(steps, string.Join(' ', fired));
    }

    [Fact]
    public void Chances_have_their_probability_and_are_independent()
    {
        var counts = Plain("""
            agents:
              A:
                rules:
                  - { when: [chance 0.3], do: [focus center] }
                  - { when: [chance 0.5, chance 0.5], do: [focus center] }
            """).After(10_000).RuleCounts;

        Assert.InRange(counts[0].Fired, 2820, 3180);
        Assert.InRange(counts[1].Fired, 2330, 2670);
    }

    [Fact]
    public void A_child_s_timers_count_from_its_birth() => Assert.Equal(
        [7, 11],
        Plain("agents: { A: { rules: { when: at 3, do: spawn B } }, B: { rules: { when: every 4, do: build rod } } }")
            .After(12).Structure.Elements.Select(element => element.Step));

    [Fact]
    public void What_is_built_or_born_in_a_step_is_seen_from_the_next()
    {
        var counts = Plain("""
            agents:
              A:
                max_speed: 0
                template_life: 3
                rules:
                  - { when: at 2, do: [build body, place template, spawn B] }
                  - { when: sees body, do: focus center }
                  - { when: sees agent, do: focus center }
                  - { when: sees template, do: focus center }
              B: { max_speed: 0 }
            """).After(10).RuleCounts;

        Assert.Equal([1, 8, 8, 3], counts.Select(count => count.Fired));
    }

    [Theory]
    [InlineData(1, 3f)]
    [InlineData(2, 0.05f)]
    [InlineData(3, 8f)]
    public void The_index_finds_what_a_look_at_everything_finds(int seed, float spread)
    {
        var (random, index, standing) = (new Random(seed), new PointIndex(2), new Dictionary<int, Vector3>());
        var found = 0;
        for (var id = 0; id < (seed == 3 ? 24_000 : 6000); id++)
        {
            index.Add(id, standing[id] = id % 3 == 0 ? Vector3.One * spread * (id % 4) / 4 : Point(spread));
            foreach (var old in seed == 3 ? [random.Next(9 * id + 1)] : new[] { id - 1500, random.Next(id + 1) })
            {
                if (standing.Remove(old, out var position))
                {
                    index.Remove(old, position);
                }
            }

            if (id % (seed == 3 ? 101 : 11) == 0)
            {
                var view = new View(Point(spread), Point(id % 4), 2 * random.NextSingle(), View.ConeOf(4 * random.NextDouble()));
                var seen = standing.Where(point => view.Sees(point.Value, out _))
                    .OrderBy(point => Portable.LengthSquared(point.Value - view.Position)).ThenBy(point => point.Key).ToList();
                var (all, nearest) = (new SightQuery(view, 1_000_000), new SightQuery(view, SightQuery.ForNearest));
                index.Look(ref all);
                index.Look(ref nearest);

                Assert.Equal((seen.Count, seen.Count > 0 ? seen[0].Key : -1), (all.Count, nearest.Nearest));
                found += seen.Count;
            }
        }

        Assert.True(found > 10);

        Vector3 Point(float reach) =>
            new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()) * 2 * reach - new Vector3(reach);
    }
}
