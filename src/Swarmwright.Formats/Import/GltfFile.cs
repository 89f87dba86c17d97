using System.Buffers.Binary;
using System.Text.Json;

namespace Swarmwright.Formats;

/// <summary>The JSON of a .gltf or .glb file, and its buffers, which are loaded once a mesh needs them.</summary>
internal sealed class GltfFile : IDisposable
{
    private readonly MeshInput input;
    private readonly JsonDocument document;
    private readonly Lazy<ReadOnlyMemory<byte>>[] buffers;
    private readonly GltfValue[] views;
    private readonly GltfValue[] accessors;
    private readonly Dictionary<string, byte[]> sideFiles = [];
    private long loadedBytes;

    public GltfFile(MeshInput input)
    {
        this.input = input;
        var isBinary = input.Bytes.AsSpan().StartsWith("glTF"u8);
        var (json, binary) = isBinary ? Chunks(input) : (input.Bytes, default);
        try
        {
            // Decoding first replaces bytes that are not UTF-8. The parser would throw on them later, when a name is read.
            document = JsonDocument.Parse(
                InputFile.Decode(json.Span).TrimEnd('\0'),
                new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = 256 });
        }
        catch (JsonException error)
        {
            const string Cause = "the JSON of this glTF is damaged or truncated";
            var (line, column) = ((int)(error.LineNumber ?? 0) + 1, (int)(error.BytePositionInLine ?? 0) + 1);
            throw isBinary
                ? input.ErrorAt(line == 1 ? 19 + column : 20, Cause) : new InputException(input.Name, line, column, Cause);
        }

        Root = new(input, document.RootElement, "");
        var version = Root["asset"]["version"];
        if (version.Text() is not ['2', ..])
        {
            throw version.Error($"expected glTF 2, found {Wording.Quote(version.Text() ?? "")}");
        }

        (views, accessors) = (Root["bufferViews"].Items(), Root["accessors"].Items());

        // Only the first buffer can be the binary chunk of a GLB.
        buffers = [.. Root["buffers"].Items().Select((buffer, index) => new Lazy<ReadOnlyMemory<byte>>(
            () => isBinary && index == 0 && !buffer["uri"].Exists ? binary : Load(buffer["uri"])))];
    }

    public GltfValue Root { get; }

    public static InputException Compressed(GltfValue place, string method) =>
        place.Error($"the mesh is compressed with {method}, which is not supported; export it again without compression");

    /// <summary>The accessor with this index, or null where the index is absent.</summary>
    /// <param name="shape">SCALAR, VEC3, VEC4 or MAT4.</param>
    public GltfAccessor? Accessor(GltfValue index, string shape) => index.Exists ? new(this, index.In(accessors), shape) : null;

    public bool HasData(GltfValue accessorIndex) => accessorIndex.In(accessors)["bufferView"].Exists;

    /// <summary>The bytes of the buffer view with this index, and their stride, or 0.</summary>
    public (ReadOnlyMemory<byte> Bytes, long Stride) View(GltfValue index)
    {
        var view = index.In(views);
        var source = view["buffer"].In(buffers);
        try
        {
            var (buffer, start, length) = (source.Value, view["byteOffset"].Count(0), view["byteLength"].Count());
            return start + length <= buffer.Length
                ? (buffer.Slice((int)start, (int)length), view["byteStride"].Count(0))
                : throw view.Error($"it reaches to byte {start + length}, but its buffer is truncated after {buffer.Length}");
        }
        catch (InputException) when (view["extensions"] is var extensions
            && (extensions["EXT_meshopt_compression"].Exists || extensions["KHR_meshopt_compression"].Exists))
        {
            // A compressed view is read from its plain fallback, which most files leave out.
            throw Compressed(view, "meshopt");
        }
    }

    public void Dispose() => document.Dispose();

    private static (ReadOnlyMemory<byte> Json, ReadOnlyMemory<byte> Binary) Chunks(MeshInput input)
    {
        if (Number(4) != 2)
        {
            throw input.ErrorAt(4, $"expected glTF 2, found version {Number(4)}");
        }

        var end = Math.Min(Number(8), input.Bytes.Length);
        var json = Chunk(12);
        var next = 20 + json.Length;
        return (json, next < end && Number(next + 4) == 0x004E4942 ? Chunk(next) : default);

        long Number(int offset) => BinaryPrimitives.ReadUInt32LittleEndian(Bytes(offset, 4).Span);

        ReadOnlyMemory<byte> Chunk(int offset) => Bytes(offset + 8, Number(offset));

        ReadOnlyMemory<byte> Bytes(int offset, long length) => offset + length <= input.Bytes.Length
            ? input.Bytes.AsMemory(offset, (int)length)
            : throw input.ErrorAt(input.Bytes.Length, $"the file is truncated: it should go on to byte {offset + length}");
    }

    private byte[] Load(GltfValue uri)
    {
        var text = uri.Text() ?? throw uri.Error("this is missing");
        if (text.StartsWith("data:", StringComparison.OrdinalIgnoreCase))
        {
            try
            {
                return Convert.FromBase64String(text[(text.IndexOf(',') + 1)..]);
            }
            catch (FormatException)
            {
                throw uri.Error("the embedded data is not valid base64");
            }
        }

        var path = PathInFolder(uri, text);
        if (!sideFiles.TryGetValue(path, out var bytes))
        {
            sideFiles[path] = bytes = InputFile.Read(path, MeshFile.MaxBytes - loadedBytes, "glTF buffer");
            loadedBytes += bytes.Length;
        }

        return bytes;
    }

    /// <summary>
    /// A file from someone else must not make us read a URL, or anything but a plain file in or below its folder.
    /// </summary>
    private string PathInFolder(GltfValue uri, string text)
    {
        var relative = Uri.UnescapeDataString(text).Replace('\\', '/');
        var steps = relative.Split('/');
        if (steps[0] == "" || relative.Any(c => c == ':' || char.IsControl(c))
            || steps.Any(step => step != "." && step.TrimEnd('.', ' ') == ""))
        {
            throw uri.Error($"{Wording.Quote(text)} is not a file in the folder of the glTF, and nothing else is read");
        }

        var path = input.Folder
            ?? throw uri.Error($"the data is in a separate file, {Wording.Quote(relative)}; use a .glb, which holds it all");
        foreach (var step in steps)
        {
            path = Path.Combine(path, step);
            if (Path.Exists(path) && new FileInfo(path).LinkTarget is not null)
            {
                throw uri.Error($"{Wording.Quote(relative)} is a link, which could lead out of the folder of the glTF");
            }
        }

        // Pipes and devices have no length, and would keep us waiting.
        return File.Exists(path) && new FileInfo(path).Length > 0 ? Path.GetFullPath(path)
            : throw uri.Error($"{Wording.Quote(relative)} is missing or empty; it belongs beside the glTF");
    }
}
