using System.IO.Compression;
using System.Text;
using System.Text.Json;

namespace Swarmwright.Storage;

/// <summary>A design as the table holds it. JSON gives every number back to the bit.</summary>
internal sealed class DesignRow
{
    public long Run { get; init; }

    public int Id { get; init; }

    public int Generation { get; init; }

    public string Origin { get; init; } = "";

    public string Parents { get; init; } = "";

    public double Fitness { get; init; }

    public bool Runaway { get; init; }

    /// <summary>Why it is a runaway.</summary>
    public string? Reason { get; init; }

    public string Hash { get; init; } = "";

    public string Terms { get; init; } = "";

    public byte[] Scene { get; init; } = [];

    /// <param name="scene">The design's, from <see cref="Pack"/>.</param>
    public static DesignRow Of(long run, Design design, byte[] scene) => new()
    {
        Run = run,
        Id = design.Id,
        Generation = design.Generation,
        Origin = design.Origin,
        Parents = JsonSerializer.Serialize(design.Parents),
        Fitness = design.Score.Fitness,
        Runaway = design.Score.IsRunaway,
        Reason = design.Score.RunawayReason,
        Hash = design.Score.Hash,
        Terms = JsonSerializer.Serialize(design.Score.Terms),
        Scene = scene,
    };

    /// <summary>The scene's YAML, compressed to about a quarter. A run holds tens of thousands.</summary>
    public static byte[] Pack(Scene scene)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            zlib.Write(Encoding.UTF8.GetBytes(scene.ToYaml()));
        }

        return packed.ToArray();
    }

    public static Scene Unpack(byte[] scene, PackedExperiment stage)
    {
        using var text = new StreamReader(new ZLibStream(new MemoryStream(scene), CompressionMode.Decompress));
        return SceneDocument.Kind.Read(text.ReadToEnd(), "stored design", stage.Source.Files, []);
    }

    public Design ToDesign(Store store, PackedExperiment stage)
    {
        var (scene, terms) = (Scene, JsonSerializer.Deserialize<OrderedDictionary<string, double>>(Terms)!);
        return new Design(
            Id,
            Generation,
            Origin,
            JsonSerializer.Deserialize<int[]>(Parents)!,
            new Lazy<Scene>(() => store.TranslateErrors(() => Unpack(scene, stage))),
            new Score(Fitness, Hash, terms) { IsRunaway = Runaway, RunawayReason = Reason }.Under(stage.Experiment.Require));
    }
}
