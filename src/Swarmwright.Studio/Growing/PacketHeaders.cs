using System.ComponentModel.DataAnnotations;

namespace Swarmwright.Studio;

/// <summary>The JSON at the start of a <see cref="Packet"/>.</summary>
internal interface IPacketHeader
{
    string Kind { get; }
}

/// <param name="Id">That of the request.</param>
/// <param name="Site">Null if the page has these triangles already.</param>
internal sealed record OpenedHeader(int Id, SceneSummary Scene, IEnumerable<SiteBatch>? Site) : IPacketHeader
{
    [AllowedValues("opened")]
    public string Kind => "opened";
}

/// <param name="Types">Only for a garden, which gains types as it grows.</param>
internal sealed record GrownHeader(int Id, TableLengths Tables, IEnumerable<TypeSummary>? Types, GrowthProgress Progress)
    : IPacketHeader
{
    [AllowedValues("grown")]
    public string Kind => "grown";
}

internal sealed record FailedHeader(int Id, TextFault Fault) : IPacketHeader
{
    [AllowedValues("failed")]
    public string Kind => "failed";
}

internal sealed record SceneSummary(
    string Seed, int Steps, IEnumerable<TypeSummary> Types, SceneView View, string? Background, double? Ground,
    IEnumerable<string> Warnings, string SiteKey, IEnumerable<PlacedMesh> Meshes, SceneUses Uses);

/// <summary>A mesh of the site, with the <c>fit</c> and <c>at</c> that would put another in its place.</summary>
internal sealed record PlacedMesh(string Name, float Fit, [property: Length(3, 3)] float[] At);

/// <param name="ColorTerms">Those that the scene can be painted by. With none, it has no results to ask for.</param>
internal sealed record SceneView(
    double Azimuth, double Elevation, bool Agents, bool Site, bool Ground, string Color, bool Deflected,
    IEnumerable<string> ColorTerms, bool HasFrame = false, SunMoment? Sun = null, WalkerSummary? Walker = null);

/// <summary>When the sun lights the scene's pictures.</summary>
/// <param name="Date">Month and day, as in the text.</param>
internal sealed record SunMoment(string Date, int Minute);

/// <summary>Who walks through a scene that has units, in those units.</summary>
/// <param name="Start">The first point among the places of its people.</param>
internal sealed record WalkerSummary(
    float Stature, float Width, float Step, float Ground, [property: Length(3, 3)] float[]? Start);

/// <param name="Season">When the one color turns into the other. Null: over the whole run.</param>
/// <param name="Finish">The number of its <see cref="Swarmwright.Finish"/>.</param>
internal sealed record TypeSummary(
    string Name, Season? Season, string Color, string LateColor, int Finish, int Edges, double Sight, double ViewAngle,
    IEnumerable<string> Rules, IEnumerable<string> TraceRules);

internal sealed record SiteBatch(bool IsGhost, string Color, int Vertices, int Corners);

internal sealed record TableLengths(int Nodes, int Elements, int Removals, int Frames);

/// <param name="Course">The neighborhood since the last packet. A tile gets none.</param>
internal sealed record GrowthProgress(
    int Step, int Agents, int Parts, IEnumerable<RuleCount> Rules, NeighborhoodSamples? Course, GrowthEnd? End);

/// <param name="Values">Each is the mean over <paramref name="StepsPerSample"/> steps.</param>
internal sealed record NeighborhoodSamples(double Dt, int StepsPerSample, float[] Values);

internal sealed record GrowthEnd(string Hash, string? Stopped);
