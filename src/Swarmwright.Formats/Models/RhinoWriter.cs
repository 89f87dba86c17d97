using Rhino;
using Rhino.DocObjects;
using Rhino.FileIO;
using Rhino.Geometry;
using Color = System.Drawing.Color;

namespace Swarmwright.Formats;

/// <summary>
/// Writes 3DM: Z-up, and either where <see cref="SitePlacement"/> puts it, or in millimeters, as large as a print and standing on
/// z = 0. Each agent type has a layer, with its traces as curves and as meshes and its elements as instances of a block. With
/// <c>units</c>, it has one under Axes and one under Solids. Rhino's native library loads when this class is first used.
/// </summary>
internal sealed class RhinoWriter(Export export, File3dm file)
{
    /// <summary>Rhino 7 and later read this version.</summary>
    private const int FileVersion = 7;

    /// <summary>The library holds the whole file in memory, at about 4 KB for each object.</summary>
    private const int MaxObjects = 500_000;

    private readonly Structure structure = export.Painting is null ? export.Grown.AsBuilt : export.Structure;
    private SitePlacement placement = null!;

    /// <summary>The layers of the first type. Those of the others follow.</summary>
    private int axisLayers, solidLayers;

    public static void Write(Export export)
    {
        if (export.Structure.Elements.Count + Runs(export.Structure).Count() is var count and > MaxObjects)
        {
            throw new InputException(export.Name, $"{Wording.Count(count)} curves and elements are too many for a 3DM "
                + $"(the limit is {Wording.Count(MaxObjects)}); grow fewer steps, or write a .glb or a .csv");
        }

        using var file = new File3dm { ApplicationName = "Swarmwright" };

        // A site's units are not known, and a file that claimed some would be rescaled for a model with others.
        var scene = export.Structure.Scene;
        file.Settings.ModelUnitSystem =
            !SitePlacement.Applies(scene) ? UnitSystem.Millimeters : RhinoUnits.Of(scene.Print.OnSite ? null : scene.Units);
        file.Strings.SetString(EnvelopeReaders.Key, EnvelopeReaders.RhinoPrefix + Convert.ToBase64String(Envelope.For(export)));
        new RhinoWriter(export, file).AddAll();
        export.Stream.Write(file.ToByteArray(new File3dmWriteOptions { Version = FileVersion })
            ?? throw new IOException("Rhino's library could not make the file"));
    }

    /// <summary>Unbranched runs of trace, cut again where the type changes, each with the nodes at both its ends.</summary>
    private static IEnumerable<(int Type, List<Vector3> Points)> Runs(Structure structure)
    {
        foreach (var (chain, _) in TraceChains.Of(structure))
        {
            for (var next = 1; next < chain.Count;)
            {
                var type = structure.Nodes[chain[next]].Type;
                List<Vector3> points = [structure.Nodes[chain[next - 1]].Position];
                for (; next < chain.Count && structure.Nodes[chain[next]] is var node && node.Type == type; next++)
                {
                    // Rhino counts a curve with a piece of no length as a bad object.
                    if (node.Position != points[^1])
                    {
                        points.Add(node.Position);
                    }
                }

                // It counts a curve that goes to one point and straight back as bad, too.
                if (points is [var start, var turn, var end] && start == end)
                {
                    yield return (type, [start, turn]);
                    points.RemoveAt(0);
                }

                if (points.Count > 1)
                {
                    yield return (type, points);
                }
            }
        }
    }

    /// <summary>Rhino refuses "::", which parts a layer from its parent, and a bracket or space at the start.</summary>
    private static string AsLayerName(string name) =>
        name.Trim().Replace("::", "__") is var text && "([{)]}".Contains(text[0]) ? $"_{text}" : text;

    private static Color ColorOf(Rgb color) => Color.FromArgb(color.R, color.G, color.B);

