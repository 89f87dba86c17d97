namespace Swarmwright;

/// <summary>How a structure lies in a target: the cells that its elements and traces penetrate, inside and outside.</summary>
internal sealed class Coverage
{
    /// <exception cref="InputException">The structure occupies millions of cells beyond the target.</exception>
    public Coverage(Structure structure, TargetGrid target)
    {
        var rasterizer = new CellRasterizer(target.Voxels);
        foreach (var element in structure.Elements)
        {
            rasterizer.Add(element);
        }

        foreach (var node in structure.Nodes)
        {
            if (node.Parent >= 0)
            {
                rasterizer.Add(structure.Nodes[node.Parent], node);
            }
        }

        (Structure, Target, Occupied) = (structure, target, rasterizer.Occupied);
        foreach (var (x, y, z) in Occupied.Cells)
        {
            Covered += target.Voxels[x, y, z] ? 1 : 0;
        }
    }

    public Structure Structure { get; }

    public TargetGrid Target { get; }

    public CellSet Occupied { get; }

    /// <summary>The target's cells that are penetrated.</summary>
    public int Covered { get; }

    /// <summary>The other cells that are, however far away.</summary>
    public int Outside => Occupied.Count - Covered;

    /// <summary>The paper's r_p. It ignores what is built outside.</summary>
    public double CoveredShare => (double)Covered / Target.CellCount;

    /// <summary>1 where the structure occupies the target's cells and no others.</summary>
    public double Fit => (double)Covered / (Target.CellCount + Outside);
}
