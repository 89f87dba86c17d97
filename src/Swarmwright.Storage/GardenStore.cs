using System.Data;
using Dapper;

namespace Swarmwright.Storage;

/// <param name="Scene">The garden's whole timeline, as YAML. Its <c>steps</c> may lag behind <paramref name="Clock"/>.</param>
/// <param name="Views">The page's named views, as JSON.</param>
internal sealed record SavedGarden(string Name, string Scene, GardenClock Clock, string Views = "[]");

/// <param name="Reached">The end of the timeline.</param>
internal sealed record GardenClock(int Step, int Reached, bool IsPlaying);

/// <summary>A genome in the seed bank.</summary>
/// <param name="Id">Stands for its genes, so a genome is kept once.</param>
/// <param name="Garden">The name of the garden where it first grew.</param>
internal sealed record Seed(string Id, string Name, string Origin, string Garden);

/// <summary>The gardens and the seed bank of a store. Any thread may use it.</summary>
internal sealed class GardenStore(StudioStore store)
{
    public const string Tables = """
        -- example names the example that a garden is a copy of, until the gardener changes it.
        CREATE TABLE gardens (
            id TEXT PRIMARY KEY,
            name TEXT NOT NULL,
            scene TEXT NOT NULL,
            step INTEGER NOT NULL,
            reached INTEGER NOT NULL,
            playing INTEGER NOT NULL,
            views TEXT NOT NULL,
            example TEXT,
            changed TEXT NOT NULL);

        CREATE TABLE seeds (
            number INTEGER PRIMARY KEY,
            id TEXT NOT NULL UNIQUE,
            name TEXT NOT NULL,
            origin TEXT NOT NULL,
            garden TEXT NOT NULL,
            scene TEXT NOT NULL);
        """;

    private static readonly string NotInTrash = Trash.Lacks(ItemKey.Garden, "id");

    /// <summary>The latest first.</summary>
    public List<SavedDesign> List() => store.Read(sql =>
        sql.Query<(string Id, string Name, string Changed)>(
                $"SELECT id, name, changed FROM gardens WHERE {NotInTrash} ORDER BY changed DESC")
            .Select(row => new SavedDesign(row.Id, row.Name, row.Changed)).ToList());

    public SavedGarden? Find(string id) => store.Read(sql =>
        sql.Query<(string Name, string Scene, int Step, int Reached, bool IsPlaying, string Views)>(
                $"SELECT name, scene, step, reached, playing, views FROM gardens WHERE id = @id AND {NotInTrash}", new { id })
            .Select(row => new SavedGarden(row.Name, row.Scene, new(row.Step, row.Reached, row.IsPlaying), row.Views))
                .SingleOrDefault());

    /// <returns>The id of a copy of this example that nobody has changed, if there is one.</returns>
    public string? FindUntouched(string example) =>
        store.Read(sql => sql.ExecuteScalar<string>(
            $"SELECT id FROM gardens WHERE example = @example AND {NotInTrash}", new { example }));

    /// <summary>It gets a name that no other garden has.</summary>
    public void Add(string id, SavedGarden garden, string? example) => store.Write(sql =>
    {
        var (wanted, scene, (step, reached, playing), views) = garden;
        var name = FreeName.Among(sql.Query<string>("SELECT name FROM gardens"), wanted);
        return sql.Execute(
            "INSERT INTO gardens VALUES (@id, @name, @scene, @step, @reached, @playing, @views, @example, @Now)",
            new { id, name, scene, step, reached, playing, views, example, StudioStore.Now });
    });

    /// <summary>The scene before goes into the garden's history.</summary>
    public void SaveScene(string id, string scene, GardenClock clock) => store.Write(sql =>
    {
        SavedItems.Write(sql, new ItemKey(ItemKey.Garden, id), new() { ["scene"] = scene }, isStep: true);
        return SaveClock(sql, id, clock);
    });

    public void SaveClock(string id, GardenClock clock) => store.Write(sql => SaveClock(sql, id, clock));

    public void AddSeeds(IEnumerable<(Seed Seed, string Scene)> seeds) => store.Write(sql => sql.Execute(
        "INSERT OR IGNORE INTO seeds (id, name, origin, garden, scene) VALUES (@Id, @Name, @Origin, @Garden, @Scene)",
        seeds.Select(entry => new { entry.Seed.Id, entry.Seed.Name, entry.Seed.Origin, entry.Seed.Garden, entry.Scene })));

    /// <summary>The latest first.</summary>
    public List<Seed> ListSeeds() => store.Read(sql =>
        sql.Query<(string Id, string Name, string Origin, string Garden)>(
            "SELECT id, name, origin, garden FROM seeds ORDER BY number DESC")
            .Select(row => new Seed(row.Id, row.Name, row.Origin, row.Garden)).ToList());

    public Draft? FindSeed(string id) => store.Read(sql =>
        sql.Query<(string Name, string Scene)>("SELECT name, scene FROM seeds WHERE id = @id", new { id })
            .Select(row => new Draft(row.Name, row.Scene)).SingleOrDefault());

    private static int SaveClock(IDbConnection sql, string id, GardenClock clock) => sql.Execute(
        "UPDATE gardens SET step = @Step, reached = @Reached, playing = @IsPlaying, changed = @Now WHERE id = @id",
        new { id, clock.Step, clock.Reached, clock.IsPlaying, StudioStore.Now });
}
