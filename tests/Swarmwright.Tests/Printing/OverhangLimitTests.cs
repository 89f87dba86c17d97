namespace Swarmwright.Tests;

public sealed class OverhangLimitTests
{
    private const string Wanderer = "random: 9, drift: [3, -2, 0], rewrite_every: 0, max_overhang: LIMIT";
    private const string Start = "start: [{ agent: A, count: 6, at: [0, 1, 0], spread: [2, 0, 2], velocity: [1, -1, 0] }]";

    [Theory]
    [InlineData($"agents: {{ A: {{ {Wanderer} }} }}, {Start}")]
    [InlineData($"agents: {{ A: {{ {Wanderer} }} }}, {Start}, site: [{{ sphere: 4, at: [1, 7, 0], as: surface }}]")]
    [InlineData($"agents: {{ A: {{ {Wanderer} }} }}, {Start}, site: [{{ box: [90, 1, 90], at: [0, 6, 0] }}]")]
    [InlineData($"agents: {{ A: {{ {Wanderer}, rules: [{{ when: every 20, do: connect within 5 }}] }} }}, {Start}")]
    [InlineData($"garden: {{ varieties: {{ V: {{ agents: {{ A: {{ {Wanderer} }} }}, {Start} }} }}, "
        + "actions: [{ step: 0, do: [plant V at 0 0 0] }] }")]
    [InlineData($"agents: {{ A: {{ {Wanderer}, view_angle: 7 }} }}, {Start}, graph: {{ genotypes: {{ A: {{ rules: ["
        + "{ do: [steer, reposition] }, { when: [every 10], do: [extend trace] }, "
        + "{ when: [every 20, sees A_i], do: [build strut to A_i] }] } } }")]
    public void No_piece_of_trace_leans_past_the_limit_though_many_would(string keys)
    {
        Assert.InRange(Leans(180).Max(), 60, 90);
        Assert.InRange(Leans(35).Max(), 30, 35.05);

        IEnumerable<double> Leans(int limit)
        {
            var text = $"{{ seed: 3, steps: 80, dt: 0.1, {keys.Replace("LIMIT", $"{limit}", StringComparison.Ordinal)} }}";
            var nodes = Scene.Parse(text).Grown().Structure.Nodes;
            return from node in nodes
                   where node.Parent >= 0
                   let piece = node.Position - nodes[node.Parent].Position
                   select double.RadiansToDegrees(Math.Acos(Math.Min(1, Math.Abs(piece.Y) / piece.Length())));
        }
    }

    [Fact]
    public void An_agent_that_flies_level_is_tilted_up_and_keeps_its_speed_and_bearing()
    {
        var agent = Scene.Parse("""
            { seed: 1, steps: 10, dt: 0.5, agents: { A: { max_overhang: 30 } }, start: [{ agent: A, velocity: [0, 0, -2] }] }
            """).Grown().Structure.Agents[0];

        Assert.InRange(Vector3.Distance(agent.Position, new(0, 10 * MathF.Sqrt(0.75f), -5)), 0, 1e-4);
    }
}
