namespace Swarmwright;

/// <summary>How well people get about in what has grown.</summary>
[CatalogEntries]
internal static class PeopleTerms
{
    /// <summary>Stands for infinity, since a term is a finite number.</summary>
    private const double Endless = 1e9;

    private static readonly Need People = new("`people`", scene => scene.People is not null);

    private static readonly Need[] Routines = [new("`people` with `routines`", scene => scene.People?.Routines.Count > 0)];

    public static IReadOnlyList<Term> All { get; } =
    [
        new("reach", "The share of people's trips from one place to the next that can be walked.", probe => WalksOf(probe).Reach)
        {
            Min = 0, Max = 1, Needs = Routines, Problems = probe => WalksOf(probe).Problems,
        },
        new("reach_gap",
            "How far from their places the trips end, as a mean. It leads a search on while `reach` does not change.",
            probe => Math.Min(WalksOf(probe).ReachGap, Endless))
        {
            Unit = "m", Min = 0, Needs = Routines, WhenFailed = Endless, Problems = probe => WalksOf(probe).Problems,
        },
        new("detour", "The shortest walk / the straight line, as a mean over the trips that are walked. It is 1e9 if none is.",
            probe => Math.Min(WalksOf(probe).Detour, Endless))
        {
            Min = 1, Needs = Routines, WhenFailed = Endless, Problems = probe => WalksOf(probe).Problems,
        },
        new("floor_area", "The built floor with headroom that can be reached from the first place.",
            probe => WalksOf(probe).FloorArea)
        {
            Unit = "m²", Min = 0, Needs = [People], Problems = probe => WalksOf(probe).Problems,
        },
        Term.Share("shelter", "The share of the distance walked that is under cover.", probe => WalksOf(probe).Shelter, Routines),
        Term.Share("crowding", "The share of their time that people lose to one another when all walk together.",
            probe => WalksOf(probe).Crowding, Routines),
    ];

    private static Walks WalksOf(Probe probe) => probe.Simulation.Structure.Walks!;
}
