namespace Swarmwright;

/// <summary>The numbers that the kernels need of a type, by their position in its row of <see cref="Traits"/>.</summary>
internal enum Trait
{
    /// <summary>The first float above sight squared: a squared distance below this is in range.</summary>
    SightLimit,
    Cone,
    CrowdingSquared,
    Crowding,
    OffsetScale,
    CrowdScale,
    MaxSpeed,
    MaxAcceleration,
    IsLinear,
    IsThrust,
    Centering,
    CenterX,
    CenterY,
    CenterZ,
    CenterRadiusSquared,
    Random,
    DriftX,
    DriftY,
    DriftZ,

    /// <summary>The group in which others count this type, as an integer.</summary>
    Group,

    /// <summary>Alignment, cohesion and separation toward everyone that <c>toward</c> does not name.</summary>
    Weights,

    /// <summary>For each group from 1 on: whether <c>toward</c> names it, then the three weights.</summary>
    GroupWeights = Weights + 3,
}

/// <summary>
/// A scene's flight values in the form that the kernels read. Each type that some <c>toward</c> or rule names is sensed as a
/// group of its own; all others are group 0. In a garden several types have one name, and are one group.
/// </summary>
internal sealed class Traits
{
    /// <summary>
    /// Offsets and velocities are summed as integers up to this size, which makes a sum independent of its order.
    /// </summary>
    public const float FixedRange = 1 << 20;

    /// <summary>Adding this to a smaller float leaves it, rounded to an integer, in the low bits of the sum.</summary>
    public const float Rounder = 3 << 22;

    private static readonly float Yes = BitConverter.Int32BitsToSingle(-1);

    private readonly Scene scene;

    public Traits(Scene scene)
    {
        this.scene = scene;
        var types = scene.Agents;
        var named = types.SelectMany(type => type.Toward.Select(weights => weights.Name))
            .Concat(types.SelectMany(type => type.Rules).SelectMany(rule => rule.When).Select(condition => condition.Sought)
                .Select(percept => percept?.Kind == PerceptKind.Agent ? percept.Value.Name : null))
            .ToHashSet();
        var (groups, indices) = (1, new Dictionary<string, int>());
        Namesake = [.. types.Select((type, index) => indices.TryAdd(type.Name, index) ? index : indices[type.Name])];
        GroupOf = new int[types.Count];
        for (var type = 0; type < types.Count; type++)
        {
            GroupOf[type] = Namesake[type] < type ? GroupOf[Namesake[type]] : named.Contains(types[type].Name) ? groups++ : 0;
        }

        Groups = groups;
        Sight = [.. types.Select(type => (float)type.Sight)];
        Stride = (int)Trait.GroupWeights + 4 * (groups - 1);
        Rows = new float[types.Count * Stride];
        Dt = (float)scene.Dt;
        HasOrbit = types.Any(type => type.OrbitRadius > 0 && type.OrbitPeriod != 0);

        var usualStart = types.Max(type => (double?)type.MaxSpeed) ?? 0;
        var fastest = types.Select(type => type.MaxSpeed + type.MaxAcceleration * scene.Dt)
            .Concat(scene.Start.Select(group =>
                group.RandomSpeed + (group.Velocity is { } given ? Portable.Length(given) : usualStart)))
            .DefaultIfEmpty().Max();
        VelocityScale = (float)Math.ScaleB(1, Math.ILogB(FixedRange / Math.Max(fastest * 1.001, 1e-9)));

        for (var type = 0; type < types.Count; type++)
        {
            Fill(type, indices);
        }

        MoveCenters(0);
    }

    public float[] Rows { get; }

    public int Stride { get; }

    public int Groups { get; }

    public int[] GroupOf { get; }

    /// <summary>For each type, the first one of the same name.</summary>
    public int[] Namesake { get; }

    public float[] Sight { get; }

    public float Dt { get; }

    public bool HasOrbit { get; }

    /// <summary>A power of two that brings every velocity that can occur within <see cref="FixedRange"/>.</summary>
    public float VelocityScale { get; }

    public ref float this[int type, Trait trait] => ref Rows[type * Stride + (int)trait];

    public Vector3 CenterOf(int type) => new(this[type, Trait.CenterX], this[type, Trait.CenterY], this[type, Trait.CenterZ]);

    public void MoveCenters(int stepsDone)
    {
        for (var index = 0; index < Sight.Length; index++)
        {
            var type = scene.Agents[index];
            var turns = stepsDone * scene.Dt / type.OrbitPeriod;
            var angle = double.IsFinite(turns) ? Math.Tau * (turns % 1) : 0;
            this[index, Trait.CenterX] = (float)(type.Center.X + type.OrbitRadius * Portable.Cos(angle));
            this[index, Trait.CenterY] = type.Center.Y;
            this[index, Trait.CenterZ] = (float)(type.Center.Z - type.OrbitRadius * Portable.Sin(angle));
        }
    }

    private void Fill(int index, Dictionary<string, int> indices)
    {
        var type = scene.Agents[index];
        var (sight, crowding, centerRadius) = (Sight[index], (float)type.Crowding, (float)type.CenterRadius);
        Set(Trait.SightLimit, MathF.BitIncrement(sight * sight), View.ConeOf(type.ViewAngle));

        // Cut to just above sight, so that whoever is closer than this is in sight too.
        Set(Trait.CrowdingSquared, Math.Min(crowding * crowding, this[index, Trait.SightLimit]), Math.Min(crowding, sight));

        // Separation has a scale of its own, so it keeps its resolution where crowding is tiny beside sight.
        Set(Trait.OffsetScale, FixedRange / Math.Max(sight, 1e-9f), FixedRange / Math.Max(Math.Min(crowding, sight), 1e-9f));
        Set(Trait.MaxSpeed, (float)type.MaxSpeed, (float)type.MaxAcceleration);
        Set(Trait.IsLinear, type.Steering == Steering.Linear ? Yes : 0, type.Steering == Steering.Thrust ? Yes : 0);
        Set(Trait.Centering, (float)type.Centering);
        Set(Trait.CenterRadiusSquared, centerRadius * centerRadius, (float)type.Random, type.Drift.X, type.Drift.Y, type.Drift.Z);
        Set(Trait.Group, BitConverter.Int32BitsToSingle(GroupOf[index]));
        Set(Trait.Weights, (float)type.Alignment, (float)type.Cohesion, (float)type.Separation);
        foreach (var toward in type.Toward)
        {
            Set(
                Trait.GroupWeights + 4 * (GroupOf[indices[toward.Name]] - 1),
                Yes,
                (float)(toward.Alignment ?? type.Alignment),
                (float)(toward.Cohesion ?? type.Cohesion),
                (float)(toward.Separation ?? type.Separation));
        }

        void Set(Trait first, params ReadOnlySpan<float> values) => values.CopyTo(Rows.AsSpan(index * Stride + (int)first));
    }
}
