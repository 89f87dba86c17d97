namespace Swarmwright;

/// <summary>
/// A structure as joints and straight members, analyzed under its loads. It never changes. The analysis is linear, on Timoshenko
/// beams with rigid joints. It is for early design, and is no proof under a building code.
/// </summary>
public sealed class Frame
{
    /// <summary>What every report of a frame says.</summary>
    internal const string Caveat = "A linear analysis for early design, with no safety factors. It is no building code's proof.";

    private readonly BeamAnalysis? analysis;
    private readonly Lock bucklingLock = new();

    private Frame(Structure structure, FrameSettings settings)
    {
        var layout = new FrameLayout(structure, settings);
        var (skeleton, meters, density) = (layout.Skeleton, layout.Meters, settings.Material.Density);
        var solved = layout.Failure is null ? BeamAnalysis.Of(layout.ToModel(), settings.Sizing, meters) : null;
        analysis = solved?.Failure is null ? solved : null;
        (Scene, Settings, IsTooLarge, LoadGap) = (structure.Scene, settings, layout.IsTooLarge, layout.LoadGap);
        (Types, Work) = (structure.Types, solved?.Work ?? 0);
        var (members, counts) = (new Member[layout.Bars.Length], new int[layout.Joints.Count]);
        foreach (var (id, bar) in layout.Bars.Index())
        {
            var (isSupported, length) = (id < layout.SupportedBars, skeleton.LengthOf(bar) * meters);
            var section = isSupported && analysis is not null ? analysis.Sections[id] : bar.Section;
            members[id] = new Member(id, bar, isSupported ? analysis : null)
            {
                From = layout.IdOf(bar.From),
                To = layout.IdOf(bar.To),
                Length = length,
                Section = section,
                Mass = section.Area * length * density,
                IsSupported = isSupported,
            };
            counts[members[id].From]++;
            counts[members[id].To]++;
        }

        Members = members;
        Joints =
        [
            .. layout.Joints.Select((joint, id) => new Joint(id, id < layout.SupportedJoints ? analysis : null)
            {
                Position = (Vector3)skeleton.Joints[joint],
                Restraint = skeleton.Restraints.GetValueOrDefault(joint),
                Load = skeleton.Forces.GetValueOrDefault(joint),
                MemberCount = counts[id],
            }),
        ];
        Failure = layout.Failure ?? (solved is { Failure: { } cause, FailedJoint: var near }
            ? cause + (near < 0 ? "" : $" (joint {near} at {Scene.Coordinates.Describe(Joints[near].Position)})")
            : null);

        // Shares go by volume, so that they also hold for a material that weighs nothing.
        var cubicMeters = meters * meters * meters;
        var volume = members.Sum(VolumeOf) + layout.Panels.Parts.Sum(part => part.Volume) * cubicMeters;
        var hanging = members.Skip(layout.SupportedBars).Sum(VolumeOf)
            + layout.Panels.Loose.Sum(part => part.Volume) * cubicMeters;
        (Mass, Unsupported) = (volume * density, volume > 0 ? Math.Min(hanging / volume, 1) : 0);
        (LoosePanels, IdleSupports) = ([.. layout.Panels.Loose], layout.IdleSupports);

        static double VolumeOf(Member member) => member.Section.Area * member.Length;
    }

    /// <summary>By id. Those that are supported come first.</summary>
    public IReadOnlyList<Joint> Joints { get; }

    /// <summary>By id. Those that are supported come first.</summary>
    public IReadOnlyList<Member> Members { get; }

    /// <summary>Why it has no results, such as a mechanism or a load that meets no joint. Null if it has them.</summary>
    public string? Failure { get; }

    /// <summary>Of members, layers and bodies, in kg.</summary>
    public double Mass { get; }

    /// <summary>The share of the mass that has no path to a support, and is left out of the analysis.</summary>
    public double Unsupported { get; }

    /// <summary>The largest movement of any point, in mm. It is infinite if the frame has failed.</summary>
    public double Deflection => analysis?.Deflection * 1000 ?? double.PositiveInfinity;

    /// <summary>The largest stress as a share of the strength. It is infinite if the frame has failed.</summary>
    public double Utilization => analysis?.Utilization ?? double.PositiveInfinity;

    /// <summary>
    /// The lowest factor on the loads at which the whole or a member buckles. It is infinite if nothing is in compression, and 0
    /// if the frame has failed. It is worked out when it is first read.
    /// </summary>
    public double Buckling
    {
        get
        {
            lock (bucklingLock)
            {
                return analysis?.Buckling ?? 0;
            }
        }
    }

    /// <summary>What is wrong with it, in plain words and a line each.</summary>
    public IReadOnlyList<string> Problems => field ??= [.. FrameProblems.Of(this)];

    internal Scene Scene { get; }

    internal IReadOnlyList<AgentType> Types { get; }

    /// <inheritdoc cref="BeamAnalysis.Work"/>
    internal long Work { get; }

    internal FrameSettings Settings { get; }

    /// <summary>If so, its members are the pieces as they grew, and none is welded.</summary>
    internal bool IsTooLarge { get; }

    /// <summary>The largest distance from a force's point to a supported joint, in m.</summary>
    internal double LoadGap { get; }

    /// <summary>The layers and bodies that nothing holds up.</summary>
    internal IReadOnlyList<Part> LoosePanels { get; }

    internal IReadOnlyList<string> IdleSupports { get; }

    internal string? SizingProblem => analysis?.SizingProblem;

    /// <summary>Analyzes a structure under other settings than its scene's, such as a second load case.</summary>
    /// <exception cref="InputException">The settings are not valid, or the scene has no units.</exception>
    public static Frame Of(Structure structure, FrameSettings settings)
    {
        ArgumentNullException.ThrowIfNull(structure);
        ArgumentNullException.ThrowIfNull(settings);
        return (Form.Of(typeof(FrameSettings)).Check(settings, new KeyAttribute("frame"))
            ?? FrameChecks.FindFault(structure.Scene, settings)) is { } fault
            ? throw fault.Under("frame").ToException()
            : new Frame(structure.Grown, settings);
    }

    /// <summary>The member that a node of the structure as built belongs to, or -1.</summary>
    internal int MemberOfNode(int node) => IsTooLarge ? -1 : RoundMembers[node / 2];

    /// <summary>The member that an element of the structure as built is, or -1 for a layer or a body.</summary>
    internal int MemberOfElement(int element) =>
        IsTooLarge || element >= RectangularMembers.Length ? -1 : RectangularMembers[element];

    internal int[] RoundMembers => field ??= IdsOf(SectionShape.Round);

    internal int[] RectangularMembers => field ??= IdsOf(SectionShape.Rectangle);

    private int[] IdsOf(SectionShape shape) =>
        [.. Members.Where(member => member.Section.Shape == shape).Select(member => member.Id)];
}
