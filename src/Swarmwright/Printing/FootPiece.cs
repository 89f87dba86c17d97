namespace Swarmwright;

/// <summary>What is left of a piece above the level cut at the foot of a print.</summary>
internal sealed class FootPiece : PrintPiece
{
    private readonly PrintPiece whole;

    public FootPiece(PrintPiece whole, float level)
    {
        (this.whole, Bounds) = (whole, whole.Bounds with { Min = whole.Bounds.Min with { Z = level } });
        (Area, Thickness, Stiffness, Color) = (whole.Area, whole.Thickness, Rigid, whole.Color);
    }

    public override double Distance(Double3 point) => Math.Max(whole.Distance(point), Bounds.Min.Z - point.Z);

    public override Double3 Normal(Double3 point) => point.Z <= Bounds.Min.Z ? new(0, 0, -1) : whole.Normal(point);

    public override void Cut(Double3 origin, int axis, double cell, double overlap, List<(double Enter, double Exit)> stretches)
    {
        var (first, level) = (stretches.Count, Bounds.Min.Z - overlap * cell - origin.Z);
        if (axis == 2 || level <= 0)
        {
            whole.Cut(origin, axis, cell, overlap, stretches);
        }

        for (var i = stretches.Count - 1; axis == 2 && i >= first; i--)
        {
            if (stretches[i].Exit < level)
            {
                stretches.RemoveAt(i);
            }
            else
            {
                stretches[i] = (Math.Max(stretches[i].Enter, level), stretches[i].Exit);
            }
        }
    }
}
