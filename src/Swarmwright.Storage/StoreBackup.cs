using Dapper;
using Microsoft.Data.Sqlite;

namespace Swarmwright.Storage;

internal static class StoreBackup
{
    /// <summary>Writes the store as it is at one moment to one file, whole or not at all. Others may go on writing.</summary>
    public static void BackUp(this Store store, string path)
    {
        OutputFile.Check(path);
        if (!File.Exists(store.Place))
        {
            throw new InputException(store.Place, "there is no store to back up");
        }

        // SQLite would apply the old store's log to the new file.
        if (Store.FilesOf(path)[1] is var log && File.Exists(log))
        {
            throw new InputException(path, $"a store of this name is in use, or has left {log} behind; choose another name");
        }

        OutputFile.Write(path, file => store.Read(sql => Copy(sql, file.Name)));
    }

    private static bool Copy(SqliteConnection source, string path)
    {
        var settings = new SqliteConnectionStringBuilder { DataSource = path, Pooling = false, Mode = SqliteOpenMode.ReadWrite };
        using var copy = new SqliteConnection(settings.ToString());
        try
        {
            copy.Open();
            copy.Execute("PRAGMA journal_mode = OFF");
            source.BackupDatabase(copy);
            return true;
        }
        catch (SqliteException error)
        {
            throw new IOException(error.Message, error);
        }
    }
}
