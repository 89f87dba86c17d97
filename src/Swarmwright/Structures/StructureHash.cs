using System.Security.Cryptography;

namespace Swarmwright;

/// <summary>
/// The first 64 bits of a SHA-256 over the agents, nodes and elements. Stored designs are checked against it, so the fields and
/// their order never change. The rule that built an element is left out: it tells how a scene is written, not what grew.
/// </summary>
internal static class StructureHash
{
    public static string Of(Structure structure)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        using var buffer = new MemoryStream();
        using var writer = new BinaryWriter(buffer);
        Add(structure.Agents, agent =>
        {
            Integers(agent.Id, agent.Type);
            Floats(agent.Position.X, agent.Position.Y, agent.Position.Z, agent.Velocity.X, agent.Velocity.Y, agent.Velocity.Z,
                agent.Energy);
        });
        Add(structure.Nodes, node =>
        {
            Integers(node.Parent, node.Type, node.Agent, node.Step);
            Floats(node.Position.X, node.Position.Y, node.Position.Z, node.Radius);
        });
        Add(structure.Elements, element =>
        {
            Integers((int)element.Kind, element.Type, element.Agent, element.Step);
            Floats(element.Position.X, element.Position.Y, element.Position.Z, element.Size.X, element.Size.Y, element.Size.Z);
            Floats(element.Rotation.X, element.Rotation.Y, element.Rotation.Z, element.Rotation.W);
        });
        return Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 8);

        void Add<T>(IReadOnlyList<T> items, Action<T> write)
        {
            writer.Write(items.Count);
            foreach (var item in items)
            {
                write(item);
                if (buffer.Length > 4000)
                {
                    Flush();
                }
            }

            Flush();
        }

        void Flush()
        {
            hash.AppendData(buffer.GetBuffer(), 0, (int)buffer.Length);
            buffer.SetLength(0);
        }

        void Integers(params ReadOnlySpan<int> values)
        {
            foreach (var value in values)
            {
                writer.Write(value);
            }
        }

        // Both zeros are one value here, so that a rearranged sum is free to give either.
        void Floats(params ReadOnlySpan<float> values)
        {
            foreach (var value in values)
            {
                writer.Write(value == 0 ? 0 : value);
            }
        }
    }
}
