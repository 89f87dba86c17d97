using static System.FormattableString;

namespace Swarmwright.Formats;

/// <summary>All traces and elements of a structure as one closed surface, in millimeters, with Z up, standing on z = 0.</summary>
/// <param name="LooseParts">How many parts did not touch the main one, before any were dropped or joined.</param>
/// <param name="Notes">What the user should know about it, a line each.</param>
/// <param name="Cell">The spacing at which it was sampled.</param>
internal sealed record PrintableSolid(
    SolidMesh Mesh, PrintPalette Palette, int LooseParts, IReadOnlyList<string> Notes, double Cell)
{
    /// <summary>Dropping and joining each fuse again, and check the outcome. One more round is nearly always enough.</summary>
    private const int MostRounds = 3;

    /// <summary>In cubic cells. The smallest real part, a ball of the minimum thickness, has about 8.</summary>
    private const double SpeckVolume = 2;

    /// <summary>As a share of the minimum thickness. Struts bear load, so they are half as thick again.</summary>
    private const double StrutRadius = 0.75;

    /// <summary>In cells. Reducing the surface leaves a cut foot about this uneven.</summary>
    private const double FootTolerance = 0.1;

    /// <summary>Fuses the structure of an export, and passes the notes on to it, with a report on how it will print.</summary>
    public static PrintableSolid For(Export export, bool colored)
    {
        var (solid, settings) = (Fuse(export.Structure, colored, export.Parallel), export.Structure.Scene.Print);
        export.LooseParts = settings.LooseParts == Swarmwright.LooseParts.Keep ? solid.LooseParts : 0;
        foreach (var note in solid.Notes)
        {
            export.Note(note);
        }

        export.Note(SolidSlicer.Measure(solid, settings).Describe(settings));
        return solid;
    }

    /// <summary>Follows the <see cref="Scene.Print"/> settings of the scene. The structure must not be empty.</summary>
    /// <param name="colored">Keeps the borders between colors, which takes more triangles.</param>
    /// <exception cref="InputException">The structure or a setting is past a limit.</exception>
    public static PrintableSolid Fuse(Structure structure, bool colored, ParallelOptions? parallel = null)
    {
        PrintResolution.Check(structure);
        parallel ??= new ParallelOptions();
        var (settings, notes) = PrintSize.FitDefaults(PrintSize.SettingsOf(structure));
        var palette = new PrintPalette(structure, colored);
        var layout = new PieceLayout(structure, settings, palette);
        var resolution = PrintResolution.Choose(layout, settings);
        var (mesh, parts) = FuseParts(resolution.Grid);
        if (parts.Count == 0)
        {
            throw new InputException("print.foot", Invariant($"{settings.Foot} mm leaves too little to print"));
        }

        var loose = parts.Count - 1;
        var note = loose == 0 ? null : settings.LooseParts switch
        {
            Swarmwright.LooseParts.Drop => Drop(),
            Swarmwright.LooseParts.Join => Join(),
            _ => $"{Wording.Count(loose, "loose part")} will print apart from the rest; set print.loose_parts to drop or join",
        };
        notes.AddRange(new[] { resolution.Note, note }.OfType<string>());
        notes.AddRange(
            from entry in SitePiece.ShapesOf(structure.Scene).Zip(layout.Shapes)
            where entry.Second.Thickness < 1.5 * resolution.Grid.Cell
            select Invariant($"the shape {Wording.Quote(entry.First.Description.Name!)} is thin for samples every ")
                + Invariant($"{resolution.Grid.Cell:G3} mm, and may have holes; a smaller print.detail avoids that"));
        var kept = settings.Foot > 0 ? mesh.Only(parts).Leveled((float)(FootTolerance * resolution.Grid.Cell)) : mesh.Only(parts);
        if (settings.Scale is not null)
        {
            var size = kept.Bounds.Size;
            notes.Add(Invariant($"at {settings.Scale} it measures {size.X:0.#} x {size.Y:0.#} x {size.Z:0.#} mm"));
        }

        var longestSide = settings.Scale is null ? settings.Size : kept.Bounds.LongestSide;
        return new PrintableSolid(kept.OnBed(longestSide), palette, loose, notes, resolution.Grid.Cell);

        string Drop()
        {
            var share = 1 - parts[0].Volume / parts.Sum(part => part.Volume);

            // What is left is fused again at the full size: merely enlarging it would enlarge its thickening too.
            for (var round = 0; round < MostRounds && (FallsShort() || LeavesBed()); round++)
            {
                layout.FocusOn(parts[0].Bounds);
                resolution = PrintResolution.Choose(layout, settings);
                (mesh, parts) = FuseParts(resolution.Grid);
            }

            parts = [parts[0]];
            return Invariant($"dropped {Wording.Count(loose, "loose part")}, {share * 100:0.#}% of the volume");
        }

        string Join()
        {
            var before = layout.Pieces.Count;
            for (var round = 0; round < MostRounds && parts.Count > 1; round++)
            {
                layout.Pieces.AddRange(Struts.Between(mesh, parts, (float)(resolution.MinThickness * StrutRadius)));
                (mesh, parts) = FuseParts(new SampleGrid(layout.Pieces, layout.Bounds, resolution.Grid.Cell));
            }

            return $"joined {Wording.Count(loose, "loose part")} with {Wording.Count(layout.Pieces.Count - before, "strut")}"
                + (parts.Count > 1 ? $"; {Wording.Count(parts.Count - 1, "part")} stayed loose" : "");
        }

        bool FallsShort() => settings.Scale is null && parts[0].Bounds.LongestSide < 0.97 * settings.Size;

        bool LeavesBed() => settings.Plate + settings.Foot > 0 && !IsOnBed(parts[0]);

        bool IsOnBed(Shell part) => part.Bounds.Min.Z < layout.Bounds.Min.Z + resolution.MinThickness / 4;

        // The main part comes first: the one with the most of the structure in it, not counting the plate.
        (SolidMesh, List<Shell>) FuseParts(SampleGrid grid)
        {
            var shells = Fusion.Fuse(grid, parallel);
            return (shells, [.. Shell.PartsOf(shells, SpeckVolume * Math.Pow(grid.Cell, 3))
                .OrderByDescending(part => part.Volume - (IsOnBed(part) ? layout.PlateVolume : 0))]);
        }
    }
}
