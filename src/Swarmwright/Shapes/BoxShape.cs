namespace Swarmwright;

internal sealed class BoxShape : IShape
{
    private readonly Double3 center;
    private readonly Double3 half;
    private readonly UprightTurn turn;

    public BoxShape(Vector3 center, Vector3 size, double turnDegrees = 0)
    {
        (this.center, half, turn) = (center, size * 0.5f, UprightTurn.Of(turnDegrees));
        Bounds = Corners().Aggregate(Bounds.Empty, (bounds, corner) => bounds.Include(corner));
    }

    public Bounds Bounds { get; }

    public TriangleMesh Mesh => field ??= new(
        [.. Corners()],
        [0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6]);

    public bool Contains(Vector3 point)
    {
        var p = ToLocal(point);
        return Math.Abs(p.X) < half.X && Math.Abs(p.Y) < half.Y && Math.Abs(p.Z) < half.Z;
    }

    public SurfacePoint Nearest(Vector3 point)
    {
        var p = ToLocal(point);
        var nearest =
            new Double3(Math.Clamp(p.X, -half.X, half.X), Math.Clamp(p.Y, -half.Y, half.Y), Math.Clamp(p.Z, -half.Z, half.Z));
        var normal = (p - nearest).Unit;
        if (normal == default)
        {
            var depth = half - new Double3(Math.Abs(p.X), Math.Abs(p.Y), Math.Abs(p.Z));
            var axis = depth.Y <= depth.X && depth.Y <= depth.Z ? 1 : depth.X <= depth.Z ? 0 : 2;
            normal = Along(axis, p[axis] < 0 ? -1 : 1);
            nearest = p + normal * depth[axis];
        }

        return new((Vector3)(center + turn.Apply(nearest)), (Vector3)turn.Apply(normal));
    }

    public bool Cast(Vector3 from, Vector3 to, out SurfaceHit hit)
    {
        hit = default;
        var start = ToLocal(from);
        var step = ToLocal(to) - start;
        var (entry, exit) = ((Share: double.NegativeInfinity, Axis: 0), (Share: double.PositiveInfinity, Axis: 0));
        for (var axis = 0; axis < 3; axis++)
        {
            if (step[axis] != 0)
            {
                var reach = Math.CopySign(half[axis], step[axis]);
                var (near, far) = ((-reach - start[axis]) / step[axis], (reach - start[axis]) / step[axis]);
                entry = near > entry.Share ? (near, axis) : entry;
                exit = far < exit.Share ? (far, axis) : exit;
            }
            else if (Math.Abs(start[axis]) > half[axis])
            {
                return false;
            }
        }

        var first = entry.Share >= 0 ? entry : exit;
        if (entry.Share > exit.Share || first.Share is not (>= 0 and <= 1))
        {
            return false;
        }

        hit = new((float)first.Share, (Vector3)turn.Apply(Along(first.Axis, step[first.Axis] > 0 ? -1 : 1)));
        return true;
    }

    private static Double3 Along(int axis, double sign) => new(axis == 0 ? sign : 0, axis == 1 ? sign : 0, axis == 2 ? sign : 0);

    private Double3 ToLocal(Double3 point) => turn.Undo(point - center);

    private IEnumerable<Vector3> Corners() => Enumerable.Range(0, 8).Select(i => (Vector3)(center
        + turn.Apply(new((i & 1) == 0 ? -half.X : half.X, (i & 2) == 0 ? -half.Y : half.Y, (i & 4) == 0 ? -half.Z : half.Z))));
}
