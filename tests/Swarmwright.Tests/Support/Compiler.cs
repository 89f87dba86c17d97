using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Swarmwright.Tests;

/// <summary>Compiles C# as a project with <c>ImplicitUsings</c> and <c>Nullable</c> would. It sees none of our internals.</summary>
internal static class Compiler
{
    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly MetadataReference[] Framework =
    [
        .. from path in Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "System.*.dll")
           where !path.EndsWith(".Native.dll", StringComparison.Ordinal)
           select MetadataReference.CreateFromFile(path),
    ];

    /// <param name="referenced">A type of each assembly that the code may use beside the framework.</param>
    public static CSharpCompilation Of(OutputKind kind, IEnumerable<(string Path, string Code)> files, params Type[] referenced) =>
        CSharpCompilation.Create(
            "Outsider",
            files.Append((Path: "", Code: Usings)).Select(file => CSharpSyntaxTree.ParseText(file.Code, path: file.Path)),
            [.. Framework, .. referenced.Select(type => MetadataReference.CreateFromFile(type.Assembly.Location))],
            new CSharpCompilationOptions(kind, allowUnsafe: true, nullableContextOptions: NullableContextOptions.Enable));
}
