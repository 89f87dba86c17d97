using System.Diagnostics;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using SkiaSharp;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

/// <summary>
/// Uses every library that an installed <c>swarm</c> carries, and holds its results to those of the code in this process.
/// </summary>
internal sealed class InstalledTool(string toolFolder, TempFolder folder)
{
    private static string Tree => Examples.Find("tree")!.Text;

    private static string TreeHash => Scene.Parse(Tree).Grown().Structure.Hash;

    public string Run(params string[] arguments)
    {
        var outcome = Programs.Finish(Start(arguments));
        Assert.True(outcome.ExitCode == 0, outcome.Output + outcome.Error);
        return outcome.Output;
    }

    public void Grows()
    {
        var grown =
            Run("grow", "tree", "--set", "picture.width=64", "-o", "tree.png", "-o", "tree.glb", "-o", "tree.3dm", "--json");

        Assert.Equal(TreeHash, (string?)JsonNode.Parse(grown)!["hash"]);
        Assert.Equal(64, SKBitmap.DecodeBounds(folder["tree.png"]).Width);
        Assert.All(["tree.glb", "tree.3dm"], file => Assert.True(new FileInfo(folder[file]).Length > 10_000));
    }

    /// <summary>The second half of the run comes out of the store. The plot has text.</summary>
    public void Evolves()
    {
        folder.Write("small.yaml", Experiments.SmallText);
        Run("evolve", "small.yaml", "--name", "run", "--generations", "2", "--store", "store.db");
        var evolved =
            Run("evolve", "--resume", "run", "--generations", "4", "--store", "store.db", "--plot", "plot.png", "--json");

        var local = new Evolution(Experiments.Small("generations=4"));
        local.Run();
        Assert.Equal(local.Best!.Score.Hash, (string?)JsonNode.Parse(evolved)!["best"]!["hash"]);
        Assert.True(SKBitmap.DecodeBounds(folder["plot.png"]).Width > 100);
    }

    public async Task ServesTheStudioAsync()
    {
        using var studio = new Running(Start("studio", "--port", "0", "--no-open", "--store", "store.db"));
        var address = new Uri(await LastWordAsync(studio.Process.StandardOutput, "The studio is at"));
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address };
        using var tab = await FakeTab.OpenAsync(address);

        var script = Regex.Match(await http.GetStringAsync("/"), "<script [^>]*src=\"([^\"]+)\"").Groups[1].Value;
        Assert.Contains("/api/growth", await http.GetStringAsync(script));
        Assert.Equal(TreeHash, (string?)(await tab.GrowAsync(Tree))[^1].End!["hash"]);
    }

    /// <summary>The run has no end, so the worker joins it at any speed.</summary>
    public async Task CoordinatesAsync()
    {
        folder.Write("small.yaml", Experiments.SmallText);
        Run("keys", "keys");
        using var coordinator = new Running(Start(
            "evolve", "small.yaml", "--generations", "10000000", "--store", "store.db", "--threads", "1",
            "--listen", "127.0.0.1:0", "--keys", "keys"));
        var address = await LastWordAsync(coordinator.Process.StandardError, "listening for workers at");
        using var worker = new Running(Start("worker", "--join", address, "--keys", "keys", "--threads", "1"));

        await LastWordAsync(coordinator.Process.StandardError, $"/{worker.Process.Id}' is scoring");
    }

    /// <summary>Reads on to the next line with these words, and fails if none comes.</summary>
    private static async Task<string> LastWordAsync(StreamReader output, string words)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        var said = new List<string>();
        while (await output.ReadLineAsync().WaitAsync(patience.Token) is { } line)
        {
            said.Add(line);
            if (line.Contains(words))
            {
                return line.Split(' ')[^1];
            }
        }

        throw new InvalidOperationException($"Expected '{words}', but it said:\n{string.Join('\n', said)}");
    }

    private Process Start(params string[] arguments) =>
        Programs.Start(Path.Combine(toolFolder, "swarm"), folder.Root, arguments, []);

    private sealed record Running(Process Process) : IDisposable
    {
        public void Dispose()
        {
            Process.Kill(entireProcessTree: true);
            Process.WaitForExit();
            Process.Dispose();
        }
    }
}
