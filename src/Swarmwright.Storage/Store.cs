using System.Data;
using System.Text.Json;
using Dapper;
using Microsoft.Data.Sqlite;

namespace Swarmwright.Storage;

/// <summary>
/// One connection to the SQLite file of runs and designs. Any number may be open on a file; each is for one thread at a time.
/// </summary>
internal sealed class Store : IDisposable
{
    public const string PlaceVariable = "SWARMWRIGHT_STORE";

    private const int SmallestPage = 512;

    /// <summary>A larger store is not read through each time it is opened. Its damage shows when a query meets it.</summary>
    private const long MostBytesToCheck = 16 << 20;

    private const int SecondsToWaitForWriters = 60;
    private const string NotAStore = "this is not a Swarmwright store; it is left as it is";

    private readonly SqliteConnection connection;

    private Store(string place, string dataSource, MeshImporter importMesh)
    {
        (Place, ImportMesh) = (place, importMesh);
        var settings = new SqliteConnectionStringBuilder { DataSource = dataSource, Pooling = false, ForeignKeys = true };
        connection = new SqliteConnection(settings.ToString()) { DefaultTimeout = SecondsToWaitForWriters };
    }

    /// <summary>Where this system keeps a user's application data, unless <see cref="PlaceVariable"/> names a file.</summary>
    public static string DefaultPlace => Environment.GetEnvironmentVariable(PlaceVariable) is { Length: > 0 } named
        ? named
        : Path.Combine(
            Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
            "swarmwright",
            "store.db");

    public string Place { get; }

    /// <summary>Reads the mesh files that runs keep.</summary>
    public MeshImporter ImportMesh { get; }

    /// <summary>Opens a store and brings an older one up to date. A file that it refuses is not written to.</summary>
    /// <param name="path">Null for <see cref="DefaultPlace"/>.</param>
    /// <param name="create">Without it, a missing file stays missing and reads as an empty store.</param>
    /// <param name="migrations">Other than <see cref="Schema.Migrations"/>, for testing them.</param>
    /// <exception cref="InputException">The file is damaged, of a newer version or not a store.</exception>
    public static Store Open(string? path, MeshImporter importMesh, bool create = true, IReadOnlyList<string>? migrations = null)
    {
        var place = path ?? DefaultPlace;
        if (string.IsNullOrWhiteSpace(place) || Directory.Exists(place))
        {
            throw new InputException($"'{place}'", "a store needs a file name, and this is a folder or empty");
        }

        // SQLite would take a file of one byte for an empty database, and write over it.
        var file = new FileInfo(place);
        var linked = file.Exists ? file.ResolveLinkTarget(returnFinalTarget: true) : null;
        if ((linked ?? file) is FileInfo { Exists: true, Length: > 0 and < SmallestPage })
        {
            throw new InputException(place, NotAStore);
        }

        if (create && !file.Directory!.Exists)
        {
            CreateFolder(file.Directory, place, isDefault: path is null);
        }

        var store = new Store(place, create || file.Exists ? file.FullName : ":memory:", importMesh);
        try
        {
            store.TranslateErrors(() => store.Prepare(migrations ?? Schema.Migrations));
            return store;
        }
        catch
        {
            store.Dispose();
            throw;
        }
    }

    /// <summary>Runs queries that all see the store at one moment. Writers do not wait for it.</summary>
    public T Read<T>(Func<SqliteConnection, T> read) => TranslateErrors(() => InTransaction("BEGIN DEFERRED", read));

    /// <summary>Runs one transaction: whatever ends the process, all of it is stored or none.</summary>
    public T Write<T>(Func<SqliteConnection, T> write) => TranslateErrors(() => InTransaction("BEGIN IMMEDIATE", write));

    /// <summary>Runs something that reads stored bytes, and words its failures for the user.</summary>
    public T TranslateErrors<T>(Func<T> action)
    {
        try
        {
            return action();
        }
        catch (SqliteException error)
        {
            throw error.SqliteErrorCode switch
            {
                SQLitePCL.raw.SQLITE_NOTADB => new InputException(Place, NotAStore, error),
                SQLitePCL.raw.SQLITE_CORRUPT or SQLitePCL.raw.SQLITE_ERROR => Damaged(error.Message, error),
                SQLitePCL.raw.SQLITE_CANTOPEN or SQLitePCL.raw.SQLITE_READONLY =>
                    new InputException(Place, "no permission to write to the store or its folder", error),
                _ => new IOException($"{Place}: {error.Message}", error),
            };
        }
        catch (Exception error) when (error is InvalidDataException or JsonException or FormatException or DataException)
        {
            throw Damaged(error.Message, error);
        }
    }

    public void Dispose() => connection.Dispose();

    private static void CreateFolder(DirectoryInfo folder, string place, bool isDefault)
    {
        if (!isDefault)
        {
            throw new InputException(place, $"the folder '{Path.GetDirectoryName(place)}' does not exist");
        }

        try
        {
            folder.Create();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(place, "the store's folder cannot be made; name another store with --store", error);
        }
    }

    private InputException Damaged(string detail, Exception? inner = null) =>
        new(Place, $"the store is damaged, and is left as it is; name another with --store ({detail})", inner);

    /// <summary>Reads the whole file.</summary>
    private string? FindDamage() =>
        connection.ExecuteScalar<string>("PRAGMA quick_check(1)") is { } verdict and not "ok" ? verdict.Split('\n')[^1] : null;

    private T InTransaction<T>(string begin, Func<SqliteConnection, T> action)
    {
        connection.Execute(begin);
        try
        {
            var result = action(connection);
            connection.Execute("COMMIT TRANSACTION");
            return result;
        }
        finally
        {
            // After some errors SQLite has rolled back by itself.
            if (SQLitePCL.raw.sqlite3_get_autocommit(connection.Handle) == 0)
            {
                connection.Execute("ROLLBACK TRANSACTION");
            }
        }
    }

    private int Prepare(IReadOnlyList<string> migrations)
    {
        connection.Open();

        // SQLite then checks the layout of each page as it reads it.
        connection.Execute("PRAGMA cell_size_check = ON");
        var version = Read(_ => CheckVersion(migrations.Count));
        var bytes = connection.ExecuteScalar<long>("SELECT page_count * page_size FROM pragma_page_count, pragma_page_size");
        if ((bytes <= MostBytesToCheck || version < migrations.Count) && FindDamage() is { } damage)
        {
            throw Damaged(damage);
        }

        if (version < migrations.Count)
        {
            // Deleting a run gives its space back. This takes effect only before the first table.
            connection.Execute("PRAGMA auto_vacuum = FULL");

            // Asked again under the lock: another process may be doing the same.
            var stamp = $"PRAGMA application_id = {Schema.ApplicationId}; PRAGMA user_version = {migrations.Count}";
            Write(sql => sql.Execute(string.Join(";\n", migrations.Skip(CheckVersion(migrations.Count)).Append(stamp))));
        }

        // NORMAL loses nothing when a process dies, and only the last generations when the power fails.
        return connection.Execute("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL");
    }

    private int CheckVersion(int newest)
    {
        var (id, version, tables) = connection.QuerySingle<(int, int, int)>(
            """
            SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
            FROM pragma_application_id, pragma_user_version
            """);
        return (id, version, tables) == (0, 0, 0) ? 0
            : id != Schema.ApplicationId || version < 1 ? throw new InputException(Place, NotAStore)
            : version > newest
                ? throw new InputException(
                    Place, $"a store of version {version} needs a newer Swarmwright; this one reads up to version {newest}")
            : version;
    }
}
