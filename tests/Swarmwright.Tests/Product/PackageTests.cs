using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Swarmwright.Tests;

/// <summary>The packages as a user gets them: installed outside the checkout.</summary>
public sealed class PackageTests(PackageTests.Feed feed) : IClassFixture<PackageTests.Feed>, IDisposable
{
    private readonly TempFolder folder = new();

    private string ToolPackage => Path.Combine(feed.Root, $"Swarmwright.Cli.{feed.Version}.nupkg");

    [Fact]
    public void The_tool_is_under_60_MB() => Assert.InRange(new FileInfo(ToolPackage).Length, 1, 59_999_999);

    [Fact]
    public void The_formats_package_depends_on_exactly_its_own_version_of_the_library()
    {
        using var package = ZipFile.OpenRead(Path.Combine(feed.Root, $"Swarmwright.Formats.{feed.Version}.nupkg"));
        using var manifest = package.GetEntry("Swarmwright.Formats.nuspec")!.Open();

        var library = XDocument.Load(manifest).Descendants().Single(item => (string?)item.Attribute("id") == "Swarmwright");

        Assert.Equal($"[{feed.Version}]", (string?)library.Attribute("version"));
    }

    /// <summary>Of each package, .NET takes the native files of the first of these names that has any.</summary>
    [Theory]
    [InlineData("linux-x64")]
    [InlineData("linux-arm64")]
    [InlineData("osx-x64", "osx")]
    [InlineData("osx-arm64", "osx")]
    [InlineData("win-x64")]
    [InlineData("win-arm64")]
    public void The_tool_has_every_native_library_for(params string[] platforms)
    {
        const string Tool = "tools/net10.0/any";
        using var package = ZipFile.OpenRead(ToolPackage);
        using var dependencies = package.GetEntry($"{Tool}/swarm.deps.json")!.Open();
        var files = from library in JsonNode.Parse(dependencies)!["targets"]!.AsObject().Single().Value!.AsObject()
                    from file in library.Value!["runtimeTargets"]?.AsObject() ?? []
                    where platforms.Contains((string?)file.Value!["rid"]) && package.GetEntry($"{Tool}/{file.Key}") is not null
                    select Path.GetFileName(file.Key);

        Assert.All(["SkiaSharp", "rhino3dm_native", "e_sqlite3"], name => Assert.Single(files, file => file.Contains(name)));
    }

    [Fact]
    public async Task The_installed_tool_grows_evolves_and_serves_the_studio()
    {
        var tool = new InstalledTool(feed.Tool, folder);
        tool.Grows();
        tool.Evolves();
        await tool.ServesTheStudioAsync();
    }

    [Fact]
    public Task The_installed_tool_gives_work_to_a_worker() => new InstalledTool(feed.Tool, folder).CoordinatesAsync();

