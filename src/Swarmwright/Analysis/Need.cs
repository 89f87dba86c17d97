namespace Swarmwright;

/// <summary>Something without which a <see cref="Term"/> cannot be measured.</summary>
public sealed class Need
{
    private readonly Func<TermSettings, Scene?, bool> isMet;

    /// <param name="what">Goes on from "needs", as in "a site".</param>
    /// <param name="isMet">Whether a scene has it.</param>
    public Need(string what, Func<Scene, bool> isMet)
        : this(what, $"needs {what}", (_, scene) => scene is null || isMet(scene)) => IsOfExperiment = false;

    private Need(string what, string refusal, Func<TermSettings, Scene?, bool> isMet) =>
        (What, Refusal, this.isMet) = (what, refusal, isMet);

    internal static Need Target { get; } =
        new("a `target`", "needs the target of an experiment", (settings, _) => settings.Target is not null);

    internal static Need Curve { get; } = new("a `curve`", "needs a 'curve'", (settings, _) => settings.Curve is not null);

    internal static Need KeepClear { get; } =
        new("`keep_clear`", "needs volumes under 'keep_clear'", (settings, _) => settings.KeepClear.Count > 0)
        {
            IsWaivedForAxes = true,
        };

    internal static Need CubeGenome { get; } =
        new("the genome `cubes`", "applies only to the genome 'cubes'", (settings, _) => settings.IsForCubes)
        {
            IsWaivedForAxes = true,
        };

    /// <summary>Cube builders meet a scaled or compound target in other units than the other genomes do.</summary>
    internal static Need UnitCells { get; } = new(
        "unit cells",
        "counts cells of 1 × 1 × 1, and cube builders do not meet this target in those; use 'objectives: { match: 1 }'",
        (settings, _) => !settings.IsForCubes || settings.Target is { Boxes.Count: 0, Mesh: null, Cells: null })
    {
        IsWaivedForAxes = true,
    };

    /// <summary>An experiment supplies it, and not the scene.</summary>
    internal bool IsOfExperiment { get; } = true;

    /// <summary>For the reference page.</summary>
    internal string What { get; }

    /// <summary>What a message says after the term's name.</summary>
    internal string Refusal { get; }

    /// <summary>Without it the term still has a value, which is no good to optimize but can sort designs into bins.</summary>
    internal bool IsWaivedForAxes { get; private init; }

    internal bool IsMet(TermSettings settings, Scene? scene) => isMet(settings, scene);
}
