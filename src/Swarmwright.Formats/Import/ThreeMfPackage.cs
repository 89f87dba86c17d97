using System.IO.Compression;
using System.Xml;

namespace Swarmwright.Formats;

/// <summary>The ZIP archive of a 3MF file, which unpacks its XML as a stream and within limits.</summary>
internal sealed class ThreeMfPackage : IDisposable
{
    /// <summary>Real models pack to a fifth, and very regular ones to a twentieth.</summary>
    private const int MaxPacking = 50;

    /// <summary>So much may be unpacked however well it was packed.</summary>
    private const int FreeBytes = 32 << 20;

    private const int MaxNodeBytes = 16 << 20;
    private const int MaxDepth = 64;

    private readonly MeshInput input;
    private readonly ZipArchive archive;
    private readonly Dictionary<string, ZipArchiveEntry> entries = [];
    private long unpacked;
    private long packed;

    public ThreeMfPackage(MeshInput input)
    {
        this.input = input;
        try
        {
            archive = new ZipArchive(new MemoryStream(input.Bytes));
            foreach (var entry in archive.Entries)
            {
                entries[KeyOf(entry.FullName)] = entry;
            }
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw input.Error("a 3MF file is a ZIP archive, and this one is truncated, damaged or none");
        }
    }

    /// <summary>The same for all spellings of a path in the archive.</summary>
    public static string KeyOf(string path) => Uri.UnescapeDataString(path).Replace('\\', '/').TrimStart('/').ToUpperInvariant();

    public bool Has(string path) => entries.ContainsKey(KeyOf(path));

    /// <summary>Calls <paramref name="visit"/> at the start of each XML element of a file in the archive.</summary>
    public void Walk(string path, Action<XmlReader> visit)
    {
        var entry = entries.GetValueOrDefault(KeyOf(path)) ?? throw input.Error($"the archive lacks {Wording.Quote(path)}");

        // ZipArchive ends an entry at its declared length, so a false one does no harm.
        unpacked += Math.Clamp(entry.Length, 0, 1L << 50);
        packed = Math.Min(packed + Math.Clamp(entry.CompressedLength, 0, input.Bytes.Length), input.Bytes.Length);
        if (entry.Length < 0 || unpacked > Math.Min(FreeBytes + MaxPacking * packed, MeshFile.MaxBytes))
        {
            throw input.Error($"it would unpack to {unpacked >> 20} MB; a 3MF may unpack to {MaxPacking} times its size, "
                + $"and to {MeshFile.MaxBytes >> 20} MB at most");
        }

        try
        {
            using var stream = new MeteredStream(entry.Open());
            using var xml = XmlReader.Create(stream, new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null });
            for (; xml.Read(); stream.SinceLastNode = 0)
            {
                if (xml.NodeType == XmlNodeType.Element)
                {
                    visit(xml.Depth <= MaxDepth ? xml : throw Error(path, xml, $"the XML is nested more than {MaxDepth} deep"));
                }
            }
        }
        catch (XmlException error)
        {
            throw new InputException(
                PlaceOf(path), error.LineNumber, error.LinePosition, "the XML is damaged or truncated, or has a DTD");
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw new InputException(PlaceOf(path), "this part of the archive is damaged or encrypted", error);
        }
    }

    public InputException Error(string path, XmlReader xml, string cause) =>
        new(PlaceOf(path), ((IXmlLineInfo)xml).LineNumber, ((IXmlLineInfo)xml).LinePosition, cause);

    public void Dispose() => archive.Dispose();

    private static bool IsDamage(Exception error) =>
        error is InvalidDataException or IOException or NotSupportedException or ArgumentException;

    private string PlaceOf(string path) => $"{input.Name}: {Wording.Quote(path.TrimStart('/'))[1..^1]}";

    /// <summary>XmlReader holds a whole tag or text in memory, however long, so the bytes of each are counted.</summary>
    private sealed class MeteredStream(Stream source) : Stream
    {
        public long SinceLastNode { get; set; }

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override int Read(byte[] buffer, int offset, int count)
        {
            var read = source.Read(buffer, offset, count);
            return (SinceLastNode += read) <= MaxNodeBytes ? read : throw new InvalidDataException("An XML node is too long.");
        }

        public override void Flush()
        {
        }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            source.Dispose();
            base.Dispose(disposing);
        }
    }
}
