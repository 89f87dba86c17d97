namespace Swarmwright;

/// <summary>A stream of counter-based random numbers: the n-th is a function of the key and n. For one thread.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1711", Justification = "It is the field's word.")]
public sealed class RandomStream(ulong key)
{
    private ulong drawn;

    /// <summary>A stream of its own for each number, which does not depend on what has been drawn from this one.</summary>
    public RandomStream Fork(long number) => new(KeyedRandom.Mix(~key ^ KeyedRandom.Mix((ulong)number)));

    /// <summary>Uniform in [0, 1).</summary>
    public double Uniform() => KeyedRandom.ShareOf(KeyedRandom.Mix(KeyedRandom.Mix(key) + KeyedRandom.Mix(drawn++)));

    public double Between(double min, double max) => min + (max - min) * Uniform();

    /// <summary>From 0 to one less than <paramref name="count"/>.</summary>
    public int Below(int count) => (int)(Uniform() * count);

    public bool Chance(double probability) => Uniform() < probability;

    public T Pick<T>(IReadOnlyList<T> choices) => choices[Below(choices.Count)];

    /// <summary>With mean 0 and deviation 1, by Box and Muller.</summary>
    public double Normal() => Math.Sqrt(-2 * Portable.Log(1 - Uniform())) * Portable.Cos(Math.Tau * Uniform());

    /// <summary>A seed for a scene, short enough to type.</summary>
    public long Seed() => 1 + Below(999_999_999);
}