    private void AddAll()
    {
        var frame = export.Painting is null && structure.Frame is { IsTooLarge: false } own ? own : null;
        var surfaces = frame is null ? ModelSurfaces.Of(export).Where(surface => surface.Kind <= SurfaceKind.Elements) : [];
        var bounds = surfaces.SelectMany(surface => surface.Positions).Concat(structure.Nodes.Select(node => node.Position))
            .Aggregate(Bounds.Empty, (all, point) => all.Include(point));
        var scale = bounds.LongestSide > 0 ? structure.Scene.Print.Size / bounds.LongestSide : 1;
        placement = SitePlacement.For(export) ?? new SitePlacement(bounds.Min with { Z = bounds.Max.Z }, (float)scale, default);
        AddLayers();
        if (frame is not null)
        {
            AddFrame(frame);
            return;
        }

        AddCurves();
        var types = structure.IndexTypes();
        foreach (var surface in surfaces.Where(surface => surface.Kind == SurfaceKind.Traces))
        {
            using var mesh = MeshOf(surface, colored: structure.Types[types[surface.Name]].LateColor is not null);
            using var attributes = Attributes(solidLayers + types[surface.Name]);
            attributes.Name = surface.Label();
            file.Objects.AddMesh(mesh, attributes);
        }

        AddElements(structure.Elements, isNamed: false);
    }

    private void AddLayers()
    {
        var names = new DistinctNames(AsLayerName);
        string[] parents = structure.Scene.Units is null || export.Painting is not null ? [] : ["Axes", "Solids"];
        foreach (var parent in parents)
        {
            using var layer = new Layer { Name = parent, Color = Color.Black };
            file.AllLayers.Add(layer);
        }

        (axisLayers, solidLayers) = (parents.Length, parents.Length == 0 ? 0 : parents.Length + structure.Types.Count);
        foreach (var parent in file.AllLayers.Select(layer => layer.Id).ToList().DefaultIfEmpty())
        {
            foreach (var (index, type) in structure.Types.Index())
            {
                using var layer =
                    new Layer { Name = names[type.Name], Color = ColorOf(structure.ColorOf(index, 0)), ParentLayerId = parent };
                file.AllLayers.Add(layer);
            }
        }
    }

    private void AddFrame(Frame frame)
    {
        var members = new RhinoMembers(file, frame, Place);
        foreach (var prism in Prism.AllOf(export.Grown).Where(prism => prism.Member is not null))
        {
            using ObjectAttributes axis = Attributes(axisLayers + prism.Type), solid = Attributes(solidLayers + prism.Type);
            members.Add(prism, axis, solid);
        }

        AddElements(structure.Elements.Where(element => element.Kind != ElementKind.Rod), isNamed: true);
    }

    private void AddCurves()
    {
        foreach (var (type, points) in Runs(structure))
        {
            using var curve = new PolylineCurve(points.Select(point => Place(point)));
            using var attributes = Attributes(axisLayers + type);
            file.Objects.AddCurve(curve, attributes);
        }
    }

    private Mesh MeshOf(Surface surface, bool colored)
    {
        var (mesh, isInPlace) = (new Mesh(), SitePlacement.Applies(structure.Scene));
        mesh.Vertices.UseDoublePrecisionVertices = isInPlace;
        for (var i = 0; i < surface.Positions.Count; i++)
        {
            var at = Place(surface.Positions[i]);
            _ = isInPlace ? mesh.Vertices.Add(at) : mesh.Vertices.Add((float)at.X, (float)at.Y, (float)at.Z);
            if (colored)
            {
                mesh.VertexColors.Add(ColorOf(surface.Colors[i]));
            }
        }

        foreach (var normal in surface.Normals.Select(Turn))
        {
            mesh.Normals.Add(normal.X, normal.Y, normal.Z);
        }

        for (var i = 0; i < surface.Corners.Count; i += 3)
        {
            mesh.Faces.AddFace(surface.Corners[i], surface.Corners[i + 1], surface.Corners[i + 2]);
        }

        // Rhino counts a mesh with a face of no area as a bad object.
        mesh.Faces.CullDegenerateFaces();
        return mesh;
    }

