namespace Swarmwright;

/// <summary>
/// The points on which one panel bears. They share its load as the bolts of a stiff plate do, so that force and moment balance.
/// Points that lie far apart take the moment as forces, by the lever rule. Points close together take it as moments.
/// </summary>
internal sealed class BearingGroup
{
    private readonly List<(int Beam, double Share, Double3 Point, double Weight)> points = [];
    private Double3 force, moment, weightedPoints;
    private double weights, radius;

    /// <param name="thickness">The radius of the beam, which is how far apart the points of one bearing can be.</param>
    public void Add(int beam, double share, Double3 point, double weight, double thickness)
    {
        points.Add((beam, share, point, weight));
        (weightedPoints, weights, radius) = (weightedPoints + point * weight, weights + weight, Math.Max(radius, thickness));
    }

    private Double3 Middle => weightedPoints * (1 / weights);

    /// <summary>Only after all points have been added.</summary>
    public void Carry(Double3 load, Double3 at) => (force, moment) = (force + load, moment + Double3.Cross(at - Middle, load));

    public IEnumerable<PointLoad> Share()
    {
        // The rows of the group's tensor of inertia.
        Double3 x = new(radius * radius, 0, 0), y = new(0, radius * radius, 0), z = new(0, 0, radius * radius), middle = Middle;
        foreach (var (_, _, point, weight) in points)
        {
            var (arm, part) = (point - middle, weight / weights);
            x += (new Double3(arm.LengthSquared, 0, 0) - arm * arm.X) * part;
            y += (new Double3(0, arm.LengthSquared, 0) - arm * arm.Y) * part;
            z += (new Double3(0, 0, arm.LengthSquared) - arm * arm.Z) * part;
        }

        var turn = (Double3.Cross(y, z) * moment.X + Double3.Cross(z, x) * moment.Y + Double3.Cross(x, y) * moment.Z)
            * (1 / Double3.Dot(x, Double3.Cross(y, z)));
        return points.Select(own => new PointLoad(
            own.Beam, own.Share, (force + Double3.Cross(turn, own.Point - middle)) * (own.Weight / weights),
            turn * (radius * radius * own.Weight / weights)));
    }
}
