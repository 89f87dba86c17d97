namespace Swarmwright;

/// <summary>How a structure becomes joints and members, what holds them and what they carry. See docs/frames.md.</summary>
public sealed record FrameSettings
{
    [Key("What all is made of: `timber`, `steel`, `aluminum` or `pla`, or the keys of a material of your own.",
        Form = typeof(MaterialForm))]
    public FrameMaterial Material { get; init; } = FrameMaterial.Timber;

    [Key("Ends that are this close to an end or to the axis of a member are one joint. Left out: 20 mm, or the median radius "
        + "of the pieces if that is less.", Min = 0)]
    public double? Weld { get; init; }

    [Key("Makes every member a tube with a wall this thick, unless it is too thin to be hollow. 0: solid.", Min = 0)]
    public double Wall { get; init; }

    [Key("Removes each branch that ends in the air, is shorter than this and carries nothing.", Min = 0)]
    public double Prune { get; init; }

    [Key("Pieces of one type that follow one another and are in line within this angle become one straight member.",
        Min = 0, Max = 45, Unit = "degrees")]
    public double Merge { get; init; }

    [Key("A member that is longer than this is cut into equal parts.", Min = 0, AboveMin = true)]
    public double? Longest { get; init; }

    [Key("The length in which bars are bought, for the cut list. Left out: 6 m.", Min = 0, AboveMin = true)]
    public double? StockLength { get; init; }

    [Key("What each saw cut takes from a bar, for the cut list. Left out: 3 mm.", Min = 0)]
    public double? Kerf { get; init; }

    [Key("Where it is held. Left out: fixed wherever it meets the ground.")]
    public IReadOnlyList<Support> Supports { get; init; } = [];

    [Key("Whether it carries its own weight.")]
    public bool SelfWeight { get; init; } = true;

    [Key("What it carries. All loads act together.")]
    public IReadOnlyList<Load> Loads { get; init; } = [];

    [Key("Gives each member the lightest section that meets these limits. Left out: members are as thick as they grew.")]
    public SizingSettings? Sizing { get; init; }

    [Key("Where a rule tells `strained` or `idle` members, the frame is solved after every so many steps, as it has grown.",
        Min = 1, Dimension = Dimension.Steps)]
    public int SolveEvery { get; init; } = 10;
}

/// <summary>Holds one joint, or all joints on a shape of the site.</summary>
public sealed record Support
{
    [Key("Holds the joint that is nearest to this point. Give this or `site`.", Vector = VectorKind.Position)]
    public Vector3? At { get; init; }

    [Key("Holds every joint that touches the site's shapes of this name.")]
    public string? Site { get; init; }

    [Key("A pinned joint can turn. Otherwise it is fixed.")]
    public bool Pinned { get; init; }

    [Key("How far from `at` the joint may be. Left out: a tenth of the frame's size.", Min = 0)]
    public double? Within { get; init; }
}

/// <summary>A force at a joint, a pressure from above, or wind. Exactly one of them is given.</summary>
public sealed record Load
{
    [Key("Where `force` acts: at the joint that is nearest to this point.", Vector = VectorKind.Position)]
    public Vector3? At { get; init; }

    [Key("A force in kN.", Vector = VectorKind.Direction, Unit = "kN")]
    public Vector3? Force { get; init; }

    [Key("How far from `at` the joint may be. If none is that near, the frame fails. Left out: a tenth of the frame's size.",
        Min = 0)]
    public double? Within { get; init; }

    [Key("What `pressure` acts on.")]
    public LoadedParts On { get; init; }

    [Key("A downward load in kN/m², on the area that the parts show from above. A negative one lifts.", Unit = "kN/m²")]
    public double? Pressure { get; init; }

    [Key("The pressure of a wind in kN/m², as a vector. It acts on the area that each part shows to it.",
        Vector = VectorKind.Direction, Unit = "kN/m²")]
    public Vector3? Wind { get; init; }
}

public enum LoadedParts
{
    Layers,
    Bodies,
}
