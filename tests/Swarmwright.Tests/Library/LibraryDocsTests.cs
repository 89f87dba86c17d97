using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Swarmwright.Tests;

public class LibraryDocsTests
{
    private static readonly string[] Pages =
        ["docs/library.md", "docs/extending.md", "docs/own-scene.md", "docs/graph-grammars.md"];

    public static TheoryData<string, int> Examples =>
        [.. Pages.SelectMany(page => DocsTests.Blocks(page, "csharp").Select((_, index) => (page, index)))];

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_prints_what_its_comments_say_and_saves_its_files(string page, int index)
    {
        using var folder = new TempFolder();
        File.Copy(Checkout.PathOf("examples/tree.yaml"), folder["tree.yaml"]);
        var code = DocsTests.Blocks(page, "csharp").ElementAt(index);

        var printed = Compiler.Run(code, folder);

        Assert.Equal(Captured(@"; // (.*)"), printed);
        Assert.All(Captured(@"\.Save\(""(.*?)"""), name => Assert.True(new FileInfo(folder[name]).Length > 100));

        IEnumerable<string> Captured(string pattern) => Regex.Matches(code, pattern).Select(match => match.Groups[1].Value);
    }

    [Fact]
    public void Examples_are_compiled_without_sight_of_the_internals()
    {
        var compilation = Compiler.Of(OutputKind.ConsoleApplication, [("Program.cs", "new Swarmwright.WorkerPool(1);")], typeof(Scene));

        Assert.Contains(compilation.GetDiagnostics(), found => found.Id == "CS0122");
    }
}
