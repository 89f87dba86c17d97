using System.Data;
using System.Text.Json;
using Dapper;

namespace Swarmwright.Storage;

/// <summary>The part of a run that has one experiment. Its methods run within a transaction.</summary>
internal sealed record Stage(long Id, PackedExperiment Packed)
{
    /// <summary>The oldest first.</summary>
    public static List<Stage> AllOf(IDbConnection sql, long run, MeshImporter importMesh) =>
    [
        .. sql.Query<(long Id, string Text)>("SELECT id, experiment FROM stages WHERE run = @run ORDER BY id", new { run })
            .Select(row => new Stage(row.Id, new PackedExperiment(row.Text, FilesOf(sql, row.Id), importMesh))),
    ];

    /// <summary>Founders are first adapted to the experiment's genome, so they name only the stage's meshes.</summary>
    public static void Add(IDbConnection sql, long run, PackedExperiment packed, IEnumerable<Proposal> founders)
    {
        var stage = sql.ExecuteScalar<long>(
            "INSERT INTO stages (run, experiment) VALUES (@run, @Text) RETURNING id", new { run, packed.Text });
        foreach (var (name, bytes) in packed.Files)
        {
            sql.Execute(
                "INSERT OR IGNORE INTO files VALUES (@hash, @bytes); INSERT INTO stage_files VALUES (@stage, @name, @hash)",
                new { stage, name, bytes, hash = PackedExperiment.HashOf(bytes) });
        }

        var genome = packed.Experiment.CreateGenome();
        sql.Execute(
            "INSERT INTO founders (stage, origin, parents, scene) VALUES (@stage, @Origin, @parents, @scene)",
            founders.Select(founder => new
            {
                stage,
                founder.Origin,
                parents = JsonSerializer.Serialize(founder.Parents),
                scene = DesignRow.Pack(Checked(genome.Adopt(Garden.Refuse(founder.Scene)))),
            }));

        static Scene Checked(Scene scene)
        {
            SceneDocument.Kind.Check(scene);
            return scene;
        }
    }

    /// <summary>None once its first generation is stored.</summary>
    public List<Proposal> Founders(IDbConnection sql) =>
    [
        .. sql.Query<(string Origin, string Parents, byte[] Scene)>(
                "SELECT origin, parents, scene FROM founders WHERE stage = @Id ORDER BY id", new { Id })
            .Select(row => new Proposal(
                DesignRow.Unpack(row.Scene, Packed), row.Origin, JsonSerializer.Deserialize<int[]>(row.Parents)!)),
    ];

    private static Dictionary<string, byte[]> FilesOf(IDbConnection sql, long stage) => sql
        .Query<(string Name, string Hash, byte[] Bytes)>(
            "SELECT name, sha256, bytes FROM stage_files JOIN files USING (sha256) WHERE stage = @stage", new { stage })
        .ToDictionary(
            file => file.Name,
            file => PackedExperiment.HashOf(file.Bytes) == file.Hash
                ? file.Bytes
                : throw new InvalidDataException($"{file.Name} has changed"));
}
