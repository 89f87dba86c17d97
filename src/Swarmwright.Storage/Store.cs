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

    private const string NotAStore = "this is not a Swarmwright store; it is left as it is";

    private readonly StoreConnection connection;

    /// <summary>Holds the copy that stands in for a read-only store, if one is needed.</summary>
    private DirectoryInfo? temporaryFolder;

    private Store(string place, string dataSource, MeshImporter importMesh) =>
        (Place, ImportMesh, connection) = (place, importMesh, new StoreConnection(dataSource));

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
    /// <param name="create">
    /// Without it, a missing file stays missing and reads as an empty store, and a read-only store can still be read.
    /// </param>
    /// <param name="migrations">Other than <see cref="Schema.Migrations"/>, for testing them.</param>
    /// <exception cref="InputException">The file is damaged, of a newer version or not a store.</exception>
    public static Store Open(
        string? path, MeshImporter importMesh, bool create = true, IReadOnlyList<string>? migrations = null)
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

        migrations ??= Schema.Migrations;
        try
        {
            return new Store(place, create || file.Exists ? file.FullName : ":memory:", importMesh).Prepare(migrations);
        }
        catch (InputException error) when (!create && IsLackOfPermission(error))
        {
            return OpenReadOnly(place, importMesh, migrations);
        }
    }

    /// <inheritdoc cref="StoreConnection.CloseAll"/>
    public static void CloseAll() => StoreConnection.CloseAll();

    /// <summary>Runs queries that all see the store at one moment. Writers do not wait for it.</summary>
    public T Read<T>(Func<SqliteConnection, T> read) => TranslateErrors(() => connection.InTransaction(writes: false, read));

    /// <summary>Runs one transaction: whatever ends the process, all of it is stored or none.</summary>
    public T Write<T>(Func<SqliteConnection, T> write) => TranslateErrors(() => connection.InTransaction(writes: true, write));

    /// <summary>Runs an action on stored data, and turns its failures into errors that users understand.</summary>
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

    public void Dispose()
    {
        connection.Dispose();
        temporaryFolder?.Delete(recursive: true);
        temporaryFolder = null;
    }

    /// <summary>A store's file, and the log and index beside it while it is open. Links are followed.</summary>
    public static string[] FilesOf(string place)
    {
        var file = new FileInfo(place);
        var target = (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
        return [target, $"{target}-wal", $"{target}-shm"];
    }

    private static bool IsLackOfPermission(InputException error) => error.InnerException
        is SqliteException { SqliteErrorCode: SQLitePCL.raw.SQLITE_CANTOPEN or SQLitePCL.raw.SQLITE_READONLY };

    /// <summary>
    /// Reads the file where it lies if that is all of the store. One that has work in its log, or that must be upgraded, is
    /// read from a temporary copy.
    /// </summary>
    private static Store OpenReadOnly(string place, MeshImporter importMesh, IReadOnlyList<string> migrations)
    {
        var files = FilesOf(place);
        if (new FileInfo(files[1]) is not { Exists: true, Length: > 0 })
        {
            try
            {
                var escaped = files[0].Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString);
                var address = $"file:///{string.Join('/', escaped).TrimStart('/')}?immutable=1";
                return new Store(place, address, importMesh).Prepare(migrations, readOnly: true);
            }
            catch (InputException error) when (IsLackOfPermission(error))
            {
                // It has to be upgraded.
            }
        }

        var folder = Directory.CreateTempSubdirectory("swarmwright-store-");
        var copies = FilesOf(Path.Combine(folder.FullName, "store.db"));
        var store = new Store(place, copies[0], importMesh) { temporaryFolder = folder };
        try
        {
            foreach (var (file, copy) in files.Zip(copies).Take(2).Where(pair => File.Exists(pair.First)))
            {
                File.Copy(file, copy);
                new FileInfo(copy).IsReadOnly = false;
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            store.Dispose();
            throw error is IOException
                ? new IOException($"{place}: it is read-only, and a temporary copy cannot be made: {error.Message}", error)
                : new InputException(place, "no permission to read the store", error);
        }

        return store.Prepare(migrations, readOnly: true);
    }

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

    /// <summary>Disposes of the store if it cannot be used.</summary>
    private Store Prepare(IReadOnlyList<string> migrations, bool readOnly = false)
    {
        try
        {
            TranslateErrors(() => connection.Use(sql =>
            {
                sql.Open();

                // SQLite would read such a file, and leave two files of its own beside it for good.
                if (!readOnly && SQLitePCL.raw.sqlite3_db_readonly(sql.Handle, "main") == 1)
                {
                    throw new SqliteException("the file is read-only", SQLitePCL.raw.SQLITE_READONLY);
                }

                CheckAndUpgrade(sql, migrations);

                // NORMAL loses nothing when a process dies, and only the last generations when the power fails.
                return sql.Execute(
                    readOnly ? "PRAGMA query_only = ON" : "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL");
            }));
            return this;
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    private void CheckAndUpgrade(SqliteConnection sql, IReadOnlyList<string> migrations)
    {
        // SQLite then checks the layout of each page as it reads it.
        sql.Execute("PRAGMA cell_size_check = ON");
        var version = Read(_ => CheckVersion(sql, migrations.Count));
        var bytes = sql.ExecuteScalar<long>("SELECT page_count * page_size FROM pragma_page_count, pragma_page_size");
        if ((bytes <= MostBytesToCheck || version < migrations.Count)
            && sql.ExecuteScalar<string>("PRAGMA quick_check(1)") is { } verdict and not "ok")
        {
            throw Damaged(verdict.Split('\n')[^1]);
        }

        if (version < migrations.Count)
        {
            // Deleting a run gives its space back. This takes effect only before the first table.
            sql.Execute("PRAGMA auto_vacuum = FULL");

            // Asked again under the lock: another process may be doing the same.
            var stamp = $"PRAGMA application_id = {Schema.ApplicationId}; PRAGMA user_version = {migrations.Count}";
            Write(_ => sql.Execute(string.Join(";\n", migrations.Skip(CheckVersion(sql, migrations.Count)).Append(stamp))));
        }
    }

    private int CheckVersion(SqliteConnection sql, int newest)
    {
        var (id, version, tables) = sql.QuerySingle<(int, int, int)>(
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
