namespace Swarmwright;

/// <summary>What lies behind a few planes: a box, or a piece of a trace with sharp edges.</summary>
internal sealed class Polyhedron : PrintPiece
{
    /// <summary>The faces' planes are relative to this point, which keeps single precision enough for them.</summary>
    private readonly Vector3 anchor;
    private readonly Plane[] faces;

    public Polyhedron(Vector3 anchor, Plane[] faces, Bounds bounds, double area, double thickness, float stiffness) =>
        (this.anchor, this.faces, Bounds, Area, Thickness, Stiffness) = (anchor, faces, bounds, area, thickness, stiffness);

    /// <param name="size">Its edges along the unit vectors <paramref name="x"/>, <paramref name="y"/> and their normal.</param>
    public static Polyhedron Box(Vector3 center, Vector3 size, Vector3 x, Vector3 y, byte color)
    {
        var (half, z) = (size / 2, Portable.Cross(x, y));
        Plane[] faces = [new(x, -half.X), new(-x, -half.X), new(y, -half.Y), new(-y, -half.Y), new(z, -half.Z), new(-z, -half.Z)];
        var bounds = Bounds.Around(center, Vector3.Abs(x) * half.X + Vector3.Abs(y) * half.Y + Vector3.Abs(z) * half.Z);
        var area = 2.0 * (size.X * size.Y + size.Y * size.Z + size.Z * size.X);
        var thickness = Math.Min(size.X, Math.Min(size.Y, size.Z));
        return new Polyhedron(center, faces, bounds, area, thickness, Rigid) { Color = color };
    }

    public static Polyhedron Box(Bounds box, byte color) => Box(box.Center, box.Size, Vector3.UnitX, Vector3.UnitY, color);

    public override double Distance(Double3 point) => Outermost(point).Distance;

    public override Double3 Normal(Double3 point) => Outermost(point).Normal;

    public override void Cut(Double3 origin, int axis, double cell, double overlap, List<(double Enter, double Exit)> stretches)
    {
        var (enter, exit) = (double.MinValue, double.MaxValue);
        var offset = origin - anchor;
        foreach (ref var face in faces.AsSpan())
        {
            Double3 normal = face.Normal;
            var (depth, slope) = (overlap * cell - face.D - Double3.Dot(offset, normal), normal[axis]);
            if (slope > 0)
            {
                exit = double.MinNative(exit, depth / slope);
            }
            else if (slope < 0)
            {
                enter = double.MaxNative(enter, depth / slope);
            }
            else if (depth < 0)
            {
                return;
            }
        }

        if (enter <= exit)
        {
            stretches.Add((enter, exit));
        }
    }

    private (double Distance, Vector3 Normal) Outermost(Double3 point)
    {
        var outermost = (Distance: double.MinValue, Normal: Vector3.Zero);
        foreach (var face in faces)
        {
            if (Double3.Dot(point - anchor, face.Normal) + face.D is var distance && distance > outermost.Distance)
            {
                outermost = (distance, face.Normal);
            }
        }

        return outermost;
    }
}
