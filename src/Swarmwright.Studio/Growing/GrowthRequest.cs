using System.Text.Json.Serialization;

namespace Swarmwright.Studio;

/// <summary>A message from the page: grow this scene, or, with no scene, stop.</summary>
/// <param name="Id">Chosen by the page. Every packet of the growth carries it.</param>
/// <param name="Seed">For a scene that has none. A string, because JavaScript's numbers are too short.</param>
/// <param name="Agents">Asks for the agents' flight. It is sent anyway while nothing is built.</param>
/// <param name="Tile">It is one of many, and gets <see cref="GrowthLimit.Tile"/>.</param>
/// <param name="KnownSite">The key of the site whose triangles the page already has.</param>
internal sealed record GrowthRequest(
    int Id, string? Scene = null, [property: JsonNumberHandling(Draft.AsString)] long? Seed = null,
    bool Agents = false, bool Tile = false, string? KnownSite = null);
