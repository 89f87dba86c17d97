using System.ComponentModel;
using System.Diagnostics;
using Microsoft.AspNetCore.StaticFiles;

namespace Swarmwright.Studio;

/// <summary>The pages, scripts and fonts that the browser loads. They lie in one folder with no subfolders.</summary>
internal sealed class ClientFiles(Dictionary<string, byte[]> files)
{
    private const string Index = "index.html";

    private static readonly FileExtensionContentTypeProvider MediaTypes = new();

    /// <summary>The client that is built in. A build from a checkout may lack it, and then it is built now.</summary>
    /// <exception cref="IOException">There is none, and it cannot be built.</exception>
    public static ClientFiles Load(Action<string> report)
    {
        var assembly = typeof(ClientFiles).Assembly;
        return new ClientFiles(assembly.GetManifestResourceNames() is var names && names.Contains(Index)
            ? names.ToDictionary(name => name, Embedded)
            : Directory.GetFiles(BuildInCheckout(report)).ToDictionary(path => Path.GetFileName(path), File.ReadAllBytes));

        byte[] Embedded(string name)
        {
            using var stream = assembly.GetManifestResourceStream(name)!;
            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return bytes;
        }
    }

    public void Map(IEndpointRouteBuilder routes) => routes.MapGet("/{name?}", (string? name) =>
        files.TryGetValue(name ?? Index, out var bytes)
            ? Results.Bytes(bytes, MediaTypes.TryGetContentType(name ?? Index, out var type) ? type : null)
            : Results.NotFound());

    private static string BuildInCheckout(Action<string> report)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "Swarmwright.slnx")))
        {
            folder = folder.Parent;
        }

        var web = Path.Combine(folder?.FullName ?? throw Missing(), "src", "Swarmwright.Studio", "web");
        if (!File.Exists(Path.Combine(web, "dist", Index)))
        {
            try
            {
                using var node = Process.Start(new ProcessStartInfo("node", "build.mjs") { WorkingDirectory = web })!;
                report("building the studio's pages with npm; this happens once");
                node.WaitForExit();
            }
            catch (Win32Exception)
            {
                throw Missing();
            }
        }

        return File.Exists(Path.Combine(web, "dist", Index)) ? Path.Combine(web, "dist") : throw Missing();

        static IOException Missing() => new(
            "this build has no studio pages. Building them needs Node.js 20.19 or later with npm (https://nodejs.org) "
            + "and a network: install it, and run this again in the checkout. The other commands need neither.");
    }
}
