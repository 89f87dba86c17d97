using System.Security.Cryptography;
using System.Text;
using Swarmwright.Formats;
using static Swarmwright.Tests.Experiments;

namespace Swarmwright.Tests;

/// <summary>
/// What the first release found and measured. The literals come from its build, and never change. A run's digest covers every
/// design with its origin, parents, fitness, hash and terms.
/// </summary>
public class PinnedRunTests
{
    /// <summary>A genome may come to report more than these.</summary>
    private static readonly string[] ReleasedTerms =
    [
        "branching", "closeness", "covered", "cubes", "economy", "error", "excess", "fit", "g_a", "g_c", "g_n", "grounded",
            "height",
        "m_a", "match", "material", "mix", "n_c", "openness", "r_a", "r_c", "r_n", "r_p", "r_t", "shade", "t",
    ];

    [Theory]
    [InlineData("architecture", "genetic", 14, "40c18858498635ad", "590205c709ed362f")]
    [InlineData("architecture", "random", 11, "26b82c34c1ad48d3", "c81f88f9e8b6c4e2")]
    [InlineData("architecture", "map_elites", 15, "db19e22df5e80a85", "186e19819d80285d")]
    [InlineData("architecture", "elitist", 17, "782e29c1817c2fa4", "51434a56402abd31")]
    [InlineData("architecture", "hill_climber", 21, "e0ff3be56b4c2b67", "089d530a7da2e59e")]
    [InlineData("architecture", "proportionate", 16, "c3f16d0859ffca27", "2c83a08db0d100d3")]
    [InlineData("filling", "genetic", 20, "016b0e4af89e4818", "5a34b1e9ca9be033")]
    [InlineData("filling", "random", 24, "ff90baa658f9cb6d", "c76680c29a3d18dc")]
    [InlineData("filling", "map_elites", 24, "a7dcf32c63bcb220", "1059b2d3f8d601df")]
    [InlineData("filling", "elitist", 5, "deeb61c1234c8847", "7bfb0be860cdbad7")]
    [InlineData("filling", "hill_climber", 17, "a67f34657d0fa661", "40ffdebb153c8f44")]
    [InlineData("filling", "proportionate", 5, "deeb61c1234c8847", "68afb266c529853b")]
    [InlineData("cubes", "genetic", 6, "e4e5396037e75c9c", "8c4ae312b75585c6")]
    [InlineData("cubes", "random", 6, "e4e5396037e75c9c", "77a5106572ab3daa")]
    [InlineData("cubes", "map_elites", 19, "d43f38d34aabd886", "cd6188c532fbce57")]
    [InlineData("cubes", "elitist", 19, "8fd289add2daa3cf", "6de9bdce2be4fb79")]
    [InlineData("cubes", "hill_climber", 19, "8fd289add2daa3cf", "7273267a099b0497")]
    [InlineData("cubes", "proportionate", 9, "92a38304a6aa3590", "71ae18271056c900")]
    [InlineData("flock", "genetic", 4, "f9dbebfb282547a3", "11b6368edb60bb40")]
    [InlineData("flock", "random", 12, "77723cc6a3caed6b", "34fe5daecf02eadd")]
    [InlineData("flock", "map_elites", 21, "cf2755144422cc11", "0ff686737da45a00")]
    [InlineData("flock", "elitist", 4, "f9dbebfb282547a3", "cf3355c01913fa91")]
    [InlineData("flock", "hill_climber", 19, "a1bd2d987225fd15", "0e76db00553a6cce")]
    [InlineData("flock", "proportionate", 20, "65319f419e1e1921", "7879b5fbaad84968")]
    [InlineData("flock", "differential", 4, "f9dbebfb282547a3", "a5e67d2723458281")]
    public void Every_search_finds_what_it_found_with_every_genome(
        string genome, string search, int best, string hash, string digest) =>
        Assert.Equal((best, hash, digest), Outcome(Small(Pair(genome, search))));

    [Theory]
    [InlineData("architecture", "architecture.crossover=c1", 23, "331b3d7a14b13241", "22af7a8cd0236e01")]
    [InlineData("cubes", "cubes.operators=published", 18, "635c39be8c3685a1", "2e89965ac1d6609c")]
    [InlineData("filling", "filling.target_as=landmark", 10, "253db93bc1eb59c4", "c5629cf74115c896")]
    [InlineData("filling", "filling.target_as=hidden", 23, "b7f13bf3c8ed2b01", "8d382929c55fa279")]
    [InlineData("filling", "keep_clear=[{box: [2, 3, 9], at: [0, 1, 0]}]", 22, "6a3728d82fc3cfed", "e69841f04c7b386a")]
    public void So_do_the_other_settings_of_the_genomes(string genome, string setting, int best, string hash, string digest) =>
        Assert.Equal((best, hash, digest), Outcome(Small([.. Pair(genome, "genetic"), setting])));

