using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using Swarmwright.Storage;
using Swarmwright.Studio;

namespace Swarmwright.Cli;

internal sealed class StudioCommand : Command
{
    /// <summary>One address from run to run keeps bookmarks alive, and lets an open tab find a restarted studio.</summary>
    private const int UsualPort = 7927;

    public StudioCommand() : base("studio", "Open the studio in the browser: watch designs grow, and edit them live.")
    {
        var port = new Option<int?>("--port")
        {
            HelpName = "n",
            Description = $"Listen on this port; 0 for any. Default: {UsualPort}, if it is free.",
            CustomParser = result => Flags.WholeNumber(result, least: 0, ushort.MaxValue),
        };
        var noOpen = new Option<bool>("--no-open") { Description = "Print the address, and open no browser." };
        var store = Flags.Store();
        Array.ForEach<Option>([port, noOpen, store], Add);
        SetAction(parsed =>
            ServeAsync(parsed.GetValue(port), parsed.GetValue(store), !parsed.GetValue(noOpen)).GetAwaiter().GetResult());
    }

    /// <summary>Only this method names the studio's types, so no other command loads ASP.NET.</summary>
    private static async Task ServeAsync(int? port, string? storeFile, bool opensBrowser)
    {
        var client = ClientFiles.Load(Console.Error.WriteLine);

        // Stopping in order lets the gardens save themselves.
        using var interruption = new Interruption(takesEverySignal: true);
        using var store = Store.Open(storeFile, MeshFile.Import);
        var studioStore = new StudioStore(store);
        await using var host = await StartAsync();
        Console.WriteLine($"The studio is at {host.Address}");
        Console.Error.WriteLine($"Work is saved in {store.Place}. Ctrl-C stops the studio.");
        if (opensBrowser)
        {
            OpenBrowser(host.Address);
        }

        await Task.WhenAny(host.WaitForShutdownAsync(), Task.Delay(Timeout.Infinite, interruption.Token));

        async Task<StudioHost> StartAsync()
        {
            try
            {
                return await StudioHost.StartAsync(port ?? UsualPort, studioStore, client);
            }
            catch (InputException) when (port is null)
            {
                Terminal.Warn($"port {UsualPort} is in use, perhaps by another studio; taking a free one");
                return await StudioHost.StartAsync(0, studioStore, client);
            }
        }
    }

    private static void OpenBrowser(Uri address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            Terminal.Warn("found no browser to start; open the address yourself");
        }
    }
}
