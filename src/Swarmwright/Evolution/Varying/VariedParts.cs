namespace Swarmwright;

/// <summary>What an experiment's <c>vary</c> comes to in its scene: genes, and lists of rules that are free.</summary>
internal sealed class VariedParts
{
    public const int MaxGenes = 500;

    private readonly Scene scene;
    private readonly Node plain;
    private readonly Dictionary<string, TriangleMesh> meshes;
    private readonly List<ScenePath> taken = [];

    /// <summary>The scene as written, but that each list which a gene reaches into is spelled out.</summary>
    private Node written;

    /// <summary>Use it only if there is no <see cref="Fault"/>.</summary>
    public VariedParts(Scene scene, IReadOnlyList<Variation> vary)
    {
        (this.scene, plain, written) = (scene, SceneDocument.Kind.ToTree(scene), SceneForm.TreeOf(scene));
        meshes = scene.Meshes.DistinctBy(mesh => mesh.Path).ToDictionary(mesh => mesh.Path, mesh => mesh.Triangles);
        if (vary.Count == 0)
        {
            AddUsual();
        }

        Fault = SceneChecks.First(vary, variation => TryAdd(variation, vary), variation => variation.Path)
            ?? (Genes.Count > MaxGenes ? new Fault($"a search can set at most {MaxGenes} numbers; list those that matter")
                : Genes.Count + Free.Count == 0
                    ? new Fault("the scene sets no flight value and has no number in a rule; list what is to vary")
                : null);
    }

    /// <summary>The first thing that is wrong, with its path from <c>vary</c>.</summary>
    public Fault? Fault { get; }

    public List<SceneGene> Genes { get; } = [];

    public List<(ScenePath Path, IRuleOperators[] Operators)> Free { get; } = [];

    /// <summary>The scene as written, with these shares for its genes and the free rules of another.</summary>
    /// <exception cref="InputException">Together they make no valid scene.</exception>
    public Scene Build(IReadOnlyList<double> shares, Node rulesFrom)
    {
        var tree = Free.Aggregate(written, (soFar, part) =>
            Overrides.Set(soFar, part.Path.Steps, part.Path.ValueIn(rulesFrom) ?? part.Path.ValueIn(plain)!));
        var edited = new Dictionary<ScenePath, Node>();
        foreach (var (gene, share) in Genes.Zip(shares))
        {
            // The genes of one phrase edit it in turn.
            var value = edited[gene.Path] = gene.Write(share, edited.GetValueOrDefault(gene.Path) ?? gene.Path.ValueIn(plain));
            tree = Overrides.Set(tree, gene.Path.Steps, value);
        }

        return Read(tree);
    }

    /// <summary>Relations from C# are not in a scene's text.</summary>
    private Scene Read(Node tree) =>
        SceneDocument.KindWith(scene.Graph?.Relations).Read(tree, new(MeshNamed, WeatherNamed), [], scene.Catalog);

    private TriangleMesh MeshNamed(string name) =>
        meshes.GetValueOrDefault(name) ?? throw new InputException(name, "a design can have only the meshes of its scene");

    private Weather WeatherNamed(string name) => scene.Place?.Weather is { } own && own.Path == name
        ? own.Weather
        : throw new InputException(name, "a design can have only the weather of its scene");

    /// <summary>With no <c>vary</c>: the flight values that the scene sets, and the numbers in its rules.</summary>
    private void AddUsual()
    {
        foreach (var type in scene.Agents)
        {
            foreach (var field in AgentType.Keys.FieldsWith(scene.Catalog).Where(field => field.Gene.Aspect == Aspects.Flight
                && field.Slider is not null
                && (scene.KeysInUse?.Contains(field.Name) != false || !AgentType.Keys.Fields.Contains(field))))
            {
                if (field.Get(type) is double value and not 0 && !value.Equals(field.Default))
                {
                    var (min, max) = Around(value);
                    var path = ScenePath.Find(["agents", type.Name, field.Name], scene, plain);
                    Genes.Add(new RangeGene(path, Math.Max(min, field.Key.Min), Math.Min(max, field.Key.Max), IsWhole: false));
                }
            }
        }

        string[][] lists = [["grammar"], .. scene.Agents.Select(type => new[] { "agents", type.Name, "rules" })];
        var genotypes = (scene.Graph?.Genotypes ?? []).Select(own => new[] { "graph", "genotypes", own.Name, "rules" });
        foreach (var steps in lists.Concat(genotypes))
        {
            AddNumbers(ScenePath.Find(steps, scene, plain));
        }
    }

    private static (double Min, double Max) Around(double value) =>
        value == 0 ? (0, 1) : (Math.Min(value / 2, value * 2), Math.Max(value / 2, value * 2));

