using System.Diagnostics;

namespace Swarmwright.Studio;

/// <summary>
/// Grows one order as fast as it can, as a series of packets. The pace at which it is watched is the page's affair.
/// </summary>
internal static class Growth
{
    private static readonly TimeSpan BetweenPackets = TimeSpan.FromMilliseconds(120);

    /// <summary>"opened", then "grown" until one has an end. Nothing grows while a packet waits to be taken.</summary>
    /// <exception cref="InputException">The scene is not valid.</exception>
    /// <param name="begun">The order's simulation, if it has been started before.</param>
    public static IEnumerable<Packet> Of(Order order, Source source, Simulation? begun, CancellationToken cancellation)
    {
        var allowance = order.Tile ? Allowance.Tile : Allowance.Full;
        var simulation = begun ?? allowance.Start(source, source.ReadScene(), order.Seed);
        yield return Opening.Pack(order, simulation.Scene, simulation.Structure);

        var (changes, frames, nextFrame) = (new Changes(), new List<AgentFrame>(), 0L);
        var course = order.Tile ? null : new Course(simulation.Scene);
        for (var goesOn = true; goesOn; frames.Clear())
        {
            for (var start = Stopwatch.GetTimestamp(); goesOn && Stopwatch.GetElapsedTime(start) < BetweenPackets;)
            {
                cancellation.ThrowIfCancellationRequested();
                goesOn = allowance.LetsGrow(simulation) && changes.PartsSent <= allowance.Parts;
                if ((simulation.StepsDone >= nextFrame || !goesOn) && (order.Agents || simulation.ElementCount == 0))
                {
                    frames.Add(new AgentFrame(simulation.StepsDone, [.. simulation.Structure.Agents.Take(allowance.Agents)]));
                    nextFrame = (long)simulation.StepsDone + frames[^1].StepsToNext(simulation.Scene.Steps);
                }

                if (goesOn)
                {
                    simulation.Step();
                    course?.Note(simulation);
                }
            }

            yield return changes.Pack(simulation.Structure, frames, tables => new
            {
                order.Id,
                Kind = "grown",
                Tables = tables,
                Types = simulation.Scene.Garden is null ? null : Opening.TypesOf(simulation.Structure),
                Progress = new
                {
                    Step = simulation.StepsDone,
                    Agents = simulation.AgentsAlive,
                    Parts = simulation.ElementCount,
                    Rules = order.Tile ? [] : simulation.RuleCounts,
                    Course = course?.Take(),
                    End = goesOn ? null : new { simulation.Structure.Hash, Stopped = allowance.StopCause(simulation) },
                },
            });
        }
    }

    public static Packet Failure(int id, Exception error) => new(new
    {
        Id = id,
        Kind = "failed",
        Fault = error is InputException { Line: > 0 } input
            ? new { Message = input.Cause, input.Line, input.Column }
            : new { Message = Guards.Explain(error), Line = 0, Column = 0 },
    });
}
