namespace Swarmwright.Studio;

/// <summary>How the user wants to breed.</summary>
/// <param name="Strength">Of mutation, from 0 to 1.</param>
/// <param name="Locked">The flags of <see cref="Aspects"/>.</param>
/// <param name="Rates">The page shows ratings, and not only favorites.</param>
internal sealed record Wishes(
    int Tiles = 12, double Strength = Breeder.UsualStrength, Aspects Locked = Aspects.None, string[]? LockedTypes = null,
    bool Rates = false)
{
    public Wishes Checked() =>
        Tiles is not (9 or 12 or 15) ? throw new InputException("tiles", "a generation has 9, 12 or 15")
        : Strength is not (>= 0 and <= 1) ? throw new InputException("strength", "it lies between 0 and 1")
        : this with { Locked = Locked & Aspects.All, LockedTypes = LockedTypes ?? [] };
}

/// <param name="Rating">Above 0.</param>
internal sealed record Parent(int Place, Scene Scene, int Rating);

/// <summary>The next generation, as in thesis 4.1: a parent's chance is in proportion to its rating.</summary>
internal sealed class Offspring(Wishes wishes, CancellationToken cancellation)
{
    private const int MostKept = 2;
    private const double CrossoverShare = 0.5;

    private readonly Locks locks = new(wishes.Locked, wishes.LockedTypes);

    /// <summary>The best rated come first, unchanged, so that no generation loses what the last had.</summary>
    /// <exception cref="InputException">The parents cannot be bred, or have no children that differ from them.</exception>
    public List<Child> Of(IReadOnlyList<Parent> chosen, Dice dice)
    {
        var stock = Brood.Each(chosen.OrderByDescending(parent => parent.Rating), Grow, cancellation);
        if (stock.All(parent => locks.FreeIn(parent.Scene).Count == 0))
        {
            throw new InputException("Nothing can change", "everything is locked. Unlock something first.");
        }

        var kept = stock.Take(MostKept).Select(parent => new Child(parent.Whole, "kept", parent.Place)).ToList();
        var (places, distinct) = (wishes.Tiles - kept.Count, Math.Min(0.4 + 2 * wishes.Strength, 1.2));
        var looks = stock.Select(parent => parent.Fitting.Look);
        var children = Brood.Fill(places, looks, distinct, Propose, dice.Fork(0), cancellation);
        return children.Count > 0
            ? [.. kept, .. children]
            : throw new InputException(
                "No offspring", "all were empty, too large or like their parents. Unlock something, or change the strength.");

        // Parents are spaced evenly round the wheel. Among ten draws, chance would often pass over a favorite.
        Child? Propose(int place, Dice own, double haste)
        {
            var first = Spin(stock, haste < 0.75 ? (place + dice.Fork(1).Uniform()) / places : own.Uniform());
            var mates = stock.Where(parent => parent != first).ToList();
            var crosses = mates.Count > 0 && haste < 0.2 && own.Chance(CrossoverShare);
            return Bear(first, crosses ? Spin(mates, own.Uniform()) : null, own, haste);
        }
    }

    private static Stock Spin(List<Stock> wheel, double turn)
    {
        var left = turn * wheel.Sum(parent => parent.Rating);
        return wheel.Find(parent => (left -= parent.Rating) < 0) ?? wheel[^1];
    }

    /// <summary>A parent too large for a tile has children that stop sooner.</summary>
    private Stock Grow(Parent parent)
    {
        var whole = new Sprout(parent.Scene, Sprout.MostWork, cancellation);
        var fitting = whole.IsRunaway
            ? new Sprout(parent.Scene with { Steps = whole.RoomySteps }, Sprout.MostWork, cancellation)
            : whole;
        return new Stock(parent.Place, parent.Rating, whole, fitting);
    }

    private Child? Bear(Stock first, Stock? second, Dice dice, double haste)
    {
        var scene = second is null ? Mutate(first.Scene, haste, dice) : Breeder.Cross(first.Scene, second.Scene, dice, locks);
        var (own, other) = (first.Fitting, (second ?? first).Fitting);
        var sprout = TryToGrow(scene, Math.Clamp(3 * Math.Max(own.Work, other.Work), Founders.Work / 10, Sprout.MostWork));
        return sprout is not { IsRunaway: false, Parts: > 0 } || !TakesAfter(sprout, own, other, haste) ? null
            : second is null ? new Child(sprout, "mutation", first.Place)
            : new Child(sprout, "crossover", first.Place, second.Place);
    }

    /// <summary>Growth is chaotic, so a small change can give a stranger, a stump, or a speck on a long thread.</summary>
    private bool TakesAfter(Sprout child, Sprout one, Sprout other, double haste)
    {
        var leeway = 1.5 + 3 * wishes.Strength + 8 * haste * haste;
        return Math.Min(child.Look.ShapeGap(one.Look), child.Look.ShapeGap(other.Look)) <= 0.15 * leeway
            && IsNear(sprout => sprout.Parts, leeway, 1.5 * leeway)
            && IsNear(sprout => sprout.Look.Stoutness, 0.7 * leeway, leeway)
            && IsNear(sprout => sprout.Look.Spread, 0.7 * leeway, 2 * leeway);

        bool IsNear(Func<Sprout, double> measure, double below, double above) =>
            measure(child) >= Math.Min(measure(one), measure(other)) / below
            && measure(child) <= Math.Max(measure(one), measure(other)) * above;
    }

    /// <returns>Null if it cannot start, as when its first agents have moved out of their container.</returns>
    private Sprout? TryToGrow(Scene scene, long mostWork)
    {
        try
        {
            return new Sprout(scene, mostWork, cancellation);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>The colors of all free types turn together. One at a time, they would make a plant patchy.</summary>
    private Scene Mutate(Scene parent, double haste, Dice dice)
    {
        // Some designs, such as a lattice, break at nearly any change of flight or rules. They can still change their form.
        var spared = haste >= 0.2 && dice.Chance(0.6) ? Aspects.All & ~Aspects.Form : Aspects.Color;
        var strength = wishes.Strength * (1 + haste);
        var mutant = Breeder.Mutate(parent, dice, strength, locks with { Aspects = locks.Aspects | spared });
        if (!ReferenceEquals(mutant, parent) && !dice.Chance(0.3 + strength / 2))
        {
            return mutant;
        }

        var (free, structure, reach) = (locks.FreeIn(parent), new Structure(parent), 0.04 + 0.3 * wishes.Strength);
        var (hue, saturation, value) =
            (dice.Between(-reach, reach), dice.Between(-reach, reach), dice.Between(-reach, reach) / 2);
        return mutant with
        {
            Agents =
            [
                .. mutant.Agents.Select((type, index) => !free.Contains((Aspects.Color, index)) ? type : type with
                {
                    Color = Hues.Shift(structure.ColorOf(index, 0), hue / 2, saturation, value),
                    LateColor = type.LateColor is { } late ? Hues.Shift(late, hue, saturation, value) : null,
                }),
            ],
        };
    }

    private sealed record Stock(int Place, int Rating, Sprout Whole, Sprout Fitting)
    {
        public Scene Scene => Fitting.Scene;
    }
}
