using SkiaSharp;

namespace Swarmwright.Formats;

/// <summary>Pictures of designs that can be compared by eye: one camera, one scale, and the target as a ghost in each.</summary>
/// <param name="IsCropped">For each picture, whether its design may reach beyond it.</param>
/// <param name="IsOneScale">False for mere flocks, which have no size to compare and would shrink to specks.</param>
internal sealed record DesignPictures(SKBitmap[] Bitmaps, bool[] IsCropped, bool IsOneScale)
{
    /// <summary>This share of the designs is always shown whole. Others are, unless they widen the view too much.</summary>
    private const float ShareShownWhole = 0.85f, MostWidening = 1.5f;

    /// <summary>Regrows each scene, and draws it in a square. The first gives the direction of the view.</summary>
    public static DesignPictures Draw(
        IReadOnlyList<Scene> scenes, IReadOnlyList<SiteShape> target, int side, CancellationToken cancellation = default)
    {
        var threads = new ParallelOptions { CancellationToken = cancellation };
        var grown = new Structure[scenes.Count];
        Parallel.For(0, grown.Length, threads, index =>
        {
            var simulation = new Simulation(scenes[index], threads: 1);
            simulation.Run(cancellation);
            grown[index] = simulation.Structure.AsDrawn();
        });

        var landmarks = new Scene { Site = [.. target.Select(shape => shape with { As = SiteRole.Landmark })] };
        var ghosts = new Site(scenes is [var first, ..] ? landmarks.In(first.Coordinates) : landmarks).Meshes();
        var isOneScale = ghosts.Count > 0 || grown.Any(structure => !structure.IsEmpty);
        Parallel.For(0, grown.Length, threads, index => grown[index] = Stage(grown[index], scenes[0].Picture));
        var boxes = Array.ConvertAll(grown, structure =>
            structure.Site.Aggregate(StructureSurfaces.BoundsOf(structure), (all, shape) => all.Include(shape.Mesh.Bounds)));
        var isCropped = isOneScale && boxes.Length > 0 ? FindOutliers(boxes) : new bool[boxes.Length];
        var frame = isOneScale ? new PictureFrame(boxes, [.. boxes.Where((_, index) => !isCropped[index])]) : null;
        var (bitmaps, oneThread) = (new SKBitmap[grown.Length], new ParallelOptions { MaxDegreeOfParallelism = 1 });
        Parallel.For(0, grown.Length, threads, index => bitmaps[index] = Picture.Of(grown[index], frame, oneThread).ToBitmap());
        return new DesignPictures(bitmaps, isCropped, isOneScale);

        Structure Stage(Structure structure, PictureSettings view)
        {
            var shown = Picture.Shown(
                structure,
                view with
                {
                    Width = side,
                    Height = side,
                    Zoom = 1,
                    Transparent = false,
                    Background = Theme.Card,
                    Site = true,
                    Eye = null,
                    Target = null,
                    Figure = false,
                },
                cancellation);
            var site = structure.Site.Where(own => view.Site && ghosts.All(ghost => ghost.Mesh.Bounds != own.Mesh.Bounds));
            return new Structure(shown)
            {
                Nodes = shown.Nodes,
                Elements = shown.Elements,

                // The agents of a design that has built nothing would only widen the view of the others.
                Agents = view.Agents || !isOneScale ? shown.Agents : [],
                Site = [.. ghosts, .. site],
            };
        }
    }

    /// <summary>One stray strand must not shrink a whole sheet. The first design is never an outlier.</summary>
    private static bool[] FindOutliers(Bounds[] boxes)
    {
        var core = boxes.OrderBy(box => box.Include(boxes[0]).LongestSide).Take((int)Math.Ceiling(ShareShownWhole * boxes.Length))
            .Aggregate(boxes[0], (all, box) => all.Include(box));
        return Array.ConvertAll(boxes, box => !core.IsEmpty && core.Include(box).LongestSide > MostWidening * core.LongestSide);
    }
}
