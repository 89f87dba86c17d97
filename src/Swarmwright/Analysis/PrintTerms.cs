namespace Swarmwright;

/// <summary>Whether the structure prints without supports, with the scene's <c>print</c> settings.</summary>
[CatalogEntries]
internal static class PrintTerms
{
    public static IReadOnlyList<Term> All { get; } =
    [
        new("floating_islands", "How many parts of the print's layers start in the air. See printing.md.",
            probe => EstimateOf(probe).Islands.Count)
        {
            Min = 0, Problem = probe => EstimateOf(probe).IslandProblem is { } problem ? $"the print has {problem}" : null,
        },
        new("overhang", "The area of the print's undersides that lean farther from upright than `print.overhang_angle`.",
            probe => EstimateOf(probe).Overhang) { Unit = "mm²", Min = 0 },
        new("first_layer", "The area of the print's first layer, which holds it on the bed.",
            probe => EstimateOf(probe).FirstLayer) { Unit = "mm²", Min = 0 },
    ];

    private static Printability EstimateOf(Probe probe) => probe.Shared(own => PrintEstimate.Of(own.Simulation.Structure));
}
