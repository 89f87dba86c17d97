namespace Swarmwright.Tests;

public class GraphDocsTests
{
    /// <summary>A project of its own sees none of our internals.</summary>
    [Fact]
    public void The_example_with_custom_relations_compiles_and_prints_what_it_says()
    {
        using var folder = new TempFolder();
        var code = Assert.Single(DocsTests.Blocks("docs/graph-grammars.md", "csharp"));
        folder.Write("Program.cs", code);
        folder.Write("app.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <RunAnalyzers>false</RunAnalyzers>
              </PropertyGroup>
              <ItemGroup>
                <Reference Include="{typeof(Scene).Assembly.Location}" />
                <Reference Include="{typeof(GraphFiles).Assembly.Location}" />
              </ItemGroup>
            </Project>
            """);

        var outcome = Programs.Finish(
            Programs.Start(
                "dotnet", folder.Root, ["run"], [("MSBUILDDISABLENODEREUSE", "1"), ("UseSharedCompilation", "false")]));

        Assert.True(outcome.ExitCode == 0, outcome.Output + outcome.Error);
        Assert.Contains($"// {outcome.Output.Trim()}\n", code);
        Assert.Contains("Trader", File.ReadAllText(folder["traders.graphml"]));
    }
}
