using System.ComponentModel.DataAnnotations;
using System.Net;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;
using Swarmwright.Storage;
using Swarmwright.Studio;

namespace Swarmwright.Tests;

/// <summary>
/// The client's types are generated from the server's routes and records, and <c>npm run check</c> holds the client to them.
/// <c>UPDATE_DOCS=1 scripts/test -class '*ClientTypesTests'</c> rewrites them. The studio itself does not ship OpenAPI.
/// </summary>
public class ClientTypesTests
{
    [Fact]
    public async Task The_types_of_the_client_are_those_of_the_server()
    {
        using var folder = new TempFolder();
        var generated = Programs.Node("client-types.mjs", folder.Write("openapi.json", await DescribeAsync(folder["store.db"])));
        Assert.True(generated.ExitCode == 0, generated.Error);

        var path = Checkout.PathOf("src/Swarmwright.Studio/web/src/server/generated.d.ts");
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, generated.Output);
        }

        Assert.Equal(generated.Output, File.ReadAllText(path));
    }

    private static async Task<string> DescribeAsync(string storeFile)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        builder.Services.AddRouting().AddOpenApi(options => options.AddSchemaTransformer(Tighten))
            .ConfigureHttpJsonOptions(json => json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict);
        await using var app = builder.Build();
        using var store = Store.Open(storeFile, MeshFile.Import);
        await using var api = new StudioApi(app, new StudioStore(store));

        // OpenAPI cannot describe a WebSocket, or a binary answer, so their messages get a route here.
        app.MapPost("/sockets", (SocketMessages messages) => { });
        await app.StartAsync();
        var document = await app.Services.GetRequiredKeyedService<IOpenApiDocumentProvider>("v1").GetOpenApiDocumentAsync();
        return await document.SerializeAsJsonAsync(OpenApiSpecVersion.OpenApi3_1);
    }

    /// <summary>Adds what the generator leaves out: allowed values, numbers sent as strings, and always written fields.</summary>
    private static Task Tighten(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancellation)
    {
        var attributes = context.JsonPropertyInfo?.AttributeProvider?.GetCustomAttributes(inherit: false) ?? [];
        if (attributes.OfType<AllowedValuesAttribute>().SingleOrDefault() is { } allowed)
        {
            schema.Type = JsonSchemaType.String;
            schema.Enum = [.. allowed.Values.Select(value => JsonValue.Create((string)value!))];
        }

        if (context.JsonPropertyInfo?.NumberHandling == Draft.AsString)
        {
            (schema.Type, schema.Format) = (JsonSchemaType.String | JsonSchemaType.Null, null);
        }

        var type = context.JsonTypeInfo.Options.GetTypeInfo(
            Nullable.GetUnderlyingType(context.JsonTypeInfo.Type) ?? context.JsonTypeInfo.Type);
        foreach (var property in type.Properties.Where(own => own.AssociatedParameter?.HasDefaultValue != true))
        {
            (schema.Required ??= new HashSet<string>()).Add(property.Name);
        }

        return Task.CompletedTask;
    }

    private sealed record SocketMessages(
        GrowthRequest Request, OpenedHeader Opened, GrownHeader Grown, FailedHeader Failed, GardenUpdate Tended,
        ResultHeader Result);
}
