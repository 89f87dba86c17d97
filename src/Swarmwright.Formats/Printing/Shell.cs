namespace Swarmwright.Formats;

/// <summary>One connected surface of a mesh.</summary>
internal sealed class Shell
{
    public List<int> Triangles { get; } = [];

    public Bounds Bounds { get; private set; } = Bounds.Empty;

    /// <summary>Negative for the wall of a void.</summary>
    public double Volume { get; private set; }

    /// <summary>
    /// The outer surfaces. Leaving out the others fills every sealed void, with whatever floats in it.
    /// </summary>
    /// <param name="leastVolume">Smaller shells are specks, where the lattice caught the tip of a corner and not the rest.</param>
    public static List<Shell> PartsOf(SolidMesh mesh, double leastVolume)
    {
        var shells = Split(mesh);
        var voids = shells.Where(shell => shell.Volume < -leastVolume).ToList();
        return [.. shells.Where(shell => shell.Volume > leastVolume && !voids.Exists(hollow => hollow.Encloses(shell, mesh)))];
    }

    private static List<Shell> Split(SolidMesh mesh)
    {
        var sets = new DisjointSets(mesh.Points.Length);
        for (var corner = 0; corner < mesh.Corners.Length; corner += 3)
        {
            sets.Join(mesh.Corners[corner], mesh.Corners[corner + 1]);
            sets.Join(mesh.Corners[corner], mesh.Corners[corner + 2]);
        }

        var (shells, byRoot) = (new List<Shell>(), new Shell?[mesh.Points.Length]);
        for (var triangle = 0; triangle < mesh.TriangleCount; triangle++)
        {
            var root = sets.Root(mesh.Corners[3 * triangle]);
            if (byRoot[root] is not { } shell)
            {
                shells.Add(shell = byRoot[root] = new Shell());
            }

            var (facet, apex) = (mesh.Facet(triangle), (Double3)mesh.Points[root]);
            shell.Triangles.Add(triangle);
            shell.Bounds = shell.Bounds.Include(facet.Bounds);
            shell.Volume += (facet.A - apex).Dot((facet.B - apex).Cross(facet.C - apex)) / 6;
        }

        return shells;
    }

    private bool Encloses(Shell other, SolidMesh mesh)
    {
        if (Bounds.Include(other.Bounds) != Bounds)
        {
            return false;
        }

        // The ray is askew so that it meets no edge of a regular structure.
        var from = mesh.Facet(other.Triangles[0]).A;
        var to = from + new Vector3(1.0137f, 0.3719f, 0.5903f) * Bounds.LongestSide;
        return Triangles.Count(triangle => mesh.Facet(triangle).IsPierced(from, to)) % 2 == 1;
    }
}
