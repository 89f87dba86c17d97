namespace Swarmwright.Tests;

/// <summary>Problems with exact answers, as benchmarks/peers/pymoo_searches.py has them, and how a search does on them.</summary>
internal static class KnownProblems
{
    /// <summary>Where the hypervolume ends, on every axis.</summary>
    public const double Reference = 1.1;

    /// <summary>A problem of <see cref="Optima"/> counts as solved at this cost.</summary>
    public const double Goal = 1e-8;

    public static OrderedDictionary<string, KnownProblem> Fronts { get; } = new()
    {
        ["zdt1"] = Zdt(30, x => x, Slope, (f, g) => 1 - Math.Sqrt(f / g)),
        ["zdt2"] = Zdt(30, x => x, Slope, (f, g) => 1 - Square(f / g)),
        ["zdt3"] = Zdt(30, x => x, Slope, (f, g) => 1 - Math.Sqrt(f / g) - f / g * Portable.Sin(10 * Math.PI * f)),
        ["zdt4"] = Zdt(
            10, x => x, rest => 91 + rest.Select(x => 10 * x - 5).Sum(x => x * x - 10 * Portable.Cos(4 * Math.PI * x)),
            (f, g) => 1 - Math.Sqrt(f / g)),
        ["zdt6"] = Zdt(
            10, x => 1 - Portable.Exp(-4 * x) * Square(Portable.Sin(6 * Math.PI * x) * Square(Portable.Sin(6 * Math.PI * x))),
            rest => 1 + 9 * Math.Sqrt(Math.Sqrt(rest.Average())), (f, g) => 1 - Square(f / g)),
        ["dtlz2"] = new(12, Dtlz2),
        ["spheres"] = new(10, TwoSpheres),
        ["spheres-limit"] = new(10, TwoSpheres, x => x[0], AtLeast: 0.8),
    };

    /// <summary>Each cost is 0 at the answer.</summary>
    public static OrderedDictionary<string, (KnownProblem Problem, int Population, int Budget)> Optima { get; } = new()
    {
        ["ellipsoid-10"] = (Ellipsoid(10), 10, 8000),
        ["ellipsoid-20"] = (Ellipsoid(20), 20, 24000),
        ["rosenbrock"] = (new(10, x => [Rosenbrock([.. x.Select(each => 4 * each - 2)])]), 20, 12000),
        ["limit"] = (new(10, x => [x.Sum(each => Square(each - 0.3)) - 0.4], x => x.Average(), AtLeast: 0.5), 20, 16000),
        ["corner"] = (new(10, x => [x.Sum(each => Square(each + 0.1)) - 0.1]), 10, 4000),
    };

    /// <summary>
    /// A sphere whose measures are the means of the two halves of its numbers, in 400 cells. Random designs crowd in the middle,
    /// and the outer cells need many numbers to move together.
    /// </summary>
    public static KnownProblem Projection { get; } = new(40, x => [x.Average(each => Square(each - 0.7))])
    {
        Measures = x => [("mix", x[..20].Average()), ("openness", x[20..].Average())],
        Grid = new() { Measures = [new() { Name = "mix", Bins = 20 }, new() { Name = "openness", Bins = 20 }] },
    };

    /// <summary>
    /// The median hypervolumes of <c>pareto</c>: of its front thinned to the population, and of its whole front.
    /// </summary>
    public static (double Thinned, double Whole) RunPareto(string name, int population, int budget)
    {
        var runs = Enumerable.Range(1, 10).Select(seed =>
        {
            var front = Fronts[name].Solve("pareto", population, budget, seed).Search.Results!;
            Objective[] costs = [.. KnownProblem.CostsOf(front[0]).Select((_, axis) => new Objective($"cost{axis}", -1))];
            var thinned = FrontSpacing.Thin([.. front.Select(design => new Tradeoff(design, costs))], population);
            return (Thinned: Hypervolume(thinned.Select(point => point.Costs)),
                Whole: Hypervolume(front.Select(KnownProblem.CostsOf)));
        }).ToList();
        return (Median(runs.Select(run => run.Thinned)), Median(runs.Select(run => run.Whole)));
    }

