using System.ComponentModel.DataAnnotations;

namespace Swarmwright.Studio;

/// <summary>The header of a garden's packets after the first. What is null has not changed.</summary>
/// <param name="Marks">The steps at which the user has acted.</param>
internal sealed record GardenUpdate(
    GardenRewind? Rewind,
    TableLengths Tables,
    DormantCounts Dormant,
    GardenLabel? Label,
    AddedTypes? Types,
    PlantChanges Plants,
    JournalEntries Journal,
    IEnumerable<int>? Marks,
    IEnumerable<SphereSummary> Spheres,
    GardenStatus State) : IPacketHeader
{
    [AllowedValues("tended")]
    public string Kind => "tended";
}

/// <summary>The step that the garden went back to, and how much of what the page has is still valid.</summary>
internal sealed record GardenRewind(int Step, int Nodes, int Elements);

internal sealed record DormantCounts(int Added, int Removed);

internal sealed record GardenLabel(string Name, string Views);

/// <param name="Plants">The number of the plant of each added type.</param>
internal sealed record AddedTypes(int From, IEnumerable<TypeSummary> Added, IEnumerable<int> Plants);

internal sealed record PlantChanges(int Count, IReadOnlyList<PlantSummary> Changed);

internal sealed record PlantSummary(
    int Number, string Name, string Origin, int FirstType, float X, float Z, int Active, int Dormant, long Parts);

/// <param name="IsWhole">The entries replace those that the page has.</param>
internal sealed record JournalEntries(bool IsWhole, IReadOnlyList<GardenEvent> Entries);

/// <param name="Standing">What it does to each agent that enters.</param>
internal sealed record SphereSummary(int Number, [property: Length(3, 3)] float[] At, float Radius, string? Standing);

/// <param name="SpheresAhead">See <see cref="Gardener.SpheresAhead"/>.</param>
internal sealed record GardenStatus(
    int Step, int Reached, bool IsPlaying, int Speed, int Edits, bool IsRegrowing, bool IsAtRest, string? Stopped, bool CanUndo,
    bool CanRedo, string? Hash, int Active, int Dormant, long Parts, double Mutation, double Crossover,
    IReadOnlyList<int> SpheresAhead);
