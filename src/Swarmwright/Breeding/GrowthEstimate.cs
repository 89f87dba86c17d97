namespace Swarmwright;

/// <summary>
/// How much a basic grammar will grow, reckoned from its timers and rules without flying it. Event rules are not counted.
/// </summary>
/// <param name="Branches">The expected number of agents ever made.</param>
/// <param name="Types">How many types appear.</param>
internal readonly record struct GrowthEstimate(double Branches, int Types)
{
    private const int MaxCohorts = 20_000;
    private const double Boundless = 1e12;

    public static GrowthEstimate Of(Scene scene)
    {
        var index = scene.IndexTypes();
        var rules = scene.Grammar.ToLookup(rule => rule.From);

        // Agents of one type that are born in one step are one cohort, with their mean energy.
        var cohorts = new SortedDictionary<(long Born, int Type), (double Count, double Energy)>();
        var (branches, types) = (0.0, new HashSet<int>());
        foreach (var group in scene.FirstAgents)
        {
            Add(0, group.Agent, group.Count, scene.Agents[index[group.Agent]].Energy);
        }

        for (var done = 0; cohorts.Count > 0 && done < MaxCohorts && branches < Boundless; done++)
        {
            var (key, (count, energy)) = cohorts.First();
            cohorts.Remove(key);
            var type = scene.Agents[key.Type];
            var (step, left) =
                (key.Born + type.RewriteEvery, energy / count - type.EnergyLoss * type.RewriteEvery - type.RewriteCost);
            if (type.RewriteEvery > 0 && step < scene.Steps && left > 0)
            {
                foreach (var (rule, name) in rules[type.Name].SelectMany(rule => rule.To.Select(name => (rule, name))))
                {
                    Add(step, name, count * rule.Probability, left);
                }

                Add(step, type.Name, count * (1 - rules[type.Name].Sum(rule => rule.Probability)), left);
            }
        }

        return new GrowthEstimate(branches, types.Count);

        void Add(long born, string name, double count, double energy)
        {
            if (count > 1e-6)
            {
                var cohort = cohorts.GetValueOrDefault((born, index[name]));
                cohorts[(born, index[name])] = (cohort.Count + count, cohort.Energy + count * energy);
                branches += count;
                types.Add(index[name]);
            }
        }
    }
}