    private Fault? TryAdd(Variation variation, IReadOnlyList<Variation> all)
    {
        try
        {
            var path = ScenePath.Find(Overrides.StepsOf(variation.Path), scene, plain, all);
            if (path.Steps[0] is "units" or "up" or "origin")
            {
                return new Fault("all designs share the scene's coordinates; vary a position or a size instead");
            }

            if (taken.Find(path.Overlaps) is { } other)
            {
                return new Fault($"this is varied already, by {Wording.Quote(other.Name)}");
            }

            taken.Add(path);
            return variation.Kind switch
            {
                VariationKind.Range => AddRange(path, variation.Range.Min, variation.Range.Max),
                VariationKind.OneOf => AddChoice(path, variation.Choices),
                VariationKind.Numbers => AddNumbers(path) > 0 ? null : new Fault("no phrase here has a number that can vary"),
                _ => AddFree(path),
            };
        }
        catch (Exception error) when (error is FormatException or InputException)
        {
            return new Fault((error as InputException)?.Cause ?? error.Message);
        }
    }

    private Fault? AddRange(ScenePath path, double min, double max)
    {
        var number = path.Form is ExtentForm ? (NumberForm)Form.Of(typeof(float)) : path.Form as NumberForm;
        if (number is null)
        {
            return new Fault(path.Form is VectorForm
                ? $"this is three numbers; give a range to one of them, as in '{path.Name}.1'"
                : $"this is {path.Form.Noun}, which has no range; use one_of, numbers or free");
        }

        // The bounds of a position hold around the scene's origin.
        var zero = path.Origin;
        if ((number.Check(min - zero, path.Key) ?? number.Check(max - zero, path.Key)) is { } fault)
        {
            return new Fault($"the range is outside the key's own: it {fault.Cause}");
        }

        if (number.IsWhole && !(double.IsInteger(min) && double.IsInteger(max)))
        {
            return new Fault("this key takes whole numbers, so its range needs whole ends");
        }

        var gene = new RangeGene(path, min, max, number.IsWhole);
        SpellOut(path);
        ReadWith(path, gene.Write(0.5, null));
        Genes.Add(gene);
        return null;
    }

    private Fault? AddChoice(ScenePath path, IReadOnlyList<Node> choices)
    {
        SpellOut(path);
        Node[] spelled = [.. choices.Select(choice => path.ValueIn(SceneDocument.Kind.ToTree(ReadWith(path, choice))) ?? choice)];
        Genes.Add(new ChoiceGene(path, spelled));
        return spelled.DistinctBy(choice => YamlWriter.Write(choice)).Count() < spelled.Length
            ? new Fault("a value is repeated")
            : null;
    }

    /// <returns>How many genes it found.</returns>
    private int AddNumbers(ScenePath path)
    {
        if (path.Form is not TextForm { Usages.Count: > 0 })
        {
            return path.Form is RecordForm or ListForm ? path.Children(plain, scene.Catalog).Sum(AddNumbers) : 0;
        }

        var (text, before) = (((Scalar)path.ValueIn(plain)!).Text, Genes.Count);
        foreach (var (slot, value) in PhraseNumbers.In(text).Index().TakeWhile(_ => Genes.Count <= MaxGenes))
        {
            SpellOut(path);

            // The phrase's own reader tells what a number may be.
            var isWhole = double.IsInteger(value) && !Accepts(value + 0.5) && !Accepts(value - 0.5);
            var (low, high) = isWhole ? (Math.Floor(Around(value).Min), Around(value).Max) : Around(value);
            var min = new[] { low, Math.Ceiling(low + 0.5) }.FirstOrDefault(end => end < value && Accepts(end), value);
            var max = new[] { high, 1 }.FirstOrDefault(end => end > value && Accepts(end), value);
            Genes.AddRange(min < max ? [new PhraseGene(path, slot, min, max, isWhole)] : []);

            bool Accepts(double number)
            {
                try
                {
                    var design = ReadWith(path, TextForm.Text(PhraseNumbers.With(text, slot, number)));
                    return new PhraseGene(path, slot, 0, 0, false)
                        .NumberIn(path.ValueIn(SceneDocument.Kind.ToTree(design))) == number;
                }
                catch (InputException)
                {
                    return false;
                }
            }
        }

        return Genes.Count - before;
    }

    private Fault? AddFree(ScenePath path)
    {
        IRuleOperators[] operators = path.Steps switch
        {
            ["grammar"] when scene is { Cubes: null, Garden: null } => [new ProductionOperators(scene)],
            ["agents", var name, "rules"] when scene.Cubes is null => [new EventRuleOperators(name)],
            ["graph", "genotypes"] => [.. scene.Agents.Select(type => new GenotypeOperators(type.Name))],
            ["graph", "genotypes", var name] => [new GenotypeOperators(name)],
            ["graph", "genotypes", var name, "rules"] => [new GenotypeOperators(name)],
            ["cubes", "rules"] => [new CubeRuleOperators()],
            _ => [],
        };
        Free.Add((path, operators));
        return operators.Length > 0
            ? null
            : new Fault(
                "only the rules of the scene's model can be free: grammar, agents.NAME.rules, graph.genotypes or cubes.rules");
    }

    /// <summary>A list may be left out, inherited or written as its one item, and then has no positions to set.</summary>
    private void SpellOut(ScenePath path)
    {
        if (path.ToFirstList is var list && list.Steps.Length < path.Steps.Length)
        {
            var value = list.ValueIn(plain)!;
            written = Overrides.Set(written, list.Steps, value is Scalar ? new Sequence(default, [value, value, value]) : value);
        }
    }

    private Scene ReadWith(ScenePath path, Node value) => Read(Overrides.Set(written, path.Steps, value));
}
