using Swarmwright.Formats;

namespace Swarmwright.Cli;

internal sealed class GrowCommand() : SimulatingCommand(
    "grow",
    "Grow a scene, and write it as a model or a picture.",
    "Write this file; its extension picks the format, and .yaml is the scene with its seed. Repeatable. "
        + "Default: NAME.glb and NAME.png.")
{
    protected override int Run(Request request)
    {
        var outputs = request.Outputs.Length > 0 || request.Json ? request.Outputs : DefaultOutputs(request);
        Check(outputs, request);

        var simulation = Start(request);
        var exitCode = Simulate(simulation);
        if (simulation.IsFinished && request.ExpectedHash is { } expected && expected != simulation.Structure.Hash)
        {
            Terminal.Warn(
                $"{request.Source.Place} shows the hash {expected}, but its scene has grown {simulation.Structure.Hash}");
        }

        Terminal.Warn(FindFarMeshes(simulation.Structure));
        if (!request.Json)
        {
            SimulationReport.Print(request.Source.Name, simulation);
        }

        var written = Outputs.SaveAll(
            outputs.Select(path => new Output(path, cancellation => Save(simulation.Structure, path, request, cancellation))),
            quiet: request.Json,
            ref exitCode);
        if (request.Json)
        {
            Terminal.Print(SimulationReport.ToJson(simulation, written));
        }

        return exitCode;
    }

    private static void Check(string[] outputs, Request request)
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
        if (request.HasSize)
        {
            DesignFile.WarnIfNoneIsSized(outputs, request.Scene.Print);
        }
    }

    /// <summary>Warns of site meshes far from the structure, as CAD models at survey coordinates are.</summary>
    private static IEnumerable<string> FindFarMeshes(Structure structure) =>
        from entry in structure.Site
        where entry.Shape is { Mesh: not null, Fit: null } && !structure.Bounds.IsEmpty
        let nearest = entry.Mesh.Bounds.Clamp(structure.Bounds.Center)
        where Vector3.Distance(nearest, structure.Bounds.Center) > 10 * structure.Bounds.LongestSide
        select $"{entry.Shape.Mesh!.Path} lies far from all that has grown; `fit: 30` would size it and stand it on the origin";

    private static IReadOnlyList<string> Save(
        Structure structure, string path, Request request, CancellationToken cancellation) =>
        DesignFile.IsScene(path)
            ? DesignFile.SaveScene(path, structure.Scene, structure.Hash, origin: "", request.Source.ReadFile)
            : structure.Save(path, request.Threads, cancellation);

    /// <summary>A default never replaces the file that the scene came from.</summary>
    private static string[] DefaultOutputs(Request request)
    {
        string[] named = [$"{request.Source.Name}.glb", $"{request.Source.Name}.png"];
        return named.Any(name => OverwriteGuard.IsSame(name, request.Source.Place))
            ? [.. named.Select(name => name.Insert(request.Source.Name.Length, "-regrown"))]
            : named;
    }
}
