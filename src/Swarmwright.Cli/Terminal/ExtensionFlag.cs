using System.CommandLine;
using System.Reflection;

namespace Swarmwright.Cli;

/// <summary>The flag that adds a user's entries to the catalog. No file and no request can load code; only this does.</summary>
internal static class ExtensionFlag
{
    public static Option<string[]> Option { get; } = new("--extension")
    {
        Description = "A .NET library of your own urges, conditions, actions, terms, genomes or searches. May be repeated.",
        HelpName = "FILE.dll",
        Recursive = true,
    };

    /// <exception cref="InputException">A file is missing, or is no extension.</exception>
    public static void Load(ParseResult parsed)
    {
        foreach (var path in (parsed.GetValue(Option) ?? []).Distinct())
        {
            try
            {
                Catalog.Default = File.Exists(path)
                    ? Catalog.Default.With(Assembly.LoadFrom(path))
                    : throw new InputException(path, "no such file");
            }
            catch (Exception error) when (error is not InputException)
            {
                var cause = error is BadImageFormatException ? "It is no .NET library."
                    : (error as ReflectionTypeLoadException)?.LoaderExceptions[0]?.Message ?? error.Message;
                throw new InputException(
                    path, $"cannot be loaded as an extension. {cause.ReplaceLineEndings(" ").Trim()}", error);
            }
        }
    }
}
