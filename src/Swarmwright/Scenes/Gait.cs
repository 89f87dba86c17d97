namespace Swarmwright;

/// <summary>The room that a person needs and what they can climb, in the scene's units.</summary>
/// <param name="Gradient">The rise of the steepest floor over a run of 1.</param>
internal readonly record struct Gait(float Height, float Width, float Step, float Gradient)
{
    /// <summary>Floors are sampled on a grid of squares of <see cref="Radius"/>. This many squares are allowed.</summary>
    public const int MostSquares = 4_000_000;

    public float Radius => Width / 2;

    /// <summary>Lengths that differ by less are equal.</summary>
    public float Slack => Width / 500;

    /// <summary>
    /// Below this height only a leg needs room, since stairs and slopes rise within their radius.
    /// </summary>
    public float Knee => Math.Min(Step + Math.Max(Step, Radius * Gradient) + 2 * Slack, 0.75f * Height);

    public static Gait Of(Scene scene)
    {
        var (people, meters) = (scene.People!, scene.Coordinates.MetersPerUnit);
        var slope = people.Slope * Math.PI / 180;
        return new((float)(people.Height ?? 2.1 / meters), (float)(people.Width ?? 0.6 / meters),
            (float)(people.Step ?? 0.2 / meters), (float)(Portable.Sin(slope) / Portable.Cos(slope)));
    }

    /// <summary>Goes on from "more than".</summary>
    public string DescribeLimit(SceneCoordinates coordinates) =>
        $"the {Wording.Figure(Math.Round(MostSquares * (double)Radius * Radius * coordinates.MetersPerUnit
            * coordinates.MetersPerUnit))} m² of ground and floors that people of this width can walk";
}
