namespace Swarmwright;

/// <summary>The steps from a structure to the joints, members and loads that are analyzed.</summary>
internal sealed class FrameLayout
{
    /// <summary>In meters.</summary>
    private const double UsualWeld = 0.02;

    private readonly Scene scene;
    private readonly FrameSettings settings;
    private readonly int[] jointIds;

    public FrameLayout(Structure structure, FrameSettings settings)
    {
        (scene, this.settings, Meters) = (structure.Scene, settings, structure.Scene.Coordinates.MetersPerUnit);
        (Skeleton, Panels) = (Skeleton.Of(structure, settings.Wall), new Panels(structure));
        var isSupported = Prepare(structure) ? Skeleton.FindSupported() : null;
        if (IsTooLarge = isSupported is null)
        {
            (Skeleton, Panels, LoadGap) = (Skeleton.Of(structure, settings.Wall), new Panels(structure), 0);
            Failure = $"it has more than {Wording.Count(scene.Limits.Members)} members, layers and bodies (limits.members), or "
                + "too many of them overlap";
        }

        // What is supported comes first, so that its ids are also the solver's.
        Bars = [.. Skeleton.Bars.Where(IsHeld), .. Skeleton.Bars.Where(bar => !IsHeld(bar))];
        (SupportedBars, jointIds) = (Skeleton.Bars.Count(IsHeld), new int[Skeleton.Joints.Count]);
        Array.Fill(jointIds, -1);
        foreach (var (index, bar) in Bars.Index())
        {
            Number(bar.From);
            Number(bar.To);
            SupportedJoints = index < SupportedBars ? Joints.Count : SupportedJoints;
        }

        bool IsHeld(SkeletonBar bar) => isSupported?[bar.From] == true;
    }

    public Skeleton Skeleton { get; }

    public Panels Panels { get; }

    /// <summary>In one unit of the scene.</summary>
    public double Meters { get; }

    /// <summary>By the id of the member.</summary>
    public SkeletonBar[] Bars { get; }

    /// <summary>By the id of the joint, its place in the skeleton.</summary>
    public List<int> Joints { get; } = [];

    public int SupportedBars { get; }

    public int SupportedJoints { get; }

    /// <summary>Why it cannot be analyzed; null if it can.</summary>
    public string? Failure { get; private set; }

    /// <summary>If so, its bars are the pieces as they grew, and none is welded.</summary>
    public bool IsTooLarge { get; }

    /// <summary>In meters.</summary>
    public double LoadGap { get; private set; }

    public IReadOnlyList<string> IdleSupports { get; private set; } = [];

    public int IdOf(int joint) => jointIds[joint];

    /// <summary>What is supported, for the solver.</summary>
    public BeamModel ToModel()
    {
        var (joints, bars, material) = (Joints[..SupportedJoints], Bars[..SupportedBars], settings.Material);
        return new BeamModel
        {
            Joints = [.. joints.Select(joint => Skeleton.Joints[joint] * Meters)],
            Restraints = [.. joints.Select(joint => Skeleton.Restraints.GetValueOrDefault(joint))],
            JointForces = [.. joints.Select(joint => Skeleton.Forces.GetValueOrDefault(joint) * 1000)],
            Beams = Array.ConvertAll(bars, bar => new Beam(IdOf(bar.From), IdOf(bar.To), bar.Across, bar.Section)),
            PointLoads = Panels.LoadsOn(bars, Skeleton, settings),
            Winds = [.. settings.Loads.Select(load => load.Wind).OfType<Vector3>().Select(wind => (Double3)wind * 1000)],
            Modulus = material.Modulus * 1e6,
            ShearModulus = material.ShearModulus * 1e6,
            Strength = material.Strength * 1e6,
            Density = material.Density,
            Wall = settings.Wall * Meters,
            SelfWeight = settings.SelfWeight,
        };
    }

    /// <returns>False if it is too large.</returns>
    private bool Prepare(Structure structure)
    {
        var mostBars = scene.Limits.Members - Panels.Parts.Length;
        if (Skeleton.Bars.Count > mostBars)
        {
            return false;
        }

        // Even a weld of 0 joins ends that only the rounding of floats has parted.
        Skeleton.Weld = Math.Max(
            settings.Weld ?? Math.Min(UsualWeld / Meters, MedianRadius()),
            1e-6 * Skeleton.Joints.Select(joint => joint.Length).DefaultIfEmpty().Max());
        var hadPieces = Skeleton.Bars.Count > 0;
        if (!FrameWelding.Weld(Skeleton, structure, mostBars))
        {
            return false;
        }

        var footing = new Footing(Skeleton, scene, settings);
        var isSupported = Skeleton.FindSupported();
        LoadGap = footing.FindLoadGap(isSupported) * Meters;
        IdleSupports = Skeleton.Bars.Count > 0 ? footing.IdleSupports : [];
        if (!Panels.Rest(Skeleton, isSupported, footing.Solids))
        {
            return false;
        }

        if (settings.Prune > 0)
        {
            FrameTidying.Prune(Skeleton, settings.Prune);
        }

        if (settings.Merge > 0)
        {
            FrameTidying.Merge(Skeleton, settings.Merge);
        }

        Failure = Skeleton.Bars.Count == 0
                ? hadPieces ? "no member is left, since all are shorter than `weld` or `prune`" : "no trace or rod was built"
            : !Skeleton.Bars.Exists(bar => isSupported[bar.From])
                ? $"it has no support: {(settings.Supports.Count == 0 ? "no member meets the ground" : "none holds a member")}"
            : footing.FindMissedLoad(isSupported);
        return settings.Longest is not { } longest || FrameTidying.Split(Skeleton, longest, mostBars);
    }

    private double MedianRadius() =>
        Skeleton.Bars.Select(bar => bar.Radius).Order().ElementAtOrDefault(Skeleton.Bars.Count / 2);

    private void Number(int joint)
    {
        if (jointIds[joint] < 0)
        {
            jointIds[joint] = Joints.Count;
            Joints.Add(joint);
        }
    }
}
