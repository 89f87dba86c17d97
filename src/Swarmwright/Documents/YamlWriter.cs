using System.Globalization;
using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace Swarmwright;

/// <summary>Turns nodes into text as a person would lay it out: what is short stands on one line.</summary>
internal static class YamlWriter
{
    private const int ShortLength = 80;

    public static string Write(Node root, bool oneLine = false)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        var emitter = new Emitter(text, EmitterSettings.Default.WithIndentedSequences().WithNewLine("\n"));
        emitter.Emit(new Events.StreamStart());
        emitter.Emit(new Events.DocumentStart(null, null, isImplicit: true));
        Emit(emitter, root, oneLine);
        emitter.Emit(new Events.DocumentEnd(isImplicit: true));
        emitter.Emit(new Events.StreamEnd());
        return oneLine ? text.ToString().Split('\n')[0] : text.ToString();
    }

    private static void Emit(Emitter emitter, Node node, bool oneLine)
    {
        switch (node)
        {
            case Scalar scalar:
                var style = scalar.IsQuoted ? ScalarStyle.DoubleQuoted : ScalarStyle.Any;
                emitter.Emit(
                    new Events.Scalar(default, default, scalar.Text, style, isPlainImplicit: true, isQuotedImplicit: true));
                break;
            case Sequence sequence:
                emitter.Emit(new Events.SequenceStart(default, default, true, oneLine
                    ? Events.SequenceStyle.Flow : Events.SequenceStyle.Block));
                foreach (var item in sequence.Items)
                {
                    Emit(emitter, item, IsShort(item));
                }

                emitter.Emit(new Events.SequenceEnd());
                break;
            case Mapping mapping:
                emitter.Emit(new Events.MappingStart(default, default, true, oneLine
                    ? Events.MappingStyle.Flow : Events.MappingStyle.Block));
                foreach (var (key, value) in mapping.Entries)
                {
                    Emit(emitter, key, oneLine: true);
                    Emit(emitter, value, IsShort(value));
                }

                emitter.Emit(new Events.MappingEnd());
                break;
        }
    }

    private static bool IsShort(Node node) => Length(node) <= ShortLength;

    /// <summary>The length on one line. Lists of records, records in records and grammar rules always count as long.</summary>
    private static long Length(Node node) => node switch
    {
        Scalar scalar => scalar.Text.Contains("->", StringComparison.Ordinal) ? ShortLength : scalar.Text.Length,
        Sequence sequence => sequence.Items.Sum(Inner),
        _ => ((Mapping)node).Entries.Sum(entry => entry.Key.Text.Length + 2 + Inner(entry.Value)),
    };

    private static long Inner(Node node) => 2 + (node is Mapping ? ShortLength : Length(node));
}
