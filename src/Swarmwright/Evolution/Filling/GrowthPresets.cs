namespace Swarmwright;

/// <summary>
/// The ways of growing from which a search starts, with their numbers drawn at random. Each stops by itself where it is crowded,
/// so it spreads through whatever room it finds. A step is one second, which makes speeds cells per step.
/// </summary>
internal sealed class GrowthPresets(FillingSite site, BuildGenes building, RandomStream random)
{
    private static readonly AgentType Plain = new() { RewriteEvery = 0, TraceEvery = 0 };

    /// <summary>Its templates mark where the swarm has been, and outlast the growth.</summary>
    private static readonly AgentType Marker = Plain with { TemplateLife = 10_000 };

    public Scene Draw()
    {
        var scene = random.Below(3) switch { 0 => Thicket(), 1 => Strands(), _ => Lattice() };
        return scene with { Seed = random.Seed(), Dt = 1 };
    }

    private static Rule Rule(string when, string act) => new()
    {
        When = [.. when.Split(", ", StringSplitOptions.RemoveEmptyEntries).Select(Condition.Parse)],
        Do = [.. act.Split(", ").Select(RuleAction.Parse)],
    };

    /// <summary>
    /// Shoots fork, mark where they have been, and end where they see marks ahead. Some bear an element at their end.
    /// </summary>
    private Scene Thicket()
    {
        var (look, steps) = (random.Below(5), StepsFor(1.2, 4));
        var end = look == 2 ? "become Bud" : "die";
        var shoot = building.DrawSizes(Marker, random) with
        {
            Name = "Shoot",
            Sight = Number(0.9, 1.4),
            ViewAngle = Number(1.2, 2),
            MaxSpeed = Number(0.6, 1.1),
            MaxAcceleration = Number(0.15, 0.7),
            Separation = Number(0.2, 0.8),
            Crowding = 2,
            Random = Number(0.03, 0.3),
            Drift = new Vector3(0, random.Chance(0.5) ? (float)Number(0.01, 0.2) : 0, 0),
            EnergyLoss = random.Chance(0.6) ? Math.Round(Number(50, 100) / steps, 3) : 0,
            TraceEvery = look < 3 ? 1 : 0,
            Rules =
            [
                // It always sees the mark that it has just left.
                Rule($"sees {2 + random.Below(3)} templates", end),
                .. Sometimes(Rule($"after 1, {Chance(0.3, 1)}, sees site", end)),
                Rule("", "place template"),
                Rule(Chance(0.3, 0.8), "spawn Shoot"),
            ],
        };
        var bud = building.DrawSizes(shoot, random) with { Name = "Bud", MaxSpeed = 0.1, MaxAcceleration = 0, TraceEvery = 0 };
        bud = building.Draw(bud with { Rules = [] }, site, random);
        return new Scene
        {
            Steps = steps,
            Agents = look == 2
                ? [shoot, bud with { Rules = [.. bud.Rules, Rule("", "die")] }]
                : [look < 2 ? shoot : building.Draw(shoot, site, random)],
            Start = Scattered("Shoot", 4, 30),
        };
    }

    /// <summary>A flock draws long lines side by side. It grows where it thins out, and thins where it is packed.</summary>
    private Scene Strands()
    {
        var (look, swirls, thin) = (random.Below(5), random.Chance(0.6), 2 + random.Below(4));
        var strand = building.DrawSizes(Marker, random) with
        {
            Name = "Strand",
            Sight = Number(1.1, 1.8),
            ViewAngle = 3.2,
            MaxSpeed = Number(0.6, 1.1),
            MaxAcceleration = Number(0.15, 0.6),
            Alignment = Number(0.02, 0.15),
            Separation = Number(0.05, 0.4),
            Crowding = Number(1, 2),
            Random = Number(0.005, 0.05),
            Drift = new Vector3(0, random.Chance(0.7) ? (float)Number(0.01, site.IsBlind ? 0.4 : 0.1) : 0, 0),
            Centering = swirls ? Number(0.02, 0.2) : 0,
            OrbitRadius = swirls ? 1000 : 0,
            OrbitPeriod = swirls ? Number(10, 60) : 20,
            TraceEvery = look < 2 ? 1 : 0,
            Rules =
            [
                Rule($"{Chance(0.3, 0.9)}, sees {thin + 3 + random.Below(6)} templates", "die"),
                Rule("every 2", "place template"),
                Rule($"{Chance(0.05, 0.5)}, sees fewer than {thin} templates", "spawn Strand"),
            ],
        };
        return new Scene
        {
            Steps = StepsFor(1, 4),
            Agents = [look < 2 ? strand : building.Draw(strand, site, random)],
            Start = Scattered("Strand", 30, 160),
        };
    }

