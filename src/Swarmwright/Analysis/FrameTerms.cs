namespace Swarmwright;

/// <summary>What a frame weighs, how it bears its loads, and how much work it is to build.</summary>
[CatalogEntries]
internal static class FrameTerms
{
    /// <summary>Stands for infinity, since a term is a finite number.</summary>
    private const double Endless = 1e9;

    private static readonly Need[] Needs = [new("a `frame`", scene => scene.Frame is not null)];

    public static IReadOnlyList<Term> All { get; } =
    [
        new("mass", "The mass of all members, layers and bodies.", probe => FrameOf(probe).Mass)
        {
            Unit = "kg", Min = 0, Needs = Needs, Problem = probe => FrameProblems.Failure(FrameOf(probe)),
        },
        new("deflection", "The largest movement of any point of the frame. It is 1e9 if the frame fails.",
            probe => Math.Min(FrameOf(probe).Deflection, Endless))
        {
            Unit = "mm", Min = 0, Needs = Needs, WhenFailed = Endless, Problem = probe => FrameProblems.Failure(FrameOf(probe)),
        },
        new("utilization", "The largest stress / the material's strength, so 1 is the limit. It is 1e9 if the frame fails.",
            probe => Math.Min(FrameOf(probe).Utilization, Endless))
        {
            Min = 0, Needs = Needs, WhenFailed = Endless, Problems = probe => FrameOf(probe).Problems,
        },
        new("buckling",
            "The lowest factor on the loads at which the frame or a member buckles. It is 1e9 if nothing is in compression, "
            + "and 0 if the frame fails.",
            probe => Math.Min(FrameOf(probe).Buckling, Endless))
        {
            Min = 0, Needs = Needs, WhenFailed = 0,
            Problem = probe => FrameProblems.Failure(FrameOf(probe)) ?? FrameProblems.Buckling(FrameOf(probe)),
        },
        new("unsupported", "The share of the mass that has no path to a support. It is left out of the analysis.",
            probe => FrameOf(probe).Unsupported)
        {
            Min = 0, Max = 1, Needs = Needs, Problem = probe => FrameProblems.Hanging(FrameOf(probe)),
        },
        Term.Amount("members", "The number of members, after welding.", probe => FrameOf(probe).Members.Count, Needs),
        Term.Amount("free_ends", "The number of ends that meet no other member and no support.",
            probe => FrameOf(probe).Joints.Count(joint => joint is { MemberCount: 1, Restraint: Restraint.None }), Needs),
        Term.Amount("clashes", "The number of pairs of members that run into one another and share no joint.",
            probe => FrameOf(probe).IsTooLarge ? Endless : Clashes.Of(probe.Simulation.Structure).Count, Needs),
        new("longest_member", "The length of the longest member.",
            probe => Math.Round(FrameOf(probe).Members.Select(member => member.Length).DefaultIfEmpty().Max(), 6))
        {
            Unit = "m", Min = 0, Needs = Needs,
        },
        new("load_gap",
            "The largest distance from the point of a force to a supported joint. A limit on it leads a search to the loads.",
            probe => FrameOf(probe).LoadGap)
        {
            Unit = "m", Min = 0, Needs = [.. Needs, new("a force among the frame's loads", HasForce)],
        },
    ];

    private static bool HasForce(Scene scene) => scene.Frame?.Loads.Any(load => load.Force is not null) == true;

    private static Frame FrameOf(Probe probe) => probe.Simulation.Structure.Frame!;
}
