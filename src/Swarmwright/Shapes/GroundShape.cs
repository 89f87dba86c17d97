namespace Swarmwright;

/// <summary>Everything below a height.</summary>
internal sealed class GroundShape(float height) : IShape
{
    private const float Far = 1e12f;

    public Bounds Bounds => new(new Vector3(-Far), new Vector3(Far, height, Far));

    public TriangleMesh? Mesh => null;

    public bool Contains(Vector3 point) => point.Y < height;

    public SurfacePoint Nearest(Vector3 point) => new(point with { Y = height }, Vector3.UnitY);

    public bool Cast(Vector3 from, Vector3 to, out SurfaceHit hit)
    {
        var share = ((double)height - from.Y) / ((double)to.Y - from.Y);
        var crosses = share is >= 0 and <= 1;
        hit = crosses ? new((float)share, new Vector3(0, to.Y < from.Y ? 1 : -1, 0)) : default;
        return crosses;
    }
}
