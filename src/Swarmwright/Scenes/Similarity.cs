namespace Swarmwright;

/// <summary>The same scene at another place, size or pace. It grows a like structure, though not the same bits.</summary>
internal static class Similarity
{
    /// <summary>A rough length for comparing scenes: how far its middling type can fly.</summary>
    public static double ReachOf(Scene scene) =>
        Math.Max(scene.Agents.Select(type => type.MaxSpeed).Order().ElementAt(scene.Agents.Count / 2), 1e-3)
        * scene.Dt * Math.Max(scene.Steps, 1);

    /// <summary>The site is left as it is.</summary>
    public static Scene Moved(Scene scene, Vector3 offset) => scene with
    {
        Agents = [.. scene.Agents.Select(type => type with { Center = type.Center + offset })],
        Start = [.. scene.FirstAgents.Select(group => group with { At = group.At + offset })],
        Templates = [.. scene.Templates.Select(place => place + offset)],
        Attractors =
        [
            .. scene.Attractors.Select(attractor => attractor with
            {
                Point = attractor.Point + offset,
                Curve = [.. attractor.Curve.Select(point => point + offset)],
            }),
        ],
    };

    /// <summary>
    /// The site and the timers of event rules are left as they are. Numbers keep five digits, to stay readable.
    /// </summary>
    /// <param name="size">Multiplies every length.</param>
    /// <param name="steps">Multiplies every number of steps.</param>
    /// <param name="dt">The new length of a step. Speeds change so that a step goes as far as it did.</param>
    public static Scene Scaled(Scene scene, double size, double steps, double dt)
    {
        if (size == 1 && steps == 1 && dt == scene.Dt)
        {
            return scene;
        }

        var time = steps * dt / scene.Dt;
        var (speed, push) = (size / time, size / (time * time));
        return scene with
        {
            Dt = dt,
            Steps = Timer(scene.Steps),
            Agents = [.. scene.Agents.Select(ScaleType)],
            Start =
            [
                .. scene.Start.Select(group => group with
                {
                    At = Times(group.At, size),
                    Spread = new Extent(Times(group.Spread.PerAxis, size)),
                    Velocity = group.Velocity is { } velocity ? Times(velocity, speed) : null,
                    RandomSpeed = Tidy(group.RandomSpeed * speed),
                }),
            ],
            Templates = [.. scene.Templates.Select(place => Times(place, size))],
            Attractors =
            [
                .. scene.Attractors.Select(attractor => new Attractor
                {
                    Point = attractor.Point is { } point ? Times(point, size) : null,
                    Curve = [.. attractor.Curve.Select(point => Times(point, size))],
                    Pull = Tidy(attractor.Pull * push),
                    Flow = Tidy(attractor.Flow * push),
                    Reach = attractor.Reach * size,
                }),
            ],
        };

        int Timer(int count) => count == 0 ? 0 : (int)Math.Clamp(Math.Round(count * steps), 1, KeyAttribute.Largest);

        AgentType ScaleType(AgentType type)
        {
            // Linear steering multiplies a weight by a velocity or an offset, which have been scaled already.
            var (perVelocity, perOffset) = type.Steering == Steering.Linear ? (1 / time, 1 / (time * time)) : (push, push);
            return type with
            {
                Sight = Tidy(type.Sight * size),
                Crowding = Tidy(type.Crowding * size),
                MaxSpeed = Tidy(type.MaxSpeed * speed),
                MaxAcceleration = Tidy(type.MaxAcceleration * push),
                Alignment = Tidy(type.Alignment * perVelocity),
                Cohesion = Tidy(type.Cohesion * perOffset),
                Separation = Tidy(type.Separation * perOffset),
                Centering = Tidy(type.Centering * perOffset),
                Random = Tidy(type.Random * push),
                Drift = Times(type.Drift, push),
                Toward =
                [
                    .. type.Toward.Select(weights => weights with
                    {
                        Alignment = weights.Alignment is { } alignment ? Tidy(alignment * perVelocity) : null,
                        Cohesion = weights.Cohesion is { } cohesion ? Tidy(cohesion * perOffset) : null,
                        Separation = weights.Separation is { } separation ? Tidy(separation * perOffset) : null,
                    }),
                ],
                Center = Times(type.Center, size),
                CenterRadius = Tidy(type.CenterRadius * size),
                OrbitRadius = Tidy(type.OrbitRadius * size),
                OrbitPeriod = type.OrbitRadius > 0 ? Tidy(type.OrbitPeriod * time) : type.OrbitPeriod,
                RewriteEvery = Timer(type.RewriteEvery),
                TraceEvery = Timer(type.TraceEvery),
                PulseEvery = type.Pulse > 0 ? Timer(type.PulseEvery) : type.PulseEvery,
                EnergyLoss = Tidy(type.EnergyLoss / steps),
                Radius = Tidy(type.Radius * size),
                RodSize = type.Rules.Count > 0 ? Times(type.RodSize, size) : type.RodSize,
                BodySize = type.Rules.Count > 0 ? Times(type.BodySize, size) : type.BodySize,
                LayerSize = type.Rules.Count > 0 ? Times(type.LayerSize, size) : type.LayerSize,
            };
        }
    }

    /// <summary>Rounds to so many significant digits, and keeps within what a flight value may be.</summary>
    public static double Tidy(double value, int digits = 5)
    {
        var (scale, least) = (1.0, 1.0);
        for (var i = 1; i < digits; i++)
        {
            least *= 10;
        }

        while (Math.Abs(value) * scale < least && scale < 1e22)
        {
            scale *= 10;
        }

        return Math.Clamp(Math.Round(value * scale) / scale, -1e6, 1e6) + 0.0;
    }

    private static Vector3 Times(Vector3 v, double factor) =>
        new((float)Tidy(v.X * factor), (float)Tidy(v.Y * factor), (float)Tidy(v.Z * factor));
}
