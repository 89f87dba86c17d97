using System.CommandLine;
using Swarmwright.Formats;

namespace Swarmwright.Cli;

/// <summary>What the commands that run a scene share: their flags, the run, and writing what has grown.</summary>
internal abstract class SimulatingCommand : Command
{
    private readonly Argument<string> scene =
        new("scene") { Description = "A scene file, an export that carries one, an example, or a stored design as RUN:ID." };
    private readonly Option<string[]> outputs = new("--output", "-o") { HelpName = "file" };
    private readonly Option<string> seed = new("--seed") { HelpName = "n", Description = "Use this seed, and not the scene's." };
    private readonly Option<string> steps = new("--steps") { HelpName = "n", Description = "Run this many steps." };
    private readonly ColorFlag? color;
    private readonly SizeFlags sizing = new();
    private readonly Option<string[]> sets = Flags.Set("agents.A.sight=5 or start.0.count=9");
    private readonly Option<int> threads = Flags.Threads();
    private readonly Option<string> store = Flags.Store();
    private readonly Option<bool> json = Flags.Json();

    protected SimulatingCommand(string name, string description, string outputHelp, bool paints = false)
        : base(name, description)
    {
        outputs.Description = outputHelp;
        Add(scene);
        Array.ForEach<Option>([outputs, seed, steps, sets, sizing.Size, sizing.Scale, threads, store, json], Add);
        if (paints)
        {
            Add((color = new ColorFlag()).Option);
        }

        SetAction(parsed =>
        {
            var (source, experiment) = SceneArgument.Open(parsed.GetRequiredValue(scene), parsed.GetValue(store));
            string[] overrides =
            [
                .. parsed.GetValue(sets) ?? [],
                .. Flags.AsSet(parsed, seed, "seed"),
                .. Flags.AsSet(parsed, steps, "steps"),
                .. Flags.AsSet(parsed, sizing.Size, "print.size"),
            ];
            var read = sizing.Apply(parsed, source.ReadScene(overrides));
            read = color?.Apply(parsed, read) ?? read;
            return Run(new Request(source, read, parsed.GetValue(outputs) ?? [], parsed.GetValue(threads), parsed.GetValue(json))
            {
                ExpectedHash = overrides.All(LeavesGrowthUnchanged) ? source.Hash : null,
                Experiment = experiment,
                SizeFlag = sizing.Given(parsed),
                AsksForColor = color?.IsGiven(parsed) == true,
                Overrides = overrides,
                Parsed = parsed,
            });
        });
    }

    protected abstract int Run(Request request);

    /// <summary>Starts the scene, and prints its warnings and drawn seed now, in case the run never ends.</summary>
    protected static Simulation Start(Request request)
    {
        var simulation = request.Source.Start(request.Scene, request.Threads);
        Terminal.Warn(request.Source.MeshNotes.Concat(request.Scene.FindWarnings()));
        if (request.Scene.Seed is null)
        {
            Console.Error.WriteLine($"drew the seed {simulation.Scene.Seed}; --seed {simulation.Scene.Seed} grows this again");
        }

        return simulation;
    }

    /// <summary>Runs to the end, a limit or Ctrl-C.</summary>
    /// <param name="step">Stands in for the simulation's own, as a probe's does.</param>
    /// <returns>The exit code.</returns>
    protected static int Simulate(Simulation simulation, Action? step = null)
    {
        step ??= simulation.Step;
        using var interruption = new Interruption();
        ProgressBar.Run(Advance, () => SimulationReport.Progress(simulation));
        return SimulationReport.ExplainStop(simulation);

        bool Advance()
        {
            if (simulation.IsFinished || interruption.Token.IsCancellationRequested)
            {
                return false;
            }

            step();
            return true;
        }
    }

    protected static void WarnIfHashDiffers(Simulation simulation, Request request)
    {
        if (simulation.IsFinished && request.ExpectedHash is { } expected && expected != simulation.Structure.Hash)
        {
            Terminal.Warn(
                $"{request.Source.Place} shows the hash {expected}, but its scene has grown {simulation.Structure.Hash}");
        }
    }

    /// <summary>Refuses now what <see cref="SaveOutputs"/> could not write later.</summary>
    protected static void CheckOutputs(string[] outputs, Request request)
    {
        // An export may replace itself, since the new file carries the scene too.
        var source = request.Source;
        OverwriteGuard.Refuse(outputs, [.. OverwriteGuard.FilesOf(source), .. source.Hash is null ? new[] { source.Place } : []]);
        foreach (var path in outputs)
        {
            DesignFile.CheckCanSave(path);
            StructureFormat.Find(path)?.Check(request.Scene, path);
        }

        Outputs.CheckLibraries(outputs.Select(path => (path, StructureFormat.Find(path)?.Library)));
        if (request.AsksForColor)
        {
            ColorFlag.RefuseIfNoneIsPainted(outputs, request.Scene);
        }

        if (request.SizeFlag is { } flag)
        {
            DesignFile.WarnIfNoneIsSized(outputs, request.Scene, flag);
        }
    }

    /// <returns>The files written.</returns>
    protected static List<string> SaveOutputs(string[] outputs, Structure structure, Request request, ref int exitCode) =>
        Outputs.SaveAll(
            outputs.Select(path => new Output(path, cancellation => DesignFile.IsScene(path)
                ? DesignFile.SaveScene(path, structure.Scene, structure.Hash, origin: "", request.Source.ReadFile)
                : structure.Save(path, request.Threads, cancellation, request.Source.Name))),
            quiet: request.Json,
            ref exitCode);

    private static bool LeavesGrowthUnchanged(string assignment) =>
        assignment.Split('.', '=')[0] is "picture" or "film" or "print" or "drawing";

    protected sealed record Request(Source Source, Scene Scene, string[] Outputs, int Threads, bool Json)
    {
        /// <summary>That of the export that the scene came from, unless the user has changed what grows.</summary>
        public string? ExpectedHash { get; init; }

        /// <summary>For a stored design, the one that it was scored under.</summary>
        public Experiment? Experiment { get; init; }

        /// <summary><c>--size</c> or <c>--scale</c>, if one was given.</summary>
        public string? SizeFlag { get; init; }

        /// <summary><c>--color</c> was given.</summary>
        public bool AsksForColor { get; init; }

        /// <summary>What the flags changed in the scene, as <c>--set</c> takes it.</summary>
        public required string[] Overrides { get; init; }

        /// <summary>For a command's own flags.</summary>
        public required ParseResult Parsed { get; init; }
    }
}
