using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Swarmwright.Tests;

/// <summary>Holds the code to the two tables of docs/architecture.md: a row may use only the rows above it.</summary>
public class LayerTests
{
    private static readonly Dictionary<string, int> Projects = RowsUnder("Project");
    private static readonly Dictionary<string, int> Folders = RowsUnder("Folder of the library");

    private static readonly Lazy<(string Path, string Code)[]> Library = new(() =>
    [
        .. from file in Directory.GetFiles(Checkout.PathOf("src/Swarmwright"), "*.cs", SearchOption.AllDirectories)
           let path = Path.GetRelativePath(Checkout.PathOf("src/Swarmwright"), file).Replace('\\', '/')
           where FolderOf(path) is not ("bin" or "obj")
           select (path, File.ReadAllText(file)),
    ]);

    private static readonly Lazy<Use[]> LibraryUses = new(() => UsesIn(Library.Value));

    [Fact]
    public void The_guide_lists_every_project_and_every_folder_of_the_library()
    {
        Assert.Equal(ProjectFiles().Select(Path.GetFileNameWithoutExtension).Order(), Projects.Keys.Order());
        Assert.Equal(Library.Value.Select(file => FolderOf(file.Path)).Distinct().Order(), Folders.Keys.Order());
    }

    [Fact]
    public void A_project_refers_only_to_those_above_it() => AssertNone(
        from file in ProjectFiles()
        let project = Path.GetFileNameWithoutExtension(file)
        from reference in XDocument.Load(file).Descendants("ProjectReference")
        let used = Path.GetFileNameWithoutExtension(reference.Attribute("Include")!.Value.Replace('\\', '/'))
        where Projects[used] >= Projects[project]
        select $"{project} refers to {used}");

    [Fact]
    public void A_folder_of_the_library_uses_only_those_above_it() => AssertNone(Upward(LibraryUses.Value));

    [Fact]
    public void The_library_has_no_console_no_web_and_no_native_code()
    {
        AssertNone(Unwelcome(LibraryUses.Value));
        Assert.Equal(
            ["YamlDotNet"],
            typeof(Scene).Assembly.GetReferencedAssemblies().Select(assembly => assembly.Name!)
                .Where(name => !name.StartsWith("System.", StringComparison.Ordinal)));
    }

    /// <summary>A constant leaves no trace in an assembly, which is why these tests read the sources.</summary>
    [Theory]
    [InlineData("Scenes", "int size = Plant.Most;")]
    [InlineData("Scenes", "Plant? plant;")]
    [InlineData("Scenes", "object Make() => () => 3.Grown();")]
    [InlineData("Masonry", "[Plant] int sibling;")]
    public void A_use_against_the_order_is_found_and_named(string folder, string member)
    {
        var uses = UsesIn(
        [
            ("Gardens/Plant.cs", "class Plant : Attribute { public const int Most = 1; }"),
            ("Gardens/Growing.cs", "static class Growing { public static int Grown(this int size) => size; }"),
            ("Simulations/Allowed.cs", $"class Allowed {{ {member} }}"),
            ($"{folder}/Inner/Stray.cs", $"/// <see cref=\"Allowed\"/>\nclass Stray {{ {member} }}"),
        ]);

        Assert.Matches($"^{folder}/Inner/Stray.cs:2 uses (Plant|Growing) of Gardens$", Assert.Single(Upward(uses)));
    }

    [Theory]
    [InlineData("void Say() => Console.WriteLine();")]
    [InlineData("System.Net.Http.HttpClient? client;")]
    [InlineData("[System.Runtime.InteropServices.DllImport(\"c\")] static extern int getpid();")]
    public void The_console_the_web_and_native_code_are_found(string member) =>
        Assert.NotEmpty(Unwelcome(UsesIn([("Basics/Stray.cs", $"class Stray {{ {member} }}")])));

    private static void AssertNone(IEnumerable<string> offenses) =>
        Assert.True(!offenses.Any(), string.Join('\n', offenses));

    private static IEnumerable<string> Upward(Use[] uses) =>
        from use in uses
        where use.Home is not null && use.Home != use.Folder && Folders[use.Home] >= Folders[use.Folder]
        select $"{use.Place} uses {use.Type} of {use.Home}";

    private static IEnumerable<string> Unwelcome(Use[] uses) =>
        from use in uses
        where Regex.IsMatch(use.Type, @"^System\.(Console$|Net\.|Runtime\.InteropServices\.(\w+ImportAttribute|NativeLibrary)$)")
        select $"{use.Place} uses {use.Type}";

    /// <summary>Every name in the code, as the compiler binds it. Comments are no uses.</summary>
    private static Use[] UsesIn((string Path, string Code)[] files)
    {
        var compilation = Compiler.Of(
            OutputKind.DynamicallyLinkedLibrary,
            files.Append(("", "global using System.Numerics;")),
            typeof(YamlDotNet.Core.Parser));

        // Code that does not bind would hide its uses. Only the bodies that a source generator writes may be missing.
        Assert.DoesNotContain(
            compilation.GetDeclarationDiagnostics(), found => found is { Severity: DiagnosticSeverity.Error, Id: not "CS8795" });
        var uses =
            from tree in compilation.SyntaxTrees
            let model = compilation.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            let type = (symbol as INamedTypeSymbol ?? symbol?.ContainingType)?.OriginalDefinition
            where type is { IsAnonymousType: false, IsTupleType: false }
            from home in type.Locations.Select(location => location.SourceTree?.FilePath)
            select new Use(
                $"{tree.FilePath}:{name.GetLocation().GetLineSpan().StartLinePosition.Line + 1}",
                type.ToDisplayString(),
                home is null ? null : FolderOf(home));
        return [.. uses.Distinct()];
    }

    private static string FolderOf(string path) => path.Split('/')[0];

    private static IEnumerable<string> ProjectFiles() =>
        Directory.GetDirectories(Checkout.PathOf("src")).SelectMany(folder => Directory.GetFiles(folder, "*.csproj"));

    /// <summary>Each name in the first column of a table, with the number of its row.</summary>
    private static Dictionary<string, int> RowsUnder(string heading) =>
        File.ReadLines(Checkout.PathOf("docs/architecture.md"))
            .SkipWhile(line => !line.StartsWith($"| {heading} |", StringComparison.Ordinal))
            .TakeWhile(line => line.StartsWith('|'))
            .SelectMany((line, row) => Regex.Matches(line.Split('|')[1], "`(.+?)`").Select(name => (name.Groups[1].Value, row)))
            .ToDictionary();

    /// <param name="Home">The folder that declares the type; null for the framework's.</param>
    private sealed record Use(string Place, string Type, string? Home)
    {
        public string Folder => FolderOf(Place);
    }
}
