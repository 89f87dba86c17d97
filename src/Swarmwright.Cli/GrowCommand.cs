namespace Swarmwright.Cli;

internal sealed class GrowCommand() : SimulatingCommand(
    "grow",
    "Grow a scene, and write it as a model or a picture.",
    "Write this file; its extension picks the format. Repeatable. Default: NAME.glb and NAME.png.")
{
    protected override int Run(Request request)
    {
        var outputs = request.Outputs.Length > 0 || request.Json ? request.Outputs : DefaultOutputs(request);
        Array.ForEach(outputs, StructureFiles.CheckCanSave);

        var simulation = Start(request);
        var exitCode = Simulate(simulation);
        if (!request.Json)
        {
            RunReport.Print(request.Source.Name, simulation);
        }

        var written = Saving.SaveAll(simulation.Structure, outputs, quiet: request.Json, ref exitCode);
        if (request.Json)
        {
            Terminal.Print(RunReport.ToJson(simulation, written));
        }

        return exitCode;
    }

    /// <summary>A default never replaces the file that the scene came from.</summary>
    private static string[] DefaultOutputs(Request request)
    {
        string[] named = [$"{request.Source.Name}.glb", $"{request.Source.Name}.png"];
        return named.Any(name => Path.GetFullPath(name).Equals(Path.GetFullPath(request.Source.Place), StringComparison.OrdinalIgnoreCase))
            ? [.. named.Select(name => name.Insert(request.Source.Name.Length, "-regrown"))]
            : named;
    }
}
