namespace Swarmwright;

/// <summary>One thing that differs between two genomes.</summary>
/// <param name="Type">The name of the type that it concerns; null for the start.</param>
/// <param name="Text">In plain words, such as "B flies faster: max_speed 2 → 2.6".</param>
internal sealed record Difference(Aspects Aspect, string? Type, string Text);

/// <summary>Says what a mutation or a crossover changed.</summary>
internal static class Differences
{
    /// <summary>Types are matched by name. Seed, steps, site and pictures are no genes, and are left out.</summary>
    public static List<Difference> Between(Scene before, Scene after)
    {
        List<Difference> found = [];
        var old = before.Agents.ToDictionary(type => type.Name);
        foreach (var type in after.Agents)
        {
            found.AddRange(old.Remove(type.Name, out var was)
                ? OfType(was, type, after)
                : [new(Aspects.Grammar, type.Name, $"{type.Name} is new")]);
            found.AddRange(OfLists(
                before.Grammar.Where(rule => rule.From == type.Name).Select(rule => $"{rule}"),
                after.Grammar.Where(rule => rule.From == type.Name).Select(rule => $"{rule}"),
                "rule").Select(text => new Difference(Aspects.Grammar, type.Name, text)));

            // All cube builders share their rules, which are listed under the first type.
            if (RuleListOperators.OfModel(after, type.Name) is { } rules && (after.Cubes is null || type == after.Agents[0]))
            {
                found.AddRange(OfLists(rules.Describe(before), rules.Describe(after), "rule")
                    .Select(text => new Difference(Aspects.Grammar, type.Name, text)));
            }
        }

        found.AddRange(before.Agents.Where(type => old.ContainsKey(type.Name))
            .Select(type => new Difference(Aspects.Grammar, type.Name, $"{type.Name} is gone")));
        found.AddRange(OfLists(Starts(before), Starts(after), "start").Select(text => new Difference(Aspects.Start, null, text)));
        return found;

        static IEnumerable<string> Starts(Scene scene) =>
            from start in scene.FirstAgents
            let form = Form.Of(typeof(StartGroup))
            select YamlWriter.Write(
                CoordinateConversion.ToFile(scene.Coordinates).Convert(form.Write(start), form), oneLine: true);
    }

    private static IEnumerable<Difference> OfType(AgentType before, AgentType after, Scene scene)
    {
        foreach (var field in AgentType.Keys.FieldsWith(scene.Catalog).Where(field => field.Form is not ListForm))
        {
            var (was, now) = (field.Get(before), field.Get(after));
            if (!Equals(was, now))
            {
                yield return Say(after.Name, field, was, now, scene);
            }
        }

        foreach (var name in before.Toward.Concat(after.Toward).Select(weights => weights.Name).Distinct())
        {
            var (was, now) = (Weights(before, name), Weights(after, name));
            foreach (var ((key, old), (_, value)) in was.Zip(now).Where(pair => pair.First.Value != pair.Second.Value))
            {
                var own = AgentType.Keys.Fields.Single(field => field.Name == key);
                var said = Say($"Near {name}, {after.Name}", own, old ?? own.Get(before), value ?? own.Get(after), scene);
                yield return said with { Type = after.Name };
            }
        }

        foreach (var text in OfLists(
            before.Rules.Select(rule => $"{rule}"), after.Rules.Select(rule => $"{rule}"), $"rule of {after.Name}")
            .Concat(OfLists(before.Data.Select(datum => $"{datum}"), after.Data.Select(datum => $"{datum}"), "value")))
        {
            yield return new Difference(Aspects.Grammar, after.Name, text);
        }

        static (string Key, double? Value)[] Weights(AgentType type, string name)
        {
            var weights = type.Toward.FirstOrDefault(weights => weights.Name == name);
            return [("alignment", weights?.Alignment), ("cohesion", weights?.Cohesion), ("separation", weights?.Separation)];
        }
    }

    private static Difference Say(string who, Field field, object? was, object? now, Scene scene)
    {
        var (key, gene) = (field.Name, field.Gene);
        var meaning = (was, now) switch
        {
            (_, 0) when key == "rewrite_every" => "no longer branches",
            (0, _) when key == "rewrite_every" => "now branches",
            _ => was is IComparable number && number.CompareTo(now) > 0 ? gene.Less : gene.More,
        };
        return new Difference(gene.Aspect, who, $"{who} {meaning}: {key} {Text(was)} → {Text(now)}");

        string Text(object? value) => value is null or Rgb
            ? $"{value ?? "none"}"
            : YamlWriter.Write(
                CoordinateConversion.ToFile(scene.Coordinates).Convert(field.Form.Write(value), field), oneLine: true);
    }

    /// <summary>What only one of the lists has. A lost entry and a new one are paired as a change.</summary>
    private static IEnumerable<string> OfLists(IEnumerable<string> before, IEnumerable<string> after, string noun)
    {
        var lost = before.ToList();
        var gained = after.Where(entry => !lost.Remove(entry)).ToList();
        return Enumerable.Range(0, Math.Max(lost.Count, gained.Count)).Select(index =>
            index >= lost.Count ? $"New {noun}: {gained[index]}"
            : index >= gained.Count ? $"Lost {noun}: {lost[index]}"
            : $"Changed {noun}: {lost[index]} is now {gained[index]}");
    }
}
