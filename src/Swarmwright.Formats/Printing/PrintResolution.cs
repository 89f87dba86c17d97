using static System.FormattableString;

namespace Swarmwright.Formats;

/// <summary>
/// The spacing of the samples and the minimum thickness that goes with it, chosen so that the work stays bounded.
/// </summary>
/// <param name="Note">Set where the print is coarser than the settings ask.</param>
internal sealed record PrintResolution(SampleGrid Grid, double MinThickness, string? Note)
{
    private const int MostPieces = 2_000_000;

    /// <summary>Anything this many cells thick holds an unbroken chain of lattice points, whichever way it runs.</summary>
    private const double CellsAcrossThinnest = 2.5;

    /// <summary>While all pieces have no more square cells than this, the thinnest get enough cells to look round.</summary>
    private const double QuickPieceArea = 3e5, CellsAcrossRound = 5;
    private const double LeastCellsAlong = 250, MostCellsAlong = 10_000;

    /// <summary>Samples of the solid's surface. Someone who sets `detail` is prepared to wait for more of them.</summary>
    private const double MostSamples = 5e6, MostSamplesOnRequest = 30e6;

    /// <summary>The surface of all pieces, hidden or not, in square cells. Hidden surface is passed over quickly.</summary>
    private const double MostPieceArea = 1e9;

    /// <summary>Refuses what can be refused without any work.</summary>
    public static void Check(Scene scene)
    {
        // At a scale, the size is known only once the structure has grown.
        if (scene.Print.Scale is null)
        {
            Check(scene.Print);
        }
    }

    public static void Check(Structure structure)
    {
        Check(PrintSize.SettingsOf(structure));
        if (structure.Nodes.Count + structure.Elements.Count is var count and > MostPieces)
        {
            throw new InputException("print", Invariant(
                $"{count:N0} trace points and elements are too many to fuse (the limit is {MostPieces:N0}); ")
                + "grow fewer steps or raise `trace_every`");
        }
    }

    /// <summary>Leaves the layout fitted to the resolution.</summary>
    public static PrintResolution Choose(PieceLayout layout, PrintSettings settings)
    {
        var thickness = Math.Max(settings.MinThickness, settings.Size / MostCellsAlong);
        layout.Fit(thickness);

        // A shape of the site asks for no finer samples than a trace could.
        var thinnestBuilt = layout.ThinnestBuilt;
        var thinnest = Math.Min(thinnestBuilt, Math.Max(thickness, layout.Pieces.Min(piece => piece.Thickness)));
        var mostSamples = settings.Detail is null ? MostSamples : MostSamplesOnRequest;
        var area = layout.Pieces.Sum(piece => piece.Area);
        var cell = settings.Detail ?? Math.Min(
            settings.Size / LeastCellsAlong,
            Math.Clamp(Math.Sqrt(area / QuickPieceArea), thinnest / CellsAcrossRound, thinnest / CellsAcrossThinnest));
        var finest = Math.Max(settings.Size / MostCellsAlong, Math.Sqrt(Math.Max(
            area / MostPieceArea, layout.Pieces.Max(piece => piece.Area) / mostSamples)));
        var wanted = cell;
        while (true)
        {
            if (cell < finest && settings.Detail is not null)
            {
                throw new InputException("print.detail", Invariant(
                    $"{cell} mm takes too many samples for this structure; use {finest * 1.1:G2} or more, or leave it out"));
            }

            cell = Math.Max(cell, finest);
            if (cell * CellsAcrossThinnest > thickness * 1.001)
            {
                layout.Fit(thickness = cell * CellsAcrossThinnest);
            }

            var grid = new SampleGrid(layout.Pieces, layout.Bounds, cell);
            var samples = layout.Pieces.Sum(piece => piece.Area) * 2 < mostSamples * cell * cell ? 0 : EstimateSamples(grid);
            if (samples <= mostSamples)
            {
                var spacing = Invariant($"the surface is sampled every {cell:G3} mm");
                var note = thickness > thinnestBuilt * 1.01
                    ? Invariant($"{spacing}, so parts are at least {thickness:G3} mm thick; a smaller print.detail avoids that")
                    : cell > wanted && cell > settings.Size / LeastCellsAlong ? $"{spacing} to bound the work" : null;
                return new PrintResolution(grid, thickness, note);
            }

            finest = cell * Math.Max(1.1, Math.Sqrt(samples / mostSamples));
        }
    }

    private static void Check(PrintSettings asked)
    {
        var settings = PrintSize.FitDefaults(asked).Settings;
        Require("print.min_thickness", settings.MinThickness, settings.Size / 4);
        Require("print.detail", settings.Detail ?? 0, settings.Size / 4 / CellsAcrossThinnest);
        Require("print.plate", settings.Plate, settings.Size / 4);
        Require("print.plate_margin", settings.Plate > 0 ? settings.PlateMargin : 0, settings.Size / 8);

        void Require(string key, double value, double most)
        {
            if (value > most)
            {
                throw new InputException(key, Invariant($"{value} mm is too much for a print of {settings.Size:0.###} mm; ")
                    + Invariant($"use at most {most:0.###}, or a larger {(settings.Scale is null ? "size" : "scale")}"));
            }
        }
    }

    /// <summary>
    /// Counts in a few blocks, spread by the golden ratio so that they fall in step with no pattern of the structure.
    /// </summary>
    private static double EstimateSamples(SampleGrid grid)
    {
        var (sampler, count) = (new BlockSampler(grid), Math.Min(grid.Blocks.Count, 24 + grid.Blocks.Count / 100));
        return grid.Blocks.Count * Enumerable.Range(0, count)
            .Average(i => sampler.Classify(grid.Blocks[(int)(i * 0.6180339887 % 1 * grid.Blocks.Count)]));
    }
}
