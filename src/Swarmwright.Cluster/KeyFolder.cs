using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace Swarmwright.Cluster;

/// <summary>The files of a cluster's credentials. The authority's own key is never saved, so nobody can sign another.</summary>
internal static class KeyFolder
{
    public const string AuthorityFile = "authority.pem";
    public const string CoordinatorFile = "coordinator.pem";
    public const string WorkerFile = "worker.pem";

    private const int Years = 10;
    private const int MaxBytes = 1 << 20;
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    /// <exception cref="InputException">The folder holds keys already, or cannot be written.</exception>
    /// <exception cref="IOException">The disk is full.</exception>
    public static void Create(string folder)
    {
        // From yesterday on, for machines whose clocks are behind.
        var (from, until) = (DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddYears(Years));
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN=Swarmwright cluster {Guid.NewGuid():N}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority(0));
        request.CertificateExtensions.Add(new X509KeyUsageExtension(X509KeyUsageFlags.KeyCertSign, critical: true));
        using var authority = request.CreateSelfSigned(from, until);
        WriteAll(
            folder,
            (AuthorityFile, authority.ExportCertificatePem()),
            (CoordinatorFile, Issue("coordinator", Credentials.Serving, Credentials.Joining)),
            (WorkerFile, Issue("worker", Credentials.Joining)));

        string Issue(string role, params string[] usages)
        {
            using var own = ECDsa.Create(ECCurve.NamedCurves.nistP256);
            var (asked, oids) = (new CertificateRequest($"CN={role}", own, HashAlgorithmName.SHA256), new OidCollection());
            Array.ForEach(usages, usage => oids.Add(new Oid(usage)));
            asked.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForEndEntity());
            asked.CertificateExtensions.Add(new X509KeyUsageExtension(X509KeyUsageFlags.DigitalSignature, critical: true));
            asked.CertificateExtensions.Add(new X509EnhancedKeyUsageExtension(oids, critical: false));
            using var issued = asked.Create(authority, from, until, [1, .. RandomNumberGenerator.GetBytes(15)]);
            return $"{issued.ExportCertificatePem()}\n{own.ExportPkcs8PrivateKeyPem()}";
        }
    }

    /// <param name="file"><see cref="CoordinatorFile"/> or <see cref="WorkerFile"/>.</param>
    /// <exception cref="InputException">A file is missing, damaged, out of date or of another cluster.</exception>
    public static Credentials Load(string folder, string file)
    {
        var credentials = new Credentials(
            Read(AuthorityFile, text => X509Certificate2.CreateFromPem(text)),
            Read(file, text =>
            {
                // Windows does not take a key for TLS that has only ever been in memory.
                using var pair = X509Certificate2.CreateFromPem(text, text);
                return X509CertificateLoader.LoadPkcs12(pair.Export(X509ContentType.Pkcs12), null);
            }));
        return credentials.Trusts(credentials.Own, file == CoordinatorFile ? Credentials.Serving : Credentials.Joining)
            ? credentials
            : throw new InputException(
                Path.Combine(folder, file),
                $"it does not belong to the {AuthorityFile} beside it, or is not valid by this machine's date");

        X509Certificate2 Read(string name, Func<string, X509Certificate2> parse)
        {
            var path = Path.Combine(folder, name);
            try
            {
                return File.Exists(path)
                    ? parse(InputFile.Decode(InputFile.Read(path, MaxBytes, "key")))
                    : throw new InputException(path, "no such file; `swarm keys FOLDER` makes a cluster's keys");
            }
            catch (Exception error) when (error is CryptographicException or ArgumentException)
            {
                throw new InputException(path, "this is not a file that `swarm keys` made", error);
            }
        }
    }

    /// <summary>Writes all files or none. Each is created with private permissions, and none is overwritten.</summary>
    private static void WriteAll(string folder, params (string Name, string Text)[] files)
    {
        if (files.Select(file => Path.Combine(folder, file.Name)).FirstOrDefault(Path.Exists) is { } taken)
        {
            throw new InputException(taken, "exists already, and keys are never replaced; give another folder");
        }

        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        List<string> written = [];
        try
        {
            if (OperatingSystem.IsWindows())
            {
                Directory.CreateDirectory(folder);
            }
            else
            {
                Directory.CreateDirectory(folder, OwnerOnly | UnixFileMode.UserExecute);
                options.UnixCreateMode = OwnerOnly;
            }

            foreach (var (name, text) in files)
            {
                using var stream = new FileStream(Path.Combine(folder, name), options);
                written.Add(stream.Name);
                stream.Write(Encoding.ASCII.GetBytes(text + "\n"));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            written.ForEach(File.Delete);
            var cause = $"cannot write keys there: {error.Message}";

            // Once a file is open, what fails is the disk and not the name that the user gave.
            throw written.Count > 0 || OutputFile.IsDiskFull(error)
                ? new IOException($"{Wording.Quote(folder)}: {cause}", error)
                : new InputException(Wording.Quote(folder), cause, error);
        }
    }
}
