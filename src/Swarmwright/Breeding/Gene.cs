namespace Swarmwright;

/// <summary>
/// A number of a <typeparamref name="T"/> that evolves within a range. It has three decimals, to keep scenes readable.
/// </summary>
internal sealed record Gene<T>(double Min, double Max, Func<T, double> Get, Func<T, double, T> Set)
{
    public T Draw(T owner, RandomStream random) => Put(owner, random.Between(Min, Max));

    /// <param name="longestStep">As a share of the range. Steps are normal with half this deviation, and cut off there.</param>
    public T Nudge(T owner, double longestStep, RandomStream random) =>
        Put(owner, Get(owner) + Math.Clamp(random.Normal() / 2, -1, 1) * longestStep * (Max - Min));

    public T Put(T owner, double value) => Set(owner, Math.Round(Math.Clamp(value, Min, Max) * 1000) / 1000);
}
