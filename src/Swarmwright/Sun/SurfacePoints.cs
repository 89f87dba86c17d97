namespace Swarmwright;

/// <summary>A point that stands for a piece of the surface.</summary>
/// <param name="Area">In the scene's units, squared.</param>
internal readonly record struct SurfacePiece(Vector3 Position, Vector3 Normal, double Area)
{
    /// <summary>Just above the face, so that rounding cannot put it in its own shadow.</summary>
    public Vector3 Lifted(double metersPerUnit) =>
        Position + Normal * (float)(2e-4 / metersPerUnit + 4e-6 * Portable.Length(Position));
}

/// <summary>Spreads points evenly over the surface that a scene's <c>sun</c> is measured on.</summary>
internal static class SurfacePoints
{
    private const double MostRows = 4e6, MostPoints = 1e6;

    /// <summary>Faces that lie in the ground, in a solid of the site or, for floors, in another element are left out.</summary>
    public static SurfacePiece[] Of(Structure built, SiteShade site)
    {
        var (scene, sun) = (built.Scene, built.Scene.Sun!);
        var meters = scene.Coordinates.MetersPerUnit;
        if (sun.On.Site is { } name)
        {
            return Spread([.. scene.Site.Where(shape => shape.Name == name).SelectMany(FacesOf)], sun.Points, IsOpen);
        }

        if (!sun.On.IsFloors)
        {
            return OfRectangle(sun.On, sun.Points);
        }

        Part[] parts = [.. built.Elements.Where(element => element.Kind != ElementKind.Rod).Select(Part.Of)];
        var tree = new ShrinkingBoxTree(Array.ConvertAll(parts, part => part.Bounds), Enumerable.Range(0, parts.Length));
        var near = new List<int>();
        return Spread([.. parts.SelectMany(TopOf)], sun.Points, piece => IsOpen(piece) && !IsInPart(piece.Lifted(meters)));

        bool IsOpen(SurfacePiece piece) => !site.Contains(piece.Lifted(meters));

        bool IsInPart(Vector3 point)
        {
            tree.Find(new Bounds(point, point), near);
            return near.Exists(index => parts[index].Contains(point, margin: 0));
        }

        IEnumerable<Face> FacesOf(SiteShape description)
        {
            var shape = Shape.InSite(description, scene.Coordinates);
            var (mesh, isReversed) = (shape.Mesh!, shape is MeshShape { IsReversed: true });
            return Enumerable.Range(0, mesh.TriangleCount).Select(index => isReversed
                ? new Face(Corner(3 * index), Corner(3 * index + 2), Corner(3 * index + 1), shape as SphereShape)
                : new Face(Corner(3 * index), Corner(3 * index + 1), Corner(3 * index + 2), shape as SphereShape));

            Vector3 Corner(int index) => mesh.Vertices.Span[mesh.Corners.Span[index]];
        }
    }

    private static SurfacePiece[] OfRectangle(SunSurface on, int count)
    {
        var (width, depth, middle) = (on.Size[0], on.Size[1], on.At);
        var columns = (int)Math.Clamp(Math.Round(Math.Sqrt(count * width / depth)), 1, count);
        var rows = (int)Math.Round((double)count / columns);
        return
        [
            .. from row in Enumerable.Range(0, rows)
               from column in Enumerable.Range(0, columns)
               let offset = new Double3(((column + 0.5) / columns - 0.5) * width, 0, ((row + 0.5) / rows - 0.5) * depth)
               select new SurfacePiece((Vector3)(offset + (Double3)middle), Vector3.UnitY, width * depth / (rows * columns)),
        ];
    }

    private static Face[] TopOf(Part part) => Floor.Of(part) is var (middle, u, v, _)
        ? [new(middle - u - v, middle + u - v, middle + u + v), new(middle - u - v, middle + u + v, middle - u + v)]
        : [];

