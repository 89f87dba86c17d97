namespace Swarmwright.Tests;

/// <summary>The reference pages and schemas in docs come from the keys' attributes. <c>UPDATE_DOCS=1 scripts/test</c> rewrites them.</summary>
public class GeneratedDocsTests
{
    private static readonly Dictionary<string, Func<string>> Files = new()
    {
        ["scene.schema.json"] = SceneDocument.Kind.Schema,
        ["scene-reference.md"] = () => """
            # Scene reference

            Every key of a scene file. [Writing scenes](scenes.md) is the introduction. This page and the
            [JSON Schema](scene.schema.json) are generated from the same declarations as the reader.

            """ + ReferencePage.Tables(SceneDocument.Kind.Form),
    };

    public static TheoryData<string> Names => [.. Files.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Is_up_to_date(string name)
    {
        var path = Checkout.PathOf($"docs/{name}");
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, Files[name]());
        }

        Assert.Equal(Files[name](), File.ReadAllText(path));
    }

    [Fact]
    public void Another_validator_accepts_the_examples_by_the_schema_and_refuses_mistakes()
    {
        using var folder = new TempFolder();
        string[] good = Directory.GetFiles(Checkout.PathOf("examples"), "*.yaml");
        string[] bad = [folder.Write("a.yaml", "agents: { A: { sihgt: 1 } }"), folder.Write("b.yaml", "agents: { A: { sight: -1 } }")];

        var outcome = Programs.Node("check-schema.mjs", [folder.Write("schema.json", SceneDocument.Kind.Schema()), .. good, .. bad]);

        Assert.Equal(bad, outcome.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries));
    }
}
