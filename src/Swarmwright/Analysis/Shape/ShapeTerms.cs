namespace Swarmwright;

/// <summary>How a structure fills its target, what an architect weighs beside that, and what tells designs apart.</summary>
[CatalogEntries]
internal static class ShapeTerms
{
    private static readonly Need[] Cells = [Need.Target, Need.UnitCells];

    public static IReadOnlyList<Term> All { get; } =
    [
        Term.Share("r_p",
            "The share of the target's cells that the structure enters. What is built outside does not count against it.",
            probe => CoverageOf(probe).CoveredShare, Cells),
        Term.Share("fit",
            "Covered cells / (target cells + occupied cells outside the target). It is 1 for the target and nothing else.",
            probe => CoverageOf(probe).Fit, Cells),
        Term.Amount("material", "The volume of all parts / the volume of the target. Give it a negative weight to save material.",
            probe => DescriptorsOf(probe).Volume / probe.Settings.Grid.CellCount, Cells),
        new("grounded", "The share of the material that a chain of touching parts joins to the ground.",
            probe => GroundingOf(probe).Share) { Min = 0, Max = 1, Problem = FindLooseParts },
        Term.Share("shade",
            "The share of a year's direct sun at `latitude` that the structure keeps off the ground under the target.",
            ShadeOf, Cells),
        Term.Share("daylight", "The share of that sun which reaches the ground: 1 - shade.", probe => 1 - ShadeOf(probe), Cells),
        new("clear", "The share of the cells of `keep_clear` that nothing enters.", ClearShareOf)
        {
            Min = 0, Max = 1, Needs = [Need.KeepClear, .. Cells], Problem = FindBlockedRoom,
        },
        Term.Share("height", "Where the middle of the material lies, from 0 at the target's base to 1 at its top.",
            probe => DescriptorsOf(probe).Height, Cells),
        Term.Share("openness", "How much air there is between the parts, from 0 for a solid to 1 for hairlines.",
            probe => DescriptorsOf(probe).Openness, Cells),
        Term.Share("mix", "The mix of parts, by surface: 0 for traces, 1/3 for rods, 2/3 for layers and 1 for bodies.",
            probe => DescriptorsOf(probe).Mix, Cells),
        Term.Share("branching", "How often traces fork: 0 for never, 0.5 for once in 10 cells of length, 0.9 for once in each.",
            probe => DescriptorsOf(probe).Branching, Cells),
    ];

    private static Coverage CoverageOf(Probe probe) =>
        probe.Shared(own => new Coverage(own.Simulation.Structure, own.Settings.Grid));

    private static ShapeDescriptors DescriptorsOf(Probe probe) => probe.Shared(own => new ShapeDescriptors(CoverageOf(own)));

    private static Grounding.Result GroundingOf(Probe probe) =>
        probe.Shared(own => Grounding.Of(own.Simulation.Structure, GroundOf(own.Simulation.Scene)));

    /// <summary>An origin may be at any height, such as sea level, so a scene that has one goes by its site's ground.</summary>
    private static float GroundOf(Scene scene) => scene.Coordinates.HasOrigin ? Shape.GroundOf(scene) : 0;

    private static string? FindLooseParts(Probe probe) => GroundingOf(probe) is { LooseParts: > 0 and var loose, Parts: var all }
        ? $"{Wording.Count(loose)} of {Wording.Count(all, "part")} {(loose == 1 ? "hangs" : "hang")} in the air"
        : null;

    private static double ClearShareOf(Probe probe) => probe.Settings.Clearance.ClearShareOf(CoverageOf(probe));

    private static string? FindBlockedRoom(Probe probe) => ClearShareOf(probe) is < 1 and var clear
        ? $"the structure enters {Wording.Figure(100 * (1 - clear), 2)}% of what is to be kept clear"
        : null;

    private static double ShadeOf(Probe probe) =>
        probe.Shared(own => new Sunlight(own.Settings.Grid.Bounds, own.Settings.Latitude).ShadeOf(own.Simulation.Structure));
}
