using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Orleans.Connections.Security;

namespace Swarmwright.Cluster;

/// <summary>
/// One side's certificate, and the one authority that it trusts. The machine's own authorities count for nothing, and so do
/// host names: only the role in a certificate is checked.
/// </summary>
internal sealed record Credentials(X509Certificate2 Authority, X509Certificate2 Own)
{
    /// <summary>The key usage of a TLS server. A worker's certificate lacks it, and so cannot pose as the coordinator.</summary>
    public const string Serving = "1.3.6.1.5.5.7.3.1";

    /// <summary>The key usage of a TLS client.</summary>
    public const string Joining = "1.3.6.1.5.5.7.3.2";

    public bool Trusts(X509Certificate2 certificate, string usage)
    {
        using var chain = new X509Chain { ChainPolicy = PolicyFor(usage) };
        return chain.Build(certificate);
    }

    /// <param name="peerUsage">What the other side's certificate must be good for.</param>
    /// <param name="distrusted">Called when it is not.</param>
    public void Secure(TlsOptions tls, string peerUsage, Action distrusted)
    {
        tls.LocalCertificate = Own;
        tls.ClientCertificateMode = tls.RemoteCertificateMode = RemoteCertificateMode.RequireCertificate;
        tls.RemoteCertificateValidation = (certificate, _, _) =>
        {
            var isTrusted = Trusts(certificate, peerUsage);
            if (!isTrusted)
            {
                distrusted();
            }

            return isTrusted;
        };

        // The handshake builds a chain of its own first, and must not fetch what a stranger's certificate points to.
        tls.OnAuthenticateAsServer = (_, options) =>
            ((SslServerAuthenticationOptions)options.SslServerAuthenticationOptions).CertificateChainPolicy = PolicyFor(Joining);
        tls.OnAuthenticateAsClient = (_, options) =>
        {
            options.TargetHost = "coordinator";
            ((SslClientAuthenticationOptions)options.SslClientAuthenticationOptions).CertificateChainPolicy = PolicyFor(Serving);
        };
    }

    private X509ChainPolicy PolicyFor(string usage) => new()
    {
        TrustMode = X509ChainTrustMode.CustomRootTrust,
        CustomTrustStore = { Authority },
        ApplicationPolicy = { new Oid(usage) },
        RevocationMode = X509RevocationMode.NoCheck,
        DisableCertificateDownloads = true,
    };
}
