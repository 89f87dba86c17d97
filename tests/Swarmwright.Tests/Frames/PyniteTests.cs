using System.Text.Json;
using System.Text.Json.Serialization;

namespace Swarmwright.Tests;

/// <summary>
/// Holds our results to PyNite's, which benchmarks/peers/pynite_frames.py wrote to pynite.json. That has up to 24 evenly spaced
/// joints and beams of each frame. A difference counts as a share of the largest value of its kind in the frame.
/// </summary>
public class PyniteTests(ITestOutputHelper output)
{
    /// <summary>Three trees whose twigs carry panels and are tied into loops.</summary>
    private const string Shelter = """
        seed: 1
        steps: 60
        dt: 0.1
        units: m
        defaults: { rewrite_every: 0, trace_every: 0, view_angle: 3.2, max_speed: 1, max_acceleration: 8, sight: 2, crowding: 2,
                    separation: 3, drift: [0, 1, 0] }
        agents:
          Post: { radius: 0.05, rules: [{ when: [at 20], do: [extend trace, become Limb Limb Limb] }] }
          Limb: { radius: 0.03, rules: [{ when: [at 18], do: [extend trace, become Twig Twig Twig] }] }
          Twig: { radius: 0.02, rules: [{ when: [at 14], do: [extend trace, become Roof] }] }
          Roof:
            radius: 0.015
            max_speed: 0
            layer_size: [0.8, 0.004, 0.8]
            rules:
              - when: [at 1]
                do: [build layer, connect to joint of trace Twig within 2, connect to joint of trace Twig within 2, die]
        start: [{ agent: Post, at: [0, 0, 0] }, { agent: Post, at: [3, 0, 0] }, { agent: Post, at: [1, 0, 3] }]
        site: [{ ground: 0 }]
        """;

    private static readonly JsonSerializerOptions Json = new() { Converters = { new JsonStringEnumConverter() } };

    private static readonly FrameSettings Loaded = new()
    {
        Material = FrameMaterial.Steel,
        Merge = 10,
        Loads = [new() { Wind = new(0.5f, 0, 0.2f) }],
    };

    [Fact]
    public void Random_and_grown_frames_agree_with_PyNite()
    {
        var models = Enumerable.Range(100, 20).ToDictionary(seed => $"random {seed}", seed => BeamModels.Random(seed));
        models["tree"] = Grown(Scene.Load(Checkout.PathOf("examples/tree.yaml")), Loaded);
        models["cathedral"] = Grown(Scene.Load(Checkout.PathOf("examples/cathedral.yaml")), Loaded);
        models["shelter"] = Grown(Scene.Parse(Shelter), Loaded with { Loads = [.. Loaded.Loads, new() { Pressure = 0.75 }] });
        if (Environment.GetEnvironmentVariable("PEER_FRAMES") is { } path)
        {
            File.WriteAllText(path, JsonSerializer.Serialize(models, Json));
        }

        var stored = File.ReadAllText(Checkout.PathOf("tests/Swarmwright.Tests/Frames/pynite.json"));
        var peers = JsonSerializer.Deserialize<Dictionary<string, Figures>>(stored)!;
        Assert.All(models, entry =>
        {
            var ((name, model), peer) = (entry, peers[entry.Key]);
            var ours = entry.Value.Solve();
            var movements = Sampled(model.Joints.Length).Select(ours.MovementOf).ToList();
            var theirs = peer.Movements.Select(move => new Double3(move[0], move[1], move[2])).ToList();
            var results = Sampled(model.Beams.Length).Select(ours.ResultOf).ToList();
            Assert.Equal((theirs.Count, peer.Forces.Length), (movements.Count, results.Count));
            double[] differences =
            [
                movements.Zip(theirs, (a, b) => (a - b).Length).Max() / theirs.Max(move => move.Length),
                Difference(0, result => result.Axial), Difference(1, result => result.Shear),
                Difference(2, result => result.Moment), Difference(3, result => result.Torsion),
                Math.Abs(ours.Buckling / peer.Buckling - 1),
            ];
            var shares = string.Join(' ', differences.Select(share => $"{share:P2}"));
            output.WriteLine($"{name}, {model.Beams.Length} beams: {shares}");
            Assert.All(differences, share => Assert.InRange(share, 0, 0.02));

            double Difference(int column, Func<BeamResult, double> value) =>
                results.Zip(peer.Forces, (result, row) => Math.Abs(value(result) - row[column])).Max()
                / peer.Forces.Max(row => Math.Abs(row[column]));
        });
    }

    private static IEnumerable<int> Sampled(int count) => Enumerable.Range(0, count).Where(at => at % ((count + 23) / 24) == 0);

    /// <summary>The model that a frame hands to the solver. The frame's own results must be that model's.</summary>
    private static BeamModel Grown(Scene scene, FrameSettings settings)
    {
        var simulation = new Simulation(scene with { Units = LengthUnit.M });
        simulation.Run();
        var model = new FrameLayout(simulation.Structure, settings).ToModel();
        var (frame, solved) = (Frame.Of(simulation.Structure, settings), model.Solve());
        Assert.Equal((solved.Deflection * 1000, solved.Buckling), (frame.Deflection, frame.Buckling));
        return model;
    }

    private sealed record Figures(double Buckling, double[][] Movements, double[][] Forces);
}
