namespace Swarmwright;

/// <summary>Directions that are spread evenly over the sky, along a sunflower's spiral.</summary>
internal static class Sky
{
    private const double GoldenAngle = 2.399963229728653;

    /// <summary>Each stands for the same solid angle.</summary>
    public static Vector3[] Directions { get; } = Spiral(200, share => share);

    /// <summary>Each stands for the same share of the light that an even sky gives to level ground.</summary>
    public static Vector3[] ByCosine(int count) => Spiral(count, Math.Sqrt);

    private static Vector3[] Spiral(int count, Func<double, double> heightAt) =>
    [
        .. from index in Enumerable.Range(0, count)
           let height = heightAt((index + 0.5) / count)
           let radius = Math.Sqrt(1 - height * height)
           let angle = index * GoldenAngle
           select (Vector3)new Double3(radius * Portable.Cos(angle), height, radius * Portable.Sin(angle)),
    ];
}
