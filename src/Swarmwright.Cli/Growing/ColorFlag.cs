using System.CommandLine;
using Swarmwright.Formats;

namespace Swarmwright.Cli;

/// <summary><c>--color</c>, which takes the place of the scene's <c>picture.color</c>.</summary>
internal sealed class ColorFlag
{
    private const string Name = "--color";

    public Option<string> Option { get; } = new(Name)
    {
        HelpName = "term",
        Description = $"Paint pictures and models by {Wording.Either(ColorTerms.All.Select(ColorTerms.Name))}, with a legend.",
    };

    /// <exception cref="InputException">None of the files could show the colors.</exception>
    public static void RefuseIfNoneIsPainted(string[] outputs, Scene scene)
    {
        if (scene.Picture.Color != ColorTerm.None
            && !outputs.Any(path => StructureFormat.Find(path) is { Paints: not PaintStyle.None } || DesignFile.IsScene(path)))
        {
            throw new InputException(Name, $"no file that -o names can be painted; {StructureFormat.PaintedFormats}");
        }
    }

    public bool IsGiven(ParseResult parsed) => parsed.GetValue(Option) is not null;

    /// <exception cref="InputException">The term is unknown, or the scene lacks the section that it needs.</exception>
    public Scene Apply(ParseResult parsed, Scene scene)
    {
        if (parsed.GetValue(Option) is not { } typed)
        {
            return scene;
        }

        var picture = scene.Picture with { Color = ColorTerms.Named(typed, Name) };
        return picture.FindFault(scene) is { } fault
            ? throw new InputException(Name, fault.Cause)
            : scene with { Picture = picture };
    }
}
