using Swarmwright.Formats;

namespace Swarmwright;

/// <summary>Saves structures as models, pictures and films.</summary>
public static class StructureFiles
{
    /// <summary>
    /// Writes the format that the extension names, such as <c>.glb</c> or <c>.png</c>, with the settings of the structure's
    /// scene. The file is written whole or not at all. An <c>.obj</c> gets its <c>.mtl</c> beside it. A name such as
    /// <c>frames/####.png</c> writes the film as numbered frames.
    /// </summary>
    /// <returns>What a user should know about the file, a line each. Mostly nothing.</returns>
    /// <exception cref="InputException">
    /// The extension is unknown, the folder is missing, or the format cannot hold this.
    /// </exception>
    /// <exception cref="IOException">Writing failed, as on a full disk, or the format's native library does not load.</exception>
    public static IReadOnlyList<string> Save(this Structure structure, string path, CancellationToken cancellation = default) =>
        structure.Save(path, threads: 0, cancellation);

    /// <param name="threads">The most to use; 0 for one on each core.</param>
    internal static IReadOnlyList<string> Save(
        this Structure structure, string path, int threads, CancellationToken cancellation, string? title = null)
    {
        if (NumberedFrames.AreNamedBy(path))
        {
            return new StructureFormat(".png", "image/png", NumberedFrames.WriteFiles)
                .Write(new Export(structure, Stream.Null, path, cancellation) { Threads = threads });
        }

        var format = StructureFormat.Of(path);
        var companion = CompanionOf(path);
        IReadOnlyList<string> notes = [];

        // Once the companion is replaced, the first file must be too.
        OutputFile.Write(path, Write, companion is null ? cancellation : default);
        return notes;

        void Write(FileStream file)
        {
            using var second = new MemoryStream();
            notes = format.Write(new Export(structure, file, path, cancellation)
            {
                Threads = threads,
                Title = title,
                Companion = companion is null ? null : (Path.GetFileName(companion), second),
            });
            if (companion is not null)
            {
                // The companion replaces its earlier self only once the first file is on the disk and needs just its name.
                file.Flush(flushToDisk: true);
                OutputFile.Write(companion, second.WriteTo, cancellation);
            }
        }
    }

    /// <summary>Throws what saving would throw about the path, so that a long run is not wasted.</summary>
    internal static void CheckCanSave(string path)
    {
        StructureFormat.Of(path);
        OutputFile.Check(path);
        if (CompanionOf(path) is { } companion)
        {
            OutputFile.Check(companion);
        }
    }

    /// <summary>The second file that saving to this path writes, if there is one.</summary>
    internal static string? CompanionOf(string path) => StructureFormat.Find(path)?.CompanionPath?.Invoke(path);
}
