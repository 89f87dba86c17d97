namespace Swarmwright.Tests;

/// <summary>Finds files of the checkout that this program was built in.</summary>
internal static class Checkout
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    /// <summary>A file or folder of the optional <c>shared</c> folder beside the checkout, or null where it is absent.</summary>
    public static string? Shared(string relative) =>
        PathOf($"../shared/{relative}") is var path && Path.Exists(path) ? path : null;

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Swarmwright.slnx")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("This program must run inside its checkout.");
        }

        return folder.FullName;
    }
}
