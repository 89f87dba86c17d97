namespace Swarmwright;

public enum ElementKind
{
    Rod,
    Body,
    Layer,
}
