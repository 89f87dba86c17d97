using System.Globalization;

namespace Swarmwright.Formats;

/// <summary>Sorts values from 0 upward into bands of one color each, which a legend can show and a model can name.</summary>
/// <param name="Name">The term's.</param>
/// <param name="EndsAtLimit">Values above the last band are over a limit, and get <see cref="OverLimit"/>.</param>
internal sealed record ColorScale(string Name, string? Unit, double Step, int Bands, bool EndsAtLimit)
{
    private const int MaxBands = 10;

    /// <summary>
    /// Viridis (van der Walt and Smith, CC0) without its darkest fifth. It grows lighter all the way, so it can be
    /// read without color vision.
    /// </summary>
    private static readonly Rgb[] Ramp = [.. new[] { "#414487", "#2a788e", "#22a884", "#7ad151", "#fde725" }.Select(Rgb.Parse)];

    public static Rgb OverLimit { get; } = Rgb.Parse("#d7191c");

    /// <summary>For what has no value, such as a part that hangs in the air.</summary>
    public static Rgb NoValue { get; } = Rgb.Parse("#f3bfe4");

    /// <summary>The ends of the bands, from 0.</summary>
    public IReadOnlyList<string> Ticks => [.. Enumerable.Range(0, Bands + 1).Select(Tick)];

    public static ColorScale UpToLimit(string name, string? unit, double limit) =>
        new(name, unit, limit / MaxBands, MaxBands, EndsAtLimit: true);

    /// <summary>With round steps that just hold <paramref name="largest"/>.</summary>
    public static ColorScale Holding(string name, string? unit, double largest)
    {
        var top = largest > 1e-9 ? largest : 1;
        var step = RoundNumbers(top / MaxBands).First(round => round * MaxBands >= top);
        return new ColorScale(name, unit, step, (int)Math.Ceiling(top / step), EndsAtLimit: false);
    }

    /// <summary>1, 2, 5 and 10 times the power of ten at or below a value.</summary>
    public static IEnumerable<double> RoundNumbers(double near) =>
        new[] { 1.0, 2, 5, 10, 20 }.Select(digit => digit * Math.Pow(10, Math.Floor(Math.Log10(near))));

    /// <summary>A round number, with no zeros after its last digit.</summary>
    public static string Text(double round) => round.ToString("#,0.##########", CultureInfo.InvariantCulture);

    /// <returns><see cref="Bands"/> for a value over the limit. A value at the end of a band is within it.</returns>
    public int BandOf(double value) =>
        EndsAtLimit && value > Step * Bands ? Bands : (int)Math.Clamp(Math.Ceiling(value / Step) - 1, 0, Bands - 1);

    public Rgb ColorOf(int band)
    {
        var at = band * (Ramp.Length - 1f) / Math.Max(Bands - 1, 1);
        var below = Math.Min((int)at, Ramp.Length - 2);
        return band == Bands ? OverLimit : Ramp[below].Mix(Ramp[below + 1], at - below);
    }

    /// <summary>"deflection 2 to 4 mm", "utilization over 1".</summary>
    public string NameOf(int band) =>
        $"{Name} {(band == Bands ? $"over {Tick(band)}" : $"{Tick(band)} to {Tick(band + 1)}")} {Unit}".TrimEnd();

    private string Tick(int index) => Text(index * Step);
}
