namespace Swarmwright;

/// <summary>What a breeder sphere does to the agents that it holds.</summary>
internal enum Treatment
{
    Gives,
    Replicates,
    Mutates,
    Crosses,
    Prunes,
    Moves,
    Copies,
    Releases,
    Rests,
}

/// <summary>One thing that the gardener does.</summary>
[Phrase("a gardener's action")]
public abstract record Chore
{
    internal const int MaxSpheres = 16;
    internal const double UsualEnergy = 0.3;
    internal const double UsualStrength = 0.35;

    private static readonly string[] Verbs = [.. Enum.GetNames<Treatment>().Select(Wording.SnakeCase)];

    private Chore()
    {
    }

    /// <summary>Of the sphere that it concerns, if any.</summary>
    internal int? SphereNumber => this switch
    {
        Put put => put.Sphere,
        Remove remove => remove.Sphere,
        Treat treat => treat.Sphere,
        _ => null,
    };

    /// <exception cref="FormatException">The text is no such action.</exception>
    public static Chore Parse(string text)
    {
        var words = new Words(text);
        return words.End<Chore>(words.Keyword("plant", "put", "remove", "sphere", "evolve") switch
        {
            "plant" => new Sow(
                words.OptionalName() ?? throw words.Expected("the name of a variety"),
                ReadPlace(words.After("at")),
                words.Take("size") ? words.Number("a size from 0.001 to 1000", size => size is >= 1e-3 and <= 1e3) : 1),
            "put" => new Put(
                ReadSphere(words.After("sphere")),
                ReadPlace(words.After("at")),
                (float)words.After("radius").Number("a radius from 0.001 to 1000000", radius => radius is >= 1e-3 and <= 1e6)),
            "remove" => new Remove(ReadSphere(words.After("sphere"))),
            "sphere" => ReadTreatment(words),
            _ => new Evolve(words.After("mutation").Probability(), words.After("crossover").Probability()),
        });
    }

    public sealed override string ToString() => this switch
    {
        Sow sow => $"plant {sow.Variety} at {Text(sow.At)}{(sow.Size == 1 ? "" : $" size {Wording.Number(sow.Size)}")}",
        Put put => $"put sphere {Wording.Number(put.Sphere)} at {Text(put.At)} radius {Wording.Number(put.Radius)}",
        Remove remove => $"remove sphere {Wording.Number(remove.Sphere)}",
        Treat treat => $"sphere {Wording.Number(treat.Sphere)} {(treat.Always ? "always " : "")}{Text(treat)}",
        Evolve evolve => $"evolve mutation {Wording.Number(evolve.Mutation)} crossover {Wording.Number(evolve.Crossover)}",
        _ => throw new System.Diagnostics.UnreachableException(),
    };

    private static Treat ReadTreatment(Words words)
    {
        var (sphere, always) = (ReadSphere(words), words.Take("always"));
        var how = (Treatment)Array.IndexOf(Verbs, words.Keyword(always ? Verbs[..(int)Treatment.Moves] : Verbs));
        return how switch
        {
            Treatment.Gives => new Treat(sphere, how, always, Share(words.After("energy"), UsualEnergy)),
            Treatment.Mutates => new Treat(sphere, how, always, Share(words, UsualStrength)),
            Treatment.Crosses when !always && words.Take("at") => new Treat(sphere, how, At: ReadPlace(words)),
            _ => new Treat(sphere, how, always),
        };

        static double Share(Words words, double usual) =>
            words.NumberIsNext ? words.Number("a share from 0.001 to 1", share => share is >= 1e-3 and <= 1) : usual;
    }

    private static int ReadSphere(Words words) =>
        (int)words.Number($"a sphere's number from 1 to {MaxSpheres}", number =>
            double.IsInteger(number) && number is >= 1 and <= MaxSpheres);

    private static Vector3 ReadPlace(Words words)
    {
        return new Vector3(Coordinate(), Coordinate(), Coordinate());

        float Coordinate() =>
            (float)words.Number("three coordinates within 1000000, such as 10 0 -5", value => Math.Abs(value) <= 1e6);
    }

    private static string Text(Treat treat) => Verbs[(int)treat.How] + treat switch
    {
        { How: Treatment.Gives } => $" energy {Wording.Number(treat.Amount)}",
        { How: Treatment.Mutates } => $" {Wording.Number(treat.Amount)}",
        { At: { } at } => $" at {Text(at)}",
        _ => "",
    };

    private static string Text(Vector3 at) => $"{Wording.Number(at.X)} {Wording.Number(at.Y)} {Wording.Number(at.Z)}";

    [Usage("plant willow at 10 0 -5 size 0.5",
        "Plants a variety, with a grammar of its own. `size` multiplies its lengths and may be left out.")]
    internal sealed record Sow(string Variety, Vector3 At, double Size = 1) : Chore;

    [Usage("put sphere 1 at 0 20 0 radius 4",
        "Makes, moves or resizes a sphere. Agents that it encloses, now or later, stay linked to it.")]
    internal sealed record Put(int Sphere, Vector3 At, float Radius) : Chore;

    [Usage("remove sphere 1", "Takes it away. Its agents stay as they are.")]
    internal sealed record Remove(int Sphere) : Chore;

    [Usage("sphere 1 gives energy 0.3", "Adds this share of their full energy and of their season. Dormant agents build on.")]
    [Usage("sphere 1 replicates", "Each agent gets a twin in the same plant. Dormant ones are revived first.")]
    [Usage("sphere 1 moves", "Brings its agents to where it is now.")]
    [Usage("sphere 1 copies", "Puts copies where it is now, as new plants with their own grammars. It then holds the copies.")]
    [Usage("sphere 1 mutates 0.35", "Mutates the grammar of each plant that it holds agents of, with this strength.")]
    [Usage("sphere 1 crosses at 30 0 0",
        "Sows a child of the two plants that it holds most agents of. Without `at`: under the sphere.")]
    [Usage("sphere 1 prunes", "Removes its agents. What they built stays.")]
    [Usage("sphere 1 releases", "Lets go of the agents outside it.")]
    [Usage("sphere 1 always prunes",
        "Leaves it standing, to treat each agent that enters. Also with gives, replicates, mutates, crosses.")]
    [Usage("sphere 1 rests", "Ends an `always`.")]
    internal sealed record Treat(int Sphere, Treatment How, bool Always = false, double Amount = 0, Vector3? At = null) : Chore;

    [Usage("evolve mutation 0.01 crossover 0.05",
        "Sets the chances of a mutation at each birth and of a crossover at a meeting. 0 is off.")]
    internal sealed record Evolve(double Mutation, double Crossover) : Chore;
}
