namespace Swarmwright;

/// <summary>How a surface takes the light. The shaders of the page and the studio know these by their numbers.</summary>
public enum Finish
{
    Satin,
    Matte,
    Glossy,
    Glowing,
}
