namespace Swarmwright;

/// <summary>The light at one point of the surface. Its values are those of <see cref="SunStudy"/>, for it alone.</summary>
public readonly record struct SunSample
{
    /// <summary>In the engine's coordinates.</summary>
    public Vector3 Position { get; internal init; }

    public Vector3 Normal { get; internal init; }

    /// <summary>How much of the surface it stands for, in the scene's units, squared.</summary>
    public double Area { get; internal init; }

    public double SunHours { get; internal init; }

    public double Shaded { get; internal init; }

    public double SkyView { get; internal init; }

    public double? Radiation { get; internal init; }
}

/// <summary>
/// The light on the surface of a scene's <c>sun</c>, as means over that surface. Each is worked out when it is first read. Where
/// there is no surface, all are 0. See docs/sun.md.
/// </summary>
public sealed class SunStudy
{
    private readonly SurfacePiece[] pieces;
    private readonly Vector3[] points;
    private readonly Caster[] casters;
    private readonly SiteShade site;
    private readonly SunPath path;
    private readonly bool hasWeather;
    private readonly Lazy<(int Minutes, double Energy)[]> direct;
    private readonly Lazy<double[]> sky;

    internal SunStudy(Structure built)
    {
        var (scene, meters) = (built.Scene, built.Scene.Coordinates.MetersPerUnit);
        (site, path, hasWeather) = (new(scene), SunPath.Of(scene.Place!, scene.Sun!.When), scene.Place!.Weather is not null);
        pieces = SurfacePoints.Of(built, site);
        points = Array.ConvertAll(pieces, piece => piece.Lifted(meters));
        casters = [.. site.Casters, .. Caster.AllOf(built)];
        (direct, sky) = (new(FindDirect), new(FindSky));
        Problem = (pieces, scene.Sun.On) switch
        {
            ([], { IsFloors: true }) => "no level floor was built above the ground, so the sun has nothing to be measured on",
            ([], _) => "the surface under `sun.on` lies in the ground or in other shapes, so it cannot be measured",
            _ when points.All(point => point.Y < site.Ground) => "the surface under `sun.on` lies below the ground, and is dark",
            _ when path.Minutes == 0 => "the sun is never up within `sun.when`, so all counts as shaded",
            _ => null,
        };
    }

    /// <summary>The hours within <c>when</c> for which the sun is above the horizon.</summary>
    public double HoursOfDaylight => path.Minutes / 60.0;

    /// <summary>The hours of direct sun within <c>when</c>.</summary>
    public double SunHours => Mean(SunHoursAt);

    /// <summary>The share of <see cref="HoursOfDaylight"/> that is spent in shadow. It is 1 if the sun is never up.</summary>
    public double Shaded => Mean(ShadedAt);

    /// <summary>The share of the view that is sky, weighted by the cosine: 1 on open ground and ½ on an open wall.</summary>
    public double SkyView => Mean(point => sky.Value[point]);

    /// <summary>Direct light and an even diffuse sky within <c>when</c>, in kWh/m². Null with no weather file.</summary>
    public double? Radiation => hasWeather ? Mean(RadiationAt) : null;

    /// <summary>Why the values say little, in a plain line. Mostly null.</summary>
    public string? Problem { get; }

    public IReadOnlyList<SunSample> Samples => field ??=
    [
        .. pieces.Select((piece, point) => new SunSample
        {
            Position = piece.Position,
            Normal = piece.Normal,
            Area = piece.Area,
            SunHours = SunHoursAt(point),
            Shaded = ShadedAt(point),
            SkyView = sky.Value[point],
            Radiation = hasWeather ? RadiationAt(point) : null,
        }),
    ];

    private double SunHoursAt(int point) => direct.Value[point].Minutes / 60.0;

    private double ShadedAt(int point) => 1 - (double)direct.Value[point].Minutes / Math.Max(path.Minutes, 1);

    private double RadiationAt(int point) => (direct.Value[point].Energy + sky.Value[point] * path.Diffuse) / 1000;

    private double Mean(Func<int, double> valueAt)
    {
        var (sum, area) = (0.0, 0.0);
        for (var point = 0; point < pieces.Length; point++)
        {
            (sum, area) = (sum + valueAt(point) * pieces[point].Area, area + pieces[point].Area);
        }

        return area > 0 ? sum / area : 0;
    }

    private (int, double)[] FindDirect()
    {
        var received = new (int Minutes, double Energy)[points.Length];
        Shine(path.Directions, (direction, isLit) =>
        {
            var (patch, toward) = (path.Patches[direction], path.Directions[direction]);
            for (var point = 0; point < isLit.Length; point++)
            {
                if (isLit[point] && pieces[point].Normal is var normal && Portable.Dot(normal, toward) > 0)
                {
                    received[point].Minutes += patch.Minutes;
                    received[point].Energy += Math.Abs(Double3.Dot(normal, patch.Energy));
                }
            }
        });
        return received;
    }

    /// <summary>The directions tell which share of its open sky a face sees, and its slope tells how much that is.</summary>
    private double[] FindSky()
    {
        var (seen, open) = (new double[points.Length], new double[points.Length]);
        Shine(Sky.Directions, (direction, isLit) =>
        {
            var toward = Sky.Directions[direction];
            for (var point = 0; point < isLit.Length; point++)
            {
                if (Portable.Dot(pieces[point].Normal, toward) is var cosine and > 0)
                {
                    open[point] += cosine;
                    seen[point] += isLit[point] ? cosine : 0;
                }
            }
        });
        return [.. pieces.Select((piece, point) => seen[point] > 0 ? seen[point] / open[point] * (1.0 + piece.Normal.Y) / 2 : 0)];
    }

    /// <param name="receive">Is told for each direction whether nothing is in the way of each point.</param>
    private void Shine(Vector3[] directions, Action<int, bool[]> receive)
    {
        var (grid, isLit) = (new ShadowGrid(points, casters), new bool[points.Length]);
        var ofMeshes = site.ShadowsOfMeshes(points, directions);
        for (var direction = 0; direction < directions.Length && points.Length > 0; direction++)
        {
            grid.Cast(directions[direction]);
            for (var point = 0; point < points.Length; point++)
            {
                isLit[point] = !grid.IsShaded(point) & points[point].Y >= site.Ground;
                foreach (var shadows in ofMeshes)
                {
                    isLit[point] &= !shadows[direction * points.Length + point];
                }
            }

            receive(direction, isLit);
        }
    }
}

/// <summary>The sun that a structure's own scene asks for.</summary>
public static class StructureSun
{
    extension(Structure structure)
    {
        /// <summary>The light that it lets through as it would be built. Null if the scene has no <c>sun</c>.</summary>
        public SunStudy? SunStudy =>
            structure.Scene.Sun is null ? null : structure.Grown.Derived(grown => new SunStudy(grown.AsBuilt));
    }
}
