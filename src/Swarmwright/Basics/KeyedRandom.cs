namespace Swarmwright;

/// <summary>Why a number is drawn. Each purpose has numbers of its own, so a new draw never shifts an old one.</summary>
internal enum Purpose
{
    Wander = 1,
    Parting = 2,
    Rewriting = 3,
    Chance = 4,
    StartPlace = 5,
    StartVelocity = 6,
    GraphEdge = 20,
    StartValue = 21,
    GraphOrder = 22,
    GraphCustom = 23,
    Extension = 24,
}

/// <summary>
/// Counter-based random numbers: a function of seed, agent, step and purpose, with no state to share or to order.
/// </summary>
internal readonly struct KeyedRandom(long seed)
{
    private readonly ulong key = Mix((ulong)seed);

    /// <summary>The key from which the flight kernel derives every agent's direction in this step.</summary>
    public ulong Stream(int step, Purpose purpose) => Mix(key ^ Mix((ulong)(uint)step << 32 | (uint)purpose));

    /// <summary>Uniform in [0, 1).</summary>
    /// <param name="index">Tells apart several draws for one purpose.</param>
    public double Uniform(int agent, int step, Purpose purpose, int index = 0) =>
        ShareOf(Mix(Stream(step, purpose) ^ Mix((ulong)(uint)index << 32 | (uint)agent)));

    /// <summary>Uniform in the cube from -1 to 1.</summary>
    public Vector3 InCube(int agent, Purpose purpose, int attempt) => new(
        (float)(Uniform(agent, attempt, purpose, 0) * 2 - 1),
        (float)(Uniform(agent, attempt, purpose, 1) * 2 - 1),
        (float)(Uniform(agent, attempt, purpose, 2) * 2 - 1));

    /// <summary>Uniform on the unit sphere.</summary>
    public Vector3 Direction(int agent, Purpose purpose)
    {
        var height = Uniform(agent, 0, purpose, 0) * 2 - 1;
        var angle = Uniform(agent, 0, purpose, 1) * Math.Tau;
        var ring = Math.Sqrt(1 - height * height);
        return new Vector3((float)(ring * Portable.Cos(angle)), (float)height, (float)(ring * Portable.Sin(angle)));
    }

    /// <summary>Random bits as a number that is uniform in [0, 1).</summary>
    public static double ShareOf(ulong bits) => (bits >> 11) * (1.0 / (1UL << 53));

    /// <summary>One round of SplitMix64 (Steele, Lea and Flood).</summary>
    public static ulong Mix(ulong bits)
    {
        bits += 0x9E3779B97F4A7C15;
        bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
        return bits ^ bits >> 31;
    }
}
