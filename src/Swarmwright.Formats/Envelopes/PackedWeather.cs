using System.Runtime.CompilerServices;
using System.Security.Cryptography;

namespace Swarmwright.Formats;

/// <summary>A weather file in an envelope. Only its place and its sunlight are embedded, which are a fifth of it.</summary>
/// <param name="Name">A file name with no folder.</param>
internal sealed record PackedWeather(string Name, byte[] Epw)
{
    private static readonly ConditionalWeakTable<Weather, byte[]> Written = [];

    public static PackedWeather Of(WeatherSource source)
    {
        var epw = Written.GetValue(source.Weather, EpwFile.Write);
        return new(PackedMesh.TaggedName(source.Path, Convert.ToHexStringLower(SHA256.HashData(epw)), ".epw"), epw);
    }

    /// <summary>Whether the name stays in its folder on every system, and can only become a weather file.</summary>
    public bool HasPlainName() => Name.All(PackedMesh.IsPlain) && Name.EndsWith(".epw", StringComparison.Ordinal);
}
