namespace Swarmwright;

/// <summary>
/// The genes or choices that a genome draws from, by the <c>format</c> of the experiment. One more entry shifts every later
/// random draw, so the entries of a released format never change: a new one is added under a new format.
/// </summary>
internal sealed class GeneTable<T>
{
    private readonly (int Format, T[] Entries)[] versions;

    /// <param name="ofFormat1">The entries of the first format.</param>
    public GeneTable(params T[] ofFormat1) => versions = [(1, ofFormat1)];

    private GeneTable((int, T[])[] versions) => this.versions = versions;

    /// <summary>The same with more entries for experiments of this format and later ones.</summary>
    public GeneTable<T> Since(int format, params T[] added)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(format, versions[^1].Format);
        return new GeneTable<T>(versions: [.. versions, (format, [.. versions[^1].Entries, .. added])]);
    }

    public IReadOnlyList<T> In(int format) => versions.Last(version => version.Format <= format).Entries;
}
