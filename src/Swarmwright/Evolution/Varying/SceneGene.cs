using System.Globalization;

namespace Swarmwright;

/// <summary>One value of a scene that a search sets, as a share from 0 to 1.</summary>
internal abstract record SceneGene(ScenePath Path)
{
    /// <summary>Its column in tables.</summary>
    public virtual string Name => Path.Name;

    /// <summary>How many values it can have; null for a number that is not whole.</summary>
    public abstract double? Count { get; }

    /// <param name="written">What stands at the path in the scene as it is written.</param>
    public abstract Node Write(double share, Node? written);

    /// <param name="value">What stands at the path in a design.</param>
    public abstract double ShareOf(Node? value);

    /// <summary>A number, or else text.</summary>
    /// <inheritdoc cref="ShareOf"/>
    public abstract object ValueOf(Node? value);

    /// <summary>Which of <paramref name="count"/> equal stretches holds the share.</summary>
    protected static double StretchOf(double share, double count) => Math.Clamp(Math.Floor(share * count), 0, count - 1);
}

/// <summary>A number within a range.</summary>
internal record RangeGene(ScenePath Path, double Min, double Max, bool IsWhole) : SceneGene(Path)
{
    /// <summary>Numbers keep enough decimals for so many steps across the range, so that a design stays readable.</summary>
    private const double Steps = 2000;

    public override double? Count => IsWhole ? Max - Min + 1 : null;

    public double NumberAt(double share)
    {
        var scale = 1.0;
        while ((Max - Min) * scale < Steps && scale < 1e22)
        {
            scale *= 10;
        }

        return Count is { } count
            ? Min + StretchOf(share, count)
            : Math.Clamp(Math.Round((Min + share * (Max - Min)) * scale) / scale, Min, Max) + 0.0;
    }

    public override Node Write(double share, Node? written) => new Scalar(default, Wording.Number(NumberAt(share)));

    public override double ShareOf(Node? value) =>
        Math.Clamp(Count is { } count ? (NumberIn(value) - Min + 0.5) / count : (NumberIn(value) - Min) / (Max - Min), 0, 1);

    public override object ValueOf(Node? value) => NumberIn(value);

    /// <summary>A key that has no value and no default counts as the middle of the range.</summary>
    public virtual double NumberIn(Node? value) =>
        double.TryParse((value as Scalar)?.Text, CultureInfo.InvariantCulture, out var read) ? read : NumberAt(0.5);
}

/// <summary>One of the numbers in a phrase.</summary>
/// <param name="Slot">Which of them, from 0.</param>
internal sealed record PhraseGene(ScenePath Path, int Slot, double Min, double Max, bool IsWhole)
    : RangeGene(Path, Min, Max, IsWhole)
{
    public override string Name => Slot == 0 ? Path.Name : $"{Path.Name}.{Wording.Number(Slot)}";

    public override Node Write(double share, Node? written) =>
        TextForm.Text(PhraseNumbers.With(((Scalar)written!).Text, Slot, NumberAt(share)));

    /// <summary>Phrases leave out a count or a probability of 1.</summary>
    public override double NumberIn(Node? value) =>
        value is Scalar phrase && PhraseNumbers.In(phrase.Text) is var numbers && Slot < numbers.Length ? numbers[Slot] : 1;
}

/// <summary>One of a list of values.</summary>
/// <param name="Choices">Each as a scene writes it.</param>
internal sealed record ChoiceGene(ScenePath Path, Node[] Choices) : SceneGene(Path)
{
    private readonly string[] texts = Array.ConvertAll(Choices, choice => YamlWriter.Write(choice));

    public override double? Count => Choices.Length;

    public override Node Write(double share, Node? written) => Choices[(int)StretchOf(share, Choices.Length)];

    /// <summary>A value that is not listed counts as the first.</summary>
    public override double ShareOf(Node? value) =>
        (Math.Max(value is null ? 0 : Array.IndexOf(texts, YamlWriter.Write(value)), 0) + 0.5) / Choices.Length;

    public override object ValueOf(Node? value) => value switch
    {
        Scalar { IsQuoted: false } scalar when PhrasePattern.IsNumber(scalar.Text, out var number) => number,
        Scalar scalar => scalar.Text,
        _ => value is null ? "" : YamlWriter.Write(value, oneLine: true),
    };
}
