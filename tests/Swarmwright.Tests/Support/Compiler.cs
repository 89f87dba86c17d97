using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Swarmwright.Tests;

/// <summary>Compiles C# as a user's new project would. It sees none of our internals.</summary>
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

    /// <param name="used">A type of each assembly that the code may use beside the framework.</param>
    public static CSharpCompilation Of(OutputKind kind, IEnumerable<(string Path, string Code)> files, params Type[] used) =>
        CSharpCompilation.Create(
            "Outsider",
            files.Append((Path: "", Code: Usings)).Select(file => CSharpSyntaxTree.ParseText(file.Code, path: file.Path)),
            [.. Framework, .. used.Select(type => MetadataReference.CreateFromFile(type.Assembly.Location))],
            new CSharpCompilationOptions(kind, allowUnsafe: true, nullableContextOptions: NullableContextOptions.Enable));

    /// <summary>Runs a program that uses both packages, in a folder. It must compile without a warning, and succeed.</summary>
    /// <returns>The lines that it printed.</returns>
    public static string[] Run(string code, TempFolder folder)
    {
        // Beside the tool, so that the tool's list of dependencies finds the packages and their native libraries.
        var (program, tool) = (Beside($"outsider-{Guid.NewGuid():N}.dll"), Beside("swarm"));
        try
        {
            var built = Of(OutputKind.ConsoleApplication, [("Program.cs", code)], typeof(Scene), typeof(SceneFiles))
                .Emit(program);
            Assert.DoesNotContain(built.Diagnostics, found => found.Severity >= DiagnosticSeverity.Warning);
            string[] arguments =
                ["exec", "--runtimeconfig", $"{tool}.runtimeconfig.json", "--depsfile", $"{tool}.deps.json", program];
            var outcome = Programs.Finish(Programs.Start("dotnet", folder.Root, arguments, []));
            Assert.True(outcome.ExitCode == 0, outcome.Output + outcome.Error);
            return outcome.Output.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        }
        finally
        {
            File.Delete(program);
        }

        static string Beside(string name) => Path.Combine(AppContext.BaseDirectory, name);
    }
}
