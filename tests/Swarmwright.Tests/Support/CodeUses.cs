using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Swarmwright.Tests;

/// <summary>One place where code names a type or imports a module.</summary>
/// <param name="DeclaredIn">The file that declares it; null if that is outside the given files.</param>
internal sealed record CodeUse(string File, int Line, string Name, string? DeclaredIn);

/// <summary>Finds what source files use. It reads sources, because a constant leaves no trace in an assembly.</summary>
internal static partial class CodeUses
{
    /// <summary>Every name in the code, as the compiler binds it. Comments are no uses.</summary>
    /// <param name="projectFile">The project that the files are compiled as.</param>
    public static CodeUse[] InCSharp(string projectFile, IEnumerable<(string Path, string Code)> files)
    {
        var project = XDocument.Load(projectFile);
        var name = project.Descendants("AssemblyName").FirstOrDefault()?.Value ?? Path.GetFileNameWithoutExtension(projectFile);
        var usings = project.Descendants("Using").SelectMany(item => item.Attribute("Include")!.Value.Split(';'))
            .Append("System.Numerics").Append("System.Net.Http").Concat(name == "Swarmwright.Cluster" ? OrleansUsings : []);
        var kind = project.Descendants("OutputType").Any() ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary;
        var compilation = Compiler.Of(kind, files.Append(("", string.Concat(usings.Select(space => $"global using {space};")))))
            .WithAssemblyName(name)
            .WithReferences(Assemblies.Where(assembly => assembly.Key != name).Select(assembly => assembly.Value));

        // Code that does not bind would hide its uses. Only the bodies that a source generator writes may be missing.
        Assert.DoesNotContain(
            compilation.GetDeclarationDiagnostics(), found => found is { Severity: DiagnosticSeverity.Error, Id: not "CS8795" });
        var uses =
            from tree in compilation.SyntaxTrees
            let model = compilation.GetSemanticModel(tree)
            from word in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(word).Symbol
            let type = (symbol as INamedTypeSymbol ?? symbol?.ContainingType)?.OriginalDefinition
            where type is { IsAnonymousType: false, IsTupleType: false }
            from location in type.Locations
            select new CodeUse(
                tree.FilePath,
                word.GetLocation().GetLineSpan().StartLinePosition.Line + 1,
                type.ToDisplayString(),
                location.SourceTree?.FilePath);
        return [.. uses.Distinct()];
    }

    /// <summary>Every import by a relative path: static, dynamic, of types, of styles, or of a worker's URL.</summary>
    public static CodeUse[] InTypeScript(IEnumerable<(string Path, string Code)> files) =>
    [
        .. from file in files
           from import in RelativeImport().Matches(file.Code)
           let target = new Uri(new Uri($"root://files/top/{file.Path}"), import.Groups["path"].Value).AbsolutePath
           select new CodeUse(
               file.Path,
               file.Code.AsSpan(0, import.Index).Count('\n') + 1,
               import.Groups["path"].Value,
               target.StartsWith("/top/", StringComparison.Ordinal) ? target["/top/".Length..] : null),
    ];

    /// <summary>Orleans' build adds these to a project that refers to it.</summary>
    private static string[] OrleansUsings => ["Orleans", "Orleans.Hosting", "Orleans.Runtime"];

    /// <summary>All that the tests can load, by name.</summary>
    private static Dictionary<string, MetadataReference> Assemblies { get; } =
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
        .Where(path => path != typeof(CodeUses).Assembly.Location)
        .DistinctBy(Path.GetFileName)
        .ToDictionary(
            path => Path.GetFileNameWithoutExtension(path), MetadataReference (path) => MetadataReference.CreateFromFile(path));

    [GeneratedRegex(
        """(?<!^\s*(//|/?\*).*)\b(from|import|import\s*\(|URL\()\s*["'](?<path>\.\.?/[^"']*)["']""", RegexOptions.Multiline)]
    private static partial Regex RelativeImport();
}
