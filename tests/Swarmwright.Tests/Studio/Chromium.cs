using Microsoft.Playwright;
using Swarmwright.Studio;

namespace Swarmwright.Tests;

/// <summary>The one browser of all tests: the program that SWARMWRIGHT_CHROMIUM names, or a Chromium on the PATH.</summary>
[CollectionDefinition]
public sealed class Chromium : ICollectionFixture<Chromium.Instance>
{
    public static bool HasClient => typeof(ClientFiles).Assembly.GetManifestResourceNames().Contains("index.html");

    public sealed class Instance : IAsyncDisposable
    {
        private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

        private IPlaywright? playwright;
        private IBrowser? browser;

        /// <summary>Skips the test where there is no browser or no client.</summary>
        public async Task<IBrowser> GetAsync(bool needsClient = true)
        {
            var folders = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
            var program = Environment.GetEnvironmentVariable("SWARMWRIGHT_CHROMIUM")
                ?? folders.SelectMany(folder => Names.Select(name => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
            Assert.SkipWhen(program is null, "Chromium is not on the PATH, and SWARMWRIGHT_CHROMIUM is not set.");
            Assert.SkipWhen(
                needsClient && !HasClient, "The studio was built without its client; build with -p:StudioClient=required.");
            playwright ??= await Playwright.CreateAsync();
            return browser ??= await playwright.Chromium.LaunchAsync(new()
            {
                ExecutablePath = program,
                Args =
                [
                    "--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic",
                    "--disable-background-networking", "--disable-component-update", "--disable-sync",
                ],
            });
        }

        public async ValueTask DisposeAsync()
        {
            await (browser?.DisposeAsync() ?? ValueTask.CompletedTask);
            playwright?.Dispose();
        }
    }
}
