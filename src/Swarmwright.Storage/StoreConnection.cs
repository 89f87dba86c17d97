using System.Collections.Concurrent;
using Dapper;
using Microsoft.Data.Sqlite;

namespace Swarmwright.Storage;

/// <summary>
/// A connection that keeps its store whole in the one file. SQLite commits to a log beside that file, and by itself copies the
/// log in only when it is large or the last connection closes. Here that is also done soon after each write, and at a signal.
/// </summary>
internal sealed class StoreConnection : IDisposable
{
    private const int SecondsToWaitForWriters = 60;

    private static readonly TimeSpan CheckpointDelay = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestWaitAtExit = TimeSpan.FromSeconds(5);
    private static readonly ConcurrentDictionary<StoreConnection, bool> AllOpen = [];

    private readonly SqliteConnection sql;
    private readonly Lock gate = new();
    private readonly Timer checkpointTimer;
    private bool needsCheckpoint;

    public StoreConnection(string dataSource)
    {
        var settings = new SqliteConnectionStringBuilder { DataSource = dataSource, Pooling = false, ForeignKeys = true };
        sql = new SqliteConnection(settings.ToString()) { DefaultTimeout = SecondsToWaitForWriters };
        checkpointTimer = new Timer(_ => Checkpoint());
        AllOpen[this] = true;
    }

    /// <summary>
    /// For a process that is about to end. Lets the transactions under way finish, and closes every connection. The locks are
    /// never given back, so a thread that still wants its store waits for the end.
    /// </summary>
    public static void CloseAll() =>
        AllOpen.Keys.Where(open => open.gate.TryEnter(LongestWaitAtExit)).ToList().ForEach(open => open.Dispose());

    public T Use<T>(Func<SqliteConnection, T> action)
    {
        lock (gate)
        {
            return action(sql);
        }
    }

    public T InTransaction<T>(bool writes, Func<SqliteConnection, T> action) => Use(_ =>
    {
        sql.Execute(writes ? "BEGIN IMMEDIATE" : "BEGIN DEFERRED");
        try
        {
            var result = action(sql);
            sql.Execute("COMMIT TRANSACTION");
            if (writes && !needsCheckpoint)
            {
                needsCheckpoint = true;
                checkpointTimer.Change(CheckpointDelay, Timeout.InfiniteTimeSpan);
            }

            return result;
        }
        finally
        {
            // After some errors SQLite has rolled back by itself.
            if (SQLitePCL.raw.sqlite3_get_autocommit(sql.Handle) == 0)
            {
                sql.Execute("ROLLBACK TRANSACTION");
            }
        }
    });

    public void Dispose()
    {
        lock (gate)
        {
            // Closing does this only if no other connection is open.
            Checkpoint();
            needsCheckpoint = false;
            checkpointTimer.Dispose();
            sql.Dispose();
            AllOpen.TryRemove(this, out _);
        }
    }

    /// <summary>Waits for no other connection. What a reader still needs is left in the log, and tried again later.</summary>
    private void Checkpoint()
    {
        lock (gate)
        {
            if (!needsCheckpoint)
            {
                return;
            }

            try
            {
                var (isBusy, logged, copied) = sql.QuerySingle<(bool, int, int)>("PRAGMA wal_checkpoint(PASSIVE)");
                needsCheckpoint = isBusy || copied < logged;
            }
            catch (SqliteException)
            {
                // As on a full disk. The work is safe in the log, and the next write reports the cause.
            }

            checkpointTimer.Change(needsCheckpoint ? CheckpointDelay : Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        }
    }
}
