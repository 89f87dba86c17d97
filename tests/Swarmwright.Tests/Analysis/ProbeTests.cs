namespace Swarmwright.Tests;

public class ProbeTests
{
    /// <summary>Its agents multiply in each step.</summary>
    private static readonly Scene Boom = Scene.Parse(
        "{ seed: 1, steps: 6, agents: { A: { rules: [{ when: chance 1, do: spawn A }] } } }");

    private static readonly Watcher<double> AgentSteps = new(_ => 0, (sum, probe) => sum + probe.Read("agents"));

    private static readonly Term Total =
        new("total", "Agent-steps.", probe => probe.Read(AgentSteps)) { Watchers = [AgentSteps] };

    [Fact]
    public void A_watcher_sees_each_step_once_however_many_terms_list_it()
    {
        var twice = new Term("twice", "Twice that.", probe => 2 * probe.Read(AgentSteps)) { Watchers = [AgentSteps] };
        var probe = new Probe(new Simulation(Boom));
        probe.Watch(Total);
        probe.Watch(twice);
        while (!probe.Simulation.IsFinished)
        {
            probe.Step();
        }

        var expected = Enumerable.Range(1, 6).Sum(steps => new Simulation(Boom).After(steps).AgentsAlive);
        Assert.True(expected > 6);
        Assert.Equal((expected, 2 * expected), (probe.Read(Total), probe.Read(twice)));
    }

    [Theory]
    [InlineData(null, 0, "call Watch")]
    [InlineData(1, 0, "missed steps")]
    [InlineData(0, 2, "missed steps")]
    public void A_watcher_that_has_not_seen_every_step_gives_no_value(int? watchedFrom, int unseen, string cause)
    {
        var probe = new Probe(new Simulation(Boom).After(watchedFrom ?? 0));
        if (watchedFrom is not null)
        {
            probe.Watch(Total);
        }

        Enumerable.Range(0, unseen).ToList().ForEach(_ => probe.Simulation.Step());

        Assert.Contains(cause, Assert.Throws<InputException>(() => probe.Read(Total)).Cause);
    }

    [Fact]
    public void A_shared_analysis_runs_once_in_a_step_and_apart_from_others_of_its_type()
    {
        var (probe, calls) = (new Probe(new Simulation(Boom)), 0);
        Func<Probe, int> count = _ => ++calls;

        Assert.Equal((1, 1, -1), (probe.Shared(count), probe.Shared(count), probe.Shared(_ => -1)));
        probe.Step();
        Assert.Equal((2, 2), (probe.Shared(count), probe.Shared(count)));
    }

    [Fact]
    public void Names_are_looked_up_in_the_catalog_of_the_scene()
    {
        var probe = new Probe(new Simulation(Boom with { Catalog = Catalog.BuiltIn.With("mine", Total) }));
        probe.Watch("total");
        probe.Step();

        Assert.Equal(probe.Simulation.AgentsAlive, probe.Read("TOTAL"));
    }

    [Fact]
    public void A_term_says_what_it_lacks()
    {
        var probe = new Probe(new Simulation(Boom));
        var onSite = new Term("on_site", "One.", _ => 1) { Needs = [new Need("a site", scene => scene.Site.Count > 0)] };

        Assert.Equal("'on_site': needs a site", Assert.Throws<InputException>(() => probe.Read(onSite)).Message);
        Assert.Equal(1, new Probe(new Simulation(Boom with { Site = [new SiteShape { Ground = -1 }] })).Read(onSite));
        Assert.Equal("needs the target of an experiment", Assert.Throws<InputException>(() => probe.Read("fit")).Cause);
    }
}
