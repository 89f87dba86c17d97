namespace Swarmwright.Formats;

/// <summary>
/// The bits of surface that a tile's pixels show, as columns. Light is summed once for each, not for each sample.
/// </summary>
internal sealed class Fragments
{
    private const int MaxPerPixel = 5;
    private const int Capacity = Tile.Size * Tile.Size * MaxPerPixel;

    public readonly float[] X = Column(), Y = Column(), Z = Column(), NormalX = Column(), NormalY = Column(), NormalZ = Column();

    /// <summary>Light from the three sources, each 1 where it falls squarely and unhindered.</summary>
    public readonly float[] Key = Column(), Dome = Column(), Floor = Column();

    /// <summary>The share of its surroundings that is not structure.</summary>
    public readonly float[] Openness = Column();

    /// <summary>The share of its pixel.</summary>
    public readonly float[] Coverage = Column();
    public readonly Vector3[] Color = new Vector3[Capacity];
    public readonly Finish[] Finish = new Finish[Capacity];
    public readonly int[] Pixel = new int[Capacity];

    public int Count { get; private set; }

    public Vector3 Position(int i) => new(X[i], Y[i], Z[i]);

    public Vector3 Normal(int i) => new(NormalX[i], NormalY[i], NormalZ[i]);

    public void Clear() => Count = 0;

    /// <summary>
    /// Joins a fragment of the same pixel that lies within <paramref name="reach"/> and faces the same way, if any.
    /// </summary>
    public void Add(int pixel, Vector3 position, Vector3 normal, Vector3 color, float coverage, float reach, Finish finish)
    {
        var (best, bestMismatch, others) = (-1, float.MaxValue, 0);
        for (var i = Count - 1; i >= 0 && Pixel[i] == pixel; i--, others++)
        {
            var mismatch =
                Vector3.DistanceSquared(position, Position(i)) / (reach * reach) + 25 * (1 - Vector3.Dot(normal, Normal(i)));
            (best, bestMismatch) = mismatch < bestMismatch || best < 0 ? (i, mismatch) : (best, bestMismatch);
        }

        if (bestMismatch < 1 || others == MaxPerPixel)
        {
            var share = coverage / (Coverage[best] += coverage);
            Color[best] = Vector3.Lerp(Color[best], color, share);
            if (bestMismatch < 1)
            {
                Place(best, Vector3.Lerp(Position(best), position, share),
                    Vector3.Normalize(Vector3.Lerp(Normal(best), normal, share)));
            }

            return;
        }

        (Pixel[Count], Color[Count], Coverage[Count], Finish[Count]) = (pixel, color, coverage, finish);
        Place(Count++, position, normal);
    }

    private static float[] Column() => new float[Capacity];

    private void Place(int i, Vector3 position, Vector3 normal) =>
        (X[i], Y[i], Z[i], NormalX[i], NormalY[i], NormalZ[i]) =
            (position.X, position.Y, position.Z, normal.X, normal.Y, normal.Z);
}
