namespace Swarmwright;

/// <summary>
/// The starts of a flock, taken apart into four numbers that concern all agents and a pattern of no size. A search can then widen
/// a flock or send it inward by changing one number, where the starts themselves would all have to change in concert.
/// </summary>
/// <param name="Radius">The mean distance from the center.</param>
/// <param name="Depth">The deviation of that distance, as a share of it: 0 is a shell.</param>
/// <param name="Inward">The mean speed toward the center.</param>
/// <param name="Stir">The root mean square of the velocities beside that.</param>
internal sealed record Formation(double Radius, double Depth, double Inward, double Stir, IReadOnlyList<Formation.Member> Pattern)
{
    public static Formation Of(IReadOnlyList<StartGroup> starts)
    {
        var radius = Mean(starts, start => Portable.Length(start.At));
        var inward = Mean(starts, start => -Portable.Dot(start.Velocity ?? default, Portable.Unit(start.At)));
        Member[] members =
        [
            .. from start in starts
               let direction = Portable.Unit(start.At)
               select new Member(
                   direction, Portable.Length(start.At) - radius, (start.Velocity ?? default) + direction * (float)inward),
        ];
        var (depth, stir) = (Rms(members, member => member.Lead), Rms(members, member => Portable.Length(member.Motion)));
        return new Formation(radius, radius > 0 ? depth / radius : 0, inward, stir, Normalized(members));
    }

    /// <summary>From one clump to as many as there are agents, anywhere around the center.</summary>
    public static Member[] DrawPattern(int agents, RandomStream random)
    {
        Member[] clumps =
            [.. Enumerable.Range(0, random.Chance(0.3) ? agents : 1 + random.Below(6)).Select(_ => Perturb(default, 1, random))];
        var looseness = random.Between(0.03, 0.4);
        return [.. Enumerable.Range(0, agents).Select(agent => Perturb(clumps[agent % clumps.Length], looseness, random))];
    }

    public static Member Perturb(Member member, double deviation, RandomStream random)
    {
        return new Member(
            Portable.Unit(member.Direction + Noise()), member.Lead + random.Normal() * deviation, member.Motion + Noise());

        Vector3 Noise() =>
            new Vector3((float)random.Normal(), (float)random.Normal(), (float)random.Normal()) * (float)(deviation * 0.6);
    }

    public IEnumerable<(Vector3 At, Vector3 Velocity)> Starts() => Normalized(Pattern).Select(member => (
        member.Direction * (float)(Radius * Math.Max(1 + Depth * member.Lead, 0.01)),
        member.Motion * (float)Stir - member.Direction * (float)Inward));

    private static Member[] Normalized(IReadOnlyList<Member> members)
    {
        var (ahead, outward) =
            (Mean(members, own => own.Lead), (float)Mean(members, own => Portable.Dot(own.Motion, own.Direction)));
        Member[] centered =
            [.. members.Select(own => own with { Lead = own.Lead - ahead, Motion = own.Motion - own.Direction * outward })];
        var (lead, motion) = (Rms(centered, own => own.Lead) + 1e-9, Rms(centered, own => Portable.Length(own.Motion)) + 1e-9);
        return [.. centered.Select(own => own with { Lead = own.Lead / lead, Motion = own.Motion / (float)motion })];
    }

    private static double Mean<T>(IReadOnlyList<T> all, Func<T, double> value) =>
        all.Aggregate(0.0, (sum, item) => sum + value(item)) / all.Count;

    private static double Rms<T>(IReadOnlyList<T> all, Func<T, double> value) =>
        Math.Sqrt(Mean(all, item => value(item) * value(item)));

    /// <param name="Direction">From the center.</param>
    /// <param name="Lead">How much farther out it is than the mean, in deviations.</param>
    /// <param name="Motion">Its velocity beside the common inward one, in units of <see cref="Stir"/>.</param>
    internal readonly record struct Member(Vector3 Direction, double Lead, Vector3 Motion);
}
