using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Swarmwright.Tests;

/// <summary>
/// Holds the code to the tables of docs/architecture.md: a row may use only the rows above it. A table of folders is headed
/// "Folder of `PATH`". Its first column names folders and files directly under that path; `*` stands for all other such files.
/// Where it names a folder such as `Models/Cubes`, a subfolder of that with the name of a layer belongs to that layer.
/// </summary>
public class LayerTests
{
    private const string Library = "src/Swarmwright";

    private static readonly string[] Page = File.ReadAllLines(Checkout.PathOf("docs/architecture.md"));
    private static readonly Dictionary<string, int> Projects = RowsUnder("| Project |");
    private static readonly ConcurrentDictionary<string, CodeUse[]> Uses = [];

    private static readonly Dictionary<string, Dictionary<string, int>> Tables = Page
        .Select(line => Regex.Match(line, @"^\| Folder of (the library|`(?<path>.+?)`) \|")).Where(head => head.Success)
        .ToDictionary(
            head => head.Groups["path"] is { Success: true } path ? path.Value : Library, head => RowsUnder(head.Value));

    private static readonly Dictionary<string, int> SampleTable =
        new() { ["Low"] = 0, ["Middle"] = 1, ["Beside"] = 1, ["High"] = 2, ["*"] = 3 };

    public static TheoryData<string> Roots => [.. Tables.Keys];

    [Fact]
    public void The_guide_lists_every_project() =>
        Assert.Equal(ProjectFiles().Select(Path.GetFileNameWithoutExtension).Order(), Projects.Keys.Order());

    [Fact]
    public void The_guide_has_a_table_for_the_client_and_for_every_project_with_folders() => Assert.Equal(
        Projects.Keys.Select(project => $"src/{project}").Where(root => Files(root).Any(file => file.Path.Contains('/')))
            .Append("src/Swarmwright.Studio/web/src").Order(),
        Tables.Keys.Order());

    [Fact]
    public void A_project_refers_only_to_those_above_it() => AssertNone(
        from file in ProjectFiles()
        let project = Path.GetFileNameWithoutExtension(file)
        from used in References(file, "ProjectReference").Select(Path.GetFileNameWithoutExtension)
        where Projects[used] >= Projects[project]
        select $"{project} refers to {used}");

    [Theory]
    [InlineData("Swarmwright.Storage")]
    [InlineData("Swarmwright.Cluster")]
    public void Storing_and_scoring_need_neither_Skia_nor_Rhino(string project)
    {
        var file = ProjectFileOf($"src/{project}");

        Assert.Equal(["Swarmwright"], References(file, "ProjectReference").Select(Path.GetFileNameWithoutExtension));
        Assert.DoesNotContain(References(file, "PackageReference"), name => Regex.IsMatch(name, "Skia|Rhino|ScottPlot"));
    }

    [Theory]
    [MemberData(nameof(Roots))]
    public void A_table_lists_every_folder(string root) =>
        Assert.Equal(Files(root).Select(file => LayerOf(file.Path, Tables[root])).Distinct().Order(), Tables[root].Keys.Order());

    [Theory]
    [MemberData(nameof(Roots))]
    public void A_folder_uses_only_those_above_it(string root) => AssertNone(Upward(UsesUnder(root), Tables[root]));

