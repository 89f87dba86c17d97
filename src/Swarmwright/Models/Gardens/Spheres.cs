using System.Collections.Immutable;

namespace Swarmwright;

/// <summary>The breeder spheres of paper 004, section V, and which agents they hold.</summary>
internal sealed class Spheres(World world, GardenAgents all, PlantRegistry registry, Treatments treatments)
{
    public ImmutableSortedDictionary<int, BreederSphere> All { get; set; } = ImmutableSortedDictionary<int, BreederSphere>.Empty;

    public void Put(Chore.Put put)
    {
        var sphere =
            Keep((All.GetValueOrDefault(put.Sphere) ?? new(put.Sphere, default, 0)) with { At = put.At, Radius = put.Radius });
        all.Edit(withDormant: true, records => Meet(sphere, records));
    }

    public void Remove(int number)
    {
        Forget(Numbered(number));
        All = All.Remove(number);
    }

    /// <exception cref="RefusalException">There is no such sphere, or it holds nothing to do this to.</exception>
    public void Treat(Chore.Treat treat)
    {
        var sphere = Numbered(treat.Sphere);
        if (treat.Always || treat.How is Treatment.Rests or Treatment.Releases)
        {
            if (treat.How != Treatment.Releases)
            {
                registry.Tell(treat.Always ? $"S{treat.ToString()[1..]}." : $"{sphere.Name} rests.");
                sphere = Keep(
                    sphere with { Standing = treat.Always ? treat : null, Since = registry.Journal.Count, LastPlant = 0 });
            }

            Forget(sphere, staysInside: treat.How == Treatment.Releases && sphere.Standing is not null);
            all.Edit(withDormant: true, records => Meet(sphere, records));
            return;
        }

        List<Plant> plants = [];
        all.Edit(withDormant: true, records =>
        {
            List<int> held =
                [.. Enumerable.Range(0, records.Count).Where(index => (records[index].Agent.LinkedTo & sphere.Bit) != 0)];
            if (held.Count == 0)
            {
                throw new RefusalException($"{sphere.Name} is empty. Move it onto some agents, or make it larger.");
            }

            var selection = new AgentSelection(world, registry, records, held);
            plants.AddRange(selection.ByPlant().Select(part => part.Plant));
            treatments.Treat(sphere, treat, selection, records);
        });

        // Sowing adds agents by itself, so it waits until the edit is over.
        if (treat.How == Treatment.Crosses)
        {
            treatments.Cross(sphere, treat.At, plants);
        }
    }

    /// <summary>After each step: links the agents that have entered a sphere, or treats them if it is standing.</summary>
    public void Sweep()
    {
        foreach (var sphere in All.Values)
        {
            var needsTreating = false;
            foreach (var swarm in world.Swarms)
            {
                needsTreating |= MarkAll(swarm, sphere);
            }

            if (needsTreating)
            {
                all.Edit(withDormant: false, records => Meet(sphere, records));
            }
        }
    }

    /// <returns>Whether an agent has entered a standing sphere. Such an agent is left unmarked.</returns>
    private static bool MarkAll(Swarm swarm, BreederSphere sphere)
    {
        var hasEntered = false;
        foreach (ref var agent in swarm.Agents)
        {
            var isInside = sphere.Encloses(swarm.PositionOf(agent));
            if (sphere.Standing is not null && isInside && (agent.InsideOf & sphere.Bit) == 0)
            {
                hasEntered = true;
            }
            else
            {
                Mark(ref agent, sphere, isInside);
            }
        }

        return hasEntered;
    }

    /// <summary>A standing sphere links nobody: it would soon be tied to half the garden.</summary>
    private static void Mark(ref Agent agent, BreederSphere sphere, bool isInside)
    {
        agent.InsideOf = (ushort)(isInside ? agent.InsideOf | sphere.Bit : agent.InsideOf & ~sphere.Bit);
        agent.LinkedTo |= isInside && sphere.Standing is null ? sphere.Bit : default;
    }

    private BreederSphere Numbered(int number) =>
        All.GetValueOrDefault(number) ?? throw new RefusalException($"There is no sphere {Wording.Number(number)}.");

    private BreederSphere Keep(BreederSphere sphere) => (All = All.SetItem(sphere.Number, sphere))[sphere.Number];

    private void Forget(BreederSphere sphere, bool staysInside = false) => all.Edit(withDormant: true, records =>
    {
        foreach (ref var record in records.Span)
        {
            record.Agent.LinkedTo &= (ushort)~sphere.Bit;
            record.Agent.InsideOf &= (ushort)~(staysInside ? 0 : sphere.Bit);
        }
    });

    private void Meet(BreederSphere sphere, Growable<AgentRecord> records)
    {
        var entered = new List<int>();
        for (var index = 0; index < records.Count; index++)
        {
            var isInside = sphere.Encloses(records[index].Position);
            if (isInside && (records[index].Agent.InsideOf & sphere.Bit) == 0)
            {
                entered.Add(index);
            }

            Mark(ref records[index].Agent, sphere, isInside);
        }

        foreach (var (plant, agents) in sphere.Standing is null
            ? [] : new AgentSelection(world, registry, records, entered).ByPlant())
        {
            sphere = Keep(treatments.TreatPassing(sphere, plant, agents));
        }
    }
}
