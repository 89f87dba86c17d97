using System.Data;

namespace Swarmwright.Storage;

/// <param name="From">The value that the page saw. Null stands for no value, in both.</param>
internal sealed record FieldChange(string? From, string? To);

/// <param name="IsStep">
/// The state before it goes into the history. A change that only continues a drag or a run of typing is no step.
/// </param>
internal sealed record ItemChange(ItemKey Item, Dictionary<string, FieldChange> Fields, bool IsStep = true);

/// <param name="Fields">None for an item that does not exist.</param>
internal sealed record ItemState(Dictionary<string, string> Fields, bool IsInTrash);

/// <param name="IsSaved">False if someone else has changed one of the fields. Nothing is written then.</param>
internal sealed record ChangeResult(bool IsSaved, ItemState State);

/// <summary>
/// The one way in which the studio changes what is saved. A change names the values that it replaces, so two tabs can change
/// different fields freely, neither can overwrite the other unseen, and a change that is sent twice does no harm.
/// Any thread may use it.
/// </summary>
internal sealed class SavedItems(StudioStore store)
{
    public ItemState Read(ItemKey item) => store.Read(sql => StateOf(sql, item));

    /// <summary>Makes a design or a form that does not exist yet, and takes an item out of the trash.</summary>
    /// <exception cref="InputException">A field or a value is not valid, or the item is gone and cannot be made anew.</exception>
    public ChangeResult Change(ItemChange change) => store.Write(sql =>
    {
        var (item, stored) = (change.Item, ItemFields.Read(sql, change.Item));
        if (stored.Count == 0 && item.Kind is (ItemKey.Family or ItemKey.Garden))
        {
            throw new InputException($"The {item.Kind}", "it has been deleted for good");
        }

        // A new design may have been given another name, which must not look like a conflict if the change comes again.
        var fields = change.Fields.Where(field =>
            !(item.Kind == ItemKey.Design && stored.Count > 0 && field is { Key: "name", Value.From: null })).ToList();
        var isSaved = fields.TrueForAll(field =>
            stored.GetValueOrDefault(field.Key) is var now && (now == field.Value.From || now == field.Value.To));
        if (isSaved)
        {
            Write(sql, item, fields.ToDictionary(field => field.Key, field => field.Value.To), change.IsStep);
        }

        return new ChangeResult(isSaved, StateOf(sql, item));
    });

    /// <summary>For callers that name no earlier values. What they replace stays in the history.</summary>
    public ChangeResult Overwrite(ItemKey item, Dictionary<string, string?> fields) => store.Write(sql =>
    {
        Write(sql, item, fields, isStep: true);
        return new ChangeResult(IsSaved: true, StateOf(sql, item));
    });

    /// <summary>Within a transaction.</summary>
    public static void Write(IDbConnection sql, ItemKey item, Dictionary<string, string?> fields, bool isStep)
    {
        var before = ItemFields.Read(sql, item);
        var changed = fields.Where(field => field.Value != before.GetValueOrDefault(field.Key)).ToDictionary();
        if (changed.Count == 0)
        {
            return;
        }

        if (before.Count == 0 && item.Kind == ItemKey.Design)
        {
            changed["name"] = ItemFields.AddDesign(sql, item.Id, changed.GetValueOrDefault("name") ?? "Untitled");
        }
        else if (before.Count > 0 && isStep)
        {
            History.Add(sql, item, before);
        }

        Trash.Restore(sql, item);
        foreach (var (name, value) in changed)
        {
            ItemFields.Write(sql, item, name, value);
        }
    }

    private static ItemState StateOf(IDbConnection sql, ItemKey item) => new(ItemFields.Read(sql, item), Trash.Holds(sql, item));
}
