using System.Globalization;
using System.Xml;

namespace Swarmwright.Formats;

/// <summary>
/// What slicers write beside a 3MF's model to say which of its shapes are only tools, such as support blockers. PrusaSlicer
/// names ranges of an object's triangles; Bambu Studio and OrcaSlicer name an object's components.
/// </summary>
internal sealed class SlicerSettings
{
    public const string Modifiers = "modifiers, support blockers and other aids of a slicer";

    private const string Cutters = "a slicer's negative parts, without cutting their holes";

    /// <summary>Keeps the work linear where a great many parts are listed out of order.</summary>
    private const int MaxSearched = 1000;

    private static readonly string[] Paths = ["Metadata/Slic3r_PE_model.config", "Metadata/model_settings.config"];

    private readonly Dictionary<int, List<Volume>> volumes = [];

    public SlicerSettings(MeshInput input, ThreeMfPackage package)
    {
        foreach (var path in Paths.Where(package.Has))
        {
            try
            {
                Read(package, path);
            }
            catch (InputException)
            {
                input.Skip("damaged slicer settings, so modifiers may count as part of the model", path);
            }
        }
    }

    /// <summary>Whether this metadata of an object is how Cura marks an aid.</summary>
    public static bool IsCuraAid(string? name) =>
        name?.Split(':')[^1] is "anti_overhang_mesh" or "infill_mesh" or "cutting_mesh" or "support_mesh";

    /// <summary>The ranges of an object's triangles that are no part of the model, in order. Each is given out once.</summary>
    public List<Volume> TakeSkippedRanges(int objectId) => volumes.Remove(objectId, out var all)
        ? [.. all.Where(volume => volume is { SkippedAs: not null, First: >= 0, Last: >= 0 }).OrderBy(volume => volume.First)]
        : [];

    /// <summary>Several components may use one mesh, so their order counts first.</summary>
    public Volume? OfComponent(int objectId, int position, int componentId) =>
        !volumes.TryGetValue(objectId, out var parts) ? null
        : position < parts.Count && parts[position].Id == componentId ? parts[position]
        : parts.Take(MaxSearched).FirstOrDefault(part => part.Id == componentId);

    private static int? Number(XmlReader xml, string name) =>
        int.TryParse(xml.GetAttribute(name), CultureInfo.InvariantCulture, out var value) ? value : null;

    private static string? KindOf(string? type) => type switch
    {
        null or "ModelPart" or "normal_part" => null,
        "NegativeVolume" or "negative_part" => Cutters,
        _ => Modifiers,
    };

    private void Read(ThreeMfPackage package, string path)
    {
        var (ofObject, volume) = (new List<Volume>(), (Volume?)null);
        package.Walk(path, xml =>
        {
            switch (xml.Depth, xml.LocalName, xml.GetAttribute("key"))
            {
                case (1, _, _):
                    (ofObject, volume) = ([], null);
                    if (xml.LocalName == "object" && Number(xml, "id") is { } id)
                    {
                        volumes[id] = ofObject;
                    }

                    break;
                case (2, "volume" or "part", _):
                    ofObject.Add(volume = new(Number(xml, "id"), Number(xml, "firstid"), Number(xml, "lastid")));
                    volume.SkippedAs = KindOf(xml.GetAttribute("subtype"));
                    break;
                case (3, "metadata", "name") when volume is not null:
                    volume.Name = xml.GetAttribute("value");
                    break;
                case (3, "metadata", "volume_type") when volume is not null:
                    volume.SkippedAs = KindOf(xml.GetAttribute("value"));
                    break;
                case (3, "metadata", "modifier") when volume is not null && xml.GetAttribute("value") == "1":
                    volume.SkippedAs ??= Modifiers;
                    break;
            }
        });
    }

    /// <summary>A component with this <paramref name="Id"/>, or the triangles from the first to the last.</summary>
    internal sealed record Volume(int? Id, int? First, int? Last)
    {
        public string? Name { get; set; }

        /// <summary>What a note calls it; null for a part of the model.</summary>
        public string? SkippedAs { get; set; }
    }
}
