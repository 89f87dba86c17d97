using System.Text.RegularExpressions;

namespace Swarmwright.Tests;

public class DocsTests
{
    public static IEnumerable<string> Blocks(string page, string language) =>
        Regex.Matches(File.ReadAllText(Checkout.PathOf(page)), $"```{language}\n(.*?)```", RegexOptions.Singleline)
            .Select(block => block.Groups[1].Value);

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/scenes.md")]
    [InlineData("docs/coordinates.md")]
    [InlineData("docs/graph-grammars.md")]
    [InlineData("docs/cube-builders.md")]
    public void The_scenes_on_a_page_build_something_without_a_warning(string page)
    {
        var scenes = Blocks(page, "yaml").Where(block => block.Contains("agents:", StringComparison.Ordinal))
            .Select(block => Scene.Parse(block));

        Assert.NotEmpty(scenes);
        Assert.All(scenes, scene => Assert.True(scene.FindWarnings().Count == 0 && scene.Grown().ElementCount > 100));
    }

    [Fact]
    public void Every_link_and_picture_leads_to_a_file()
    {
        var broken =
            from page in Directory.GetFiles(Checkout.PathOf("docs"), "*.md").Append(Checkout.PathOf("README.md"))
            from link in Regex.Matches(File.ReadAllText(page), """(?:\]\(|(?:src|href)=")(?!https?:)([^)"#\s]+)""")
            where !Path.Exists(Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value))
            select $"{Path.GetFileName(page)}: {link.Groups[1].Value}";

        Assert.Empty(broken);
    }
}
