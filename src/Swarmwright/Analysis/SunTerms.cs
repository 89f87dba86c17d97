namespace Swarmwright;

/// <summary>How much light reaches the surface of a scene's <c>sun</c>.</summary>
[CatalogEntries]
internal static class SunTerms
{
    private static readonly Need[] Needs = [new("a `sun`", scene => scene.Sun is not null)];

    public static IReadOnlyList<Term> All { get; } =
    [
        new("sun_hours", "The hours of direct sun within `sun.when`, as a mean over the surface.",
            probe => StudyOf(probe).SunHours)
        {
            Unit = "h", Min = 0, Needs = Needs, Problem = ProblemOf,
        },
        new("shaded", "The share of the time in `sun.when` with the sun up that the surface is in shadow.",
            probe => StudyOf(probe).Shaded)
        {
            Min = 0, Max = 1, Needs = Needs, Problem = ProblemOf,
        },
        new("sky_view", "The share of the surface's view that is sky, weighted by the cosine.", probe => StudyOf(probe).SkyView)
        {
            Min = 0, Max = 1, Needs = Needs, Problem = ProblemOf,
        },
        new("radiation", "The direct light and the light of an even sky that the surface receives within `sun.when`.",
            probe => StudyOf(probe).Radiation!.Value)
        {
            Unit = "kWh/m²", Min = 0, Problem = ProblemOf,
            Needs = [.. Needs, new("a `weather` file under `place`", scene => scene.Place?.Weather is not null)],
        },
    ];

    private static string? ProblemOf(Probe probe) => StudyOf(probe).Problem;

    private static SunStudy StudyOf(Probe probe) => probe.Simulation.Structure.SunStudy!;
}