    /// <summary>Where faces are hidden or overlap, the grid is made finer until about enough points are left.</summary>
    private static SurfacePiece[] Spread(Face[] faces, int count, Func<SurfacePiece, bool> isOpen)
    {
        var bounds = faces.Aggregate(Bounds.Empty, (all, face) => all.Include(face.A).Include(face.B).Include(face.C));
        var area = faces.Sum(face => face.AreaVector.Length);
        var edges = faces.Sum(face => (double)Portable.Length(face.B - face.A) + Portable.Length(face.C - face.A));
        var (finest, spacing) = (Math.Max(edges / MostRows, Math.Sqrt(area / MostPoints)), Math.Sqrt(area / count));
        SurfacePiece[] pieces = [];
        for (var attempt = 0; attempt < 3 && area > 0 && pieces.Length < count * 0.7; attempt++)
        {
            var met = new HashSet<(int, long, long, long)>();
            pieces = [.. faces.SelectMany(face => Cross(face, bounds, Math.Max(spacing, finest), met)).Where(isOpen)];
            spacing *= Math.Sqrt(Math.Max((double)pieces.Length / count, 0.05));
        }

        return pieces;
    }

    /// <summary>Where a face is crossed by the lines of a grid that run along the axis which it faces most.</summary>
    /// <param name="met">The crossings so far, so that faces in one plane count once where they overlap.</param>
    private static IEnumerable<SurfacePiece> Cross(Face face, Bounds bounds, double spacing, HashSet<(int, long, long, long)> met)
    {
        var axis = face.AreaVector.MainAxis();
        var (normal, size) = (face.AreaVector.Unit.WithLast(axis), ((Double3)bounds.Size).WithLast(axis));
        var cell = (X: size.X / Math.Max(Math.Round(size.X / spacing), 1), Y: size.Y / Math.Max(Math.Round(size.Y / spacing), 1));
        Double3[] corners = [.. new[] { face.A, face.B, face.C }.Select(corner => ((Double3)corner - bounds.Min).WithLast(axis))];
        var top = normal == default ? double.NegativeInfinity : corners.Max(corner => corner.Y);
        for (var row = (long)Math.Ceiling(corners.Min(corner => corner.Y) / cell.Y - 0.5); (row + 0.5) * cell.Y < top; row++)
        {
            var (y, left, right) = ((row + 0.5) * cell.Y, double.MaxValue, double.MinValue);
            for (var edge = 0; edge < 3; edge++)
            {
                var (from, to) = (corners[edge], corners[(edge + 1) % 3]);
                if (from.Y <= y != to.Y <= y)
                {
                    var x = from.X + (y - from.Y) / (to.Y - from.Y) * (to.X - from.X);
                    (left, right) = (Math.Min(left, x), Math.Max(right, x));
                }
            }

            for (var column = (long)Math.Ceiling(left / cell.X - 0.5 - 1e-6); column + 0.5 - 1e-6 < right / cell.X; column++)
            {
                var x = (column + 0.5) * cell.X;
                var z = corners[0].Z - (normal.X * (x - corners[0].X) + normal.Y * (y - corners[0].Y)) / normal.Z;
                if (met.Add((normal.Z > 0 ? axis : ~axis, row, column, (long)Math.Round(z / spacing * 1000))))
                {
                    var position = (Vector3)(new Double3(x, y, z).WithLast((4 - axis) % 3) + (Double3)bounds.Min);
                    var point = face.Sphere?.Nearest(position) ?? new(position, (Vector3)face.AreaVector.Unit);
                    yield return new(point.Position, point.Normal, cell.X * cell.Y / Math.Abs(normal.Z));
                }
            }
        }
    }

    /// <param name="Sphere">The one that it stands for, which reaches beyond it.</param>
    private readonly record struct Face(Vector3 A, Vector3 B, Vector3 C, SphereShape? Sphere = null)
    {
        public Double3 AreaVector => Double3.Cross((Double3)B - A, (Double3)C - A) * 0.5;
    }
}
