using System.Collections.Concurrent;
using Microsoft.Playwright;
using Swarmwright.Studio;

namespace Swarmwright.Tests;

/// <summary>
/// Gives each test a studio and a page, and fails it if the page logs an error or asks anything of another host.
/// </summary>
public abstract class BrowserTest(Chromium.Instance chromium) : IAsyncDisposable
{
    /// <summary>
    /// Without a graphics card, on a busy machine, a frame can take seconds. Nothing waits this long unless it fails.
    /// </summary>
    private const float Patience = 180_000;

    private readonly ConcurrentQueue<string> complaints = [];
    private readonly TempFolder dropped = new();
    private IBrowserContext? context;

    private protected RunningStudio Studio { get; private set; } = null!;

    /// <summary>The tab that the test acts on.</summary>
    protected IPage Page { get; set; } = null!;

    protected ILocator Hash => Page.Locator(".hash");

    protected ILocator Notices => Page.Locator(".notices");

    /// <summary>The browser itself logs each connection that fails.</summary>
    protected bool ExpectsLostConnection { get; set; }

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        dropped.Dispose();
        if (context is not null)
        {
            await context.DisposeAsync();
            await Studio.DisposeAsync();
            Assert.True(complaints.IsEmpty, string.Join('\n', complaints));
        }
    }

    protected static ILocatorAssertions Expect(ILocator locator) => Assertions.Expect(locator);

    /// <summary>
    /// The window is small, since every pixel costs the processor, and growth is not played unless a test asks.
    /// </summary>
    protected async Task OpenAsync(string route, ReducedMotion motion = ReducedMotion.Reduce)
    {
        var browser = await chromium.GetAsync();
        Studio = await RunningStudio.StartAsync(ClientFiles.Load(_ => { }));
        context =
            await browser.NewContextAsync(new() { ViewportSize = new() { Width = 900, Height = 520 }, ReducedMotion = motion });
        context.SetDefaultTimeout(Patience);
        Assertions.SetDefaultExpectTimeout(Patience);
        await OpenTabAsync(route);
    }

    /// <summary>Opens another tab of the same browser, and makes it <see cref="Page"/>.</summary>
    protected async Task<IPage> OpenTabAsync(string route)
    {
        Page = await context!.NewPageAsync();
        Page.PageError += (_, error) => complaints.Enqueue(error);
        Page.Request += (_, request) => CheckStaysHome(request.Url);
        Page.WebSocket += (_, socket) => CheckStaysHome(socket.Url);
        Page.Console += (_, message) =>
        {
            if (message.Type == "error" && !(ExpectsLostConnection && message.Text.Contains("net::ERR_")))
            {
                complaints.Enqueue(message.Text);
            }
        };
        await Page.GotoAsync($"{Studio.Address}#/{route}");
        return Page;
    }

    protected ILocator Find(AriaRole role, string name) => Page.GetByRole(role, new() { Name = name, Exact = true });

    /// <summary>Gives a file to the system's dialog that a button opens.</summary>
    protected async Task ChooseFileAsync(string button, string name, byte[] bytes)
    {
        var chooser = await Page.RunAndWaitForFileChooserAsync(() => Find(AriaRole.Button, button).ClickAsync());
        await chooser.SetFilesAsync(new FilePayload { Name = name, MimeType = "application/octet-stream", Buffer = bytes });
    }

    protected Task DropAsync(string name, byte[] bytes) => DropAsync((name, bytes));

    /// <summary>Drops them as the system does, from the disk. One with no bytes is a folder.</summary>
    protected async Task DropAsync(params (string Name, byte[]? Bytes)[] files)
    {
        foreach (var (name, bytes) in files)
        {
            if (bytes is null)
            {
                Directory.CreateDirectory(dropped[name]);
            }
            else
            {
                await File.WriteAllBytesAsync(dropped[name], bytes);
            }
        }

        var session = await Page.Context.NewCDPSessionAsync(Page);
        var paths = files.Select(file => dropped[file.Name]);
        var data = new { items = Array.Empty<string>(), files = paths, dragOperationsMask = 1 };
        await DragAsync("dragEnter");
        await DragAsync("dragOver");
        await Expect(Page.Locator(".drop-veil")).ToBeVisibleAsync();
        await DragAsync("drop");
        await Expect(Page.Locator(".drop-veil")).ToHaveCountAsync(0);

        Task DragAsync(string type) =>
            session.SendAsync("Input.dispatchDragEvent", new() { ["type"] = type, ["x"] = 300, ["y"] = 200, ["data"] = data });
    }

    private void CheckStaysHome(string url)
    {
        if (!url.StartsWith("data:", StringComparison.Ordinal)
            && new Uri(url.Replace("blob:", "")).Authority != Studio.Address.Authority)
        {
            complaints.Enqueue($"asked for {url}");
        }
    }
}
