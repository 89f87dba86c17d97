using System.Buffers.Text;
using System.Globalization;
using System.Text;

namespace Swarmwright.Formats;

/// <summary>Walks the lines and words of a text mesh. It works on bytes, since such files run to gigabytes.</summary>
internal sealed class WordReader
{
    private readonly string name;
    private readonly byte[] text;
    private int lineStart;
    private int wordStart;

    public WordReader(MeshInput input)
    {
        // Keywords and numbers are ASCII, so only UTF-16 and UTF-32 need converting.
        var (encoding, markLength) = InputFile.DetectEncoding(input.Bytes.AsSpan(0, Math.Min(input.Bytes.Length, 4)));
        var isWide = encoding is UnicodeEncoding or UTF32Encoding;
        name = input.Name;
        text = isWide
            ? Encoding.Convert(encoding, Encoding.ASCII, input.Bytes, markLength, input.Bytes.Length - markLength)
            : input.Bytes;
        Offset = lineStart = wordStart = isWide ? 0 : markLength;
    }

    /// <summary>Whether a backslash at the end of a line joins the next to it, and # begins a comment, as in OBJ.</summary>
    public bool HasObjSyntax { get; init; }

    public int Offset { get; private set; }

    public int Line { get; private set; } = 1;

    public bool IsAtEnd => Offset == text.Length;

    public int Column => wordStart - lineStart + 1;

    /// <summary>Whether the file begins without the control codes that binary numbers are full of.</summary>
    public bool LooksLikeText =>
        text.AsSpan(0, Math.Min(text.Length, 512)).TrimEnd((byte)0).IndexOfAnyInRange((byte)0, (byte)8) < 0;

    public ReadOnlySpan<byte> Word => text.AsSpan(wordStart..Offset);

    /// <summary>Moves to the next word of this line, if it has one.</summary>
    public bool NextInLine()
    {
        var at = Offset;
        for (; at < text.Length && text[at] is not ((byte)'\n' or (byte)'\r'); at++)
        {
            if (text[at] == '\\' && Continues(at))
            {
                Offset = at;
                NextLine();
                at = Offset - 1;
            }
            else if (text[at] == 0xC2 && at + 1 < text.Length && text[at + 1] == 0xA0)
            {
                // A no-break space, from text that was pasted out of a web page.
                at++;
            }
            else if (text[at] > ' ')
            {
                break;
            }
        }

        wordStart = at;
        var isComment = HasObjSyntax && at < text.Length && text[at] == '#';
        while (!isComment && at < text.Length && text[at] is > (byte)' ' and var next
            && !(next == '\\' && Continues(at)) && !(at > wordStart && (next == 0xC2 || next == '#' && HasObjSyntax)))
        {
            at++;
        }

        Offset = at;
        return at > wordStart;
    }

    /// <summary>Moves to the next word on this line or a later one.</summary>
    public bool Next()
    {
        while (!NextInLine())
        {
            if (!NextLine())
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Moves to the start of the next line. Returns false at the end of the file.</summary>
    public bool NextLine()
    {
        var length = text.AsSpan(Offset).IndexOfAny((byte)'\n', (byte)'\r');
        if (length < 0)
        {
            wordStart = Offset = text.Length;
            return false;
        }

        Offset += length + (text.AsSpan(Offset + length).StartsWith("\r\n"u8) ? 2 : 1);
        (wordStart, lineStart, Line) = (Offset, Offset, Line + 1);
        return true;
    }

    public bool Is(string keyword) => Ascii.EqualsIgnoreCase(Word, keyword);

    /// <summary>The word as a number, or NaN. A decimal comma is taken, which programs write under some languages.</summary>
    public double AsNumber()
    {
        if (Utf8Parser.TryParse(Word, out double number, out var length) && length == Word.Length)
        {
            return number;
        }

        return Word.Length < 400 && double.TryParse(Encoding.UTF8.GetString(Word).Replace(',', '.'), NumberStyles.Float,
            CultureInfo.InvariantCulture, out number) ? number : double.NaN;
    }

    public double AsCoordinate() =>
        AsNumber() is var number && MeshBuilder.IsCoordinate(number)
            ? number
            : throw Expected("a finite coordinate of at most 1e30");

    public Double3 ReadPosition() => new(ReadCoordinate(), ReadCoordinate(), ReadCoordinate());

    public InputException Error(string cause) => new(name, Line, Column, cause);

    public InputException Expected(string what) => Error($"expected {what}, " + (
        !Word.IsEmpty ? $"found {Wording.Quote(Encoding.UTF8.GetString(Word[..Math.Min(Word.Length, 100)]))}"
        : !IsAtEnd ? "but the line ends" : "but the file ends; it seems to be truncated"));

    private double ReadCoordinate() => NextInLine() ? AsCoordinate() : throw Expected("three coordinates");

    private bool Continues(int backslash) =>
        HasObjSyntax && text.AsSpan(backslash + 1).TrimStart(" \t"u8) is [(byte)'\n' or (byte)'\r', ..];
}
