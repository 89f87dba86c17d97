using System.Text;
using System.Xml;

namespace Swarmwright.Formats;

internal static class XmlText
{
    /// <summary>A user's text, with the characters that XML cannot hold in any form replaced.</summary>
    public static string Of(string text) => Ascii.IsValid(text) && !text.AsSpan().ContainsAnyInRange('\0', '\x1f')
        ? text
        : string.Concat(text.EnumerateRunes()
            .Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune : Rune.ReplacementChar));
}
