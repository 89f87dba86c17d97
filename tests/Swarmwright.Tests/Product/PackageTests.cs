namespace Swarmwright.Tests;

/// <summary>The packages as a user gets them: installed outside the checkout.</summary>
public sealed class PackageTests : IDisposable
{
    private readonly TempFolder folder = new();

    [Fact]
    public void The_installed_tool_and_the_four_lines_of_the_library_grow_the_same_tree()
    {
        // A version of its own, so that no package of an earlier run is taken from the cache.
        var version = $"0.0.0-test{Guid.NewGuid():N}";
        var configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name;
        Dotnet(Checkout.Root, "pack", "--no-build", "-c", configuration, "-o", folder["feed"], $"-p:Version={version}");
        Dotnet(folder.Root, "tool", "install", "Swarmwright.Cli", "--tool-path", "tool", "--source", folder["feed"], "--version",
            version);

        Run(folder["tool/swarm"], folder.Root, "new", "tree.yaml");
        Run(folder["tool/swarm"], folder.Root, "grow", "tree.yaml", "--seed", "7", "--set", "picture.width=64", "-o", "tool.png");
        Run(folder["tool/swarm"], folder.Root, "grow", "tree.yaml", "--seed", "7", "-o", "tool.glb", "-o", "tool.3dm");

        Directory.CreateDirectory(folder["app"]);
        folder.Write("app/Program.cs", DocsTests.Blocks("docs/library.md", "csharp").First());
        folder.Write("app/app.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <UseCurrentRuntimeIdentifier>true</UseCurrentRuntimeIdentifier>
                <RestoreAdditionalProjectSources>../feed</RestoreAdditionalProjectSources>
                <RestorePackagesPath>../packages</RestorePackagesPath>
                <RestoreAdditionalProjectFallbackFolders>{GlobalPackages()}</RestoreAdditionalProjectFallbackFolders>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="Swarmwright.Formats" Version="{version}" /></ItemGroup>
            </Project>
            """);
        Dotnet(folder.Root, "run", "--project", "app");

        Assert.True(new FileInfo(folder["tool.png"]).Length > 1000);
        Assert.Equal(File.ReadAllBytes(folder["tool.glb"]), File.ReadAllBytes(folder["tree.glb"]));
    }

    public void Dispose() => folder.Dispose();

    private static string GlobalPackages() =>
        Dotnet(Checkout.Root, "nuget", "locals", "global-packages", "--list").Split(':', 2)[1].Trim();

    private static string Dotnet(string within, params string[] arguments) => Run("dotnet", within, arguments);

    /// <summary>Build servers that outlive their command would keep its output open.</summary>
    private static string Run(string program, string within, params string[] arguments)
    {
        var outcome = Programs.Finish(
            Programs.Start(program, within, arguments, [("MSBUILDDISABLENODEREUSE", "1"), ("UseSharedCompilation", "false")]));
        Assert.True(outcome.ExitCode == 0, outcome.Output + outcome.Error);
        return outcome.Output;
    }
}
