namespace Swarmwright;

/// <summary>What an experiment gives its terms to measure against. Any thread may use it.</summary>
internal sealed class TermSettings
{
    /// <summary>For a scene that is measured by itself.</summary>
    public static TermSettings None { get; } = new();

    /// <summary>Where names of terms are looked up. Null for the scene's.</summary>
    public Catalog? Catalog { get; init; }

    public Target? Target { get; init; }

    public TargetCurve? Curve { get; init; }

    public double Latitude { get; init; }

    public IReadOnlyList<SiteShape> KeepClear { get; init; } = [];

    public bool IsForCubes { get; init; }

    public double CubeSize { get; init; }

    /// <summary>Gives the values of an experiment's command terms. It is set once, before anything is measured.</summary>
    public Func<Structure, IReadOnlyDictionary<string, double>>? Command { get; set; }

    public TargetGrid Grid => Target!.Grid;

    public Clearance Clearance => field ??= new Clearance(KeepClear, Grid);

    public CubeTarget CubeTarget => field ??= CubeTarget.Of(Target!, CubeSize);
}