    /// <summary>
    /// Struts jump one fixed stride, by their drift alone, and become joints. A joint on a new spot sends out struts again. Only
    /// one strut of each opposite pair draws, so no bar is built twice.
    /// </summary>
    private Scene Lattice()
    {
        var (wide, high, turn, look) =
            (Number(1.3, 2.4), Number(1.3, 2.4), random.Chance(0.5) ? 0 : random.Uniform(), random.Below(4));
        Vector3[] strides = random.Below(4) switch
        {
            0 => [.. Enumerable.Range(0, 4).Select(side => Stride(0.125 + side / 4.0, wide * 0.8, -high * 0.8))],
            1 => [.. Enumerable.Range(0, 3).Select(side => Stride(side / 3.0, wide * 0.8, -high * 0.6))],
            _ => [Stride(0, 0, -high), Stride(0, wide, 0), Stride(0.25, wide, 0)],
        };
        var strut = building.DrawSizes(Plain, random) with { Sight = 0, MaxSpeed = 0, Rules = [Rule("", "become Joint")] };
        AgentType[] struts =
        [
            .. strides.Select((stride, index) => strut with
            {
                Name = $"Strut{index + 1}",
                Drift = stride * 2,
                TraceEvery = look < 3 || stride.Y != 0 ? 1 : 0,
            }),
            .. strides.Select((stride, index) => strut with { Name = $"Scout{index + 1}", Drift = Vector3.Zero - stride * 2 }),
        ];

        // Joints that slide along the surface leave the lattice, and need a long sight to keep apart.
        var atSurface = Sometimes(Rule("sees site", "die"));
        var joint = building.DrawSizes(Marker, random) with
        {
            Name = "Joint",
            Sight = Math.Round(strides.Min(Portable.Length) * (atSurface.Length > 0 ? Number(0.1, 0.6) : Number(0.6, 0.9)), 2),
            ViewAngle = 3.2,
            MaxSpeed = 0,
            Rules =
            [
                Rule("sees template", "die"),
                .. atSurface,
                Rule("sees agent Joint, chance 0.5", "die"),
                Rule("sees no agent Joint", $"place template, become {string.Join(' ', struts.Select(type => type.Name))}"),
            ],
        };
        return new Scene
        {
            Steps = StepsFor(1.5, 6),
            Agents = [look < 1 ? joint : building.Draw(joint, site, random), .. struts],
            Start = site.Root(new StartGroup { Agent = struts[strides.Length].Name }, FillingSite.RootLayers, random),
        };

        // Adding zero turns -0 into 0.
        Vector3 Stride(double turns, double level, double up)
        {
            var angle = Math.Tau * (turn + turns);
            var stride = (Vector3)new Double3(Portable.Cos(angle) * level, up, Portable.Sin(angle) * level);
            return Vector3.Round(100 * stride) / 100 + Vector3.Zero;
        }
    }

    /// <summary>A rule about the target's surface, for most of the swarms that can see it.</summary>
    private Rule[] Sometimes(Rule rule) => !site.IsBlind && random.Chance(0.7) ? [rule] : [];

    private StartGroup[] Scattered(string agent, int fewest, int most)
    {
        var roots = site.IsBlind ? 1 : 4;
        var group = new StartGroup
        {
            Agent = agent,
            Count = (fewest + random.Below(most - fewest + 1)) / roots,
            Spread = Number(0, site.Span * 0.75),
            Velocity = new Vector3(0, 0.5f, 0),
            RandomSpeed = Number(0.05, 0.8),
        };
        return [.. Enumerable.Range(0, roots).SelectMany(_ => site.Root(group, layers: 1, random))];
    }

    /// <summary>A blind swarm cannot tell when it leaves the target, so it gets fewer steps.</summary>
    private int StepsFor(double fewest, double most) =>
        1 + (int)(site.Span * random.Between(fewest, most) * (site.IsBlind ? 0.4 : 1));

    private string Chance(double min, double max) => $"chance {Wording.Number(Number(min, max))}";

    private double Number(double min, double max) => Math.Round(random.Between(min, max) * 100) / 100;
}
