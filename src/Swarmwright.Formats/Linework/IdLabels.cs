namespace Swarmwright.Formats;

/// <summary>Writes each member's id along it, where the member shows and the id touches no line and no other id.</summary>
internal sealed class IdLabels
{
    /// <summary>All in millimeters.</summary>
    private const double Size = 2.4, Height = Size * Lettering.CapitalShare, Cell = 0.2, Gap = 0.55;

    private static readonly double[] Shares = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];

    private readonly Linework lines;
    private readonly Region area;
    private readonly int columns, rows;
    private readonly System.Collections.BitArray inked;

    private IdLabels(Linework lines, Region window)
    {
        (this.lines, area) = (lines, window.Widened(3));
        (columns, rows) = ((int)(area.Size.X / Cell) + 1, (int)(area.Size.Y / Cell) + 1);
        inked = new(columns * rows);
        foreach (var stroke in lines.Marks.OfType<Stroke>().Where(stroke => stroke.Pen != Pen.Site))
        {
            for (var i = stroke.IsClosed ? 0 : 1; i < stroke.Points.Count; i++)
            {
                Ink(stroke.Points[i > 0 ? i - 1 : ^1], stroke.Points[i]);
            }
        }
    }

    public static List<(int Member, Lettering Label)> Place(Linework lines, Region window)
    {
        var (labels, placed) = (new IdLabels(lines, window), new List<(int, Lettering)>());
        foreach (var member in lines.Seen.Where(solid => solid.Member >= 0))
        {
            if (labels.Place(member) is { } label)
            {
                placed.Add((member.Member, label));
            }
        }

        return placed;
    }

    private Lettering? Place(Solid member)
    {
        var (text, span) = (Wording.Number(member.Member), (member.Axis.To - member.Axis.From) with { Z = 0 });
        var width = text.Length * Size * Lettering.DigitWidth;
        if (span.Length < width + 1)
        {
            return null;
        }

        // It reads from the bottom or from the right.
        var along = span.Unit * ((Math.Abs(span.Unit.X) > 1e-3 ? span.X : span.Y) < 0 ? -1 : 1);
        var (up, axis) = (new Double3(-along.Y, along.X, 0), (member.Axis.To - member.Axis.From).Unit);
        var (beside, front) = (member.ReachAlong(up) + Gap + Height / 2, Double3.Cross(axis, up));
        front *= Math.Sign(front.Z);
        foreach (var share in Shares)
        {
            var point = member.Axis.At(share);
            var surface = point + front * (member.ReachAlong(front) + 0.02);
            foreach (var offset in (ReadOnlySpan<double>)[0, beside, -beside])
            {
                var middle = point + up * offset;
                if ((offset != 0 || member.ReachAlong(up) > Height / 2 + Gap)
                    && IsClear(middle, along * (width / 2 + 0.4), up * (Height / 2 + 0.2))
                    && lines.Shows(surface) && !lines.IsFilled(middle))
                {
                    for (var across = -Height / 2 - 0.3; across <= Height / 2 + 0.3; across += Cell / 2)
                    {
                        Ink(middle + up * across - along * (width / 2 + 0.6), middle + up * across + along * (width / 2 + 0.6));
                    }

                    return new Lettering(Pen.Ids, text, middle - up * (Height / 2), Size)
                    {
                        IsCentered = true,
                        Angle = double.RadiansToDegrees(Math.Atan2(along.Y, along.X)),
                    };
                }
            }
        }

        return null;
    }

    /// <summary>For the rectangle that reaches so far to both sides of its middle.</summary>
    private bool IsClear(Double3 middle, Double3 along, Double3 up)
    {
        var (across, high) = (Math.Ceiling(along.Length / Cell * 1.5), Math.Ceiling(up.Length / Cell * 1.5));
        for (var i = -across; i <= across; i++)
        {
            for (var j = -high; j <= high; j++)
            {
                if (IndexOf(middle + along * (i / across) + up * (j / high)) is var cell && (cell < 0 || inked[cell]))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private void Ink(Double3 from, Double3 to)
    {
        var steps = Math.Ceiling(((to - from) with { Z = 0 }).Length / Cell * 1.5) + 1;
        for (var i = 0; i <= steps; i++)
        {
            if (IndexOf(from + (to - from) * (i / steps)) is var cell and >= 0)
            {
                inked[cell] = true;
            }
        }
    }

    private int IndexOf(Double3 point)
    {
        var (x, y) = ((point.X - area.Min.X) / Cell, (point.Y - area.Min.Y) / Cell);
        return x >= 0 && y >= 0 && x < columns && y < rows ? (int)y * columns + (int)x : -1;
    }
}
