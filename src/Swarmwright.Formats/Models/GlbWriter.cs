using System.Runtime.InteropServices;
using System.Text;

namespace Swarmwright.Formats;

/// <summary>
/// Writes binary glTF 2.0: Y-up, with a node for the traces, elements and agents of each type, and with no extension.
/// </summary>
/// <remarks>
/// An element costs 160 bytes: its eight corners and their steps. It has no normals, so a reader shades it flat, and all
/// full batches share one index array. A plainly meshed box costs 840. EXT_mesh_gpu_instancing would cost 44, but a reader that
/// lacks it shows one box; a node for each element costs more than the corners do, and gives Blender an object for each.
/// SharpGLTF would hold the whole model in memory more than once. Here the structure is meshed twice instead, first to lay the
/// file out and then to fill it, so memory stays small and the stream need not seek.
/// </remarks>
internal static class GlbWriter
{
    /// <summary>Readers keep offsets in signed 32-bit numbers. The rest is room for the JSON.</summary>
    private const long MaxBytes = 2_100_000_000;

    public static void Write(Export export) => Write(export, MaxBytes);

    public static void Write(Export export, long maxBytes)
    {
        var coordinates = export.Structure.Scene.Coordinates;
        var meters = coordinates.MillimetersPerUnit / 1000 ?? 1;
        Write(ModelSurfaces.Of(export).Select(InMeters), export.Stream, export.Name, export.Cancellation, maxBytes,
            Envelope.For(export), coordinates.EngineOrigin * meters);

        Surface InMeters(Surface surface)
        {
            foreach (ref var position in meters == 1 ? [] : CollectionsMarshal.AsSpan(surface.Positions))
            {
                position = (Vector3)((Double3)position * meters);
            }

            return surface;
        }
    }

    /// <param name="surfaces">Enumerated twice.</param>
    /// <param name="origin">Where the zero of the surfaces goes.</param>
    public static void Write(
        IEnumerable<Surface> surfaces, Stream stream, string name, CancellationToken cancellation, long maxBytes = MaxBytes,
        byte[]? envelope = null, Double3 origin = default)
    {
        var layout = new GlbLayout();
        var contents = new List<(bool Colors, bool Corners)>();
        foreach (var surface in surfaces)
        {
            cancellation.ThrowIfCancellationRequested();
            contents.Add(layout.Add(surface));
            if (layout.Length > maxBytes)
            {
                throw new InputException(name,
                    "the model would pass the 2 GB that a GLB file can hold; grow fewer steps or lower limits.elements");
            }
        }

        var json = Encoding.UTF8.GetBytes(layout.ToJson(envelope, origin).ToJsonString());
        var padding = -json.Length & 3;
        using var file = new BinaryWriter(stream, Encoding.UTF8, leaveOpen: true);
        file.Write("glTF"u8);
        file.Write(2);
        file.Write((uint)(20 + json.Length + padding + (layout.Length > 0 ? 8 + layout.Length : 0)));
        file.Write(json.Length + padding);
        file.Write("JSON"u8);
        file.Write(json);
        file.Write("   "u8[..padding]);
        if (layout.Length > 0)
        {
            file.Write((uint)layout.Length);
            file.Write("BIN\0"u8);
            foreach (var (surface, (hasColors, hasCorners)) in surfaces.Zip(contents))
            {
                cancellation.ThrowIfCancellationRequested();
                file.Write(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(surface.Positions)));
                file.Write(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(surface.Normals)));
                file.Write(MemoryMarshal.AsBytes<ushort>(hasColors ? LinearColors(surface) : []));
                file.Write(MemoryMarshal.AsBytes<Vector2>([.. surface.Steps.Select(step => new Vector2(step, 0))]));
                file.Write(MemoryMarshal.AsBytes<ushort>(hasCorners ? PaddedCorners(surface) : []));
            }
        }
    }

    private static ushort[] LinearColors(Surface surface)
    {
        var channels = new ushort[surface.Colors.Count * 4];
        for (var i = 0; i < channels.Length; i += 4)
        {
            var light = surface.Colors[i / 4].ToLinear() * ushort.MaxValue + new Vector3(0.5f);
            (channels[i], channels[i + 1], channels[i + 2]) = ((ushort)light.X, (ushort)light.Y, (ushort)light.Z);
            channels[i + 3] = ushort.MaxValue;
        }

        return channels;
    }

    private static ushort[] PaddedCorners(Surface surface)
    {
        var corners = new ushort[(surface.Corners.Count + 1) & ~1];
        for (var i = 0; i < surface.Corners.Count; i++)
        {
            corners[i] = (ushort)surface.Corners[i];
        }

        return corners;
    }
}
