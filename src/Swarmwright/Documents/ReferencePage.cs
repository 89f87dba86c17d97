using System.Text;

namespace Swarmwright;

/// <summary>The Markdown tables of every key and phrase of a kind of document.</summary>
internal static class ReferencePage
{
    public static string Tables(RecordForm root)
    {
        var page = new StringBuilder();
        Describe(root, "", page, []);
        return page.ToString();
    }

    private static void Describe(RecordForm record, string path, StringBuilder page, Dictionary<RecordForm, string> described)
    {
        if (!described.TryAdd(record, path))
        {
            page.Append("\n## `").Append(path).Append("`\n\nThe same keys as `").Append(described[record]).Append("`.\n");
            return;
        }

        page.Append(path == "" ? "\n## Top level\n" : $"\n## `{path}`\n")
            .Append("\n| Key | Value | Default | Meaning |\n|---|---|---|---|\n");
        foreach (var field in record.FieldsWith(Catalog.Default))
        {
            if (field.Key.DefaultsKey is { } defaultsKey)
            {
                Row(page, $"`{defaultsKey}`", "keys and values", "",
                    $"Any key of `{field.Name}.NAME`, for all that do not set it.");
            }

            var range = field.Form is NumberForm or VectorForm or ExtentForm ? NumberForm.Range(field.Key) : "";
            var fallback = field.Key.Required ? "required" : field.DefaultText is { } text ? $"`{text}`" : "";
            Row(page, $"`{field.Name}`", field.Form.Noun + (range == "" ? "" : $", {range}"), fallback, field.Key.Description);
        }

        foreach (var field in record.Fields)
        {
            var inner = (path == "" ? "" : path + ".") + field.Name
                + field.Form switch { NamedListForm => ".NAME", ListForm => "[]", _ => "" };
            switch ((field.Form as ListForm)?.Item ?? field.Form)
            {
                case RecordForm nested:
                    Describe(nested, inner, page, described);
                    break;
                case TextForm { Usages.Count: > 0 } phrase:
                    page.Append("\n## `").Append(inner).Append("`\n\n| Example | Meaning |\n|---|---|\n");
                    foreach (var usage in phrase.Usages)
                    {
                        Row(page, $"`{usage.Example}`", usage.Meaning);
                    }

                    break;
            }
        }
    }

    private static void Row(StringBuilder page, params string[] cells) =>
        page.Append("| ").AppendJoin(" | ", cells).Append(" |\n");
}