    /// <param name="isNamed">They get their ids in the cut list.</param>
    private void AddElements(IEnumerable<Element> elements, bool isNamed)
    {
        var blocks = new Dictionary<ElementKind, Guid>();
        foreach (var (id, element) in elements.Index())
        {
            if (!blocks.TryGetValue(element.Kind, out var block))
            {
                blocks[element.Kind] = block = AddBlock(element);
            }

            using var instance = new InstanceReferenceGeometry(block, TransformOf(element));
            using var attributes = Attributes(solidLayers + element.Type);
            attributes.Name = isNamed ? $"{element.Kind} {Wording.Number(id)}" : null;
            if (structure.Types[element.Type].LateColor is not null)
            {
                attributes.ColorSource = ObjectColorSource.ColorFromObject;
                attributes.ObjectColor = ColorOf(ColorRamps.ColorOf(structure, element.Type, element.Agent, element.Step));
            }

            file.Objects.AddInstanceObject(instance, attributes);
        }
    }

    /// <summary>A cube with an edge of 1 around the origin. Its faces share no vertices, so that they are shaded flat.</summary>
    private Guid AddBlock(Element first)
    {
        using var cube = new Mesh();
        for (var face = 0; face < 6; face++)
        {
            var normal = Vector3.Zero.WithElement(face / 2, face % 2 * 2 - 1);
            var across = Vector3.Zero.WithElement((face / 2 + 1) % 3, 1);
            var along = Vector3.Cross(normal, across);
            foreach (var corner in (ReadOnlySpan<Vector3>)[across + along, along - across, -across - along, across - along])
            {
                var at = (normal + corner) / 2;
                cube.Vertices.Add(at.X, at.Y, at.Z);
                cube.Normals.Add(normal.X, normal.Y, normal.Z);
            }

            cube.Faces.AddFace(4 * face, 4 * face + 1, 4 * face + 2, 4 * face + 3);
        }

        using var attributes = Attributes(solidLayers + first.Type);
        attributes.ColorSource = ObjectColorSource.ColorFromParent;
        attributes.MaterialSource = ObjectMaterialSource.MaterialFromParent;
        var name = Wording.SnakeCase(first.Kind.ToString());
        file.AllInstanceDefinitions.Add(name, "A unit cube, which each instance stretches.", Point3d.Origin, cube, attributes);
        return file.AllInstanceDefinitions.FindName(name).Id;
    }

    /// <summary>The block is Z-up too: its x, y and z are the element's x, -z and y.</summary>
    private Transform TransformOf(Element element)
    {
        var (x, y, z) = (Axis(Vector3.UnitX), Axis(-Vector3.UnitZ), Axis(Vector3.UnitY));
        var (at, transform) = (Place(element.Position), Transform.Identity);
        for (var row = 0; row < 3; row++)
        {
            (transform[row, 0], transform[row, 1], transform[row, 2], transform[row, 3]) = (x[row], y[row], z[row], at[row]);
        }

        return transform;

        Vector3 Axis(Vector3 axis) =>
            Turn(Vector3.Transform(axis * element.Size, element.Rotation)) * (float)placement.Scale;
    }

    /// <summary>In doubles, so that points that differ in the scene differ in the file.</summary>
    private Point3d Place(Double3 point)
    {
        var (x, y, z) = placement.Apply(point);
        return new Point3d(x, -z, y);
    }

    private Vector3 Turn(Vector3 direction) => Placement.Upright((Vector3)placement.Turned(direction));

    private ObjectAttributes Attributes(int layer)
    {
        export.Cancellation.ThrowIfCancellationRequested();
        return new ObjectAttributes { LayerIndex = layer };
    }
}
