using System.Globalization;
using System.Text.Json;

namespace Swarmwright.Studio;

/// <summary>Changes, the history and the trash, for every page.</summary>
internal sealed class SavingRoutes(StudioStore store, OpenGardens gardens, RunRoutes runs, Uploads uploads)
{
    private readonly SavedItems items = new(store);
    private readonly History history = new(store);
    private readonly Trash trash = new(store);

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapPost("/changes", Change);
        api.MapGet("/items/{kind}/{id}", (string kind, string id) => items.Read(new ItemKey(kind, id)));
        api.MapGet("/items/{kind}/{id}/versions", (string kind, string id) => history.List(new ItemKey(kind, id)));
        api.MapGet("/versions/{id:long}", (long id) => history.Find(id) ?? throw Requests.NotFound("This version is gone."));

        api.MapGet("/trash", trash.List);
        api.MapPost("/trash", (ItemKey item) => RemoveAsync(item, trash.Add));
        api.MapPost("/trash/restore", (ItemKey item) => trash.Restore(item));
        api.MapPost("/trash/delete", (ItemKey item) =>
        {
            Requests.RefuseIf(!trash.List().Exists(entry => entry.Item == item), "It is no longer in the trash, so it stays.");
            trash.DeleteForGood(item);
        });

        // For scripts. These pass the trash by.
        api.MapDelete("/designs/{id:guid}", (Guid id) => DeleteAsync(ItemKey.Design, $"{id}"));
        api.MapDelete("/families/{id:guid}", (Guid id) => DeleteAsync(ItemKey.Family, $"{id}"));
        api.MapDelete("/gardens/{id}", (string id) => DeleteAsync(ItemKey.Garden, id));
        api.MapDelete("/runs/{id:long}", (long id) => DeleteAsync(ItemKey.Run, Wording.Number(id)));
        api.MapDelete("/uploads", (string name) => DeleteAsync(ItemKey.Mesh, name));
    }

    private static void Check(ItemKey item, string field, FieldChange? change)
    {
        try
        {
            _ = (item.Kind, field, change) switch
            {
                (_, _, null) => throw new JsonException(),
                (not ItemKey.Form, "name", _) => Requests.CheckedName(change.To ?? "", item.Kind),
                (ItemKey.Family, "wishes", _) => Parse<BreedingSettings>(change.To).Checked(),
                (ItemKey.Garden, "views", _) => Parse<JsonElement[]>(change.To),
                _ => (object?)null,
            };
        }
        catch (JsonException error)
        {
            throw new InputException(Wording.Quote(field), "the value cannot be read", error);
        }

        static T Parse<T>(string? json) => JsonSerializer.Deserialize<T>(json ?? "", Responses.Json) ?? throw new JsonException();
    }

    private ChangeResult Change(ItemChange change)
    {
        var item = change.Item;
        if (item.Kind == ItemKey.Design && !(Guid.TryParse(item.Id, out var id) && $"{id}" == item.Id))
        {
            throw new InputException(Wording.Quote(item.Id), "a design's id is a UUID in lower case");
        }

        foreach (var (name, field) in change.Fields)
        {
            Check(item, name, field);
        }

        return item.Kind == ItemKey.Garden
            ? gardens.Change(item.Id, change.Fields.GetValueOrDefault("scene")?.To, () => items.Change(change))
            : items.Change(change);
    }

    private Task DeleteAsync(string kind, string id) => RemoveAsync(new ItemKey(kind, id), trash.DeleteForGood);

    /// <summary>Whatever works on the item, or caches it, must let go of it.</summary>
    private async Task RemoveAsync(ItemKey item, Action<ItemKey> remove)
    {
        switch (item.Kind)
        {
            case ItemKey.Garden:
                gardens.Remove(item.Id, () => remove(item));
                break;
            case ItemKey.Mesh:
                uploads.Remove(item.Id, () => remove(item));
                break;
            case ItemKey.Run when long.TryParse(item.Id, CultureInfo.InvariantCulture, out var run):
                await runs.RemoveAsync(run, () => remove(item));
                break;
            default:
                remove(item);
                break;
        }
    }
}
