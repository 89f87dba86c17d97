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
            Graph = scene.Graph is null ? null : GraphScaling.WithDistances(scene, Distance),
            Frame = scene.Frame is { } frame ? frame with { SolveEvery = Timer(frame.SolveEvery) } : null,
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

        double Distance(double length) => Tidy(length * size);

        AgentType ScaleType(AgentType type)
        {
            var keys = AgentType.Keys.FieldsWith(scene.Catalog);
            var scaled =
                type.With(keys.Where(key => key.Key.Dimension != Dimension.None && HasEffect(key)), key => Scale(key, type));
            return scaled with
            {
                Toward = [.. type.Toward.Select(ScaleWeights)],
                Rules =
                [
                    .. type.Rules.Select(rule => new Rule
                    {
                        When = [.. rule.When.Select(condition => condition.WithDistances(Distance))],
                        Do = [.. rule.Do.Select(action => action.WithDistances(Distance))],
                    }),
                ],
            };

            // The rules of a graph grammar stand outside its types.
            bool HasEffect(Field key) => key.Key.OnlyWith is not { } other || (other == "rules" && scene.Graph is not null)
                || keys.First(known => known.Name == other).Get(type) is > 0.0 or IReadOnlyList<Rule> { Count: > 0 };

            NeighborWeights ScaleWeights(NeighborWeights weights)
            {
                var copy = weights with { };
                foreach (var key in ((RecordForm)Form.Of(typeof(NeighborWeights))).Fields)
                {
                    key.Set(copy, Scale(key, weights));
                }

                return copy;
            }

            object? Scale(Field key, object owner) => (key.Get(owner), DimensionOf(key)) switch
            {
                (int count, _) => Timer(count),
                (double loss, Dimension.PerStep) => Tidy(loss / steps),
                (double number, var dimension) => Tidy(number * FactorOf(dimension)),
                (Vector3 vector, var dimension) => Times(vector, FactorOf(dimension)),
                var (other, _) => other,
            };

            // Linear steering multiplies a weight by a velocity or an offset, which have been scaled already.
            Dimension DimensionOf(Field key) => scene.Graph is not null ? GraphScaling.DimensionOf(key)
                : type.Steering != Steering.Linear && key.Key.Dimension is Dimension.VelocityWeight or Dimension.OffsetWeight
                    ? Dimension.Acceleration
                    : key.Key.Dimension;
        }

        double FactorOf(Dimension dimension) => dimension switch
        {
            Dimension.Length => size,
            Dimension.Speed => speed,
            Dimension.Acceleration => push,
            Dimension.VelocityWeight => 1 / time,
            Dimension.OffsetWeight => 1 / (time * time),
            Dimension.Seconds => time,
            _ => 1,
        };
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
