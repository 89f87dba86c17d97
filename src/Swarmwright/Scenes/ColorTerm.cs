namespace Swarmwright;

/// <summary>What a picture or a model is painted by.</summary>
public enum ColorTerm
{
    /// <summary>Everything has the color that it was built in.</summary>
    None,
    Utilization,
    Deflection,
    SunHours,
    Shaded,
    SkyView,
    Radiation,
    Visits,
}

internal static class ColorTerms
{
    public static IEnumerable<ColorTerm> All => Enum.GetValues<ColorTerm>().Where(term => term != ColorTerm.None);

    /// <summary>Those that a scene can be painted by.</summary>
    public static IEnumerable<ColorTerm> Of(Scene scene) => All.Where(term => term.SectionMissingIn(scene) is null);

    public static string Name(this ColorTerm term) => Wording.SnakeCase(term.ToString());

    /// <exception cref="InputException">There is no such term.</exception>
    public static ColorTerm Named(string name, string place)
    {
        var terms = Enum.GetValues<ColorTerm>().ToDictionary(Name, StringComparer.OrdinalIgnoreCase);
        return terms.TryGetValue(name, out var term)
            ? term
            : throw new InputException(
                place, $"cannot paint by {Wording.Quote(name)}; {Wording.Suggest(name, All.Select(Name), "term")}");
    }

    /// <summary>It is shown on a surface or on the floors, and not on the members of a frame.</summary>
    public static bool IsMap(this ColorTerm term) => term.IsOfSun() || term == ColorTerm.Visits;

    public static bool IsOfSun(this ColorTerm term) => term is >= ColorTerm.SunHours and <= ColorTerm.Radiation;

    public static string? SectionMissingIn(this ColorTerm term, Scene scene) => term switch
    {
        ColorTerm.Utilization or ColorTerm.Deflection when scene.Frame is null => "frame",
        ColorTerm.Visits when scene.People is null => "people",
        _ when term.IsOfSun() && scene.Sun is null => "sun",
        ColorTerm.Radiation when scene.Place?.Weather is null => "place.weather",
        _ => null,
    };
}
