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
        Array.ForEach(outputs, output => Check(output, request));

        var simulation = Start(request);
        var exitCode = Simulate(simulation);
        if (simulation.IsFinished && request.ExpectedHash is { } expected && expected != simulation.Structure.Hash)
        {
            Terminal.Warn(
                $"{request.Source.Place} shows the hash {expected}, but its scene has grown {simulation.Structure.Hash}");
        }

        if (!request.Json)
        {
            SimulationReport.Print(request.Source.Name, simulation);
        }

        var written = Saving.SaveAll(
            outputs.Select(path => new Output(path, cancellation => Save(simulation.Structure, path, request, cancellation))),
            quiet: request.Json,
            ref exitCode);
        if (request.Json)
        {
            Terminal.Print(SimulationReport.ToJson(simulation, written));
        }

        return exitCode;
    }

    private static void Check(string path, Request request)
    {
        if (request.Scene.Site.Any(shape => shape.Mesh is { } mesh &&
            IsSame(path, SceneDocument.Beside(request.Source.Place, mesh.Path))))
        {
            throw new InputException(path, "this would replace a mesh of the scene's site; choose another name with -o");
        }

        if (!DocumentFile.IsYaml(path))
        {
            StructureFiles.CheckCanSave(path);
            StructureFormat.Of(path).Check(request.Scene, path);
            return;
        }

        OutputFile.Check(path);
        if (IsSame(path, request.Source.Place))
        {
            throw new InputException(
                path, "this would replace the scene file itself, and lose its comments; choose another name");
        }
    }

    private static IReadOnlyList<string> Save(Structure structure, string path, Request request, CancellationToken cancellation)
    {
        if (!DocumentFile.IsYaml(path))
        {
            return structure.Save(path, request.Threads, cancellation);
        }

        var (envelope, leftOut) = Envelope.Of(structure);
        var meshes = envelope.Meshes
            .ToDictionary(mesh => mesh.Name, mesh => mesh.Ply ?? request.Source.ReadFile(leftOut[mesh.Name]));
        var written = DocumentFile.Write(
            path, $"# It grows the hash {envelope.Hash}.\n{envelope.Scene}", meshes.Keys, name => meshes[name]);
        return [.. written.SkipLast(1).Select(mesh => $"its site is {mesh}, which was written too")];
    }

    private static bool IsSame(string path, string other) =>
        path.Length > 0 && Path.GetFullPath(path).Equals(Path.GetFullPath(other), StringComparison.OrdinalIgnoreCase);

    /// <summary>A default never replaces the file that the scene came from.</summary>
    private static string[] DefaultOutputs(Request request)
    {
        string[] named = [$"{request.Source.Name}.glb", $"{request.Source.Name}.png"];
        return named.Any(name => IsSame(name, request.Source.Place))
            ? [.. named.Select(name => name.Insert(request.Source.Name.Length, "-regrown"))]
            : named;
    }
}
