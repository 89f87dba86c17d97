// Writes the meshes that the examples use: dotnet run scripts/example-meshes.cs
// A changed mesh changes what grows on it, so redraw the gallery afterwards.
#:property PublishAot=false

using static System.FormattableString;

var folder = Path.Combine((string)AppContext.GetData("EntryPointFileDirectoryPath")!, "..", "examples", "meshes");

Turn("urn", sides: 40, lean: 0,
    [(0, 0), (2.6, 0), (3.3, 0.2), (3.2, 1), (4.2, 3), (6.6, 8), (7.8, 13), (6.9, 16.6), (4, 19), (2.6, 21), (2.7, 23.4),
     (3.9, 25), (3.5, 25.6), (2.2, 24.6), (1.4, 22.4), (0, 22)]);
Turn("pear", sides: 24, lean: 0.003,
    [(0, 0.9), (3.4, 0), (7.6, 2.4), (9.8, 8), (8.4, 13.6), (5.4, 18), (4.2, 22.6), (2.6, 25.6), (0, 26.4)]);

// The lamp's two meshes are in millimeters, with Z up. The hole of the ring takes an E27 socket.
Lathe("socket-ring", sides: 96, [(20.5, 0), (44, 0), (44, 3), (20.5, 3)]);
Lathe("shade", sides: 48, CutCorners(CutCorners(
    [(0, -9), (39, -9), (39, 0), (39, 7), (56, 38), (72, 72), (66, 108), (42, 146), (31, 168), (38, 190), (38, 196), (0, 196)])));

// A solid of revolution about z, from a closed outline that runs counter-clockwise. Points on the axis become poles.
void Lathe(string name, int sides, (double Radius, double Z)[] outline)
{
    var vertices = new OrderedDictionary<string, int>();
    var faces = new List<string>();
    var edges = outline.Zip([.. outline[1..], outline[0]]);
    foreach (var (from, to) in edges.Where(edge => edge.First.Radius + edge.Second.Radius > 0))
    {
        for (var side = 0; side < sides; side++)
        {
            int[] corners = [Vertex(from, side), Vertex(from, side + 1), Vertex(to, side + 1), Vertex(to, side)];
            faces.Add($"f {string.Join(' ', corners.Distinct())}");
        }
    }

    string[] lines = ["# Written by scripts/example-meshes.cs", .. vertices.Keys, .. faces, ""];
    File.WriteAllText(Path.Combine(folder, $"{name}.obj"), string.Join('\n', lines));

    int Vertex((double Radius, double Z) point, int side)
    {
        var (sine, cosine) = double.SinCosPi(2.0 * (side % sides) / sides);
        var line = Invariant($"v {point.Radius * cosine + 0.0:0.###} {point.Radius * sine + 0.0:0.###} {point.Z:0.###}");
        vertices.TryAdd(line, vertices.Count + 1);
        return vertices[line];
    }
}

// A closed solid of revolution about y. The profile starts and ends on the axis; x is shifted by lean * y * y.
void Turn(string name, int sides, double lean, (double Radius, double Y)[] profile)
{
    var smooth = CutCorners(CutCorners(profile));
    var rings = smooth.Length - 2;
    using var file = new StreamWriter(Path.Combine(folder, $"{name}.obj")) { NewLine = "\n" };
    file.WriteLine("# Written by scripts/example-meshes.cs");
    foreach (var (ring, (radius, y)) in smooth.Index())
    {
        for (var side = 0; side < (ring == 0 || ring > rings ? 1 : sides); side++)
        {
            var (sine, cosine) = double.SinCosPi(2.0 * side / sides);
            file.WriteLine(Invariant($"v {radius * sine + lean * y * y:0.###} {y:0.###} {radius * cosine:0.###}"));
        }
    }

    for (var ring = 0; ring <= rings; ring++)
    {
        for (var side = 0; side < sides; side++)
        {
            int[] corners = [Vertex(ring, side), Vertex(ring, side + 1), Vertex(ring + 1, side + 1), Vertex(ring + 1, side)];
            file.WriteLine($"f {string.Join(' ', corners.Distinct())}");
        }
    }

    int Vertex(int ring, int side) => ring == 0 ? 1 : 2 + (ring - 1) * sides + (ring > rings ? 0 : side % sides);
}

// One round of Chaikin's smoothing, with both ends kept.
static (double Radius, double Y)[] CutCorners((double Radius, double Y)[] line) =>
[
    line[0],
    .. line.Zip(line[1..], (from, to) => new[] { Near(from, to), Near(to, from) }).SelectMany(pair => pair).Skip(1).SkipLast(1),
    line[^1],
];

static (double, double) Near((double Radius, double Y) end, (double Radius, double Y) other) =>
    (0.75 * end.Radius + 0.25 * other.Radius, 0.75 * end.Y + 0.25 * other.Y);
