using System.Net;
using System.Net.Http.Json;
using System.Net.NetworkInformation;
using System.Net.WebSockets;
using System.Text.Json;
using Swarmwright.Studio;

namespace Swarmwright.Tests;

public sealed class StudioGuardTests : StudioTest
{
    [Fact]
    public void It_listens_on_loopback_only()
    {
        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();
        Assert.Equal([IPAddress.Loopback], listeners.Where(at => at.Port == Studio.Address.Port).Select(at => at.Address));
    }

    [Theory]
    [InlineData("Host", "studio.example", false)]
    [InlineData("Host", "localhost.example", false)]
    [InlineData("Host", "localhost:PORT", true)]
    [InlineData("Origin", "http://studio.example", false)]
    [InlineData("Origin", "http://127.0.0.1:1", false)]
    [InlineData("Origin", "null", false)]
    [InlineData("Origin", "http://127.0.0.1:PORT", true)]
    [InlineData("Sec-Fetch-Site", "cross-site", false)]
    [InlineData("Sec-Fetch-Site", "same-origin", true)]
    public async Task Only_its_own_pages_get_an_answer_or_a_socket(string header, string value, bool isOwn)
    {
        value = value.Replace("PORT", Wording.Number(Studio.Address.Port), StringComparison.Ordinal);
        using var request = new HttpRequestMessage(HttpMethod.Get, "api/gallery") { Headers = { { header, value } } };
        Assert.Equal(isOwn ? HttpStatusCode.OK : HttpStatusCode.Forbidden, (await Studio.Http.SendAsync(request)).StatusCode);

        var refusal =
            await Record.ExceptionAsync(async () => (await FakeTab.OpenAsync(Studio.Address, (header, value))).Dispose());
        Assert.True(isOwn ? refusal is null : refusal is WebSocketException && refusal.Message.Contains("403"), refusal?.Message);
    }

    [Fact]
    public async Task Pages_may_load_nothing_from_elsewhere()
    {
        var policy = (await Studio.Http.GetAsync("")).Headers.GetValues("Content-Security-Policy").Single();
        Assert.StartsWith("default-src 'self';", policy);
        Assert.DoesNotContain("script-src", policy);
    }

    [Fact]
    public async Task A_scene_can_name_uploads_and_example_meshes_but_no_file()
    {
        using var folder = new TempFolder();
        var cube = SampleMeshFiles.Write("a.obj", SampleMeshes.Cube(2, x: 9));
        File.WriteAllBytes(folder["cube.obj"], cube);
        foreach (var path in new[] { folder["cube.obj"], Path.GetRelativePath(".", folder["cube.obj"]) })
        {
            Assert.Contains("the studio has no such file", (string?)(await GrowAsync(Around(path))).Fault?["message"]);
            var download = new Download(Around("meshes/urn.obj"), ".glb", Set: [$"site.0.mesh={JsonSerializer.Serialize(path)}"]);
            var refusal = await Studio.Http.PostAsJsonAsync("api/downloads", download);
            Assert.Contains("the studio has no such file", await refusal.Content.ReadAsStringAsync());
        }

        Assert.NotNull((await GrowAsync(Around("meshes/urn.obj"))).End);
        (await PostFileAsync("uploads", "cube.obj", cube)).EnsureSuccessStatusCode();
        Assert.NotNull((await GrowAsync(Around("cube.obj"))).End);

        static string Around(string mesh) => $"steps: 20\nagents: {{ A: }}\nsite: [{{ mesh: {JsonSerializer.Serialize(mesh)} }}]";
    }

    [Theory]
    [InlineData("api/uploads?name=large.stl")]
    [InlineData("api/imports?name=large.glb")]
    public async Task A_file_past_the_limit_is_refused_unread(string address)
    {
        using var request =
            new HttpRequestMessage(HttpMethod.Post, address) { Content = new ByteArrayContent(new byte[Uploads.MaxBytes + 1]) };
        request.Headers.ExpectContinue = true;
        var response = await Studio.Http.SendAsync(request);
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
        Assert.Contains("at most 100 MB", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public void A_port_in_use_gets_one_clear_line()
    {
        Assert.SkipUnless(Chromium.HasClient, "The studio was built without its client.");
        using var folder = new TempFolder();
        var port = Wording.Number(Studio.Address.Port);
        var outcome = Programs.Swarm(folder.Root, "studio", "--no-open", "--port", port, "--store", "store.db");
        Assert.Equal(2, outcome.ExitCode);
        Assert.StartsWith($"error: port {port}: it is in use", Assert.Single(outcome.Error.Trim().Split('\n')));
    }

    [Fact]
    public void Other_commands_load_no_web_server()
    {
        using var folder = new TempFolder();
        using var grow = Programs.StartSwarm(
            folder.Root, ["grow", folder.Write("endless.yaml", "steps: 1000000000\nagents: { A: { trace_every: 0 } }")]);
        try
        {
            Assert.StartsWith("drew the seed", grow.StandardError.ReadLine());
            var modules = grow.Modules.Cast<System.Diagnostics.ProcessModule>().Select(module => module.ModuleName).ToList();
            Assert.SkipUnless(modules.Contains("System.Collections.dll"), "This system does not list a process's assemblies.");
            Assert.DoesNotContain(modules, name => name.StartsWith("Microsoft.AspNetCore", StringComparison.Ordinal));
        }
        finally
        {
            grow.Kill();
            grow.WaitForExit();
        }
    }
}
