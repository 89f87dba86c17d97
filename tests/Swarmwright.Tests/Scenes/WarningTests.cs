namespace Swarmwright.Tests;

public class WarningTests
{
    [Theory]
    [InlineData("{ when: sees template, do: build rod }", "never any template")]
    [InlineData("{ when: sees template door, do: place template door }", "never any template door")]
    [InlineData("{ do: build rod }, { when: sees body, do: die }", "never any body")]
    [InlineData("{ when: inside site, do: die }", "never any site")]
    [InlineData("{ when: chance 0, do: die }", "chance is 0")]
    [InlineData("{ when: [at 5, every 2], do: die }", "never hold together")]
    [InlineData("{ when: every 200, do: build rod }", "rewrite_every: 0")]
    [InlineData("{ when: at 3, do: die }, { when: at 3, do: build rod }", "at the age of 3")]
    [InlineData("{ when: at 150, do: die }", "100 steps")]
    [InlineData("{ do: [die, build rod] }", "never gets past 'die'")]
    [InlineData("{ do: focus agent }", "'centering' is 0")]
    public void A_rule_that_cannot_work_is_named(string rules, string reason) =>
        Assert.Contains(reason,
            Assert.Single(Scene.Parse($"steps: 100\nagents: {{ A: {{ rules: [{rules}] }} }}").FindWarnings()));

    [Fact]
    public void A_type_that_never_appears_and_a_grammar_that_never_applies_are_named()
    {
        var warnings = Scene.Parse("agents: { A: { rewrite_every: 0 }, B: {} }\ngrammar: A -> B").FindWarnings();

        Assert.Collection(warnings, first => Assert.Contains("never rewritten", first), second =>
            Assert.Contains("'B' ever appears", second));
    }

    [Fact]
    public void A_rule_that_is_said_never_to_fire_never_does()
    {
        var random = new Random(2);
        string[] conditions = ["every 2", "every 3", "at 4", "after 5", "until 3", "chance 0.5", "sees rod", "sees template",
            "sees agent B", "sees no body"];
        string[] actions =
            ["build rod", "build body", "place template", "become B", "become A", "die", "remove rod", "focus center"];
        var condemned = 0;
        for (var trial = 0; trial < 300; trial++)
        {
            var scene = Scene.Parse(
                $"seed: 1\nsteps: 30\ndefaults: {{ max_speed: 0, rewrite_every: 8 }}\nstart: {{ agent: A, count: 3 }}\n"
                + $"agents: {{ A: {{ rules: [{Rules()}] }}, B: {{ rules: [{Rules()}] }} }}");
            var warnings = scene.FindWarnings();
            foreach (var (index, count) in scene.Grown().RuleCounts.Index())
            {
                if (warnings.Any(warning => warning.StartsWith(
                    $"rule {index % 3 + 1} of '{count.Agent}' ({count.Rule}) can never", StringComparison.Ordinal)
                    || warning.Contains($"'{count.Agent}' ever appears", StringComparison.Ordinal)))
                {
                    Assert.True(count.Fired == 0, scene.ToYaml());
                    condemned++;
                }
            }
        }

        Assert.True(condemned > 300);

        string Rules() => string.Join(", ", Enumerable.Range(0, 3).Select(_ =>
            $"{{ when: [{string.Join(", ", random.GetItems(conditions, random.Next(3)))}], do: [{string.Join(", ", random.GetItems(actions, 2))}] }}"));
    }
}
