namespace Swarmwright;

/// <summary>What a key's coordinates stand for, which decides how a file's <c>up</c> and <c>origin</c> change them.</summary>
internal enum VectorKind
{
    /// <summary>The key holds no coordinates.</summary>
    None,

    /// <summary>Turns with <c>up</c> and moves with <c>origin</c>.</summary>
    Position,

    /// <summary>A velocity, a force or an offset. It only turns.</summary>
    Direction,

    /// <summary>A length along each axis. Its lengths change places, and keep their sign.</summary>
    Size,

    /// <summary>One number: the upright coordinate of a position.</summary>
    Height,

    /// <summary>Records whose positions are measured from a place of their own, and so are directions.</summary>
    LocalRecords,

    /// <summary>Kept as it is written, as <c>origin</c> itself is.</summary>
    Unconverted,
}
