using System.Text;
using System.Text.Unicode;

namespace Swarmwright;

/// <summary>The one place where users' files are opened and their text is decoded.</summary>
internal static class InputFile
{
    /// <summary>Reads a file of at most <paramref name="maxBytes"/>. <paramref name="what"/> is a noun such as "scene".</summary>
    public static byte[] Read(string path, long maxBytes, string what)
    {
        try
        {
            using var file = File.OpenRead(path);
            if (file.CanSeek && file.Length > maxBytes)
            {
                throw TooLarge();
            }

            // Pipes and devices have no length to trust.
            using var bytes = new MemoryStream(file.CanSeek ? (int)file.Length : 0);
            var chunk = new byte[1 << 16];
            for (int count; (count = file.Read(chunk)) > 0;)
            {
                bytes.Write(chunk, 0, bytes.Length + count <= maxBytes ? count : throw TooLarge());
            }

            return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = Directory.Exists(path) ? $"this is a folder, not {Wording.WithArticle(what)} file"
                : !File.Exists(path) ? "no such file"
                : error is UnauthorizedAccessException ? "no permission to read it"
                : error.Message;
            throw new InputException(path, cause, error);
        }

        InputException TooLarge() =>
            new(path, FormattableString.Invariant($"{Wording.WithArticle(what)} may have at most {maxBytes >> 20} MB"));
    }

    /// <summary>
    /// Where a file lies that the file at <paramref name="path"/> names. Either kind of slash works everywhere.
    /// </summary>
    public static string Beside(string path, string name) =>
        Path.Combine(Path.GetDirectoryName(path) ?? "", name.Replace('\\', '/'));

    /// <summary>The encoding that a mark names; else UTF-16 where zero bytes alternate; else UTF-8; else Windows-1252.</summary>
    public static (Encoding Encoding, int MarkLength) DetectEncoding(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        [not 0, 0, not 0, 0, ..] => (Encoding.Unicode, 0),
        [0, not 0, 0, not 0, ..] => (Encoding.BigEndianUnicode, 0),
        _ when Utf8.IsValid(bytes) => (Encoding.UTF8, 0),
        _ => (CodePagesEncodingProvider.Instance.GetEncoding(1252)!, 0),
    };

    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        var (encoding, markLength) = DetectEncoding(bytes);
        return encoding.GetString(bytes[markLength..]);
    }
}
