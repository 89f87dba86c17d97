using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>What an architect weighs beside fit, and the measures that tell designs apart.</summary>
internal static class ShapeTerms
{
    private static readonly ConditionalWeakTable<Experiment, Clearance> Clearances = [];

    public static IReadOnlyList<Term> All { get; } =
    [
        new("material", "The volume of all parts / the volume of the target. Give it a negative weight to save material.",
            trial => CharacterOf(trial).Volume / trial.Coverage.Target.CellCount),
        new("grounded", "The share of the material that a chain of touching parts joins to the ground.",
            trial => Grounding.ShareOf(trial.Structure, ground: 0)),
        new("shade", "The share of a year's direct sun at `latitude` that the structure keeps off the ground under the target.",
            Shade),
        new("daylight", "The share of that sun which reaches the ground: 1 - shade.", trial => 1 - Shade(trial)),
        new("clear", "The share of the cells of `keep_clear` that nothing enters.",
            trial => ClearanceOf(trial.Experiment).ClearShareOf(trial.Coverage)),
        new("height", "Where the middle of the material lies, from 0 at the target's base to 1 at its top.",
            trial => CharacterOf(trial).Height),
        new("openness", "How much air there is between the parts, from 0 for a solid to 1 for hairlines.",
            trial => CharacterOf(trial).Openness),
        new("mix", "The mix of parts, by surface: 0 for traces, 1/3 for rods, 2/3 for layers and 1 for bodies.",
            trial => CharacterOf(trial).Mix),
        new("branching", "How often traces fork: 0 for never, 0.5 for once in 10 cells of length, 0.9 for once in each.",
            trial => CharacterOf(trial).Branching),
    ];

    private static Clearance ClearanceOf(Experiment experiment) =>
        Clearances.GetValue(experiment, own => new Clearance(own.KeepClear, own.Target.Grid));

    private static ShapeDescriptors CharacterOf(Trial trial) => trial.Once(own => new ShapeDescriptors(own.Coverage));

    private static double Shade(Trial trial) =>
        trial.Once(own => new Shadow(SunlightOf(own.Experiment).ShadeOf(own.Structure))).Share;

    private static Sunlight SunlightOf(Experiment experiment) => new(experiment.Target.Grid.Bounds, experiment.Latitude);

    private sealed record Shadow(double Share);
}
