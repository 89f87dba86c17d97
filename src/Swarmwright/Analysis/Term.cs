namespace Swarmwright;

/// <summary>
/// A number that is measured on a simulation. Any term can be an objective, an axis of an archive or a column of
/// <c>swarm measure</c>.
/// </summary>
/// <param name="measure">
/// Gives the value after the last step. It is called on several threads at once, each with a probe of its own, and must not
/// step the simulation. If it throws or gives no finite number, the design that it measures is a runaway.
/// </param>
public sealed class Term(string name, string meaning, Func<Probe, double> measure) : CatalogEntry(name, meaning)
{
    /// <summary>Such as "kg". Null for a share, a count or a score.</summary>
    public string? Unit { get; init; }

    /// <summary>The lowest value that it can have.</summary>
    public double Min { get; init; } = double.NegativeInfinity;

    /// <summary>The highest value that it can have.</summary>
    public double Max { get; init; } = double.PositiveInfinity;

    /// <summary>What must be there before it can be measured.</summary>
    public IReadOnlyList<Need> Needs { get; init; } = [];

    /// <summary>The watchers that it reads. They are started with the run, and see each step.</summary>
    public IReadOnlyList<Watcher> Watchers { get; init; } = [];

    /// <summary>
    /// Says in one plain line what is wrong with what has grown, such as "12 parts hang in the air", or gives null. A
    /// scorecard asks it after the term has been measured.
    /// </summary>
    public Func<Probe, string?>? Problem { get; init; }

    /// <summary>Like <see cref="Problem"/>, for a term that can find several.</summary>
    internal Func<Probe, IEnumerable<string>>? Problems { get; init; }

    /// <summary>The value that stands for "there is none", as for a frame that fails. It meets no limit.</summary>
    internal double? WhenFailed { get; init; }

    internal Func<Probe, double> Measure { get; } = measure ?? throw new ArgumentNullException(nameof(measure));

    /// <summary>For the axis of a plot.</summary>
    internal string Label
    {
        get => field ?? (Name is [_, '_', _] ? Name : Name.Replace('_', ' ')) + (Unit is null ? "" : $" ({Unit})");
        init;
    }

    internal bool IsShare => Min == 0 && Max == 1;

    /// <summary>"0 to 1", "0 or more" or nothing.</summary>
    internal string Range => (double.IsFinite(Min), double.IsFinite(Max)) switch
    {
        (true, true) => $"{Wording.Number(Min)} to {Wording.Number(Max)}",
        (true, false) => $"{Wording.Number(Min)} or more",
        (false, true) => $"{Wording.Number(Max)} or less",
        _ => "",
    };

    /// <summary>A term that runs from 0 to 1.</summary>
    internal static Term Share(string name, string meaning, Func<Probe, double> measure, params Need[] needs) =>
        new(name, meaning, measure) { Min = 0, Max = 1, Needs = needs };

    /// <summary>A term that is never negative.</summary>
    internal static Term Amount(string name, string meaning, Func<Probe, double> measure, params Need[] needs) =>
        new(name, meaning, measure) { Min = 0, Needs = needs };

    /// <summary>Whether a value is the <see cref="WhenFailed"/> of the built-in term of this name.</summary>
    internal static bool MeansFailure(string name, double value) => Catalog.BuiltIn.Find<Term>(name)?.WhenFailed == value;

    /// <param name="noun">What the user gave the name as, such as "objective".</param>
    internal static string Unknown(string noun, string name, Catalog catalog) =>
        $"unknown {noun} {Wording.Quote(name)}; {Suggest(name, catalog)}";

    /// <summary>Whether the error is of a name that an experiment gives as a term.</summary>
    internal static bool IsUnknown(InputException error) =>
        ((string[])["objective", "term", "measure"])
            .Any(noun => error.Cause.Contains($"unknown {noun} '", StringComparison.Ordinal));

    internal static string Suggest(string name, Catalog catalog) =>
        Wording.Suggest(name, catalog.All<Term>().Select(term => term.Name));

    /// <param name="scene">Null before there is one; what it needs of a scene then counts as met.</param>
    internal Need? FindUnmetNeed(TermSettings settings, Scene? scene) =>
        Needs.FirstOrDefault(need => !need.IsMet(settings, scene));
}
