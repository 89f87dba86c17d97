namespace Swarmwright;

/// <summary>
/// Of all designs so far that meet the requirements, those that no other matches in every objective and betters in one. Of
/// designs with equal objectives it has the oldest.
/// </summary>
internal sealed class ParetoFront(IReadOnlyList<Objective> objectives)
{
    /// <summary>
    /// With many objectives nearly every design is on the front. Past this many, the most crowded half is dropped.
    /// </summary>
    public const int Capacity = 2000;

    private List<Tradeoff> points = [];

    /// <summary>By the first objective, the best first.</summary>
    public IReadOnlyList<Design> Designs =>
        [.. points.OrderBy(point => point.Costs[0]).ThenBy(point => point.Design.Id).Select(point => point.Design)];

    public void Add(IEnumerable<Design> designs)
    {
        foreach (var design in designs.Where(design => design.Score.IsFeasible))
        {
            var added = new Tradeoff(design, objectives);
            if (!points.Exists(point => point.Covers(added)))
            {
                points.RemoveAll(added.Covers);
                points.Add(added);
            }
        }

        points = points.Count > Capacity ? [.. FrontSpacing.Thin(points, Capacity / 2)] : points;
    }
}
