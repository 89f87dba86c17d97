using System.Runtime.InteropServices;

namespace Swarmwright.Studio;

/// <summary>
/// Tells the page what a structure has gained and lost since it was last told. Each part is sent once, with the step that built
/// it, and so is each removal. The page can then show any earlier step by itself.
/// </summary>
internal sealed class StructureChanges
{
    /// <summary>The page's number for each of <see cref="standing"/>.</summary>
    private List<int> numbers = [];
    private IReadOnlyList<Element> standing = [];
    private int nodesSent, elementsSent, removalsSent, pieceRemovalsSent, stepSent;

    /// <summary>Removed elements included, since the page keeps them.</summary>
    public int PartsSent => nodesSent + elementsSent;

    /// <param name="header">Makes the packet's header from the lengths of its tables.</param>
    public Packet Pack(Structure structure, IReadOnlyList<AgentFrame> frames, Func<TableLengths, IPacketHeader> header)
    {
        var (added, removals) = (new List<Element>(), new List<(int Number, int Step)>());
        if (structure.Removed.Count > removalsSent)
        {
            FindRemovals(structure, added, removals);
        }

        while (numbers.Count < structure.Elements.Count)
        {
            added.Add(structure.Elements[numbers.Count]);
            numbers.Add(elementsSent++);
        }

        var (nodes, pieceRemovals) = structure.History ?? new(structure.Nodes, []);
        for (; pieceRemovalsSent < pieceRemovals.Count; pieceRemovalsSent++)
        {
            removals.Add((Packet.NumberOfPiece(pieceRemovals[pieceRemovalsSent].Node), pieceRemovals[pieceRemovalsSent].Step));
        }

        var packet = new Packet(header(new TableLengths(nodes.Count - nodesSent, added.Count, removals.Count, frames.Count)));
        for (; nodesSent < nodes.Count; nodesSent++)
        {
            packet.Add(nodes[nodesSent]);
        }

        added.ForEach(element => packet.Add(element));
        removals.ForEach(removal => packet.Add(removal.Number, removal.Step));
        foreach (var frame in frames)
        {
            frame.AddTo(packet);
        }

        (standing, removalsSent, stepSent) = (structure.Elements, structure.Removed.Count, structure.Scene.Steps);
        return packet;
    }

    /// <summary>
    /// Standing elements keep their order, so one walk along the old and the new list finds those that are gone.
    /// </summary>
    private void FindRemovals(Structure structure, List<Element> added, List<(int, int)> removals)
    {
        // A rule that builds twice makes equal elements, which may go in different steps.
        var stepsOf = new Dictionary<Element, Queue<int>>();
        foreach (var (element, step) in structure.Removed.Where(gone => gone.RemovedAt > stepSent))
        {
            if (element.Step > stepSent)
            {
                added.Add(element);
                removals.Add((elementsSent++, step));
            }
            else
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(stepsOf, element, out _) ??= []).Enqueue(step);
            }
        }

        var kept = new List<int>(numbers.Count);
        for (var i = 0; i < standing.Count; i++)
        {
            if (kept.Count < structure.Elements.Count && structure.Elements[kept.Count] == standing[i])
            {
                kept.Add(numbers[i]);
            }
            else
            {
                removals.Add((numbers[i], stepsOf[standing[i]].Dequeue()));
            }
        }

        numbers = kept;
    }
}
