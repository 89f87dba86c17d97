namespace Swarmwright;

/// <summary>The layers of a print, from 0. As in a slicer, each is the section at the middle of its height.</summary>
internal sealed class PrintLayers(PrintSettings settings)
{
    private readonly double steepest = Portable.Sin(settings.OverhangAngle * Math.PI / 180);

    public double MiddleOf(long layer) => (layer + 0.5) * settings.LayerHeight;

    public double BottomOf(long layer) => layer * settings.LayerHeight;

    /// <summary>The first layer that is cut at or above this height.</summary>
    public long At(double height) => Math.Max(0, (long)Math.Ceiling(height / settings.LayerHeight - 0.5));

    /// <summary>Whether a face with this outward unit normal needs support.</summary>
    public bool Overhangs(Double3 normal) => -normal.Z > steepest + 1e-6;
}