    [Theory]
    [InlineData("architecture", 6, "2b6e65352511c55b", "fa3972f842fc5721")]
    [InlineData("cube-cantilever", 7, "e89bb6c73370bfa0", "5723706d506e6fe8")]
    [InlineData("cube-levels", 6, "d3ec661a498969fc", "e9d5c1f08932d0dc")]
    [InlineData("cube-lines", 6, "207e49730ed6fe11", "93f8cfc58c88e958")]
    [InlineData("cube-plane", 12, "544cf5a6c851ea10", "62ab87d027a88a4c")]
    [InlineData("fill-shape", 11, "ffc372ebf86c6dc6", "6811e6a2a8faa791")]
    [InlineData("oscillator", 4, "575ce7d7995bc450", "ba95ceba04118c18")]
    [InlineData("switch", 11, "aa980ae14f990d7c", "e1f19c7b1b6cf874")]
    [InlineData("tower-crown", 4, "5653a1ffc9b3d9c3", "07e37091779470a4")]
    [InlineData("tower-stairs", 4, "5653a1ffc9b3d9c3", "093b27b8a42f9c31")]
    [InlineData("tower-taller", 6, "9027203e1980b234", "323dc2bf4657744d")]
    [InlineData("tower", 11, "feaa11eadb7ee5c2", "cfdc594cddad8476")]
    public void So_does_every_example(string example, int best, string hash, string digest) => Assert.Equal(
        (best, hash, digest),
        Outcome(Source.Open(example).ReadExperiment(
            "seed=5", "generations=3", "population=4", "map_elites.founders=4", "differential.founders=4")));

    [Theory]
    [InlineData("tree", "813b5e1a8b4c7c7e",
        "300,18,2,0.5,0,43,0.948954653,0.0646284841,2.41483588,1,2,2,0,1,1,0")]
    [InlineData("flock-switch", "1f845663cf868ecb",
        "60,3.6,30,0.21,0,0,0.0536832985,0.0749787049,9.4498699,1,30,30,0,6.26666667,1,0.246511628")]
    [InlineData("garden", "71972b267468f2e8",
        "150,9,90,0.0229591837,0,282,0.0347017408,0.229456228,51.4542708,38,7,2,18,1.97777778,38,0.111111111")]
    [InlineData("cube-tower", "3876ec1766534d92",
        "300,60,25,0.608,0,682,0.136208723,0.0972849343,0.296921197,1,25,25,0,15.76,1,0.248868778")]
    [InlineData("graph-boids", "1f68613d1be0df43",
        "40,8,120,0.0436805556,0,0,0.312742765,0.0936140533,181.147696,20,22,3,6,5.38333333,20,0.0414746544")]
    public void Measure_prints_the_rows_that_it_printed(string example, string digest, string lastRow)
    {
        using var folder = new TempFolder();
        var rows =
            Programs.Swarm(folder.Root, "measure", example, "--seed", "5", "--steps", lastRow.Split(',')[0], "--graph").Output;

        Assert.Equal((lastRow, digest), (rows.TrimEnd().Split('\n')[^1], Digest(rows)));
    }

    [Fact]
    public void A_gene_that_a_later_format_adds_is_not_drawn_from_in_an_earlier_one()
    {
        var table = new GeneTable<string>("a", "b").Since(3, "c").Since(4, "d");

        Assert.Equal(["ab", "ab", "abc", "abcd", "abcd"],
            Enumerable.Range(1, 5).Select(format => string.Concat(table.In(format))));
        Assert.Throws<ArgumentOutOfRangeException>(() => table.Since(4, "e"));
    }

    private static string[] Pair(string genome, string search) =>
    [
        $"search={search}", $"genome={genome}", "generations=4", "map_elites.founders=6", "map_elites.crossover=0.5",
        "differential.founders=6",
        .. genome switch
        {
            "flock" =>
                ["curve={seconds: 3, step: {from: 0.2, to: 0.7, at: 2}}", "objectives={closeness: 1}", "steps=133",
                    "flock.agents=6"],
            "filling" => ["target.box=[6, 6, 6]", "budget.agents=1000", "objectives={fit: 1, grounded: 0.2, shade: 0.1}"],
            "cubes" => ["steps=200", "target.box=[1, 2, 1]", "objectives={covered: 1, grounded: 0.1}"],
            _ => Array.Empty<string>(),
        },
    ];

    private static (int Best, string Hash, string Digest) Outcome(Experiment experiment)
    {
        var evolution = new Evolution(experiment);
        var lines = string.Concat(AllDesigns(evolution).Select(design =>
            $"{design.Id} {design.Origin} [{string.Join(' ', design.Parents)}] "
            + $"{Wording.Number(design.Score.Fitness)} {design.Score.Hash}"
            + string.Concat(ReleasedTerms.Where(design.Score.Terms.ContainsKey)
                .Select(term => $" {term}={Wording.Number(design.Score.Terms[term])}"))
            + "\n"));
        return (evolution.Best!.Id, evolution.Best.Score.Hash, Digest(lines));
    }

    private static string Digest(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..16];
}
