namespace Swarmwright.Tests;

/// <summary>
/// The reference pages and schemas in docs come from the keys' attributes. <c>UPDATE_DOCS=1 scripts/test</c> rewrites them.
/// </summary>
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
        ["experiment.schema.json"] = ExperimentDocument.Kind.Schema,
        ["experiment-reference.md"] = () => """
            # Experiment reference

            Every key of an experiment file, and every [term](#terms). [Evolution](evolution.md) is the introduction. This page
            and the [JSON Schema](experiment.schema.json) are generated from the same declarations as the reader.

            """ + ReferencePage.Tables(ExperimentDocument.Kind.Form)
            + Meanings<SearchEntry>("Searches", "search") + Meanings<GenomeEntry>("Genomes", "genome")
            + "\n## Terms\n\n| Term | Values | Needs | Meaning |\n|---|---|---|---|\n"
            + string.Concat(Catalog.BuiltIn.All<Term>().Select(term => $"| `{term.Name}` | {$"{term.Range} {term.Unit}".Trim()} "
                + $"| {string.Join(", ", term.Needs.Select(need => need.What))} | {term.Meaning} |\n")),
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

    [Theory]
    [InlineData("scene", "examples", "agents: { A: { sihgt: 1 } }", "agents: { A: { sight: -1 } }")]
    [InlineData("experiment", "examples/experiments", "objectives: { fitt: 1 }", "population: 0")]
    public void Another_validator_accepts_the_examples_by_the_schema_and_refuses_mistakes(
        string kind, string examples, string unknown, string outOfRange)
    {
        using var folder = new TempFolder();
        string[] good = Directory.GetFiles(Checkout.PathOf(examples), "*.yaml");
        string[] bad = [folder.Write("a.yaml", unknown), folder.Write("b.yaml", outOfRange)];

        var outcome =
            Programs.Node("check-schema.mjs", [folder.Write("schema.json", Files[$"{kind}.schema.json"]()), .. good, .. bad]);

        Assert.Equal(bad, outcome.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries));
    }

    private static string Meanings<T>(string heading, string key) where T : CatalogEntry =>
        $"\n## {heading}\n\n| `{key}` | Meaning |\n|---|---|\n"
        + string.Concat(Catalog.BuiltIn.All<T>().Select(entry => $"| `{entry.Name}` | {entry.Meaning} |\n"));
}
