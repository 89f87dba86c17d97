namespace Swarmwright;

/// <summary>What turns a type's color into its late color.</summary>
public enum ColorBy
{
    Step,
    Age,
    Speed,
    Lineage,
}