    [Fact]
    public void The_installed_tool_and_the_four_lines_of_the_library_grow_the_same_tree()
    {
        var tool = new InstalledTool(feed.Tool, folder);
        tool.Run("new", "tree.yaml");
        tool.Run("grow", "tree.yaml", "--seed", "7", "-o", "tool.glb");

        Directory.CreateDirectory(folder["app"]);
        folder.Write("app/Program.cs", DocsTests.Blocks("docs/library.md", "csharp").First());
        folder.Write("app/app.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <UseCurrentRuntimeIdentifier>true</UseCurrentRuntimeIdentifier>
                <RestoreAdditionalProjectSources>{feed.Root}</RestoreAdditionalProjectSources>
                <RestorePackagesPath>../packages</RestorePackagesPath>
                <RestoreAdditionalProjectFallbackFolders>{GlobalPackages()}</RestoreAdditionalProjectFallbackFolders>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="Swarmwright.Formats" Version="{feed.Version}" /></ItemGroup>
            </Project>
            """);
        Run("dotnet", folder.Root, "run", "--project", "app");

        Assert.Equal(File.ReadAllBytes(folder["tool.glb"]), File.ReadAllBytes(folder["tree.glb"]));
    }

    [Fact]
    public void The_sample_extension_builds_against_the_package_and_gives_the_tool_its_entries()
    {
        Array.ForEach(
            Directory.GetFiles(Checkout.PathOf("samples/Terraces")), file => File.Copy(file, folder[Path.GetFileName(file)]));
        Run("dotnet", folder.Root, "build", "-o", "out", $"-p:SwarmwrightVersion={feed.Version}", "-p:RestorePackagesPath=packages",
            $"-p:RestoreAdditionalProjectSources={feed.Root}", $"-p:RestoreAdditionalProjectFallbackFolders={GlobalPackages()}");
        var printed = Run("dotnet", folder.Root, "out/Terraces.dll").Split('\n');
        var tool = new InstalledTool(feed.Tool, folder);
        string[] loaded = ["--extension", "out/Terraces.dll", "--json"];

        var grown = JsonNode.Parse(tool.Run(["grow", "terraces.yaml", "-o", "terraces.glb", .. loaded]))!;
        tool.Run(["evolve", "more-floors.yaml", "--name", "run", "--generations", "2", "--store", "store.db", .. loaded]);
        var resumed =
            JsonNode.Parse(tool.Run(["evolve", "--resume", "run", "--generations", "4", "--store", "store.db", .. loaded]))!;

        Assert.Equal($"{grown["hash"]}: 4 floors", printed[0]);
        Assert.StartsWith($"{resumed["best"]!["hash"]}: ", printed[1]);
        Assert.All<string[]>([["grow", "terraces.glb"], ["evolve", "--resume", "run", "--store", "store.db"]], arguments =>
        {
            var refused = Programs.Finish(Programs.Start(Path.Combine(feed.Tool, "swarm"), folder.Root, arguments, []));
            Assert.Equal(2, refused.ExitCode);
            Assert.Contains("needs the extension 'Terraces'", refused.Error);
        });
    }

    /// <summary>The checkout may have changes, or be no repository, so its files are first committed to a new one.</summary>
    [Fact]
    public async Task The_line_in_the_readme_installs_a_tool_from_a_clone_that_outlasts_the_clone()
    {
        Assert.SkipUnless(Chromium.HasClient, "Packing needs Node.js, and this build had none.");
        Programs.Run("git", "--version");
        string[] origin =
        [
            $"--git-dir={folder["origin.git"]}", $"--work-tree={Checkout.Root}",
            "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false",
        ];
        Run("git", folder.Root, "init", "--bare", "origin.git");
        Run("git", Checkout.Root, [.. origin, "add", "--all"]);
        Run("git", Checkout.Root, [.. origin, "commit", "--no-verify", "--message", "Everything"]);
        Run("git", folder.Root, "clone", new Uri(folder["origin.git"]).AbsoluteUri, "clone");

        var line = DocsTests.Blocks("README.md", "sh").SelectMany(block => block.Split('\n'))
            .Single(line => line.Contains("dotnet tool install --global"));
        Run("sh", folder["clone"], "-c", line.Replace("--global", "--tool-path ../tool"));
        Directory.Delete(folder["clone"], recursive: true);

        var tool = new InstalledTool(folder["tool"], folder);
        tool.Grows();
        tool.Evolves();
        await tool.ServesTheStudioAsync();
    }

    public void Dispose() => folder.Dispose();

    private static string GlobalPackages() =>
        Run("dotnet", Checkout.Root, "nuget", "locals", "global-packages", "--list").Split(':', 2)[1].Trim();

    /// <summary>Build servers that outlive their command would keep its output open.</summary>
    private static string Run(string program, string within, params string[] arguments)
    {
        var outcome = Programs.Finish(
            Programs.Start(program, within, arguments, [("MSBUILDDISABLENODEREUSE", "1"), ("UseSharedCompilation", "false")]));
        Assert.True(outcome.ExitCode == 0, outcome.Output + outcome.Error);
        return outcome.Output;
    }

    /// <summary>The packages of this build, and the tool installed from them. They are made when first asked for.</summary>
    public sealed class Feed : IDisposable
    {
        private readonly TempFolder folder = new();
        private readonly Lazy<TempFolder> filled;

        public Feed() => filled = new(Fill);

        /// <summary>A version of its own, so that no package of an earlier run is taken from the cache.</summary>
        public string Version { get; } = $"0.0.0-test{Guid.NewGuid():N}";

        public string Root => Filled["feed"];

        public string Tool => Filled["tool"];

        private TempFolder Filled
        {
            get
            {
                Assert.SkipUnless(Chromium.HasClient, "A studio that was built without its client cannot be packed.");
                return filled.Value;
            }
        }

        public void Dispose() => folder.Dispose();

        private TempFolder Fill()
        {
            var configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name;
            Run("dotnet", Checkout.Root, "pack", "--no-build", "-c", configuration, "-o", folder["feed"],
                $"-p:Version={Version}");
            Run("dotnet", folder.Root, "tool", "install", "Swarmwright.Cli", "--tool-path", "tool", "--source", folder["feed"],
                "--version", Version);
            return folder;
        }
    }
}
