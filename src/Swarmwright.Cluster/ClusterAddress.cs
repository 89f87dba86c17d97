using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace Swarmwright.Cluster;

/// <summary>Where a coordinator listens: a host name or an IP address, with or without a port.</summary>
/// <param name="Place">The flag and its text, for messages.</param>
internal sealed record ClusterAddress(string Place, string Host, int Port)
{
    public const int UsualPort = 7928;

    /// <exception cref="InputException">It is no address of one machine.</exception>
    public static ClusterAddress Parse(string flag, string text)
    {
        var (place, host, port) = ($"{flag} {Wording.Quote(text)}", text, (ushort)UsualPort);
        var colon = text.LastIndexOf(':');
        if (colon >= 0 && (colon == text.IndexOf(':') || text[colon - 1] == ']'))
        {
            host = ushort.TryParse(text.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out port)
                ? text[..colon]
                : throw new InputException(place, $"the port must be a number up to {ushort.MaxValue}");
        }

        // A bare number would be read as an IP address, but is surely meant as a port.
        if (Uri.CheckHostName(host) == UriHostNameType.Unknown || host.All(char.IsAsciiDigit))
        {
            throw new InputException(place, $"expected HOST or HOST:PORT, such as 192.168.1.20:{UsualPort}");
        }

        // Orleans routes by address, so both sides must use the same one.
        return IPAddress.TryParse(host, out var ip) && (ip.Equals(IPAddress.Any) || ip.Equals(IPAddress.IPv6Any))
            ? throw new InputException(place, "give the coordinator's own address in the network, the same on every machine")
            : new ClusterAddress(place, host, port);
    }

    /// <summary>If the name has several addresses, every machine picks the same one.</summary>
    /// <exception cref="InputException">The name is not known.</exception>
    public IPEndPoint Resolve()
    {
        try
        {
            var found = IPAddress.TryParse(Host, out var ip) ? [ip] : Dns.GetHostAddresses(Host);
            return new IPEndPoint(
                found.OrderBy(each => each.AddressFamily).ThenBy(each => each.ToString(), StringComparer.Ordinal).First(), Port);
        }
        catch (Exception error) when (error is SocketException or ArgumentException or InvalidOperationException)
        {
            throw new InputException(Place, "found no machine of this name", error);
        }
    }
}
