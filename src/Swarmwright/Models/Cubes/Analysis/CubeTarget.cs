namespace Swarmwright;

/// <summary>A target as cube builders are measured against it: in the units of their world, and with its exact volume.</summary>
internal abstract class CubeTarget(IEnumerable<SiteShape> shapes)
{
    /// <summary>The target as landmarks, which pictures draw translucent.</summary>
    public IReadOnlyList<SiteShape> Landmarks { get; } = [.. shapes.Select(shape => shape with { As = SiteRole.Landmark })];

    public Bounds Bounds => Landmarks.Aggregate(Bounds.Empty, (all, shape) => all.Include(Shape.Of(shape).Bounds));

    /// <summary>The paper's F.</summary>
    public abstract double Volume { get; }

    /// <summary>A target that is scaled to a number of cells gets cells of one cube each.</summary>
    public static CubeTarget Of(Target target, double cubeSize)
    {
        if (target.Boxes.Count > 0)
        {
            return new OfBoxes(target.Boxes);
        }

        var (shape, scale) = (target.Grid.Shape, target.Mesh is null && target.Cells is null ? 1 : cubeSize);
        shape = shape with
        {
            Box = shape.Box * (float)scale,
            Sphere = shape.Sphere * scale,
            Fit = shape.Fit * scale,
            At = shape.At * (float)scale,
        };
        return shape.Box is { } box ? new OfBoxes([new TargetBox { Box = box, At = shape.At }]) : new OfVoxels(shape, cubeSize);
    }

    /// <summary>The volume of the box from <paramref name="min"/> to <paramref name="max"/> that lies in the target.</summary>
    public abstract double Overlap(Double3 min, Double3 max);

    /// <summary>Uniform in the target.</summary>
    public abstract Vector3 DrawPoint(RandomStream random);

    private static double Shared(double from, double to, double otherFrom, double otherTo) =>
        Math.Max(0, Math.Min(to, otherTo) - Math.Max(from, otherFrom));

    private static double Shared(Double3 min, Double3 max, in Bounds box) => Shared(min.X, max.X, box.Min.X, box.Max.X)
        * Shared(min.Y, max.Y, box.Min.Y, box.Max.Y) * Shared(min.Z, max.Z, box.Min.Z, box.Max.Z);

    /// <summary>Boxes may overlap, so they are cut into pieces that do not.</summary>
    private sealed class OfBoxes : CubeTarget
    {
        private readonly Bounds[] pieces = [];

        public OfBoxes(IReadOnlyList<TargetBox> boxes)
            : base(boxes.Select(box => new SiteShape { Box = box.Box, At = box.Middle }))
        {
            foreach (var box in boxes.Select(box => box.Bounds))
            {
                pieces = [.. pieces.SelectMany(piece => Without(piece, box)), box];
            }

            Volume = pieces.Aggregate(0.0, (sum, piece) => sum + VolumeOf(piece));
        }

        public override double Volume { get; }

        public override double Overlap(Double3 min, Double3 max)
        {
            var sum = 0.0;
            foreach (var piece in pieces)
            {
                sum += Shared(min, max, piece);
            }

            return sum;
        }

        public override Vector3 DrawPoint(RandomStream random)
        {
            var left = random.Uniform() * Volume;
            var piece = pieces.FirstOrDefault(piece => (left -= VolumeOf(piece)) < 0, pieces[^1]);
            return piece.Min
                + piece.Size * new Vector3((float)random.Uniform(), (float)random.Uniform(), (float)random.Uniform());
        }

        private static double VolumeOf(Bounds box) => Shared(box.Min, box.Max, box);

        /// <summary>Slices off what lies beside the hole, along one axis after the other.</summary>
        private static List<Bounds> Without(Bounds piece, Bounds hole)
        {
            if (Shared(piece.Min, piece.Max, hole) == 0)
            {
                return [piece];
            }

            var slices = new List<Bounds>();
            for (var axis = 0; axis < 3; axis++)
            {
                var (from, to) = (Math.Max(piece.Min[axis], hole.Min[axis]), Math.Min(piece.Max[axis], hole.Max[axis]));
                slices.Add(piece with { Max = piece.Max.WithElement(axis, from) });
                slices.Add(piece with { Min = piece.Min.WithElement(axis, to) });
                piece = new Bounds(piece.Min.WithElement(axis, from), piece.Max.WithElement(axis, to));
            }

            return slices.FindAll(slice => VolumeOf(slice) > 0);
        }
    }

    /// <summary>Voxels are a third of a cube wide, or as fine as 256 along the longest side allow.</summary>
    private sealed class OfVoxels : CubeTarget
    {
        private const int MaxTries = 10_000;

        private readonly Voxels voxels;

        public OfVoxels(SiteShape shape, double cubeSize) : base([shape])
        {
            var solid = Shape.Of(shape);
            voxels = Voxels.Of(solid, Math.Max((float)(cubeSize / 3), solid.Bounds.LongestSide / 256));
        }

        public override double Volume => voxels.Volume;

        public override double Overlap(Double3 min, Double3 max)
        {
            var (low, high) = ((min - voxels.Origin) * (1.0 / voxels.CellSize), (max - voxels.Origin) * (1.0 / voxels.CellSize));
            var sum = 0.0;
            for (var z = Math.Max(0, (int)low.Z); z < Math.Min(high.Z, voxels.CountZ); z++)
            {
                for (var y = Math.Max(0, (int)low.Y); y < Math.Min(high.Y, voxels.CountY); y++)
                {
                    var section = Shared(low.Y, high.Y, y, y + 1) * Shared(low.Z, high.Z, z, z + 1);
                    for (var x = Math.Max(0, (int)low.X); x < Math.Min(high.X, voxels.CountX); x++)
                    {
                        sum += voxels[x, y, z] ? section * Shared(low.X, high.X, x, x + 1) : 0;
                    }
                }
            }

            return sum * voxels.CellSize * voxels.CellSize * voxels.CellSize;
        }

        public override Vector3 DrawPoint(RandomStream random)
        {
            for (var tries = 0; ; tries++)
            {
                var (x, y, z) = (random.Below(voxels.CountX), random.Below(voxels.CountY), random.Below(voxels.CountZ));
                if (voxels[x, y, z] || tries == MaxTries)
                {
                    return voxels.CenterOf(x, y, z);
                }
            }
        }
    }
}
