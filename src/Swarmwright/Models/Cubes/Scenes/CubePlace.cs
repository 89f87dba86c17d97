namespace Swarmwright;

/// <summary>A place as seen from the middle of the touched cube. East is +x, above is +y and south is +z.</summary>
/// <param name="InCubes">The offset counts whole cubes with their gaps, as in <c>2 above east</c>, and not lengths.</param>
internal readonly record struct CubePlace(Vector3 Offset, bool InCubes = false)
{
    private const int Farthest = 100_000;

    /// <summary>In the order in which they are written.</summary>
    private static readonly (string Word, Vector3 Step)[] Directions =
    [
        ("above", Vector3.UnitY), ("below", -Vector3.UnitY), ("north", -Vector3.UnitZ),
        ("south", Vector3.UnitZ), ("east", Vector3.UnitX), ("west", -Vector3.UnitX),
    ];

    private static readonly string[] DirectionWords = [.. Directions.Select(direction => direction.Word)];

    /// <summary>The paper's set D: the six neighbors, and the touched cube itself.</summary>
    public static IReadOnlyList<CubePlace> Compass { get; } =
        [.. Directions.Select(direction => new CubePlace(direction.Step, InCubes: true)), Here];

    public static CubePlace Here => new(Vector3.Zero, InCubes: true);

    public override string ToString()
    {
        var offset = Offset;
        return !InCubes ? $"at {Wording.Number(offset.X + 0f)} {Wording.Number(offset.Y + 0f)} {Wording.Number(offset.Z + 0f)}"
            : offset == Vector3.Zero ? "here"
            : string.Join(' ', from direction in Directions
                               let count = Portable.Dot(offset, direction.Step)
                               where !(count <= 0)
                               select count == 1 ? direction.Word : $"{Wording.Number(count)} {direction.Word}");
    }

    public Vector3 TicksIn(CubeGrid grid) => grid.OffsetOf(Offset, InCubes);

    public Vector3 Lengths(double pitch) => InCubes ? (Vector3)((Double3)Offset * pitch) : Offset;

    /// <summary>Reads to the end of the phrase.</summary>
    /// <param name="others">What else could have stood here, for the message.</param>
    public static CubePlace Read(Words words, string others = "")
    {
        if (words.Take("at"))
        {
            return new CubePlace(new Vector3(Coordinate(), Coordinate(), Coordinate()));
        }

        if (words.Take("here"))
        {
            return Here;
        }

        var offset = Vector3.Zero;
        do
        {
            var count = words.NumberIsNext
                ? words.Number("a whole number of cubes", n => double.IsInteger(n) && n <= Farthest)
                : 1;
            var word = Array.FindIndex(DirectionWords, direction => words.Take(direction));
            offset += word >= 0
                ? Directions[word].Step * (float)count
                : throw words.Expected($"{others}{string.Join(", ", DirectionWords)}, here or 'at X Y Z'");
        }
        while (!words.AtEnd);
        return new CubePlace(offset, InCubes: true);

        float Coordinate() => (float)words.Number("three numbers, as in 'at 0 0.2 -0.1'", n => Math.Abs(n) <= Farthest);
    }
}
