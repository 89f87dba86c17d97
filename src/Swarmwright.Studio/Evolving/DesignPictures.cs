using Microsoft.Extensions.Caching.Memory;

namespace Swarmwright.Studio;

/// <summary>
/// Small pictures of the designs of runs, drawn when they are first asked for. Most are soon bettered, so they are kept in a
/// bounded memory and not in the store.
/// </summary>
internal sealed class DesignPictures(RunWatcher watcher) : IDisposable
{
    private const int Size = 256, MaxBytes = 32 << 20;

    private readonly MemoryCache drawn = new(new MemoryCacheOptions { SizeLimit = MaxBytes });

    /// <summary>A store never gives a run's id twice, so the two ids stand for one structure.</summary>
    public IResult Of(long id, int design, CancellationToken cancellation)
    {
        if (!drawn.TryGetValue((id, design), out byte[]? png))
        {
            var scene = watcher.Read(id, run => run.GetDesign(design)).Scene;
            var picture = scene.Picture.Unpainted with { Width = Size, Height = Size, Transparent = true };
            var simulation = new Simulation(scene with { Picture = picture }, threads: 1);
            GrowthLimit.Full.Run(simulation, cancellation);
            cancellation.ThrowIfCancellationRequested();
            png = Thumbnails.Png(simulation.Structure, cancellation);
            drawn.Set((id, design), png, new MemoryCacheEntryOptions { Size = png.Length });
        }

        return Results.Bytes(png!, "image/png");
    }

    public void Dispose() => drawn.Dispose();
}
