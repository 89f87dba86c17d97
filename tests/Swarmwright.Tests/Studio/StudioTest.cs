using Swarmwright.Formats;

namespace Swarmwright.Tests;

/// <summary>Gives each test a studio of its own.</summary>
public abstract class StudioTest : IAsyncLifetime
{
    private protected static string Tree => Examples.Find("tree")!.Text;

    private protected RunningStudio Studio { get; private set; } = null!;

    public async ValueTask InitializeAsync() => Studio = await RunningStudio.StartAsync();

    public async ValueTask DisposeAsync()
    {
        await Studio.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    /// <summary>The last packet of a scene that is grown in a tab of its own.</summary>
    private protected async Task<Received> GrowAsync(string scene)
    {
        using var tab = await FakeTab.OpenAsync(Studio.Address);
        return (await tab.GrowAsync(scene))[^1];
    }

    private protected Task<HttpResponseMessage> PostFileAsync(string to, string name, byte[] bytes) =>
        Studio.Http.PostAsync($"api/{to}?name={Uri.EscapeDataString(name)}", new ByteArrayContent(bytes));
}
