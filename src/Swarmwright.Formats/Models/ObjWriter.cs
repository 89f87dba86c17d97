using System.Globalization;
using System.IO.Hashing;
using System.Text;

namespace Swarmwright.Formats;

/// <summary>Writes OBJ in the scene's coordinates, with an object for the traces, elements and agents of each type.</summary>
/// <remarks>
/// Every vertex has its color after its position, an extension that most readers know. So a file that has to stand alone
/// keeps its colors without an MTL, and so does a color that changes with age, which no material can hold.
/// </remarks>
internal static class ObjWriter
{
    private static readonly string[] Shares =
        [.. Enumerable.Range(0, 256).Select(channel => (channel / 255.0).ToString("0.####", CultureInfo.InvariantCulture))];

    public static void Write(Export export)
    {
        var (objects, names) = (new DistinctNames(AsWord), new DistinctNames(AsWord));
        var materials = new OrderedDictionary<string, string>();
        using (var text = new StreamWriter(export.Stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true))
        {
            var coordinates = export.Structure.Scene.Coordinates;
            var unit = coordinates.Units is { } units ? $", in {Wording.SnakeCase(units.ToString())}" : "";
            text.Write($"# Swarmwright, {coordinates.Up} up{unit}\n");
            text.Write(export.Companion is { } library ? $"mtllib {library.Name}\n" : "");
            var (vertices, normals, line) = (0L, 0L, new StringBuilder());
            string? open = null;
            foreach (var surface in ModelSurfaces.Of(export))
            {
                if (open != surface.Label())
                {
                    text.Write($"o {objects[open = surface.Label()]}\n");
                }

                if (export.Companion is not null)
                {
                    var material = names[surface.Kind < SurfaceKind.Site ? surface.Name : open];
                    materials.TryAdd(material, MaterialOf(surface, export.Structure));
                    text.Write($"usemtl {material}\n");
                }

                text.Write(Lines(line.Clear(), surface, coordinates, vertices + 1, normals + 1));
                (vertices, normals) = (vertices + surface.Positions.Count, normals + surface.Normals.Count);
            }
        }

        export.Companion?.Stream.Write(Encoding.UTF8.GetBytes(
            $"# Swarmwright\n{string.Concat(materials.Select(material => $"\nnewmtl {material.Key}\n{material.Value}"))}"));
    }

    /// <summary>
    /// The MTL beside an OBJ file. Its name must be one word for <c>mtllib</c>. One that had to be changed gets a checksum of the
    /// original, so that "a b.obj" and "a_b.obj" keep their own materials.
    /// </summary>
    public static string MaterialPath(string path)
    {
        var stem = Path.GetFileNameWithoutExtension(path);
        var name = AsWord(stem) == stem ? stem : $"{AsWord(stem)}-{Crc32.HashToUInt32(Encoding.UTF8.GetBytes(stem)) >> 16:x4}";
        return $"{path[..^Path.GetFileName(path).Length]}{name}.mtl";
    }

    private static StringBuilder Lines(
        StringBuilder text, Surface surface, SceneCoordinates coordinates, long firstVertex, long firstNormal)
    {
        var invariant = CultureInfo.InvariantCulture;
        foreach (var (at, color) in surface.Positions.Zip(surface.Colors))
        {
            var position = coordinates.PositionText(at, " ");
            text.Append(invariant, $"v {position} {Shares[color.R]} {Shares[color.G]} {Shares[color.B]}\n");
        }

        foreach (var normal in surface.Normals.Select(coordinates.DirectionToScene))
        {
            text.Append(invariant, $"vn {normal.X:F4} {normal.Y:F4} {normal.Z:F4}\n");
        }

        for (var i = 0; i < surface.Corners.Count; i++)
        {
            text.Append(i % 3 == 0 ? "f " : " ").Append(firstVertex + surface.Corners[i]);
            if (surface.Normals.Count > 0)
            {
                text.Append("//").Append(firstNormal + surface.Corners[i]);
            }

            text.Append(i % 3 == 2 ? "\n" : "");
        }

        return text;
    }

    /// <summary>A color that changes with age is taken halfway.</summary>
    private static string MaterialOf(Surface surface, Structure structure)
    {
        var color = surface.Kind < SurfaceKind.Site && structure.IndexTypes()[surface.Name] is var type
            ? structure.ColorOf(type, structure.SeasonOf(type).From + structure.SeasonOf(type).Steps / 2)
            : surface.Colors[0];
        return $"Kd {Shares[color.R]} {Shares[color.G]} {Shares[color.B]}\nKs 0.1 0.1 0.1\nNs 200\n"
            + $"d {(surface.Kind.IsTranslucent() ? "0.2" : "1")}\nillum 2\n";
    }

    /// <summary>OBJ has no quoting: a space ends a name, # begins a comment, and a backslash joins two lines.</summary>
    private static string AsWord(string name) => name.Length == 0
        ? "_"
        : string.Concat(name.Select(letter =>
            char.IsWhiteSpace(letter) || char.IsControl(letter) || letter is '#' or '\\' ? '_' : letter));
}
