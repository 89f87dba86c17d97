namespace Swarmwright;

/// <summary>
/// A number that is measured on a grown design. It can be an objective, an axis of an archive, or only reported.
/// </summary>
/// <param name="Meaning">For the reference page and the schema.</param>
/// <param name="Measure">A pure function, in <see cref="Portable"/> arithmetic.</param>
internal sealed record Term(string Name, string Meaning, Func<Trial, double> Measure);

/// <summary>Every term that an experiment file can name: one table for each field.</summary>
internal static class Terms
{
    public static IReadOnlyList<Term> All { get; } =
        [.. ArchitectureTerms.All, .. ShapeTerms.All, .. CubeTerms.All, .. CurveTerms.All];

    public static Term? Find(string name) =>
        All.FirstOrDefault(term => term.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static string Suggest(string name) => Wording.Suggest(name, All.Select(term => term.Name));
}