    /// <summary>The median number of designs that <c>cma</c> needs to reach the goal, and in how many runs it does.</summary>
    public static (double Designs, int Solved) RunCma(string name)
    {
        var (problem, population, budget) = Optima[name];
        var needed = Enumerable.Range(1, 10).Select(seed =>
            problem.Solve("cma", population, budget, seed, IsSolved).Tried.Find(IsSolved)?.Id ?? double.PositiveInfinity)
            .ToList();
        return (Median(needed), needed.Count(double.IsFinite));

        static bool IsSolved(Design design) => design.Score is { IsFeasible: true, Fitness: >= -Goal };
    }

    /// <summary>The median number of cells of <see cref="Projection"/> that a search fills with 6,000 designs.</summary>
    public static double RunArchive(string search) => Median(Enumerable.Range(1, 10)
        .Select(seed => (double)Projection.Solve(search, population: 40, budget: 6000, seed).Search.Results!.Count));

    /// <summary>The volume between some points and the reference, by slices across the last axis.</summary>
    public static double Hypervolume(IEnumerable<double[]> costs)
    {
        var points = costs.Where(point => point.All(cost => cost < Reference)).OrderBy(point => point[^1]).ToList();
        var (volume, least, below) = (0.0, Reference, new List<double[]>());
        foreach (var (index, point) in points.Index())
        {
            least = Math.Min(least, point[0]);
            below.Add(point[..^1]);
            var thickness = (index + 1 < points.Count ? points[index + 1][^1] : Reference) - point[^1];
            volume += thickness * (point.Length == 2 ? Reference - least : Hypervolume(below));
        }

        return volume;
    }

    public static double Median(IEnumerable<double> values) =>
        values.Order().ToList() is var sorted ? (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2 : 0;

    private static double Square(double x) => x * x;

    private static double Slope(double[] rest) => 1 + 9 * rest.Average();

    /// <summary>The form of Zitzler, Deb and Thiele: f of the first number, g of the others, and g × h(f, g).</summary>
    private static KnownProblem Zdt(int size, Func<double, double> f, Func<double[], double> g, Func<double, double, double> h) =>
        new(size, x => (f(x[0]), g(x[1..])) is var (first, rest) ? [first, rest * h(first, rest)] : []);

    private static double[] Dtlz2(double[] x)
    {
        var (radius, up, round) = (1 + x[2..].Sum(each => Square(each - 0.5)), x[0] * Math.PI / 2, x[1] * Math.PI / 2);
        var level = radius * Portable.Cos(up);
        return [level * Portable.Cos(round), level * Portable.Sin(round), radius * Portable.Sin(up)];
    }

    private static double[] TwoSpheres(double[] x) =>
        [x.Average(each => Square(each - 0.3)) / 0.16, x.Average(each => Square(each - 0.7)) / 0.16];

    private static double Rosenbrock(double[] x) =>
        x.Zip(x[1..], (one, next) => 100 * Square(next - one * one) + Square(1 - one)).Sum();

    /// <summary>Its axes are those of the discrete cosine transform, and the longest is 1,000 times the shortest.</summary>
    private static KnownProblem Ellipsoid(int size)
    {
        int[] all = [.. Enumerable.Range(0, size)];
        var axes = Array.ConvertAll(all, axis => Array.ConvertAll(all, at => Portable.Exp(Portable.Log(1000) * axis / (size - 1))
            * Math.Sqrt(2.0 / size) * Portable.Cos(Math.PI * (at + 0.5) * (axis + 0.5) / size)));
        return new(size, x => [axes.Sum(axis => Square(Along(axis, x)))]);

        double Along(double[] axis, double[] x) => all.Sum(at => axis[at] * (x[at] - 0.3 - 0.4 * at / (size - 1)));
    }
}
