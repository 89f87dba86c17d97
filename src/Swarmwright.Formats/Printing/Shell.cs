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
    /// <param name="leastVolume">
    /// Smaller shells are specks, where the lattice caught the tip of a corner and not the rest.
    /// </param>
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

            var facet = mesh.Triangle(triangle);
            shell.Triangles.Add(triangle);
            shell.Bounds = shell.Bounds.Include(facet.Bounds);
            shell.Volume += facet.VolumeFrom(mesh.Points[root]);
        }

        return shells;
    }

    /// <summary>For the wall of a void, into which a ray from within runs once more than it comes out.</summary>
    private bool Encloses(Shell other, SolidMesh mesh) => Bounds.Include(other.Bounds) == Bounds
        && Triangles.Sum(triangle => mesh.Triangle(triangle).CrossingFrom(mesh.Triangle(other.Triangles[0]).A)) != 0;
}
