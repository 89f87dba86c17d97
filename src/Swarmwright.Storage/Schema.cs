namespace Swarmwright.Storage;

/// <summary>
/// The store's tables. A store's version is the number of migrations that it has had. Once a migration is released it never
/// changes: add another at the end.
/// </summary>
internal static class Schema
{
    /// <summary>"Swrm", in the file's header.</summary>
    public const int ApplicationId = 0x5377726D;

    private const string SavingTables = """
        -- What the user has entered on a page that makes no design, such as a drawn curve.
        CREATE TABLE form_fields (
            form TEXT NOT NULL,
            name TEXT NOT NULL,
            value TEXT NOT NULL,
            PRIMARY KEY (form, name));

        -- Earlier states of an item. fields is a JSON object packed with zlib.
        CREATE TABLE versions (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            kind TEXT NOT NULL,
            item TEXT NOT NULL,
            replaced TEXT NOT NULL,
            fields BLOB NOT NULL);

        CREATE INDEX versions_by_item ON versions (kind, item, id);

        -- An item in the trash keeps its rows, and lists leave it out.
        CREATE TABLE trash (
            kind TEXT NOT NULL,
            item TEXT NOT NULL COLLATE NOCASE,
            name TEXT NOT NULL,
            deleted TEXT NOT NULL,
            PRIMARY KEY (kind, item));
        """;

    public static IReadOnlyList<string> Migrations { get; } =
    [
        """
        CREATE TABLE runs (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            name TEXT NOT NULL UNIQUE COLLATE NOCASE,
            started TEXT NOT NULL);

        -- The part of a run that has one experiment. Scores can be compared only within a stage.
        CREATE TABLE stages (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
            experiment TEXT NOT NULL);

        CREATE TABLE files (
            sha256 TEXT PRIMARY KEY,
            bytes BLOB NOT NULL);

        -- The meshes that a stage's experiment and scenes name.
        CREATE TABLE stage_files (
            stage INTEGER NOT NULL REFERENCES stages ON DELETE CASCADE,
            name TEXT NOT NULL,
            sha256 TEXT NOT NULL REFERENCES files,
            PRIMARY KEY (stage, name));

        -- What a stage starts from, until its first generation is stored.
        CREATE TABLE founders (
            id INTEGER PRIMARY KEY,
            stage INTEGER NOT NULL REFERENCES stages ON DELETE CASCADE,
            origin TEXT NOT NULL,
            parents TEXT NOT NULL,
            scene BLOB NOT NULL);

        CREATE TABLE generations (
            run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
            number INTEGER NOT NULL,
            stage INTEGER NOT NULL REFERENCES stages ON DELETE CASCADE,
            designs INTEGER NOT NULL,
            runaways INTEGER NOT NULL,
            best REAL NOT NULL,
            mean REAL NOT NULL,
            PRIMARY KEY (run, number));

        -- parents is a JSON list of ids in the same run, terms a JSON object, and scene is YAML packed with zlib.
        CREATE TABLE designs (
            run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
            id INTEGER NOT NULL,
            generation INTEGER NOT NULL,
            origin TEXT NOT NULL,
            parents TEXT NOT NULL,
            fitness REAL NOT NULL,
            runaway INTEGER NOT NULL,
            hash TEXT NOT NULL,
            terms TEXT NOT NULL,
            scene BLOB NOT NULL,
            PRIMARY KEY (run, id));

        CREATE INDEX designs_by_generation ON designs (run, generation, id);
        """,
        StudioStore.Tables,
        GardenStore.Tables,
        FamilyStore.Tables,
        """
        ALTER TABLE designs ADD COLUMN reason TEXT;

        -- The fitness of the stage's best design after this generation. Until now, every search ranked by fitness.
        ALTER TABLE generations ADD COLUMN best_so_far REAL NOT NULL DEFAULT 0;
        UPDATE generations SET best_so_far = coalesce(records.best, 0)
        FROM (SELECT run, number, max(best) FILTER (WHERE runaways < designs) OVER (PARTITION BY stage ORDER BY number) AS best
            FROM generations) AS records
        WHERE records.run = generations.run AND records.number = generations.number;
        """,
        SavingTables,
        """
        -- The ratings of the parent generation when this one was bred from it, as a JSON list. They may have changed since.
        ALTER TABLE family_generations ADD COLUMN parent_ratings TEXT;
        """,
    ];
}
