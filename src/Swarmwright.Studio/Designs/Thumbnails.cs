namespace Swarmwright.Studio;

/// <summary>Small pictures of scenes. Each is drawn once and kept in the store.</summary>
internal sealed class Thumbnails(StudioStore store)
{
    private const int Size = 480;

    /// <summary>A scene that takes longer is shown as far as it got.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(15);

    /// <param name="owner">Whose picture it is. An owner has one, which is replaced when its scene has changed.</param>
    /// <returns>A PNG, or no content if the scene is not valid.</returns>
    public IResult Of(string owner, Source source, long? seed, CancellationToken cancellation)
    {
        var digest = OpeningPacket.Digest($"{typeof(Thumbnails).Assembly.GetName().Version} {seed} {source.Text}");
        try
        {
            if (store.FindThumbnail(owner, digest) is not { } png)
            {
                store.SaveThumbnail(owner, digest, png = Draw(source, seed, cancellation));
            }

            return Results.Bytes(png, "image/png");
        }
        catch (InputException)
        {
            return Results.NoContent();
        }
    }

    /// <summary>The picture that the structure's scene asks for.</summary>
    public static byte[] Png(Structure structure, CancellationToken cancellation)
    {
        using var png = new MemoryStream();
        StructureFormat.Of(".png").Write(structure, png, "picture", cancellation);
        return png.ToArray();
    }

    private static byte[] Draw(Source source, long? seed, CancellationToken cancellation)
    {
        var scene = source.ReadScene();
        var picture =
            scene.Picture.Unpainted with { Width = Size, Height = Size, Transparent = !OpeningPacket.HasOwnBackground(scene) };
        var simulation = GrowthLimit.Full.Start(source, scene with { Picture = picture }, seed ?? 1);
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(Patience);
        GrowthLimit.Full.Run(simulation, patience.Token);
        cancellation.ThrowIfCancellationRequested();
        return Png(simulation.Structure, cancellation);
    }
}
