using System.Text;

namespace Swarmwright.Tests;

/// <summary>Makes a few random changes to a file, of the kinds that break text and binary readers.</summary>
internal static class Mutation
{
    private static readonly byte[][] Words = Array.ConvertAll(
    [
        "-1", "0", "1", "2", "3", "0.5", "-0", "255", "65536", "2147483647", "2147483648", "4294967295", "9223372036854775807",
        "1e999", "1e29", "1e38", "1e-40", "1e-320", "NaN", ".inf", "0x10", "1,000", "1e28%", "\n", "\r", "\t", "\\\n",
        " ", "[]", "{}", "[", "{", "null", "true", "~", "''", "\"", "\"\\ud800\"", "\ud83c\udf33", "\u2028", "\0", "7 1 2 3 4 ",
        "&a ", "*a", "<<: ", "? ", "- ", ": ", "!!set ", "\n---\n", "#", ";", "&#0;", "../",
    ], Encoding.UTF8.GetBytes);

    /// <param name="other">Another file of the same kind, to take pieces from.</param>
    public static byte[] Of(byte[] bytes, byte[] other, Random random)
    {
        do
        {
            var at = random.Next(bytes.Length + 1);
            var (word, toEnd) = (Words[random.Next(Words.Length)], bytes.Length - at);
            var (start, length, patch) = random.Next(12) switch
            {
                0 or 1 => (at, 1, new[] { (byte)random.Next(256) }),
                2 => (at, 4, BitConverter.GetBytes(random.Next(-2, 3) << random.Next(32))),
                3 => (at, random.Next(6), word),
                4 => (at, random.Next(8) == 0 ? toEnd : random.Next(40), []),
                5 => (at, 0,
                    [.. Enumerable.Repeat(bytes.Skip(at).Take(random.Next(30)), 1 << random.Next(11)).SelectMany(x => x)]),
                6 => Replace(Around(bytes, at, IsInLine), other[Around(other, random.Next(other.Length), IsInLine)]),
                7 => Replace(Around(bytes, at, IsInWord), other[Around(other, random.Next(other.Length), IsInWord)]),
                8 => Replace(Around(bytes, at, IsInWord), word),
                _ => Replace(Around(bytes, at + Math.Max(0, bytes.AsSpan(at).IndexOfAnyInRange((byte)'0', (byte)'9')), IsInWord),
                    Words[random.Next(random.Next(2) == 0 ? 6 : 21)]),
            };
            bytes = [.. bytes[..start], .. patch, .. bytes[Math.Min(bytes.Length, start + length)..]];
        }
        while (random.Next(2) == 0);
        return bytes;
    }

    private static (int, int, byte[]) Replace(Range range, byte[] patch) =>
        (range.Start.Value, range.End.Value - range.Start.Value, patch);

    private static bool IsInLine(byte letter) => letter != '\n';

    private static bool IsInWord(byte letter) => char.IsAsciiLetterOrDigit((char)letter) || "._-"u8.Contains(letter);

    private static Range Around(byte[] bytes, int at, Func<byte, bool> belongs)
    {
        var (start, end) = (at, at);
        while (start > 0 && belongs(bytes[start - 1]))
        {
            start--;
        }

        while (end < bytes.Length && belongs(bytes[end]))
        {
            end++;
        }

        return start..end;
    }
}
