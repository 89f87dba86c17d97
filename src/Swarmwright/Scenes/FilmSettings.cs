namespace Swarmwright;

/// <summary>How a film is made. View and colors are those of the picture.</summary>
public sealed record FilmSettings
{
    [Key("`growth` shows the structure growing, `turntable` circles the finished one, and `both` grows it while circling. "
        + "`flight` shows the agents flying and building, with a camera that follows them.")]
    public FilmMotion Motion { get; init; }

    [Key("Pixels along the longer side. The proportions are those of the picture.", Min = 16, Max = 4096)]
    public int Size { get; init; } = 600;

    [Key("How many frames.", Min = 2, Max = 2000)]
    public int Frames { get; init; } = 60;

    [Key("Frames per second.", Min = 1, Max = 60)]
    public int Rate { get; init; } = 20;
}

public enum FilmMotion
{
    Growth,
    Turntable,
    Both,
    Flight,
}