    [Fact]
    public void The_library_has_no_console_no_web_and_no_native_code()
    {
        AssertNone(Unwelcome(UsesUnder(Library)));
        Assert.Equal(
            ["YamlDotNet"],
            typeof(Scene).Assembly.GetReferencedAssemblies().Select(assembly => assembly.Name!)
                .Where(name => !name.StartsWith("System.", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("Low", "int size = Plant.Most;")]
    [InlineData("Low", "Plant? plant;")]
    [InlineData("Low", "object Make() => () => 3.Grown();")]
    [InlineData("Low", "int size = string.Tallest();")]
    [InlineData("Beside", "[Plant] int sibling;")]
    public void A_use_against_the_order_is_found_and_named(string folder, string member)
    {
        var uses = CodeUses.InCSharp(
            ProjectFileOf(Library),
            [
                ("Middle/Plant.cs", "class Plant : Attribute { public const int Most = 1; }"),
                ("Middle/Growing.cs", """
                    static class Growing
                    {
                        public static int Grown(this int size) => size;
                        extension(string) { public static int Tallest() => 1; }
                    }
                    """),
                ("High/Allowed.cs", $"class Allowed {{ {member} }}"),
                ($"{folder}/Inner/Stray.cs", $"/// <see cref=\"Allowed\"/>\nclass Stray {{ {member} }}"),
            ]);

        Assert.Matches($"^{folder}/Inner/Stray.cs:2 uses (Plant|Growing.*) of Middle$", Assert.Single(Upward(uses, SampleTable)));
    }

    [Theory]
    [InlineData("import { plant } from \"../../Middle/plant\";", "Middle")]
    [InlineData("import type { Plant } from '../../High/deep/plant';", "High")]
    [InlineData("export * from \"./../../Middle/plant\";", "Middle")]
    [InlineData("import \"../../Middle/plant.css\";", "Middle")]
    [InlineData("const page = await import(\"../../main\");", "*")]
    [InlineData("new Worker(new URL(\"../../High/work.ts\", import.meta.url));", "High")]
    public void An_import_against_the_order_is_found_and_named(string line, string layer)
    {
        var uses = CodeUses.InTypeScript(
        [
            ("main.tsx", "import { a } from \"./High/a\";\nimport { h } from \"preact\";"),
            ("Low/inner/stray.ts", $"import {{ b }} from \"../b\";\n// import \"../../High/a\";\n{line}"),
        ]);

        Assert.Matches($"^Low/inner/stray.ts:3 uses .+ of {Regex.Escape(layer)}$", Assert.Single(Upward(uses, SampleTable)));
    }

    [Theory]
    [InlineData("void Say() => Console.WriteLine();")]
    [InlineData("System.Net.Http.HttpClient? client;")]
    [InlineData("[System.Runtime.InteropServices.DllImport(\"c\")] static extern int getpid();")]
    public void The_console_the_web_and_native_code_are_found(string member) =>
        Assert.NotEmpty(Unwelcome(CodeUses.InCSharp(ProjectFileOf(Library), [("Low/Stray.cs", $"class Stray {{ {member} }}")])));

    private static void AssertNone(IEnumerable<string> offenses) =>
        Assert.True(!offenses.Any(), string.Join('\n', offenses));

    private static IEnumerable<string> Upward(CodeUse[] uses, Dictionary<string, int> table) =>
        from use in uses
        where use.DeclaredIn is not null
        let user = LayerOf(use.File, table)
        let used = LayerOf(use.DeclaredIn!, table)
        where used != user && table[used] >= table[user]
        select $"{use.File}:{use.Line} uses {use.Name} of {used}";

    private static IEnumerable<string> Unwelcome(CodeUse[] uses) =>
        from use in uses
        where Regex.IsMatch(use.Name, @"^System\.(Console$|Net\.|Runtime\.InteropServices\.(\w+ImportAttribute|NativeLibrary)$)")
        select $"{use.File}:{use.Line} uses {use.Name}";

    /// <summary>The name in the table that a file goes by. An import leaves out the file's extension.</summary>
    private static string LayerOf(string path, Dictionary<string, int> table) => path.Split('/') switch
    {
        [var outer, var inner, var layer, _, ..] when table.ContainsKey($"{outer}/{inner}") && table.ContainsKey(layer) => layer,
        [var outer, var inner, _, ..] when table.ContainsKey($"{outer}/{inner}") => $"{outer}/{inner}",
        [var folder, _, ..] => folder,
        _ => table.Keys.FirstOrDefault(name => name == path || Path.GetFileNameWithoutExtension(name) == path) ?? "*",
    };

    private static bool IsProject(string root) => File.Exists(ProjectFileOf(root));

    private static CodeUse[] UsesUnder(string root) => Uses.GetOrAdd(
        root, _ => IsProject(root) ? CodeUses.InCSharp(ProjectFileOf(root), Files(root)) : CodeUses.InTypeScript(Files(root)));

    /// <summary>The C# of a project, or else the TypeScript of a folder.</summary>
    private static (string Path, string Code)[] Files(string root) =>
    [
        .. from pattern in IsProject(root) ? new[] { "*.cs" } : ["*.ts", "*.tsx"]
           from file in Directory.GetFiles(Checkout.PathOf(root), pattern, SearchOption.AllDirectories)
           let path = Path.GetRelativePath(Checkout.PathOf(root), file).Replace('\\', '/')
           where path.Split('/')[0] is not ("bin" or "obj" or "web")
           select (path, File.ReadAllText(file)),
    ];

    private static string ProjectFileOf(string root) => Checkout.PathOf($"{root}/{Path.GetFileName(root)}.csproj");

    private static IEnumerable<string> ProjectFiles() =>
        Directory.GetDirectories(Checkout.PathOf("src")).SelectMany(folder => Directory.GetFiles(folder, "*.csproj"));

    private static IEnumerable<string> References(string projectFile, string kind) =>
        XDocument.Load(projectFile).Descendants(kind).Select(item => item.Attribute("Include")!.Value.Replace('\\', '/'));

    /// <summary>Each name in the first column of a table, with the number of its row.</summary>
    private static Dictionary<string, int> RowsUnder(string head) =>
        Page.SkipWhile(line => !line.StartsWith(head, StringComparison.Ordinal))
            .TakeWhile(line => line.StartsWith('|')).Skip(1)
            .SelectMany((line, row) => Regex.Matches(line.Split('|')[1], "`(.+?)`").Select(name => (name.Groups[1].Value, row)))
            .ToDictionary();
}
