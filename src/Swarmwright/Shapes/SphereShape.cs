namespace Swarmwright;

internal sealed class SphereShape(Vector3 center, double radius) : IShape
{
    public Bounds Bounds => Bounds.Around(center, new Vector3((float)radius));

    public TriangleMesh Mesh => field ??= Tessellate(rings: 32, sectors: 64);

    public bool Contains(Vector3 point) => Offset(point).LengthSquared < radius * radius;

    public SurfacePoint Nearest(Vector3 point)
    {
        var normal = point == center ? Vector3.UnitY : Offset(point).Unit;
        return new((Vector3)(center + normal * radius), (Vector3)normal);
    }

    public bool Cast(Vector3 from, Vector3 to, out SurfaceHit hit)
    {
        hit = default;
        var (start, step) = (Offset(from), (Double3)to - from);
        var closest = -Double3.Dot(start, step) / step.LengthSquared;
        var halfChord = Math.Sqrt((radius * radius - (start + step * closest).LengthSquared) / step.LengthSquared);
        var inside = Contains(from);
        var share = inside ? closest + halfChord : closest - halfChord;

        // A miss makes the share NaN. Ends on different sides are a crossing, however the root was rounded.
        if (inside != Contains(to))
        {
            share = share > 0 ? Math.Min(share, 1) : 0;
        }
        else if (inside || share is not (>= 0 and <= 1))
        {
            return false;
        }

        hit = new((float)share, (Vector3)((start + step * share).Unit * (inside ? -1 : 1)));
        return true;
    }

    private Double3 Offset(Double3 point) => point - center;

    private TriangleMesh Tessellate(int rings, int sectors)
    {
        List<Vector3> vertices = [At(0, 1, 0), At(0, -1, 0)];
        List<int> corners = [];
        for (var ring = 1; ring < rings; ring++)
        {
            var (width, height) = (Portable.Sin(Math.PI * ring / rings), Portable.Cos(Math.PI * ring / rings));
            for (var sector = 0; sector < sectors; sector++)
            {
                var angle = Math.Tau * sector / sectors;
                vertices.Add(At(width * Portable.Sin(angle), height, width * Portable.Cos(angle)));
                var (here, next) = (Index(ring, sector), Index(ring, sector + 1));
                corners.AddRange([here, next, Index(ring - 1, sector), next, here, Index(ring + 1, sector + 1)]);
            }
        }

        return new([.. vertices], [.. corners]);

        Vector3 At(double x, double y, double z) => (Vector3)(center + new Double3(x, y, z) * radius);

        int Index(int ring, int sector) => ring == 0 ? 0 : ring == rings ? 1 : 2 + (ring - 1) * sectors + sector % sectors;
    }
}
