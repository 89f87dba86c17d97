using System.ComponentModel.DataAnnotations;

namespace Swarmwright.Storage;

/// <summary>Names something that the user has saved. Runs and meshes have no fields, but can go to the trash.</summary>
internal sealed record ItemKey(
    [property: AllowedValues(ItemKey.Design, ItemKey.Family, ItemKey.Garden, ItemKey.Form, ItemKey.Run, ItemKey.Mesh)]
    string Kind,
    string Id)
{
    public const string Design = "design", Family = "family", Garden = "garden", Form = "form", Run = "run", Mesh = "mesh";
}
