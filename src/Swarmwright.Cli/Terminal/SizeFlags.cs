using System.CommandLine;

namespace Swarmwright.Cli;

/// <summary>The two ways to size a print. Each flag takes the place of what the scene says in either way.</summary>
internal sealed class SizeFlags
{
    public Option<string> Size { get; } =
        new("--size") { HelpName = "mm", Description = "The longest side of an STL, 3MF or 3DM. Default: 100." };

    public Option<string> Scale { get; } =
        new("--scale") { HelpName = "1:n", Description = "The scale of a print or a drawing, such as 1:50. It needs units." };

    /// <summary>The name of the one that was given, if any.</summary>
    public string? Given(ParseResult parsed) => (parsed.GetValue(Size), parsed.GetValue(Scale)) switch
    {
        (null, null) => null,
        (_, null) => Size.Name,
        (null, _) => Scale.Name,
        _ => throw new InputException(Scale.Name, "give either --size or --scale"),
    };

    /// <exception cref="InputException">A value is not valid, or the scene has no units for a scale.</exception>
    public Scene Apply(ParseResult parsed, Scene scene)
    {
        if (Given(parsed) is not { } flag)
        {
            return scene;
        }

        // Read as keys, they get the keys' checks.
        var asked = SceneDocument.Kind.Read(
            "{ units: m, agents: { A: {} } }",
            flag,
            files: null,
            parsed.GetValue(Scale) is { } scale ? [$"print.scale={scale}"] : Flags.AsSet(parsed, Size, "print.size")).Print;
        return asked.Scale is not null && scene.Units is null
            ? throw new InputException(flag, SceneChecks.ScaleNeedsUnits)
            : scene with
            {
                Print = scene.Print with { Size = asked.Size, Scale = asked.Scale },
                Drawing = asked.Scale is null ? scene.Drawing : (scene.Drawing ?? new()) with { Scale = asked.Scale },
            };
    }
}
