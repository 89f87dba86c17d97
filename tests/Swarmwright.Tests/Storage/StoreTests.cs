using Dapper;
using Microsoft.Data.Sqlite;
using Swarmwright.Storage;
using static Swarmwright.Tests.Experiments;

namespace Swarmwright.Tests;

public sealed class StoreTests : IDisposable
{
    private readonly TempFolder folder = new();

    private string Place => folder["store.db"];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("one byte", "not a Swarmwright store")]
    [InlineData("text", "not a Swarmwright store")]
    [InlineData("another database", "not a Swarmwright store")]
    [InlineData("newer", "version 99 needs a newer Swarmwright")]
    [InlineData("cut short", "damaged")]
    [InlineData("pages overwritten", "damaged")]
    public void A_bad_store_is_refused_and_left_untouched(string kind, string message)
    {
        Fill();
        var good = File.ReadAllBytes(Place);
        switch (kind)
        {
            case "one byte" or "text":
                File.WriteAllText(Place, kind == "text" ? new string('x', 9000) : "x");
                break;
            case "another database":
                File.Delete(Place);
                Execute("CREATE TABLE runs (miles REAL)");
                break;
            case "newer":
                Execute("PRAGMA user_version = 99");
                break;
            default:
                var half = good.Length / 2;
                File.WriteAllBytes(
                    Place, kind == "cut short" ? good[..half] : [.. good[..half], .. new byte[8192], .. good[(half + 8192)..]]);
                break;
        }

        var bad = File.ReadAllBytes(Place);

        Assert.Contains(message, Assert.Throws<InputException>(() => Store.Open(Place)).Message);
        Assert.Equal(bad, File.ReadAllBytes(Place));
        Assert.Equal([Place], Directory.GetFiles(folder.Root));
    }

    [Fact]
    public void A_scene_damaged_within_its_row_is_never_taken_for_good()
    {
        Fill();
        Execute("UPDATE designs SET scene = CAST(substr(scene, 1, 60) || x'0000' || substr(scene, 63) AS BLOB)");
        using var store = Store.Open(Place);

        Assert.Contains(
            "damaged", Assert.Throws<InputException>(() => StoredRun.Open(store, "run").Evolution.Best!.Scene).Message);
    }

    [Fact]
    public void An_older_store_is_migrated_once_and_a_failed_migration_changes_nothing()
    {
        var best = Fill();
        string[] newer = [.. Schema.Migrations, "CREATE TABLE notes (text TEXT); INSERT INTO notes VALUES ('once')"];

        Assert.Throws<InputException>(() => Store.Open(Place, migrations: [.. newer, "ALTER TABLE nothing ADD x"]));
        Store.Open(Place).Dispose();
        Store.Open(Place, migrations: newer).Dispose();
        using var store = Store.Open(Place, migrations: newer);

        Assert.Equal(["once"], store.Read(sql => sql.Query<string>("SELECT text FROM notes")));
        Assert.Equal(best, Describe(StoredRun.Open(store, "run").Evolution.Best!));
        Assert.Contains("needs a newer", Assert.Throws<InputException>(() => Store.Open(Place)).Message);
    }

    [Fact]
    public void A_generation_that_fails_halfway_leaves_nothing_of_itself()
    {
        using var store = Store.Open(Place);
        var run = StoredRun.Start(store, Small(), SmallSource, "run");
        Execute("CREATE TRIGGER full BEFORE INSERT ON designs WHEN new.id = 10 BEGIN SELECT raise(ABORT, 'disk full'); END");

        Assert.Throws<IOException>(() => run.Run());

        Assert.Equal((1, 6), store.Read(
            sql => sql.QuerySingle<(int, int)>("SELECT max(number), (SELECT count(*) FROM designs) FROM generations")));
    }

    [Fact]
    public void Deleting_a_run_takes_its_rows_and_meshes_and_gives_the_space_back()
    {
        Store.Open(Place).Dispose();
        var empty = new FileInfo(Place).Length;
        Fill($"target.mesh='{folder.Write("wedge.obj", WedgeObj + new string('\n', 50_000))}'", "target.cells=100");

        using (var store = Store.Open(Place))
        {
            store.DeleteRuns(store.ListRuns());
        }

        Assert.Equal(empty, new FileInfo(Place).Length);
    }

    [Fact]
    public void Looking_at_a_missing_store_does_not_make_it()
    {
        using var store = Store.Open(Place, create: false);

        Assert.Empty(store.ListRuns());
        Assert.Empty(Directory.GetFiles(folder.Root));
    }

    private string Fill(params string[] changes)
    {
        using var store = Store.Open(Place);
        return Describe(Finish(store, "run", [.. changes, "generations=20"]).Evolution.Best!);
    }

    private void Execute(string statement)
    {
        using var connection = new SqliteConnection($"Data Source={Place};Pooling=False");
        connection.Execute(statement);
    }
}
