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

        Assert.Contains(message, Assert.Throws<InputException>(() => Store.Open(Place, MeshFile.Import)).Message);
        Assert.Equal(bad, File.ReadAllBytes(Place));
        Assert.Equal([Place], Directory.GetFiles(folder.Root));
    }

    [Fact]
    public void A_large_store_is_not_read_through_and_its_damage_is_named_where_it_is_met()
    {
        var best = Fill();
        Enlarge();
        Overwrite(10 << 20, new byte[16384]);

        using var store = Store.Open(Place, MeshFile.Import);

        Assert.Equal(best, Describe(StoredRun.Open(store, "run").Evolution.Best!));
        Assert.Contains("damaged", Assert.Throws<InputException>(() => new StudioStore(store).FindUpload("large.stl")).Message);
    }

    [Fact]
    public void Damage_to_the_runs_of_a_large_store_gives_a_result_or_an_input_error()
    {
        Fill();
        var (used, random, refused) = ((int)new FileInfo(Place).Length, new Random(1), 0);
        Enlarge();
        var good = File.ReadAllBytes(Place)[..used];
        for (var round = 0; round < 200; round++)
        {
            var noise = new byte[1 + random.Next(round % 2 == 0 ? 2 : 64)];
            random.NextBytes(noise);
            Overwrite(0, good);
            Overwrite(random.Next(used - noise.Length), noise);
            try
            {
                using var store = Store.Open(Place, MeshFile.Import);
                _ = StoredRun.Open(store, "run").Evolution.Best?.Scene;
            }
            catch (InputException)
            {
                refused++;
            }
        }

        Assert.InRange(refused, 1, 199);
    }

    [Fact]
    public void A_scene_damaged_within_its_row_is_never_taken_for_good()
    {
        Fill();
        Execute("UPDATE designs SET scene = CAST(substr(scene, 1, 60) || x'0000' || substr(scene, 63) AS BLOB)");
        using var store = Store.Open(Place, MeshFile.Import);

        Assert.Contains(
            "damaged", Assert.Throws<InputException>(() => StoredRun.Open(store, "run").Evolution.Best!.Scene).Message);
    }

    [Fact]
    public void An_older_store_is_migrated_once_and_a_failed_migration_changes_nothing()
    {
        var best = Fill();
        string[] newer = [.. Schema.Migrations, "CREATE TABLE notes (text TEXT); INSERT INTO notes VALUES ('once')"];

        Assert.Throws<InputException>(
            () => Store.Open(Place, MeshFile.Import, migrations: [.. newer, "ALTER TABLE nothing ADD x"]));
        Store.Open(Place, MeshFile.Import).Dispose();
        Store.Open(Place, MeshFile.Import, migrations: newer).Dispose();
        using var store = Store.Open(Place, MeshFile.Import, migrations: newer);

        Assert.Equal(["once"], store.Read(sql => sql.Query<string>("SELECT text FROM notes")));
        Assert.Equal(best, Describe(StoredRun.Open(store, "run").Evolution.Best!));
        Assert.Contains("needs a newer", Assert.Throws<InputException>(() => Store.Open(Place, MeshFile.Import)).Message);
    }

    [Fact]
    public void A_generation_that_fails_halfway_leaves_nothing_of_itself()
    {
        using var store = Store.Open(Place, MeshFile.Import);
        var run = StoredRun.Start(store, Small(), SmallSource, "run");
        Execute("CREATE TRIGGER full BEFORE INSERT ON designs WHEN new.id = 10 BEGIN SELECT raise(ABORT, 'disk full'); END");

        Assert.Throws<IOException>(() => run.Run());

        Assert.Equal((1, 6), store.Read(
            sql => sql.QuerySingle<(int, int)>("SELECT max(number), (SELECT count(*) FROM designs) FROM generations")));
    }

    [Fact]
    public void Deleting_a_run_takes_its_rows_and_meshes_and_gives_the_space_back()
    {
        Store.Open(Place, MeshFile.Import).Dispose();
        var empty = new FileInfo(Place).Length;
        Fill($"target.mesh='{folder.Write("wedge.obj", WedgeObj + new string('\n', 50_000))}'", "target.cells=100");

        using (var store = Store.Open(Place, MeshFile.Import))
        {
            store.DeleteRuns(store.ListRuns());
        }

        Assert.Equal(empty, new FileInfo(Place).Length);
    }

    [Fact]
    public void Looking_at_a_missing_store_does_not_make_it()
    {
        using var store = Store.Open(Place, MeshFile.Import, create: false);

        Assert.Empty(store.ListRuns());
        Assert.Empty(Directory.GetFiles(folder.Root));
    }

    private string Fill(params string[] changes)
    {
        using var store = Store.Open(Place, MeshFile.Import);
        return Describe(Finish(store, "run", [.. changes, "generations=20"]).Evolution.Best!);
    }

    private void Enlarge()
    {
        using var store = Store.Open(Place, MeshFile.Import);
        new StudioStore(store).AddUpload("large.stl", new byte[20 << 20]);
    }

    private void Overwrite(int offset, byte[] bytes)
    {
        using var file = File.OpenHandle(Place, access: FileAccess.Write);
        RandomAccess.Write(file, bytes, offset);
    }

    private void Execute(string statement)
    {
        using var connection = new SqliteConnection($"Data Source={Place};Pooling=False");
        connection.Execute(statement);
    }
}
