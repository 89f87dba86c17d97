namespace Swarmwright;

/// <summary>
/// The order parameters of Couzin and others (2002), and the size of a swarm. All are 0 where there are no agents.
/// </summary>
/// <param name="Polarization">The length of the mean heading: 1 if all fly the same way.</param>
/// <param name="Rotation">The length of the mean of (direction from the swarm's middle) × heading: 1 for a mill.</param>
/// <param name="Spread">The root mean square distance from the swarm's middle.</param>
internal readonly record struct SwarmMotion(double Polarization, double Rotation, double Spread)
{
    public static SwarmMotion Of(List<AgentState> agents)
    {
        Sum places = default, headings = default, turns = default;
        foreach (var agent in agents)
        {
            places.Add(agent.Position);
        }

        var count = (double)Math.Max(agents.Count, 1);
        var (middle, squares) =
            (new Vector3((float)(places.X / count), (float)(places.Y / count), (float)(places.Z / count)), 0.0);
        foreach (var agent in agents)
        {
            var (offset, heading) = (agent.Position - middle, Portable.Unit(agent.Velocity));
            headings.Add(heading);
            turns.Add(Portable.Cross(Portable.Unit(offset), heading));
            squares += Portable.LengthSquared(offset);
        }

        return new SwarmMotion(
            Math.Min(headings.Length / count, 1), Math.Min(turns.Length / count, 1), Math.Sqrt(squares / count));
    }

    /// <summary>In doubles, since a float stops growing long before a million terms.</summary>
    private struct Sum
    {
        public double X, Y, Z;

        public readonly double Length => Math.Sqrt(X * X + Y * Y + Z * Z);

        public void Add(Vector3 term) => (X, Y, Z) = (X + term.X, Y + term.Y, Z + term.Z);
    }
}
