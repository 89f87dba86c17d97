using System.Diagnostics;

namespace Swarmwright.Studio;

/// <summary>
/// Grows one scene as fast as it can, as a series of packets. The page plays them back at its own speed.
/// </summary>
internal static class GrowthPackets
{
    private static readonly TimeSpan BetweenPackets = TimeSpan.FromMilliseconds(120);

    /// <summary>"opened", then "grown" until one has an end. Nothing grows while a packet waits to be taken.</summary>
    /// <exception cref="InputException">The scene is not valid.</exception>
    /// <param name="begun">The request's simulation, if it has been started before.</param>
    public static IEnumerable<Packet> Of(GrowthRequest request, Source source, Simulation? begun, CancellationToken cancellation)
    {
        var limit = request.Tile ? GrowthLimit.Tile : GrowthLimit.Full;
        var simulation = begun ?? limit.Start(source, source.ReadScene(), request.Seed);
        yield return OpeningPacket.Pack(request, simulation.Scene, simulation.Structure);

        var (changes, frames, nextFrame) = (new StructureChanges(), new List<AgentFrame>(), 0L);
        var sampler = request.Tile ? null : new NeighborhoodSampler(simulation.Scene);
        for (var goesOn = true; goesOn; frames.Clear())
        {
            for (var start = Stopwatch.GetTimestamp(); goesOn && Stopwatch.GetElapsedTime(start) < BetweenPackets;)
            {
                cancellation.ThrowIfCancellationRequested();
                goesOn = limit.LetsGrow(simulation) && changes.PartsSent <= limit.Parts;
                if ((simulation.StepsDone >= nextFrame || !goesOn) && (request.Agents || simulation.ElementCount == 0))
                {
                    frames.Add(new AgentFrame(simulation.StepsDone, [.. simulation.Structure.Agents.Take(limit.Agents)]));
                    nextFrame = (long)simulation.StepsDone + frames[^1].StepsToNext(simulation.Scene.Steps);
                }

                if (goesOn)
                {
                    simulation.Step();
                    sampler?.Note(simulation);
                }
            }

            var progress = new GrowthProgress(
                simulation.StepsDone,
                simulation.AgentsAlive,
                simulation.ElementCount,
                request.Tile ? [] : simulation.RuleCounts,
                sampler?.Take(),
                goesOn ? null : new GrowthEnd(simulation.Structure.Hash, limit.StopCause(simulation)));
            var types = simulation.Scene.Garden is null ? null : OpeningPacket.TypesOf(simulation.Structure);
            yield return changes.Pack(
                simulation.Structure, frames, tables => new GrownHeader(request.Id, tables, types, progress));
        }
    }
}
